namespace LineShield.Arresters;

/// <summary>One gapless arrester, held against a system's voltages.</summary>
public sealed record ArresterResult : StudyResult
{
    public Tower? Tower { get; internal init; }

    /// <summary>Null where the answer holds for all of the tower's circuits.</summary>
    public int? Circuit { get; internal init; }

    [Column(Unit.Kilovolt)]
    public double? Voltage => Tower is null ? null : new TowerCircuit(Tower, Circuit).Voltage;

    [Column(Unit.Kilovolt)]
    public double HighestVoltage { get; internal init; }

    [Column(Unit.PerUnit)]
    public double TemporaryOvervoltage { get; internal init; }

    [Column(Unit.Second)]
    public double Duration { get; internal init; }

    /// <summary>The rating that was asked about.</summary>
    [Column(Unit.Kilovolt)]
    public double? Rating { get; internal init; }

    /// <summary>Its rated voltage, rms.</summary>
    [Column(Unit.Kilovolt, Main = true)]
    public double Arrester { get; internal init; }

    /// <summary>Its continuous operating voltage (Uc or MCOV), rms.</summary>
    [Column(Unit.Kilovolt, Main = true)]
    public double ContinuousVoltage { get; internal init; }

    /// <summary>The highest voltage to earth.</summary>
    [Column(Unit.Kilovolt)]
    public double RequiredContinuousVoltage { get; internal init; }

    /// <summary>What the temporary overvoltage asks for.</summary>
    [Column(Unit.Kilovolt)]
    public double RequiredRating { get; internal init; }

    /// <summary>The crest voltage of a generic arrester at 10, 15 or 20 kA.</summary>
    [Column(Unit.Kilovolt, Main = true)]
    public double LightningProtectiveLevel { get; internal init; }

    /// <summary>The same at 0.5, 1 or 2 kA.</summary>
    [Column(Unit.Kilovolt, Main = true)]
    public double SwitchingProtectiveLevel { get; internal init; }

    [Column(Main = true)]
    public ArresterClass Class { get; internal init; }

    [Column(Unit.Coulomb)]
    public double ArresterChargeRating { get; internal init; }

    /// <summary>Whether it stands both the highest voltage and the temporary overvoltage.</summary>
    [Column(Main = true)]
    public bool Passed { get; internal init; }

    public override string ToString() => Invariant($"{Arrester} kV arrester of class {Class}");
}
