namespace LineShield.Transients;

/// <summary>A wave on one line that rises evenly to its crest and then decays, in kV and µs.</summary>
/// <param name="Line">Which of the circuit's lines brings it.</param>
/// <param name="Crest">Above the power-frequency voltage.</param>
/// <param name="Steepness">In kV/µs.</param>
/// <param name="PowerVoltage">The size of the power-frequency voltage, whose sign is the opposite.</param>
internal sealed record EnteringSurge(int Line, double Crest, double Steepness, double PowerVoltage)
{
    public const double TailConstant = 20;

    public double Front => Crest / Steepness;
}
