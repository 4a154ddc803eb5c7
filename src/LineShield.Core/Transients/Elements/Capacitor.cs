namespace LineShield.Transients;

/// <summary>A capacitor's companion model: in the coming step, i = Conductance·v + History.</summary>
/// <param name="capacitance">In siemens times the step's unit of time.</param>
/// <param name="timeStep">The step.</param>
/// <param name="loopConductance">What it discharges into.</param>
internal sealed class Capacitor(double capacitance, double timeStep, double loopConductance)
{
    // It is an inductor with voltage and current exchanged.
    private readonly Inductor _dual = new(capacitance, timeStep, loopConductance);

    public double Conductance => _dual.Resistance;

    public Lanes History => _dual.History;

    public void Reset() => _dual.Reset(Lanes.Zero);

    [MethodImpl(Simd.Inline)]
    public void Advance(Lanes voltage) => _dual.Advance(voltage);
}
