namespace LineShield.Overvoltages;

/// <summary>The air gap that one stress needs.</summary>
public sealed record ClearanceResult : StudyResult
{
    public Tower? Tower { get; internal init; }

    /// <summary>The tower's.</summary>
    [Column(Unit.Kilovolt)]
    public double? Voltage => OwnCircuit?.Voltage;

    /// <summary>The tower's.</summary>
    [Column(Unit.Metre)]
    public double? Span => Tower?.Span;

    [Column(Unit.Metre)]
    public double? BackSpan => Tower?.BackSpan;

    /// <summary>The tower's.</summary>
    [Column(Unit.Metre)]
    public double? InsulatorLength => OwnCircuit?.InsulatorLength;

    /// <summary>The tower's.</summary>
    public int? DiscCount => OwnCircuit?.Insulation.Discs;

    /// <summary>The tower's.</summary>
    public string? Insulator => OwnCircuit?.Insulation.Type?.Name;

    /// <summary>The tower's.</summary>
    [Column(Unit.Kilovolt)]
    public double? Cfo => OwnCircuit?.Cfo;

    /// <summary>Null where the answer holds for all of the tower's circuits.</summary>
    public int? Circuit { get; internal init; }

    [Column(Main = true)]
    public VoltageStress Stress { get; internal init; }

    [Column(Unit.Kilovolt, Main = true)]
    public double HighestVoltage { get; internal init; }

    /// <summary>Across the gap: rms at power frequency, and peak for switching (Ue2) and lightning.</summary>
    [Column(Unit.Kilovolt, Main = true)]
    public double StressVoltage { get; internal init; }

    /// <summary>As given, like the values after it.</summary>
    [Column(Unit.PerUnit)]
    public double? TemporaryOvervoltage { get; internal init; }

    [Column(Unit.PerUnit)]
    public double? Ue2 { get; internal init; }

    [Column(Unit.PerUnit)]
    public double? Mean { get; internal init; }

    [Column(Unit.PerUnit)]
    public double? StandardDeviation { get; internal init; }

    /// <summary>The peaks that the distribution was fitted to.</summary>
    public ValueList<double>? SimulatedPeaks { get; internal init; }

    public ValueList<double>? Profile { get; internal init; }

    public double? TargetRisk { get; internal init; }

    public double? TargetSafetyFactor { get; internal init; }

    public bool BetweenPhases { get; internal init; }

    /// <summary>The switching overvoltage between phases that was used, given or not.</summary>
    [Column(Unit.PerUnit)]
    public double? Up2 { get; internal init; }

    [Column(Unit.Kilovolt)]
    public double? LightningWithstand { get; internal init; }

    [Column(Unit.Kilometre)]
    public double? Length { get; internal init; }

    public GapType? Gap { get; internal init; }

    public double GapFactor { get; internal init; }

    [Column(Main = true)]
    public long GapCount { get; internal init; }

    [Column(Unit.Metre)]
    public double Altitude { get; internal init; }

    [Column(Main = true)]
    public string Criterion
    {
        get => CriterionWords.ToString();
        internal init => CriterionWords = Verbatim(value);
    }

    [Column(Unit.Metre, Main = true)]
    public double Clearance { get; internal init; }

    /// <summary>
    /// Whether it is the longest. The operating gap must hold in a stronger wind, and may still set the tower's width.
    /// </summary>
    [Column(Main = true)]
    public bool Governs { get; internal init; }

    [Carried]
    internal Message CriterionWords { get; init; } = Verbatim("");

    private TowerCircuit? OwnCircuit => Tower is null ? null : new(Tower, Circuit);

    public override string ToString() => Invariant($"{Stress}: clearance {Clearance:0.##} m");
}
