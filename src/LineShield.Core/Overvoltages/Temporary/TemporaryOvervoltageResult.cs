namespace LineShield.Overvoltages;

/// <summary>A temporary overvoltage.</summary>
public sealed record TemporaryOvervoltageResult : StudyResult
{
    [Column(Main = true)]
    public TemporaryCause Cause { get; internal init; }
    public Tower? Tower { get; internal init; }

    /// <summary>The tower's.</summary>
    [Column(Unit.Kilovolt)]
    public double? Voltage => Tower?.Voltage;

    [Column(Unit.OhmMetre)]
    public double? DeepSoilResistivity => Tower?.DeepSoilResistivity;

    /// <summary>Null where the answer holds for all of the tower's circuits.</summary>
    public int? Circuit { get; internal init; }

    [Column(Unit.Kilovolt)]
    public double? HighestVoltage { get; internal init; }

    [Column(Main = true)]
    public double? X0OverX1 { get; internal init; }
    public double? R0OverX1 { get; internal init; }

    [Column(Unit.Kilometre, Main = true)]
    public double? Length { get; internal init; }

    [Column(Unit.Hertz, Main = true)]
    public double? Frequency { get; internal init; }

    [Column(Unit.OhmPerKilometre)]
    public double? R1 { get; internal init; }

    [Column(Unit.MillihenryPerKilometre)]
    public double? L1 { get; internal init; }

    [Column(Unit.NanofaradPerKilometre)]
    public double? C1 { get; internal init; }

    [Column(Unit.Millihenry)]
    public double? SourceInductance { get; internal init; }

    /// <summary>Where it was given in place of the inductance.</summary>
    [Column(Unit.MegavoltAmpere)]
    public double? ShortCircuitPower { get; internal init; }

    [Column(Main = true)]
    public double? ShuntCompensation { get; internal init; }
    public double? SeriesCompensation { get; internal init; }

    [Column(Unit.Megawatt)]
    public double? Load { get; internal init; }
    public double? PowerFactor { get; internal init; }
    public double? FrequencyRise { get; internal init; }

    /// <summary>The voltage of the healthy phases or of the open end, over that before.</summary>
    [Column(Unit.PerUnit, Main = true)]
    public double Factor { get; internal init; }

    /// <summary>To earth, rms.</summary>
    [Column(Unit.Kilovolt, Main = true)]
    public double? Overvoltage { get; internal init; }

    /// <summary>Whether an earth fault's factor is 1.4 or less.</summary>
    public bool? SolidlyEarthed { get; internal init; }

    public override string ToString() => Invariant($"{Cause}: {Factor:0.###} pu");
}
