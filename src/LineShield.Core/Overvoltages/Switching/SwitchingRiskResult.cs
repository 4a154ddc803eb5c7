namespace LineShield.Overvoltages;

/// <summary>The risk that a switching operation flashes a line's air gaps over.</summary>
public sealed record SwitchingRiskResult : StudyResult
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
    [Column(Unit.Metre)]
    public double? CrossarmDistance => OwnCircuit?.CrossarmDistance;

    /// <summary>The tower's.</summary>
    [Column(Unit.Metre)]
    public double? BodyDistance => OwnCircuit?.BodyDistance;

    /// <summary>Null where the answer holds for all of the tower's circuits.</summary>
    public int? Circuit { get; internal init; }

    [Column(Unit.Kilovolt, Main = true)]
    public double HighestVoltage { get; internal init; }

    [Column(Unit.PerUnit, Main = true)]
    public double Ue2 { get; internal init; }

    [Column(Unit.PerUnit)]
    public double Mean { get; internal init; }

    [Column(Unit.PerUnit, Main = true)]
    public double StandardDeviation { get; internal init; }

    [Column(Unit.PerUnit)]
    public double Maximum { get; internal init; }

    /// <summary>The peaks, where they stood for the distribution.</summary>
    public ValueList<double>? Peaks { get; internal init; }

    /// <summary>The peaks that the distribution was fitted to. The risk is never below theirs.</summary>
    public ValueList<double>? SimulatedPeaks { get; internal init; }

    public ValueList<double>? Profile { get; internal init; }

    /// <summary>Of the weakest kind of gap, like the three values after it.</summary>
    public GapType? Gap { get; internal init; }

    public double GapFactor { get; internal init; }

    [Column(Unit.Metre, Main = true)]
    public double Clearance { get; internal init; }

    /// <summary>One gap's 50 % flashover voltage, peak, at the altitude.</summary>
    [Column(Unit.Kilovolt, Main = true)]
    public double U50 { get; internal init; }

    /// <summary>All gaps in parallel.</summary>
    [Column(Main = true)]
    public long GapCount { get; internal init; }

    [Column(Unit.Kilometre)]
    public double? Length { get; internal init; }

    [Column(Unit.Metre)]
    public double Altitude { get; internal init; }
    public double? TargetRisk { get; internal init; }

    /// <summary>The least DeterministicSafetyFactor that the clearance was found for.</summary>
    public double? TargetSafetyFactor { get; internal init; }

    [Column(Unit.PerYear)]
    public double? OperationsPerYear { get; internal init; }

    /// <summary>The open-end voltage, peak, that all gaps together hold nine times in ten.</summary>
    [Column(Unit.Kilovolt)]
    public double U90 { get; internal init; }

    /// <summary>Per operation.</summary>
    [Column(Main = true)]
    public double Risk { get; internal init; }

    /// <summary>The chance of a flashover in a year.</summary>
    [Column(Main = true)]
    public double? AnnualRisk { get; internal init; }

    /// <summary>U90 over Ue2.</summary>
    [Column(Main = true, Format = "0.###")]
    public double SafetyFactor { get; internal init; }

    /// <summary>U90 over the maximum; 1.05 or more is usual.</summary>
    public double DeterministicSafetyFactor { get; internal init; }

    /// <summary>That of the piped simulation.</summary>
    [Column(Unit.Ohm)]
    public double? ClosingResistor { get; internal init; }

    /// <summary>Whether the piped simulation had controlled closing.</summary>
    public bool? Controlled { get; internal init; }

    /// <summary>That of the arresters at the ends of the line, in the piped simulation.</summary>
    [Column(Unit.Kilovolt)]
    public double? ArresterRating { get; internal init; }

    private TowerCircuit? OwnCircuit => Tower is null ? null : new(Tower, Circuit);

    public override string ToString() => Invariant($"Switching risk {Risk:G3} at {Clearance:0.##} m");
}
