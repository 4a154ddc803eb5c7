namespace LineShield.Transients;

/// <summary>The ground, α and β modes along some quarters of a line. Its voltages are those of the modes.</summary>
internal sealed class TransposedLine
{
    public const int Quarters = 4;

    // Sections in a quarter. A ladder reflects the frequencies at which it is large beside the surge impedance, and
    // with so many sections those are the ones that the line damps anyway.
    public const int AerialSections = 2;
    private const int GroundSections = 4;

    private readonly ModeLine _ground;
    private readonly ModeLine _alpha;
    private readonly ModeLine _beta;

    public TransposedLine(SwitchingCase closing, int quarters, double timeStep)
    {
        var quarter = closing.Line.Kilometres / Quarters;
        _ground = new(closing.Ground, quarter, quarters, GroundSections, timeStep);
        _alpha = new(closing.Aerial, quarter, quarters, AerialSections, timeStep);
        _beta = new(closing.Aerial, quarter, quarters, AerialSections, timeStep);
    }

    public double GroundImpedance => _ground.Impedance;

    public double AerialImpedance => _alpha.Impedance;

    [MethodImpl(Simd.Inline)]
    public Triple OpenAtNear() => new(_ground.OpenAtNear, _alpha.OpenAtNear, _beta.OpenAtNear);

    [MethodImpl(Simd.Inline)]
    public Triple OpenAtFar() => new(_ground.OpenAtFar, _alpha.OpenAtFar, _beta.OpenAtFar);

    [MethodImpl(Simd.Inline)]
    public Triple After(int quarters) => new(_ground.After(quarters), _alpha.After(quarters), _beta.After(quarters));

    public void Charge(Triple modes)
    {
        _ground.Charge(modes.A);
        _alpha.Charge(modes.B);
        _beta.Charge(modes.C);
    }

    [MethodImpl(Simd.Inline)]
    public void Travel()
    {
        _ground.Travel();
        _alpha.Travel();
        _beta.Travel();
    }

    [MethodImpl(Simd.Inline)]
    public void Launch(Triple near, Triple far)
    {
        _ground.Launch(near.A, far.A);
        _alpha.Launch(near.B, far.B);
        _beta.Launch(near.C, far.C);
    }
}
