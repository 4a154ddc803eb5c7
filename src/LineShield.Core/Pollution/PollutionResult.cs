namespace LineShield.Pollution;

/// <summary>The risk that a polluted section of line flashes over when it gets wet.</summary>
public sealed record PollutionResult : StudyResult, IStudiedDeposit
{
    /// <summary>The section's name, or the tower's.</summary>
    [Column(Main = true)]
    public string? Name { get; internal init; }

    /// <summary>Of combined sections, the one with the highest risk: its name, or else its place among them.</summary>
    public string? GoverningSection { get; internal init; }

    public Tower? Tower { get; internal init; }

    /// <summary>The tower's.</summary>
    [Column(Unit.Kilovolt)]
    public double? Voltage => Tower?.Voltage;

    /// <summary>The tower's.</summary>
    public bool? VString => Tower?.VString;

    /// <summary>Null where the answer holds for all of the tower's circuits.</summary>
    public int? Circuit { get; internal init; }

    [Column(Unit.Kilovolt, Main = true)]
    public double? HighestVoltage { get; internal init; }

    public string? Insulator { get; internal init; }

    /// <summary>Null for a composite or a long rod.</summary>
    [Column(Main = true)]
    public int? DiscCount { get; internal init; }

    [Column(Unit.Millimetre)]
    public double? DiscCreepage { get; internal init; }

    [Column(Unit.Metre)]
    public double? InsulatorLength { get; internal init; }

    /// <summary>Of the whole string.</summary>
    [Column(Unit.Millimetre)]
    public double? Creepage { get; internal init; }

    /// <summary>The creepage in mm per kV to earth.</summary>
    public double? SpecificCreepage { get; internal init; }

    /// <summary>Where the site was given by its class.</summary>
    public PollutionSeverity? Severity { get; internal init; }

    /// <summary>Where the site was given by its class or by a campaign, the deposit that 2 % of the wettings exceed.</summary>
    [Column(Unit.MilligramPerSquareCentimetre)]
    public double? DesignEsdd { get; internal init; }

    /// <summary>The one value, or the median.</summary>
    [Column(Unit.MilligramPerSquareCentimetre, Main = true)]
    public double? Esdd { get; internal init; }

    public double? EsddLogDeviation { get; internal init; }
    public int? SampleCount { get; internal init; }

    [Column(Unit.MilligramPerSquareCentimetre)]
    public double? Nsdd { get; internal init; }

    /// <summary>Where the deposit builds up from Esdd after each wash.</summary>
    [Column(Unit.DepositPerMonth)]
    public double? DepositRate { get; internal init; }

    [Column(Unit.Month)]
    public double? WashingInterval { get; internal init; }

    public DepositKind? DepositKind { get; internal init; }

    public StrengthModel? StrengthModel { get; internal init; }

    /// <summary>Where it was given.</summary>
    public double? RelativeDeviation { get; internal init; }

    [Column(Unit.Metre)]
    public double? Altitude { get; internal init; }

    [Column(Main = true)]
    public long StringCount { get; internal init; }

    [Column(Unit.Metre)]
    public double? Span { get; internal init; }

    [Column(Unit.Metre)]
    public double? BackSpan => Tower?.BackSpan;

    [Column(Unit.Kilometre)]
    public double? Length { get; internal init; }

    [Column(Unit.PerYear)]
    public double? WettingsPerYear { get; internal init; }

    /// <summary>That for which WashingInterval was found.</summary>
    [Column(Unit.LineRate)]
    public double? TargetOutageRate { get; internal init; }

    /// <summary>The highest system voltage to earth, rms.</summary>
    [Column(Unit.Kilovolt)]
    public double? Stress { get; internal init; }

    /// <summary>The whole string's 50 % flashover voltage, rms, at the site and with its dust, just before a wash.</summary>
    [Column(Unit.Kilovolt)]
    public double? FlashoverVoltage { get; internal init; }

    [Column(Unit.Kilovolt)]
    public double? FlashoverDeviation { get; internal init; }

    /// <summary>The chance that one string flashes over in a wetting.</summary>
    public double? StringProbability { get; internal init; }

    /// <summary>The chance that any string does.</summary>
    [Column(Main = true)]
    public double Risk { get; internal init; }

    [Column(Unit.PerYear)]
    public double? OutagesPerYear { get; internal init; }

    [Column(Unit.LineRate, Main = true)]
    public double? OutageRate { get; internal init; }

    [Carried]
    internal ValueList<double>? Samples { get; init; }

    PollutionSeverity? IStudiedDeposit.Class => Severity;

    IReadOnlyList<double>? IStudiedDeposit.Samples => Samples;

    public override string ToString() => Invariant($"{Name ?? "Section"}: pollution risk {Risk:G3}");
}
