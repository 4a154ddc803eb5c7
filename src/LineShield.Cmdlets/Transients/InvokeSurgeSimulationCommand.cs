using LineShield.LineModel;
using LineShield.Transients;

namespace LineShield.Cmdlets.Transients;

/// <summary>Simulates a stroke to a line with travelling waves, or finds the smallest that flashes it over.</summary>
/// <remarks>
/// The line has five spans each side: of the piped tower, or with -AlongLine of its real neighbours. Its footings
/// ionise where the tower has a SoilResistivity, and its arresters conduct. Without -Current it searches; if nothing
/// flashes over, CriticalCurrent is null and a warning says so. For a stroke to the ground the line is at least 1 km
/// long each way, has no corona, and takes the other defaults of IEEE 1410. Lists give a row for every combination.
/// </remarks>
/// <example>The critical current by both flashover models<code>
/// Import-Tower -Example DoubleCircuit345 | Invoke-SurgeSimulation -Flashover VoltTime, Leader
/// </code></example>
/// <example>An arrester's energy in a shielding failure<code>
/// Import-Tower -Example Typical138 | Copy-Tower -Arrester 120 |
///     Invoke-SurgeSimulation -Target Phase -Current 15 -Duration 200 |
///     Format-List Phase, PeakArresterCurrent, ArresterEnergy, ArresterCharge
/// </code></example>
/// <example>What a stroke 50 m from a feeder induces<code>
/// Import-Tower -Example Typical15 | Copy-Tower -Arrester 0, 15 |
///     Invoke-SurgeSimulation -Target Ground -Distance 50 -Current 30
/// </code></example>
/// <example>The waveforms<code>
/// Import-Tower -Example Typical138 | Invoke-SurgeSimulation -Current 60 -Trace | Where-Object Time -In 1, 2, 3, 6
/// </code></example>
[Cmdlet(VerbsLifecycle.Invoke, "SurgeSimulation")]
[OutputType(typeof(SurgeResult), typeof(SurgeSample))]
public sealed class InvokeSurgeSimulationCommand : RowCmdlet
{
    // Structures along a line are struck this many at a time, on all cores.
    private const int Batch = 16;

    private readonly List<Stroke> _waiting = [];
    private LineWalk _walk = null!;

    /// <summary>The tower to strike.</summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    public Tower Tower { get; set; } = null!;

    /// <summary>The stroke's crest.</summary>
    /// <value>none: the critical current is searched for</value>
    [Parameter, Number(List = true)]
    public double[]? Current { get; set; }

    /// <summary>Where it lands. A phase is struck at a tower.</summary>
    /// <value>Tower; Phase where one is named, and Ground with a Distance</value>
    [Parameter, ValidateNotNullOrEmpty]
    public StrokeTarget[]? Target { get; set; }

    /// <summary>
    /// How far from the centre line a stroke to the ground lands, opposite the structure and negative to the left.
    /// </summary>
    [Parameter, Number(nameof(Quantities.StrokeDistance), List = true)]
    public double[]? Distance { get; set; }

    /// <summary>The struck phase.</summary>
    /// <value>the most exposed</value>
    [Parameter]
    public Phase? Phase { get; set; }

    /// <summary>The struck phase's circuit.</summary>
    [Parameter, Number]
    public double? Circuit { get; set; }

    /// <summary>The shape of the current. Heidler has its own front and tail.</summary>
    /// <value>Ramp</value>
    [Parameter, ValidateNotNullOrEmpty]
    public Waveform[]? Waveform { get; set; }

    /// <summary>The time to the crest.</summary>
    /// <value>2, and 3.83 for the ground</value>
    [Parameter, Number(List = true)]
    public double[]? FrontTime { get; set; }

    /// <summary>The time to half value.</summary>
    /// <value>52, and 53.83 for the ground</value>
    [Parameter, Number(List = true)]
    public double[]? TailTime { get; set; }

    /// <summary>How flashover is decided.</summary>
    /// <value>VoltTime, and Peak for the ground</value>
    [Parameter, ValidateNotNullOrEmpty]
    public FlashoverModel[]? Flashover { get; set; }

    /// <summary>The leader's k in m²/(V²·s).</summary>
    /// <value>1.2e-6 for a backflash, 1.3e-6 for a stroke to the phase</value>
    [Parameter, Number]
    public double? LeaderConstant { get; set; }

    /// <summary>The gradient E0 above which a leader grows.</summary>
    /// <value>520 for a backflash, 600 for a stroke to the phase</value>
    [Parameter, Number]
    public double? LeaderGradient { get; set; }

    /// <summary>The angle of the power cycle. At 90° phase A's voltage adds most to a backflash.</summary>
    /// <value>none: no power-frequency voltage</value>
    [Parameter, Number(List = true)]
    public double[]? PowerAngle { get; set; }

    /// <summary>How the tower is modelled.</summary>
    /// <value>Line, and Inductance for the ground</value>
    [Parameter, ValidateNotNullOrEmpty]
    public TowerModel[]? TowerModel { get; set; }

    /// <summary>Leaves corona out of the conductors' impedances.</summary>
    [Parameter]
    public SwitchParameter NoCorona { get; set; }

    /// <summary>The speed of waves along the span, over that of light.</summary>
    /// <value>0.9, and 1 for the ground</value>
    [Parameter, Number]
    public double? SpanVelocity { get; set; }

    /// <summary>The time step.</summary>
    /// <value>FrontTime / 400, or less</value>
    [Parameter, Number(nameof(Quantities.SurgeTimeStep), List = true)]
    public double[]? TimeStep { get; set; }

    /// <summary>How long the run lasts once the surge has reached the tower.</summary>
    /// <value>20, and longer for a leader under a slow front</value>
    [Parameter, Number(nameof(Quantities.SurgeDuration))]
    public double? Duration { get; set; }

    /// <summary>Gives a row for each step, for the string that flashes over first or has the highest voltage.</summary>
    [Parameter]
    public SwitchParameter Trace { get; set; }

    /// <summary>With -Trace, gives those rows for every string.</summary>
    [Parameter]
    public SwitchParameter PerPhase { get; set; }

    /// <summary>Takes the piped towers as consecutive structures, and strikes each among its real neighbours.</summary>
    [Parameter]
    public SwitchParameter AlongLine { get; set; }

    /// <summary>Gives a row for each circuit. Strings of the other circuits conduct once they flash over.</summary>
    [Parameter]
    public SwitchParameter PerCircuit { get; set; }

    private bool NamesPhase => Phase is not null || Circuit is not null;

    private StrokeTarget[] Targets =>
        Target
        ??
        [
            NamesPhase ? StrokeTarget.Phase
            : Distance is null ? StrokeTarget.Tower
            : StrokeTarget.Ground,
        ];

    private protected override bool IsOwnResult(object piped) => piped is SurgeResult;

    private protected override void Begin()
    {
        if (PerPhase && !Trace)
        {
            throw InputException.Conflict(
                nameof(PerPhase),
                $"PerPhase needs -Trace. For each phase's critical current, "
                    + $"use Invoke-ShieldingAnalysis -Method Transient -PerPhase."
            );
        }

        if (NamesPhase && Target?.Contains(StrokeTarget.Phase) == false)
        {
            throw InputException.Conflict(
                nameof(Phase),
                $"Phase and Circuit say which phase is struck, so they need -Target Phase."
            );
        }

        if (Distance is null && Target?.Contains(StrokeTarget.Ground) == true)
            throw InputException.Missing(nameof(Distance), "another Target than Ground");
        if (Distance is not null && !Targets.Contains(StrokeTarget.Ground))
            throw InputException.Conflict(nameof(Distance), $"Distance needs -Target Ground.");
        if ((FrontTime ?? TailTime) is not null && Waveform?.Contains(LineShield.Transients.Waveform.Heidler) == true)
            Warn(WarningId.ParameterNotUsed, $"The Heidler waveform keeps its own front and tail.");

        var ofDirectStrokes = Current is null ? Reach.Flashover : Reach.Charge;
        _walk = new(Distance is null ? ofDirectStrokes : SurgeCase.ReachBeside(Distance.Max(Abs)).Or(ofDirectStrokes));
    }

    private protected override void Process()
    {
        if (!AlongLine && RowHas(nameof(AlongLine)) && InputObject!.Properties[nameof(AlongLine)].Value is true)
        {
            Context.Warn(
                WarningId.PipedSettingNotUsed,
                $"The piped result is of a structure among its real neighbours, and here they are all like it.",
                hint: "Pipe the whole line with -AlongLine."
            );
        }

        if (!AlongLine)
        {
            Emit(
                StrokesTo(Structure.Of(Tower), neighbours: null, gap: null),
                stroke => Simulate(stroke, Context),
                Tower
            );
            return;
        }

        _waiting.AddRange(_walk.Add(Tower).SelectMany(StrokesTo));
        if (_waiting.Count >= Batch)
            StrikeTheWaiting();
    }

    private protected override void End()
    {
        _waiting.AddRange(_walk.End().SelectMany(StrokesTo));
        StrikeTheWaiting();
    }

    private void StrikeTheWaiting()
    {
        EmitOnAllCores(_waiting, Simulate, stroke => stroke.Surge.Tower, inParallel: !Trace);
        _waiting.Clear();
    }

    private IEnumerable<Stroke> StrokesTo(LineWalk.Placed placed) =>
        StrokesTo(placed.Structure, placed.Neighbours, placed.Warning);

    private IEnumerable<Stroke> StrokesTo(Structure structure, Neighbours? neighbours, StudyWarning? gap)
    {
        var line = new SurgeCase(structure)
        {
            Neighbours = neighbours,
            LeaderConstant = LeaderConstant,
            LeaderGradient = LeaderGradient,
            NoCorona = NoCorona,
            GivenDuration = Duration,
        };
        IEnumerable<SurgeCase> At(StrokeTarget target) =>
            target == StrokeTarget.Ground ? Distance!.Select(line.Beside) : [line with { Target = target }];

        var cases = Targets
            .SelectMany(At)
            .Select(surge => surge with { SpanVelocity = SpanVelocity ?? surge.SpanVelocity })
            .Across(Waveform, (s, v) => s with { Waveform = v })
            .Across(FrontTime, (s, v) => s with { FrontTime = v })
            .Across(TailTime, (s, v) => s with { TailTime = v })
            .Across(Flashover, (s, v) => s with { Flashover = v })
            .Across(TowerModel, (s, v) => s with { TowerModel = v })
            .Across(TimeStep, (s, v) => s with { TimeStep = v });
        return cases
            .Select(surge => new Stroke(surge, gap))
            .Across(PowerAngle, (s, v) => s with { Angle = v })
            .Across(Current, (s, v) => s with { Current = v })
            .Across(PerCircuit ? TowerCircuit.NumbersOf(structure.Tower) : null, (s, v) => s with { Circuit = (int)v });
    }

    private IEnumerable<object> Simulate(Stroke stroke, StudyContext context)
    {
        if (stroke.Gap is not null)
            context.Warn(stroke.Gap);
        var surge = stroke.Surge;
        if (surge.Target == StrokeTarget.Phase)
            surge = surge with { StruckPhase = SurgeSimulation.StruckPhase(surge.Tower, Phase, Circuit) };

        // A trace keeps its waves, and a result has no more use for them.
        using var store = Trace ? null : new WaveStore();
        var study = stroke.Circuit is { } asked
            ? SurgeSimulation.OfCircuit(surge, asked, stroke.Current, stroke.Angle, context)
            : new(surge, stroke.Current, stroke.Angle, context, store: store);
        return Trace ? study.Trace(PerPhase) : [study.Result()];
    }

    private sealed record Stroke(
        SurgeCase Surge,
        StudyWarning? Gap,
        double? Current = null,
        double? Angle = null,
        int? Circuit = null
    );
}
