using System.Collections;
using LineShield.Cmdlets.Lightning;
using LineShield.Lightning;
using LineShield.Lines;
using LineShield.Pollution;

namespace LineShield.Cmdlets.Lines;

/// <summary>Finds which structures to improve, and how, for a target rate or a budget.</summary>
/// <remarks>
/// Gives the cheapest work that meets the target, or the work that saves the most outages within the budget, best
/// value first. Lightning always counts, and pollution does with WettingsPerYear. By Transient and Ieee1410 the towers
/// are consecutive structures, each among its real neighbours. A structure gets at most one remedy of each kind. If the
/// target is out of reach, the best list is followed by an error.
/// </remarks>
/// <example>What 10,000 buys<code>
/// $remedies = @{ FootingResistance = 10; Cost = 4000 }, @{ ExtraDiscs = 2; Cost = 900 }
/// Import-Tower -Example Typical138 | Copy-Tower -FootingResistance 8, 12, 15, 40, 90 |
///     Optimize-Line -GroundFlashDensity 6 -Budget 10000 -Remedy $remedies
/// </code></example>
[Cmdlet(VerbsCommon.Optimize, "Line")]
[OutputType(typeof(LineAction))]
public sealed class OptimizeLineCommand : OptimizingCmdlet
{
    private readonly List<SaltDepositResult> _samples = [];
    private List<Remedy> _remedies = [];
    private PollutionRequest _site = new();
    private LineOptimizer _line = null!;

    /// <summary>The structures of the line.</summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    public Tower[] Tower { get; set; } = [];

    /// <summary>
    /// What can be done to one structure: tables with a Cost, an optional Name, and one measure. The measures are an
    /// electrode (the Shape and other parameters of Add-Electrode, priced by Cost, CostPerMetre or CostPerPiece),
    /// FootingReduction (such as '40%'), FootingResistance (the new value), ExtraDiscs, a new string (Insulator,
    /// DiscCount, InsulatorLength, Creepage) and Arrester (its rated kV, with its ArresterChargeRating, ArresterLead
    /// and ArresterGap; Phase and Circuit may narrow where).
    /// Washing is a WashingInterval in months, priced by CostPerYear and Years.
    /// </summary>
    [Parameter(Mandatory = true)]
    public IDictionary[] Remedy { get; set; } = [];

    /// <summary>The line's outage rate to reach, from all causes that count.</summary>
    [Parameter, Number]
    public double? TargetOutageRate { get; set; }

    /// <summary>The most to spend, in the currency of the costs.</summary>
    [Parameter, Number]
    public double? Budget { get; set; }

    /// <summary>How often fog, dew or drizzle wets the line. With it, pollution outages count too.</summary>
    [Parameter, Number]
    public double? WettingsPerYear { get; set; }

    /// <summary>The pollution class of every structure.</summary>
    /// <value>each tower's own Esdd or Severity</value>
    [Parameter, Choice(typeof(PollutionSeverity))]
    public PollutionSeverity? Severity { get; set; }

    /// <summary>The salt deposit density at every structure, or its median.</summary>
    [Parameter, Number]
    public double? Esdd { get; set; }

    /// <inheritdoc cref="Pollution.PollutionCmdlet.DesignEsdd"/>
    [Parameter, Number]
    public double? DesignEsdd { get; set; }

    /// <summary>The non-soluble deposit density, or dust, at every structure.</summary>
    /// <value>each tower's own</value>
    [Parameter, Number]
    public double? Nsdd { get; set; }

    /// <summary>How fast salt builds up at every structure. Esdd is then the deposit just after a wash.</summary>
    /// <value>each tower's own</value>
    [Parameter, Number]
    public double? DepositRate { get; set; }

    /// <summary>The present time between washes or heavy rains, which a Remedy may shorten.</summary>
    /// <value>each tower's own</value>
    [Parameter, Number]
    public double? WashingInterval { get; set; }

    /// <inheritdoc cref="Pollution.PollutionCmdlet.EsddLogDeviation"/>
    [Parameter, Number]
    public double? EsddLogDeviation { get; set; }

    /// <inheritdoc cref="Pollution.PollutionCmdlet.EsddSample"/>
    [Parameter, Number(List = true)]
    public double[]? EsddSample { get; set; }

    /// <inheritdoc cref="Pollution.PollutionCmdlet.FitLognormal"/>
    [Parameter]
    public SwitchParameter FitLognormal { get; set; }

    /// <summary>Adds the line's arrester overloads after each step, and the lightest class that would do.</summary>
    [Parameter]
    public SwitchParameter ArresterDuty { get; set; }

    /// <inheritdoc cref="InvokeShieldingAnalysisCommand.TargetOverloadRate"/>
    [Parameter, Number]
    public double? TargetOverloadRate { get; set; }

    private LightningRequest Request =>
        TargetedRequest with
        {
            ArresterDuty = ArresterDuty,
            TargetOverloadRate = TargetOverloadRate,
        };

    private protected override void Begin()
    {
        base.Begin();
        OverloadTarget.Check(ArresterDuty, TargetOverloadRate);
        if (TargetOutageRate is null && Budget is null)
            throw InputException.Missing(nameof(TargetOutageRate), "-Budget");
        _remedies = Remedy.SelectMany(RemedyTable.Read).ToList();
        InputException.ThrowIfBoth(Severity, nameof(Severity), Esdd, nameof(Esdd));
        InputException.ThrowIfBoth(Severity, nameof(Severity), DesignEsdd, nameof(DesignEsdd));
        InputException.ThrowIfBoth(DesignEsdd, nameof(DesignEsdd), Esdd, nameof(Esdd));
        InputException.ThrowIfBoth(Severity, nameof(Severity), EsddSample, nameof(EsddSample));
        _site = new()
        {
            EsddSample = EsddSample,
            FitLognormal = FitLognormal,
            Severity = Severity,
            Esdd = Esdd,
            DesignEsdd = DesignEsdd,
            Nsdd = Nsdd,
            DepositRate = DepositRate,
            WashingInterval = WashingInterval,
            EsddLogDeviation = EsddLogDeviation,
            WettingsPerYear = Quantities.WettingsPerYear.Check(WettingsPerYear),
        };
        string[] ofTheDeposit =
        [
            nameof(FitLognormal),
            nameof(EsddLogDeviation),
            nameof(Nsdd),
            nameof(DepositRate),
            nameof(WashingInterval),
        ];
        foreach (var unused in ofTheDeposit.Where(name => WettingsPerYear is null && IsTyped(name)))
            Warn(WarningId.ParameterNotUsed, $"{new Term(unused)} is not used without WettingsPerYear.");
        _line = new(_remedies, Request, _site);
    }

    private protected override void Process()
    {
        if (Piped is SaltDepositResult sample)
        {
            _samples.Add(sample);
            return;
        }

        if (Piped is IStudiedDeposit { Tower: { } tower } studied)
            QuestionTheDeposit(_site with { Tower = tower }, studied);
        Array.ForEach(Tower, _line.Add);
    }

    private protected override void End()
    {
        RequireEveryRow("no work list was made");
        if (_samples.Count > 0)
            TakeTheSamples();
        var actions = _line.Plan(TargetOutageRate, Budget, Context, out var shortfall);
        WriteObject(actions, enumerateCollection: true);
        if (shortfall is not null)
            throw shortfall;
    }

    private void TakeTheSamples()
    {
        var isWashed = WashingInterval is not null || Array.Exists(Tower, tower => tower.WashingInterval is not null);
        _line = new(_remedies, Request, WashedSamples.Describe(_site, _samples, isWashed));
        Array.ForEach(Tower, _line.Add);
    }

    private void QuestionTheDeposit(PollutionRequest site, IStudiedDeposit studied)
    {
        if (site.After(studied).Site.IsLike(site.Site))
            return;

        Context.Warn(
            WarningId.PipedSettingNotUsed,
            $"A piped result was studied with another deposit than its tower has, and the tower's is used.",
            hint: "Pipe it through Copy-Tower first."
        );
    }
}
