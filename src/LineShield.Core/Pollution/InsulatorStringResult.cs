namespace LineShield.Pollution;

/// <summary>The string that a site's pollution demands.</summary>
public sealed record InsulatorStringResult : StudyResult, IStudiedDeposit
{
    /// <summary>The piped tower, with each circuit's new string; null if one does not fit it.</summary>
    public Tower? Tower { get; internal init; }

    /// <summary>The tower's.</summary>
    [Column(Unit.Kilovolt)]
    public double? Voltage => Tower?.Voltage;

    /// <summary>The tower's.</summary>
    [Column(Unit.Metre)]
    public double? Span => Tower?.Span;

    [Column(Unit.Metre)]
    public double? BackSpan => Tower?.BackSpan;

    /// <summary>The tower's.</summary>
    public bool? VString => Tower?.VString;

    /// <summary>Null where the answer holds for all of the tower's circuits.</summary>
    public int? Circuit { get; internal init; }

    [Column(Unit.Kilovolt)]
    public double HighestVoltage { get; internal init; }

    /// <summary>Null for discs of no catalogue type.</summary>
    [Column(Main = true)]
    public string? Insulator { get; internal init; }

    [Column(Main = true)]
    public PollutionSeverity Severity { get; internal init; }

    /// <summary>Where the string is sized by class, the edition of the standard that the creepage follows.</summary>
    public string? Edition
    {
        get => EditionWords?.ToString();
        internal init => EditionWords = value is null ? null : Verbatim(value);
    }

    /// <summary>Where the site was given by its class or by a campaign, the deposit that 2 % of the wettings exceed.</summary>
    [Column(Unit.MilligramPerSquareCentimetre)]
    public double? DesignEsdd { get; internal init; }

    [Column(Unit.MilligramPerSquareCentimetre)]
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

    [Column(Unit.Millimetre)]
    public double DiscCreepage { get; internal init; }

    [Column(Unit.Millimetre)]
    public double DiscSpacing { get; internal init; }
    public double? DiameterFactor { get; internal init; }

    /// <summary>The extra creepage of a class above 1000 m.</summary>
    public double? AltitudeFactor { get; internal init; }

    /// <summary>The risk per wetting for 100 strings that set the creepage, where it needs more than the class.</summary>
    public double? RiskLimit { get; internal init; }

    [Column(Main = true)]
    public double? TargetRisk { get; internal init; }

    [Column(Unit.LineRate)]
    public double? TargetOutageRate { get; internal init; }

    [Column(Unit.PerYear)]
    public double? WettingsPerYear { get; internal init; }
    public StrengthModel? StrengthModel { get; internal init; }
    public double? RelativeDeviation { get; internal init; }
    public long? StringCount { get; internal init; }

    [Column(Unit.Kilometre)]
    public double? Length { get; internal init; }

    [Column(Unit.Metre)]
    public double? Altitude { get; internal init; }

    /// <summary>What the class and the deposit demand; with a target risk, what the discs have.</summary>
    [Column(Unit.Millimetre, Main = true)]
    public double Creepage { get; internal init; }

    /// <summary>The creepage in mm per kV to earth.</summary>
    public double SpecificCreepage { get; internal init; }

    /// <summary>What the string has; null where its discs were only taken to be standard ones.</summary>
    [Column(Unit.Millimetre)]
    public double? StringCreepage { get; internal init; }

    /// <summary>1 for a composite or a long rod, which is ordered by its length and creepage.</summary>
    [Column(Main = true)]
    public int DiscCount { get; internal init; }

    [Column(Unit.Metre, Main = true)]
    public double InsulatorLength { get; internal init; }

    /// <summary>The risk per wetting with that string, where a target or the extent of the line was given.</summary>
    [Column(Main = true)]
    public double? Risk { get; internal init; }

    [Column(Unit.LineRate)]
    public double? OutageRate { get; internal init; }

    [Carried]
    internal bool IsOfTheLaterEdition { get; init; }

    [Carried]
    internal Message? EditionWords { get; init; }

    internal InsulatorString Insulation
    {
        get
        {
            var type = Insulators.Named(Insulator);
            return new(type, type is { IsOnePiece: true } ? null : DiscCount, InsulatorLength, StringCreepage);
        }
    }

    [Carried]
    internal ValueList<double>? Samples { get; init; }

    PollutionSeverity? IStudiedDeposit.Class => DepositKind == Pollution.DepositKind.Class ? Severity : null;

    IReadOnlyList<double>? IStudiedDeposit.Samples => Samples;

    public override string ToString() =>
        Invariant($"String of {InsulatorLength:0.###} m with {Creepage:0} mm of creepage");
}
