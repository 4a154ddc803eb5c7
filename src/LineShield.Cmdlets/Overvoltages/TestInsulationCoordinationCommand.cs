using LineShield.Cmdlets.Lightning;
using LineShield.Coordination;
using LineShield.Overvoltages;
using LineShield.Pollution;
using LineShield.Transients;

namespace LineShield.Cmdlets.Overvoltages;

/// <summary>Checks a tower's insulation against every stress, and its conductors against each other and the ground.</summary>
/// <remarks>
/// Gives a row for each check, with what is required, what the tower has, and advice where it fails. A check that lacks
/// data is NotEvaluated, never passed. Where a swung gap is shorter than the string, the lightning checks use the gap.
/// Circuits that differ each get their own pollution and gap checks. The checks in the span need only the tower.
/// </remarks>
/// <example>A 500 kV tower<code>
/// $design = @{
///     CrossarmDistance = 4.9; BodyDistance = 6.5; StrongWind = 40; GentleWind = 17; Weight = 1.8; Length = 150
///     Severity = 'Light'; TemporaryOvervoltage = 1.4; Ue2 = 2.3; ThunderDays = 50; TargetOutageRate = 0.5
/// }
/// Import-Tower -Example Johnsonville500 | Test-InsulationCoordination @design
/// </code></example>
/// <example>Two sections as one line<code>
/// $coast = Import-Tower -Example Typical138 | Copy-Tower -Section Coast -Severity Heavy
/// $inland = $coast | Copy-Tower -Section Inland -Severity Light
/// $coast, $inland | Test-InsulationCoordination -Combine -Check Pollution, MidSpan
/// </code></example>
[Cmdlet(VerbsDiagnostic.Test, "InsulationCoordination")]
[OutputType(typeof(CoordinationResult), typeof(bool))]
public sealed class TestInsulationCoordinationCommand : LightningCmdlet
{
    private static readonly Field<Tower>[] GapFields =
    [
        Tower.FieldNamed(nameof(Tower.VString)),
        Tower.FieldNamed(nameof(Tower.CrossarmDistance)),
        Tower.FieldNamed(nameof(Tower.BodyDistance)),
    ];

    private readonly List<SaltDepositResult> _samples = [];
    private CombinedChecks _line = null!;
    private bool _hasRefused;

    /// <summary>The tower to check.</summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    [AllowNull]
    public Tower Tower { get; set; } = null!;

    /// <summary>The circuit whose pollution and gaps are checked.</summary>
    /// <value>each one where they differ</value>
    [Parameter, Number]
    public double? Circuit { get; set; }

    /// <summary>From the live parts at rest up to the crossarm.</summary>
    /// <value>the tower's</value>
    [Parameter, Number]
    public double? CrossarmDistance { get; set; }

    /// <summary>From the live parts at rest sideways to the tower body.</summary>
    /// <value>the tower's</value>
    [Parameter, Number]
    public double? BodyDistance { get; set; }

    /// <summary>The wind that goes with the operating voltage. A piped result of Get-DesignWind supplies it.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number]
    public double? StrongWind { get; set; }

    /// <summary>The wind that goes with the overvoltages.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number]
    public double? GentleWind { get; set; }

    /// <inheritdoc cref="GetSwingAngleCommand.Weight"/>
    [Parameter, Number]
    public double? Weight { get; set; }

    /// <inheritdoc cref="GetSwingAngleCommand.WeightSpan"/>
    [Parameter, Number]
    public double? WeightSpan { get; set; }

    /// <inheritdoc cref="GetSwingAngleCommand.SpanFactor"/>
    [Parameter, Number]
    public double? SpanFactor { get; set; }

    /// <inheritdoc cref="GetSwingAngleCommand.StringWeight"/>
    [Parameter, Number]
    public double? StringWeight { get; set; }

    /// <inheritdoc cref="GetSwingAngleCommand.StringArea"/>
    [Parameter, Number]
    public double? StringArea { get; set; }

    /// <inheritdoc cref="GetSwingAngleCommand.AirDensity"/>
    [Parameter, Number]
    public double? AirDensity { get; set; }

    /// <inheritdoc cref="GetSwingAngleCommand.VString"/>
    [Parameter]
    public SwitchParameter VString { get; set; }

    /// <summary>The line's length, which gives the number of gaps and strings in parallel.</summary>
    /// <value>one tower</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(MayBeBlank = true)]
    public double? Length { get; set; }

    /// <summary>The site's pollution class, by name or as a to e.</summary>
    /// <value>from Esdd, or the tower's</value>
    [Parameter, Choice(typeof(PollutionSeverity))]
    public PollutionSeverity? Severity { get; set; }

    /// <inheritdoc cref="Pollution.PollutionCmdlet.Esdd"/>
    [Parameter, Number]
    public double? Esdd { get; set; }

    /// <inheritdoc cref="Pollution.PollutionCmdlet.DesignEsdd"/>
    [Parameter, Number]
    public double? DesignEsdd { get; set; }

    /// <inheritdoc cref="Pollution.PollutionCmdlet.Nsdd"/>
    [Parameter, Number]
    public double? Nsdd { get; set; }

    /// <inheritdoc cref="Pollution.PollutionCmdlet.DepositRate"/>
    [Parameter, Number]
    public double? DepositRate { get; set; }

    /// <inheritdoc cref="Pollution.PollutionCmdlet.WashingInterval"/>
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

    /// <inheritdoc cref="Pollution.PollutionCmdlet.DiscCreepage"/>
    [Parameter, Number]
    public double? DiscCreepage { get; set; }

    /// <inheritdoc cref="Pollution.GetInsulatorStringCommand.DiscDiameter"/>
    [Parameter, Number]
    public double? DiscDiameter { get; set; }

    /// <inheritdoc cref="Pollution.GetInsulatorStringCommand.ClassEdition"/>
    [Parameter, ValidateSet("1986", "2008")]
    public int? ClassEdition { get; set; }

    /// <summary>The accepted pollution risk per wetting.</summary>
    /// <value>none: the creepage of the class is checked</value>
    [Parameter, Number]
    public double? TargetPollutionRisk { get; set; }

    /// <summary>The highest temporary overvoltage. A piped result of Get-TemporaryOvervoltage supplies it.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number, Alias("Factor")]
    public double? TemporaryOvervoltage { get; set; }

    /// <summary>A result of Invoke-SwitchingSimulation, in place of Ue2.</summary>
    [Parameter(ValueFromPipeline = true)]
    public SwitchingResult? Simulation { get; set; }

    /// <inheritdoc cref="SwitchingStressCmdlet.Ue2"/>
    [Parameter, Number]
    public double? Ue2 { get; set; }

    /// <inheritdoc cref="SwitchingStressCmdlet.Mean"/>
    [Parameter, Number]
    public double? Mean { get; set; }

    /// <inheritdoc cref="SwitchingStressCmdlet.StandardDeviation"/>
    [Parameter, Number]
    public double? StandardDeviation { get; set; }

    /// <inheritdoc cref="SwitchingStressCmdlet.GapFactor"/>
    [Parameter, Number]
    public double? GapFactor { get; set; }

    /// <inheritdoc cref="SwitchingStressCmdlet.Gap"/>
    [Parameter]
    public GapType? Gap { get; set; }

    /// <summary>The gaps in parallel.</summary>
    /// <value>Length over the tower's Span</value>
    [Parameter, Number]
    public double? GapCount { get; set; }

    /// <summary>The accepted switching risk per operation.</summary>
    /// <value>0.001</value>
    [Parameter, Number]
    public double? TargetRisk { get; set; }

    /// <summary>The least U90 of all gaps over the highest switching overvoltage; 1.05 is usual.</summary>
    /// <value>none. Given alone, it takes the place of the risk</value>
    [Parameter, Number]
    public double? TargetSafetyFactor { get; set; }

    /// <inheritdoc cref="GetAirClearanceCommand.Up2"/>
    [Parameter, Number]
    public double? Up2 { get; set; }

    /// <summary>The rule for the distances in mid-span.</summary>
    /// <value>En50341</value>
    [Parameter]
    public ClearanceRule ClearanceRule { get; set; }

    /// <summary>The least height of a phase above the ground that your own rules ask for.</summary>
    /// <value>5.3 m plus the electrical clearance, and at least 6 m</value>
    [Parameter, Number]
    public double? GroundClearance { get; set; }

    /// <summary>The accepted lightning outage rate; 3 at 150 kV and 0.5 at 500 kV are usual.</summary>
    [Parameter, Number]
    public double? TargetOutageRate { get; set; }

    /// <summary>The accepted rate of shielding flashovers.</summary>
    /// <value>0.05</value>
    [Parameter, Number]
    public double? TargetShieldingFlashoverRate { get; set; }

    /// <summary>Holds each circuit's own lightning rates against the targets, in place of the whole tower's.</summary>
    [Parameter]
    public SwitchParameter PerCircuit { get; set; }

    /// <summary>Holds the strokes that take out more than one circuit against TargetOutageRate.</summary>
    [Parameter]
    public SwitchParameter MultiCircuit { get; set; }

    /// <summary>The checks to make.</summary>
    /// <value>all, but Arrester only for a tower that has arresters</value>
    [Parameter, ValidateNotNullOrEmpty]
    public CoordinationCheck[] Check { get; set; } = (CoordinationCheck[])Enum.GetValues(typeof(CoordinationCheck));

    /// <summary>Gives one boolean, which is true only if every check was evaluated and passed.</summary>
    [Parameter]
    public SwitchParameter Quiet { get; set; }

    /// <summary>
    /// Takes the piped towers as one line, and gives one row for each check: that of the Section that governs. Their
    /// pollution risks are combined.
    /// </summary>
    [Parameter]
    public SwitchParameter Combine { get; set; }

    // A structure of a survey stands for its own span, unless its row brings the Length of a section.
    private bool IsOneStructure => Combine && Tower.Survey is not null && (Length is null || IsTyped(nameof(Length)));

    private protected override bool IsOwnResult(object piped) =>
        base.IsOwnResult(piped) || piped is SwitchingRiskResult or ClearanceResult;

    // The tower without it would pass, whatever the arrester.
    private protected override void Inspect(object piped)
    {
        if (IsUnfittedArrester(piped))
        {
            throw InputException.Conflict(
                nameof(Tower),
                $"The piped arrester is not on its Tower yet. Pipe it through Copy-Tower first."
            );
        }
    }

    private protected override void Begin()
    {
        base.Begin();
        _line = new() { HasGapCount = IsTyped(nameof(GapCount)), HasLength = IsTyped(nameof(Length)) };
    }

    private protected override void Process()
    {
        if (Piped is SaltDepositResult sample)
            _samples.Add(sample);
        else
            CheckTheTower();
    }

    private void CheckTheTower()
    {
        List<CoordinationResult> rows = [];
        var complete = Try(() => rows = Evaluate(), Tower);
        if (!Combine)
            WriteVerdict(rows, complete);
        else if (complete)
            _line.Add(rows, IsOneStructure);
        else
            _hasRefused = true;
    }

    private protected override void End()
    {
        base.End();
        if (_samples.Count > 0)
            CheckTheTower();
        if (!Combine)
            return;

        var hasEveryTower = Try(() => RequireEveryRow("the line cannot pass")) && !_hasRefused;
        List<CoordinationResult> rows = [];
        var complete = Try(() => rows = _line.Rows(hasEveryTower, Context));
        WriteVerdict(rows, complete);
    }

    private void WriteVerdict(List<CoordinationResult> rows, bool complete)
    {
        if (!Quiet)
        {
            WriteObject(rows, enumerateCollection: true);
            return;
        }

        foreach (var row in rows.Where(row => row.Passed is null))
            Warn(WarningId.CheckNotMade, $"{row.Check}: {row.AdviceWords}");
        WriteObject(complete && rows.All(row => row.Passed == true));
    }

    private List<CoordinationResult> Evaluate()
    {
        // Null is refused here and not by the binder, so that a verdict on the line knows of it.
        if (Tower is null)
            throw new InputException(ErrorIds.MissingValue, nameof(Tower), "A piped Tower is empty.");
        if (PerCircuit && MultiCircuit)
            throw InputException.Conflict(nameof(MultiCircuit), $"Give PerCircuit or MultiCircuit, not both.");
        var tower = WithTypedGaps();
        WarnOfPipedAltitude();
        var suspension = new Suspension
        {
            Tower = tower,
            Weight = Weight,
            WeightSpan = WeightSpan,
            SpanFactor = SpanFactor,
            StringWeight = StringWeight,
            StringArea = StringArea,
            AirDensity = AirDensity,
        };
        var pollution = new StringSizing(Site(tower), DiscDiameter, TargetPollutionRisk)
        {
            ClassEdition = ClassEdition ?? ClassLetters.EditionOf(this, nameof(Severity)),
        };
        var clearances = new AirClearances(SwitchedLine(tower), TemporaryOvervoltage)
        {
            TemporaryCircuit = IsTyped(nameof(TemporaryOvervoltage))
                ? null
                : (Piped as TemporaryOvervoltageResult)?.Circuit,
        };
        var window = new Window(suspension, StrongWind, GentleWind);
        var design = new InsulationCoordination(
            tower,
            pollution,
            clearances,
            window,
            OnlyRequest with
            {
                PerCircuit = PerCircuit,
                MultiCircuit = MultiCircuit,
            }
        )
        {
            Circuit = Circuit,
            IsOneStructure = IsOneStructure,
            Up2 = Up2,
            ClearanceRule = ClearanceRule,
            GroundClearance = GroundClearance,
            TargetOutageRate = TargetOutageRate,
            TargetShieldingFlashoverRate = TargetShieldingFlashoverRate,
        };
        var checksArresters = tower.HasArresters || IsTyped(nameof(Check));
        return design.Evaluate(Check.Where(check => checksArresters || check != CoordinationCheck.Arrester), Context);
    }

    private Tower WithTypedGaps()
    {
        var typed = new FieldValues<Tower>(GapFields, ValueOf);
        return typed.Count == 0 ? Tower : TowerCircuit.Of(Tower, Circuit).WithGaps(typed, Context);
    }

    private void WarnOfPipedAltitude()
    {
        if (InputObject?.Properties[nameof(Tower.Altitude)]?.Value is double piped && piped != Tower.Altitude)
        {
            Context.Warn(
                WarningId.PipedSettingNotUsed,
                $"The piped result is for another altitude than its tower's. The checks use the tower's.",
                hint: "Give the tower its altitude with Copy-Tower -Altitude."
            );
        }
    }

    private PollutionRequest Site(Tower tower)
    {
        InputException.ThrowIfBoth(Severity, nameof(Severity), Esdd, nameof(Esdd));
        InputException.ThrowIfBoth(Severity, nameof(Severity), DesignEsdd, nameof(DesignEsdd));
        InputException.ThrowIfBoth(Severity, nameof(Severity), EsddSample, nameof(EsddSample));
        var site = new PollutionRequest
        {
            Tower = tower,
            EsddSample = EsddSample,
            FitLognormal = FitLognormal,
            Severity = Severity,
            DiscCreepage = DiscCreepage,
            Esdd = Esdd,
            DesignEsdd = DesignEsdd,
            Nsdd = Nsdd,
            DepositRate = DepositRate,
            WashingInterval = WashingInterval,
            EsddLogDeviation = EsddLogDeviation,
            Length = IsOneStructure ? null : Length,
        };
        if (_samples.Count == 0)
            return Piped is IStudiedDeposit studied ? site.After(studied) : site;

        RequireEveryRow("the deposit is not known");
        return WashedSamples.Describe(site, _samples, overACycle: WashingInterval is not null);
    }

    private SwitchingRisk SwitchedLine(Tower tower)
    {
        var line = new SwitchingRisk
        {
            Tower = tower,
            Ue2 = Ue2,
            Mean = Mean,
            StandardDeviation = StandardDeviation,
            Gap = new(Gap: Gap, GapFactor: GapFactor),
            GapCount = GapCount,
            Length = Length,
            TargetRisk = TargetRisk,
            TargetSafetyFactor = TargetSafetyFactor,
        };
        return Simulation is null
            ? line
            : SimulatedStress.On(line, Simulation, usePeaks: false, useProfile: false, Context);
    }
}
