namespace LineShield.Lightning;

/// <summary>The terms with which the CIGRE iteration settles on a critical current, in kA, Ω, µs and kV.</summary>
internal readonly record struct CigrePass(double Current)
{
    public double Footing { get; init; }
    public double Parallel { get; init; }
    public double Tail { get; init; }
    public double Front { get; init; }
    public double TowerReflection { get; init; }
    public double Spike { get; init; }
    public double Strength { get; init; }
    public double SpanFactor { get; init; }
}
