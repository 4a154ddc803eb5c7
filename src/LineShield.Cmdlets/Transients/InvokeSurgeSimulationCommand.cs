using LineShield.LineModel;
using LineShield.Transients;

namespace LineShield.Cmdlets.Transients;

/// <summary>Simulates a stroke to a line with travelling waves, or finds the smallest that flashes it over.</summary>
/// <remarks>
/// The line has five spans each side: of the piped tower, or with -AlongLine of its real neighbours. Its footings
/// ionise where the tower has a SoilResistivity, and its arresters conduct. Without -Current it searches; if nothing
/// flashes over, CriticalCurrent is null and a warning says so. Lists give a row for every combination.
/// </remarks>
/// <example>The critical current by both flashover models<code>
/// Import-Tower -Example DoubleCircuit345 | Invoke-SurgeSimulation -Flashover VoltTime, Leader
/// </code></example>
/// <example>An arrester's energy in a shielding failure<code>
/// Import-Tower -Example Typical138 | Copy-Tower -Arrester 120 |
///     Invoke-SurgeSimulation -Target Phase -Current 15 -Duration 200 |
///     Format-List Phase, PeakArresterCurrent, ArresterEnergy
/// </code></example>
/// <example>The waveforms<code>
/// Import-Tower -Example Typical138 | Invoke-SurgeSimulation -Current 60 -Trace | Where-Object Time -In 1, 2, 3, 6
/// </code></example>
[Cmdlet(VerbsLifecycle.Invoke, "SurgeSimulation")]
[OutputType(typeof(SurgeResult), typeof(SurgeSample))]
public sealed class InvokeSurgeSimulationCommand : RowCmdlet
{
    private readonly LineWalk _walk = new();

    /// <summary>The tower to strike.</summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    public Tower Tower { get; set; } = null!;

    /// <summary>The stroke's crest.</summary>
    /// <value>none: the critical current is searched for</value>
    [Parameter, Number(List = true)]
    public double[]? Current { get; set; }

    /// <summary>Where it lands. A phase is struck at a tower.</summary>
    /// <value>Tower, or Phase where one is named</value>
    [Parameter, ValidateNotNullOrEmpty]
    public StrokeTarget[]? Target { get; set; }

    /// <summary>The struck phase.</summary>
    /// <value>the most exposed</value>
    [Parameter]
    public Phase? Phase { get; set; }

    /// <summary>The struck phase's circuit.</summary>
    [Parameter, Number]
    public double? Circuit { get; set; }

    /// <summary>The shape of the current.</summary>
    /// <value>Ramp</value>
    [Parameter, ValidateNotNullOrEmpty]
    public Waveform[]? Waveform { get; set; }

    /// <summary>The time to the crest.</summary>
    /// <value>2</value>
    [Parameter, Number(List = true)]
    public double[]? FrontTime { get; set; }

    /// <summary>The time to half value.</summary>
    /// <value>52</value>
    [Parameter, Number(List = true)]
    public double[]? TailTime { get; set; }

    /// <summary>How flashover is decided.</summary>
    /// <value>VoltTime</value>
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
    /// <value>Line</value>
    [Parameter, ValidateNotNullOrEmpty]
    public TowerModel[]? TowerModel { get; set; }

    /// <summary>Leaves corona out of the conductors' impedances.</summary>
    [Parameter]
    public SwitchParameter NoCorona { get; set; }

    /// <summary>The speed of waves along the span, over that of light.</summary>
    /// <value>0.9</value>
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

        if (AlongLine)
            _walk.Add(Tower).ForEach(Strike);
        else
            Strike(Structure.Of(Tower), neighbours: null, gap: null);
    }

    private protected override void End() => _walk.End().ForEach(Strike);

    private void Strike(LineWalk.Placed placed) => Strike(placed.Structure, placed.Neighbours, placed.Warning);

    private void Strike(Structure structure, Neighbours? neighbours, StudyWarning? gap)
    {
        var tower = structure.Tower;
        var usual = new SurgeCase(structure)
        {
            Neighbours = neighbours,
            Target = NamesPhase ? StrokeTarget.Phase : StrokeTarget.Tower,
            LeaderConstant = LeaderConstant,
            LeaderGradient = LeaderGradient,
            NoCorona = NoCorona,
            GivenDuration = Duration,
        };
        if (SpanVelocity is { } velocity)
            usual = usual with { SpanVelocity = velocity };

        var cases = Sweep
            .From(usual)
            .Across(Target, (s, v) => s with { Target = v })
            .Across(Waveform, (s, v) => s with { Waveform = v })
            .Across(FrontTime, (s, v) => s with { FrontTime = v })
            .Across(TailTime, (s, v) => s with { TailTime = v })
            .Across(Flashover, (s, v) => s with { Flashover = v })
            .Across(TowerModel, (s, v) => s with { TowerModel = v })
            .Across(TimeStep, (s, v) => s with { TimeStep = v });
        var strokes = cases
            .Select(surge => (Surge: surge, Current: (double?)null, Angle: (double?)null, Circuit: (int?)null))
            .Across(PowerAngle, (s, v) => s with { Angle = v })
            .Across(Current, (s, v) => s with { Current = v })
            .Across(PerCircuit ? TowerCircuit.NumbersOf(tower) : null, (s, v) => s with { Circuit = (int)v });
        Emit(strokes, stroke => Simulate(stroke.Surge, stroke.Circuit, stroke.Current, stroke.Angle, gap), tower);
    }

    private object Simulate(SurgeCase surge, int? circuit, double? current, double? angle, StudyWarning? gap)
    {
        if (gap is not null)
            Context.Warn(gap);
        var struck = surge.Target == StrokeTarget.Phase ? SurgeSimulation.StruckPhase(surge.Tower, Phase, Circuit) : 0;
        var stroke = surge with { StruckPhase = struck };
        var study = circuit is { } asked
            ? SurgeSimulation.OfCircuit(stroke, asked, current, angle, Context)
            : new(stroke, current, angle, Context);
        return Trace ? study.Trace(PerPhase) : study.Result();
    }
}
