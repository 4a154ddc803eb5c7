namespace LineShield.Overvoltages;

/// <summary>One check of a tower's insulation.</summary>
public sealed record CoordinationResult : TowerResult
{
    public Tower Tower { get; internal init; } = null!;

    /// <summary>The tower's. In the verdict on a line it is the section that governs, or else that tower's name.</summary>
    public string? Section { get; internal init; }

    [Column(Model.Unit.Kilovolt)]
    public double Voltage => OwnCircuit.Voltage;

    [Column(Model.Unit.Metre)]
    public double Height => Tower.Height;

    [Column(Model.Unit.Metre)]
    public double Span => Tower.Span;

    [Column(Model.Unit.Metre)]
    public double InsulatorLength => OwnCircuit.InsulatorLength;

    [Column(Model.Unit.Ohm)]
    public double FootingResistance => Tower.FootingResistance;

    [Column(Model.Unit.OhmMetre)]
    public double? SoilResistivity => Tower.SoilResistivity;

    public Terrain Terrain => Tower.Terrain;

    [Column(Model.Unit.Degree)]
    public double GroundSlope => Tower.GroundSlope;

    [Column(Model.Unit.MilligramPerSquareCentimetre)]
    public double? Esdd { get; internal init; }

    public Pollution.DepositKind? DepositKind { get; internal init; }

    public double? EsddLogDeviation { get; internal init; }

    public Pollution.PollutionSeverity? Severity { get; internal init; }

    [Column(Model.Unit.MilligramPerSquareCentimetre)]
    public double? DesignEsdd { get; internal init; }

    [Column(Model.Unit.MilligramPerSquareCentimetre)]
    public double? Nsdd { get; internal init; }

    /// <summary>Where the deposit builds up from Esdd after each wash.</summary>
    [Column(Model.Unit.DepositPerMonth)]
    public double? DepositRate { get; internal init; }

    [Column(Model.Unit.Month)]
    public double? WashingInterval { get; internal init; }

    [Column(Model.Unit.FlashDensity)]
    public double? GroundFlashDensity { get; internal init; }

    [Column(Model.Unit.DaysPerYear)]
    public double? ThunderDays { get; internal init; }

    [Column(Main = true)]
    public CoordinationCheck Check { get; internal init; }

    /// <summary>Null where the answer holds for all of the tower's circuits.</summary>
    [Column(Main = true)]
    public int? Circuit { get; internal init; }

    [Column(Main = true)]
    public double? Required { get; internal init; }

    [Column(Main = true)]
    public double? Actual { get; internal init; }

    /// <summary>In the same unit, and negative where the check fails.</summary>
    [Column(Main = true)]
    public double? Margin { get; internal init; }

    [Column(Main = true)]
    public string? Unit { get; internal init; }

    /// <summary>Null where the check lacks data.</summary>
    public bool? Passed { get; internal init; }

    [Column(Main = true)]
    public CheckStatus Status =>
        Passed switch
        {
            true => CheckStatus.Passed,
            false => CheckStatus.Failed,
            null => CheckStatus.NotEvaluated,
        };

    /// <summary>What was compared, on which assumptions.</summary>
    public string? Basis
    {
        get => BasisWords?.ToString();
        internal init => BasisWords = value is null ? null : Verbatim(value);
    }

    /// <summary>What to change, or what data to give.</summary>
    public string? Advice
    {
        get => AdviceWords?.ToString();
        internal init => AdviceWords = value is null ? null : Verbatim(value);
    }

    /// <summary>The overvoltage that a gap was checked against: Ue2 for switching, or Up2 between phases.</summary>
    [Column(Model.Unit.PerUnit)]
    public double? Overvoltage { get; internal init; }

    [Column(Model.Unit.MetrePerSecond)]
    public double? Wind { get; internal init; }

    [Column(Model.Unit.Degree)]
    public double? SwingAngle { get; internal init; }

    [Column(Model.Unit.Metre)]
    public double? CrossarmDistance { get; internal init; }

    [Column(Model.Unit.Metre)]
    public double? BodyDistance { get; internal init; }

    /// <summary>The places in the tower's list of those that govern a check in the span.</summary>
    [Carried]
    internal ValueList<int>? Conductors { get; init; }

    /// <summary>The rows of its run, so that a report can tell when some were filtered out.</summary>
    [Carried]
    internal int RowCount { get; init; }

    /// <summary>Whether it is the verdict on a whole line.</summary>
    [Carried]
    internal bool IsCombined { get; init; }

    [Carried]
    internal Message? BasisWords { get; init; }

    [Carried]
    internal Message? AdviceWords { get; init; }

    internal override Tower Subject => Tower;

    internal override TowerCircuit OwnCircuit => new(Tower, Circuit);

    public override string ToString() =>
        Actual is null
            ? $"{Tower} {Check}: {Status}"
            : Invariant($"{Tower} {Check}: {Status}, {Actual:G4} against {Required:G4} {Unit}");
}
