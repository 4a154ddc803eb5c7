namespace LineShield.Pollution;

/// <summary>
/// The one deposit of a site that sizing, the check, the risk and the work list all use. What the user gave a study
/// comes before what the tower has.
/// </summary>
internal sealed class PollutionSite(PollutionRequest given)
{
    private Tower? Tower => given.Tower;

    /// <summary>Null where nothing says what the deposit is.</summary>
    public DepositKind? Kind =>
        given.EsddSample is not null
            ? DepositKind.Samples
            : KindOf(given.Esdd, given.DesignEsdd, given.Severity) ?? KindOfTheTower;

    /// <summary>A tower's spread belongs to its own kind of deposit.</summary>
    public double? LogDeviation =>
        Quantities.EsddLogDeviation.Check(
            given.EsddLogDeviation ?? ((KindOfTheTower ?? Kind) == Kind ? Tower?.EsddLogDeviation : null)
        );

    public PollutionSeverity? Class => Kind == DepositKind.Class ? given.Severity ?? Tower!.Severity : null;

    /// <summary>What 2 % of the wettings exceed, where that describes the site.</summary>
    public double? DesignEsdd =>
        Kind == DepositKind.Campaign
            ? Quantities.DesignEsdd.Check(given.DesignEsdd ?? Tower!.DesignEsdd)
            : Class?.DesignEsdd();

    public double? Nsdd => Quantities.Nsdd.Check(given.Nsdd ?? Tower?.Nsdd);

    public double? DepositRate =>
        Quantities.DepositRate.Check(given.DepositRate ?? (HasOwnBuildUp ? null : Tower?.DepositRate));

    public double? WashingInterval => DepositRate is null ? null : GivenInterval;

    /// <summary>A class, with no dust that counts.</summary>
    public bool IsPlainClass => Class is not null && Dust.Factor(Nsdd) == 1;

    public bool LacksInterval => DepositRate > 0 && WashingInterval is null;

    private DepositKind? KindOfTheTower => KindOf(Tower?.Esdd, Tower?.DesignEsdd, Tower?.Severity);

    // A class or a campaign that is given to the study takes the place of the tower's reading and its rate.
    private bool HasOwnBuildUp =>
        given.EsddSample is null
        && KindOf(given.Esdd, given.DesignEsdd, given.Severity) is DepositKind.Class or DepositKind.Campaign;

    private double? GivenInterval => Quantities.WashingInterval.Check(given.WashingInterval ?? Tower?.WashingInterval);

    /// <summary>Null where nothing says what it is.</summary>
    public Deposit? Deposit()
    {
        if (DepositRate is not null && Kind is not (DepositKind.Reading or DepositKind.Samples))
        {
            throw InputException.Missing(
                nameof(given.Esdd),
                "leave out -DepositRate: it builds on the deposit just after a wash"
            );
        }
        if (LacksInterval)
            throw InputException.Missing(nameof(WashingInterval), "leave out -DepositRate");
        return Salt() is { } salt
            ? salt with
            {
                DustFactor = Dust.Factor(Nsdd),
                Growth = DepositRate * WashingInterval ?? 0,
            }
            : null;
    }

    /// <summary>The given class, or else that of the dirtiest deposit with its dust: creepage is a deterministic rule.</summary>
    public PollutionSeverity ClassOf(Deposit deposit)
    {
        if (Class is { } named)
            return named;
        var salt = DesignEsdd ?? given.EsddSample?.Max() ?? deposit.Median;
        return SeverityClasses.Of(deposit.DustFactor * (salt + deposit.Growth));
    }

    /// <summary>Warns of what describes the site and was not used.</summary>
    public void Check(StudyContext context)
    {
        var isTheTowers = given is { Esdd: null, EsddSample: null, DesignEsdd: null, Severity: null };
        if (
            isTheTowers
            && Tower is { Severity: { } named }
            && (Tower.Esdd ?? Tower.DesignEsdd) is { } measured
            && SeverityClasses.Of(measured) != named
        )
        {
            context.Warn(
                WarningId.SeverityNotUsed,
                $"The tower's Esdd is of another class than its Severity. The Esdd was used."
            );
        }
        if (isTheTowers && Tower is { Esdd: not null, DesignEsdd: not null })
        {
            context.Warn(
                WarningId.ParameterNotUsed,
                $"The tower has both an Esdd and a DesignEsdd. The Esdd was used."
            );
        }
        if (DepositRate is null && Tower?.DepositRate > 0)
            context.Warn(Tower.BuildUpReplaced);
        if (DepositRate is null && GivenInterval is not null && !(HasOwnBuildUp && given.WashingInterval is null))
            context.Warn(WarningId.ParameterNotUsed, $"WashingInterval is not used without a DepositRate.");
    }

    /// <summary>Whether the two describe one deposit.</summary>
    public bool IsLike(PollutionSite other) =>
        (Kind, Class, DesignEsdd, Nsdd) == (other.Kind, other.Class, other.DesignEsdd, other.Nsdd)
        && Deposit() == other.Deposit();

    private static DepositKind? KindOf(double? esdd, double? designEsdd, PollutionSeverity? severity) =>
        esdd is not null ? DepositKind.Reading
        : designEsdd is not null ? DepositKind.Campaign
        : severity is not null ? DepositKind.Class
        : null;

    private Deposit? Salt()
    {
        InputException.ThrowIfBoth(given.EsddSample, nameof(given.EsddSample), given.Esdd, nameof(given.Esdd));
        InputException.ThrowIfBoth(
            given.DesignEsdd,
            nameof(DesignEsdd),
            (object?)given.Esdd ?? given.EsddSample,
            nameof(given.Esdd)
        );
        InputException.ThrowIfBoth(
            given.EsddSample,
            nameof(given.EsddSample),
            given.EsddLogDeviation,
            nameof(given.EsddLogDeviation)
        );
        if (given.EsddSample is not null)
            return Pollution.Deposit.FromSamples(given.EsddSample, given.FitLognormal);
        if (given.FitLognormal)
            throw InputException.Missing(nameof(given.EsddSample), "leave out -FitLognormal");

        if (DesignEsdd is { } design)
            return Pollution.Deposit.Below(design, LogDeviation);
        return Quantities.Esdd.Check(given.Esdd ?? Tower?.Esdd) is { } median ? new(median, LogDeviation) : null;
    }
}
