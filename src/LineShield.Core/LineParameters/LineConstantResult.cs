namespace LineShield.Overvoltages;

/// <summary>The sequence constants of one transposed circuit.</summary>
public sealed record LineConstantResult : StudyResult
{
    [Column(Main = true)]
    public Tower Tower { get; internal init; } = null!;
    public int Circuit { get; internal init; }

    [Column(Unit.Kilovolt)]
    public double HighestVoltage { get; internal init; }

    [Column(Unit.Hertz, Main = true)]
    public double Frequency { get; internal init; }

    [Column(Unit.OhmMetre)]
    public double SoilResistivity { get; internal init; }

    [Column(Unit.OhmMetre)]
    public double? DeepSoilResistivity => Tower.DeepSoilResistivity;

    [Column(Unit.OhmPerKilometre, Main = true)]
    public double R1 { get; internal init; }

    [Column(Unit.MillihenryPerKilometre, Main = true)]
    public double L1 { get; internal init; }

    [Column(Unit.NanofaradPerKilometre, Main = true)]
    public double C1 { get; internal init; }

    [Column(Unit.OhmPerKilometre, Main = true)]
    public double R0 { get; internal init; }

    [Column(Unit.MillihenryPerKilometre, Main = true)]
    public double L0 { get; internal init; }

    [Column(Unit.NanofaradPerKilometre, Main = true)]
    public double C0 { get; internal init; }

    public override string ToString() => Invariant($"{Tower}: L1 {L1:G4} mH/km, C1 {C1:G4} nF/km");
}
