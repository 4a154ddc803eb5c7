using LineShield.Insulation;

namespace LineShield.Pollution;

/// <summary>
/// A section of line in its pollution, as the user gave it. What is null comes from the tower or from a default.
/// </summary>
internal sealed record PollutionRequest
{
    private const int UsualStringsPerTower = 3;

    public Tower? Tower { get; init; }
    public string? Name { get; init; }
    public double? Circuit { get; init; }
    public double? HighestVoltage { get; init; }
    public double? DiscCount { get; init; }
    public double? InsulatorLength { get; init; }
    public double? DiscSpacing { get; init; }
    public double? DiscCreepage { get; init; }
    public string? Insulator { get; init; }
    public double? Creepage { get; init; }
    public double? Esdd { get; init; }
    public PollutionSeverity? Severity { get; init; }
    public double? DesignEsdd { get; init; }
    public double? Nsdd { get; init; }
    public double? DepositRate { get; init; }
    public double? WashingInterval { get; init; }
    public double? EsddLogDeviation { get; init; }
    public IReadOnlyList<double>? EsddSample { get; init; }
    public bool FitLognormal { get; init; }
    public StrengthModel? StrengthModel { get; init; }
    public IReadOnlyList<(double Esdd, double Gradient)>? StrengthCurve { get; init; }
    public double? RelativeDeviation { get; init; }
    public double? FlashoverVoltage { get; init; }
    public double? FlashoverDeviation { get; init; }
    public double? StringCount { get; init; }
    public double? Length { get; init; }
    public double? Span { get; init; }
    public double? StringsPerTower { get; init; }
    public double? Altitude { get; init; }
    public double? WettingsPerYear { get; init; }

    public TowerCircuit? OwnCircuit => Tower is null ? null : TowerCircuit.Of(Tower, Circuit);

    public double Voltage =>
        Quantities.HighestVoltage.Require(HighestVoltage ?? OwnCircuit?.HighestVoltage, "pipe a tower");

    public PollutionSite Site => new(this);

    public StrengthModel Model
    {
        get
        {
            if (StrengthCurve is not null || FlashoverVoltage is not null)
                return Pollution.StrengthModel.Custom;
            if (StrengthModel is { } named)
                return named;
            if (Site.DesignEsdd is not null || KnowsCreepage)
                return Pollution.StrengthModel.Creepage;
            return Tower is { VString: true } ? Pollution.StrengthModel.VString : Pollution.StrengthModel.IString;
        }
    }

    public StringChange Change =>
        new(
            Insulators.Named(Insulator),
            (int?)Quantities.DiscCount.Check(DiscCount),
            Quantities.InsulatorLength.Check(InsulatorLength),
            Quantities.Creepage.Check(Creepage)
        )
        {
            DiscSpacing = Quantities.DiscSpacing.Check(DiscSpacing),
            DiscCreepage = Quantities.DiscCreepage.Check(DiscCreepage),
        };

    /// <summary>The tower's string, before any change.</summary>
    public InsulatorString Present => OwnCircuit?.Insulation ?? default;

    private bool KnowsCreepage => (Creepage ?? DiscCreepage ?? Present.Creepage) is not null || Change.Type is not null;

    /// <summary>The same discs have the same strength whether they are named or not.</summary>
    public PollutionRequest For(InsulatorString? insulation) =>
        StrengthModel is null && Model != Pollution.StrengthModel.Custom && insulation?.Discs is not null
            ? this with
            {
                StrengthModel = Pollution.StrengthModel.Creepage,
            }
            : this;

    /// <summary>With the deposit of an earlier result, in all that this request leaves open.</summary>
    public PollutionRequest After(IStudiedDeposit studied)
    {
        var dusty = this with { Nsdd = Nsdd ?? studied.Nsdd };
        if ((Esdd ?? DesignEsdd) is not null || Severity is not null || EsddSample is not null)
            return dusty;

        var site = dusty with
        {
            DepositRate = DepositRate ?? studied.DepositRate,
            WashingInterval = WashingInterval ?? studied.WashingInterval,
            EsddLogDeviation = EsddLogDeviation ?? studied.EsddLogDeviation,
        };
        return studied switch
        {
            { Samples: not null } => site with { EsddSample = studied.Samples },
            { DepositKind: DepositKind.Campaign } => site with { DesignEsdd = studied.DesignEsdd },
            { Class: not null } => site with { Severity = studied.Class },
            _ => site with { Esdd = studied.Esdd },
        };
    }

    /// <summary>The string, or null if nothing says how large it is.</summary>
    public InsulatorString? String()
    {
        var insulation = Present.With(Change);
        insulation.Check();
        return insulation.Length > 0 || insulation.Creepage is not null ? insulation : null;
    }

    /// <summary>Warns of what was given and does not count.</summary>
    public void CheckSite(StudyContext context)
    {
        OwnCircuit?.WarnIfTakenAlike(context);
        Site.Check(context);
    }

    public IPollutedStrength Strength()
    {
        InputException.ThrowIfBoth(StrengthCurve, nameof(StrengthCurve), FlashoverVoltage, nameof(FlashoverVoltage));
        if (StrengthModel is { } named && named != Model)
        {
            throw InputException.Conflict(
                nameof(StrengthModel),
                $"StrengthModel {named} cannot be used with your own StrengthCurve or FlashoverVoltage."
            );
        }

        if (Model == Pollution.StrengthModel.Exponential)
        {
            InputException.ThrowIfBoth(
                Model,
                "StrengthModel Exponential, which has its own deviation,",
                RelativeDeviation,
                nameof(RelativeDeviation)
            );
        }

        var relative = Quantities.RelativeDeviation.Check(RelativeDeviation ?? PollutedStrength.UsualRelativeDeviation);
        if (FlashoverVoltage is not null || FlashoverDeviation is not null)
        {
            var v50 = Quantities.FlashoverVoltage.Require(FlashoverVoltage);
            var deviation = Quantities.FlashoverDeviation.Check(FlashoverDeviation) ?? relative * v50;
            return new TestedStrength(v50, deviation);
        }

        return Model switch
        {
            Pollution.StrengthModel.IString => new PerMetreStrength(PerMetreStrength.IString, relative),
            Pollution.StrengthModel.VString => new PerMetreStrength(PerMetreStrength.VString, relative),
            Pollution.StrengthModel.Creepage => new CreepageStrength(relative),
            Pollution.StrengthModel.Exponential => new ExponentialStrength(),
            _ => new CurveStrength(
                StrengthCurve ?? throw InputException.Missing(nameof(StrengthCurve), "-FlashoverVoltage"),
                relative
            ),
        };
    }

    /// <summary>
    /// The strings that are wet together and the kilometres that they stand on. A tower alone stands for its own span.
    /// </summary>
    public (double Strings, double? Length) Extent()
    {
        var span = Quantities.Span.Check(Span ?? Tower?.Spans.Mean);
        var length = Quantities.Length.Check(Length);
        var phases = Tower?.Conductors.Count(c => !c.ShieldWire && (Circuit is null || c.Circuit == Circuit)) ?? 0;
        var perTower = Quantities.StringsPerTower.Check(StringsPerTower);
        var stringsPerTower = perTower ?? (phases > 0 ? phases : UsualStringsPerTower);

        if (Quantities.StringCount.Check(StringCount) is { } strings)
            return (strings, length ?? strings / stringsPerTower * span / 1000);
        if (length is { } kilometres)
        {
            var towers = Tower.CountOver(kilometres, Quantities.Span.Require(span, "-StringCount"));
            return (stringsPerTower * towers, length);
        }

        if (span is null && perTower is null)
            return (1, null);
        return (stringsPerTower, span / 1000);
    }
}
