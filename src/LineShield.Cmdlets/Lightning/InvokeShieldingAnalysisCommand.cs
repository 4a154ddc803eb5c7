using LineShield.Lightning;
using LineShield.LineModel;

namespace LineShield.Cmdlets.Lightning;

/// <summary>Estimates how often lightning takes a line out.</summary>
/// <remarks>
/// Gives shielding flashovers and backflashovers per 100 km·year for a line built of the piped tower, and by Ieee1410
/// induced flashovers too. The flash density comes from a parameter or from the tower, and is never assumed. Lists give
/// a row for every combination. -Verbose shows each step with its values.
/// </remarks>
/// <example>The outage rate of a tower<code>
/// Import-Tower -Example DoubleCircuit345 | Invoke-ShieldingAnalysis -ThunderDays 30 | Format-List
/// </code></example>
/// <example>A line with measured footings<code>
/// Import-Tower -Example Johnsonville500 |
///     Invoke-ShieldingAnalysis -GroundFlashDensity 9.35 -FootingDistribution @{ 4 = 63; 10 = 26; 20 = 9; 60 = 2 }
/// </code></example>
/// <example>The methods side by side<code>
/// Import-Tower -Example Typical138 | Invoke-ShieldingAnalysis -GroundFlashDensity 4 -Method Ieee1243, Cigre, AttractionArea, Transient
/// </code></example>
/// <example>How often line arresters are overloaded<code>
/// Import-Tower -Example Typical69 | Copy-Tower -Arrester 60 -ArresterChargeRating 0.4 |
///     Invoke-ShieldingAnalysis -GroundFlashDensity 4 -Method Transient -ArresterDuty |
///     Format-List OutageRate, ArresterOverloadRate, RequiredArresterClass
/// </code></example>
/// <example>Which phase fails<code>
/// Import-Tower -Example Typical138 | Invoke-ShieldingAnalysis -GroundFlashDensity 4 -PerPhase
/// </code></example>
[Cmdlet(VerbsLifecycle.Invoke, "ShieldingAnalysis")]
[OutputType(typeof(LightningResult), typeof(PhaseLightningResult))]
public sealed class InvokeShieldingAnalysisCommand : LightningCmdlet
{
    // Structures along a line are studied this many at a time, on all cores.
    private const int Batch = 16;

    private readonly List<LineWalk.Placed> _waiting = [];
    private LineWalk _walk = null!;

    /// <summary>The tower to study.</summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    public Tower Tower { get; set; } = null!;

    /// <summary>Gives a row for each phase.</summary>
    [Parameter]
    public SwitchParameter PerPhase { get; set; }

    /// <summary>Gives a row for each circuit. By Transient that is its own rate, with the MultiCircuitRate.</summary>
    [Parameter]
    public SwitchParameter PerCircuit { get; set; }

    /// <summary>Takes the piped towers as consecutive structures, and studies each among its real neighbours.</summary>
    [Parameter]
    public SwitchParameter AlongLine { get; set; }

    /// <summary>Adds how often a stroke overloads an arrester, and the lightest class that would do.</summary>
    [Parameter]
    public SwitchParameter ArresterDuty { get; set; }

    /// <summary>The accepted rate of overloads, which sets that class.</summary>
    /// <value>1</value>
    [Parameter, Number]
    public double? TargetOverloadRate { get; set; }

    // Steps would slow a survey down, and a report works its one case out again.
    private protected override bool KeepsSteps => false;

    private protected override void Begin()
    {
        base.Begin();
        if (PerPhase && PerCircuit)
            throw InputException.Conflict(nameof(PerCircuit), $"Give PerPhase or PerCircuit, not both.");
        if (PerPhase && ArresterDuty)
        {
            throw InputException.Conflict(
                nameof(ArresterDuty),
                $"ArresterDuty is of the whole structure. Leave PerPhase out."
            );
        }

        OverloadTarget.Check(ArresterDuty, TargetOverloadRate);
        _walk = new(Requests.Select(request => Asked(request).Reach).Aggregate((one, other) => one.Or(other)));
    }

    private protected override void Process()
    {
        if (!AlongLine)
        {
            Emit(Requests, request => Study(Structure.Of(Tower), request, Context), Tower);
            return;
        }

        if (Piped is LineShield.Lines.LineAction)
        {
            Warn(
                WarningId.GapInLine,
                $"A work list holds only the structures that get work, and here they are taken as neighbours.",
                hint: "Put each row's Tower in its place in the whole line, and pipe that."
            );
        }

        _waiting.AddRange(_walk.Add(Tower));
        if (_waiting.Count >= Batch)
            StudyTheWaiting();
    }

    private protected override void End()
    {
        _waiting.AddRange(_walk.End());
        StudyTheWaiting();
    }

    private LightningRequest Asked(LightningRequest request) =>
        request with
        {
            PerPhase = PerPhase,
            PerCircuit = PerCircuit,
            ArresterDuty = ArresterDuty,
            TargetOverloadRate = TargetOverloadRate,
        };

    private List<StudyResult> Study(Structure structure, LightningRequest request, StudyContext context)
    {
        var study = new LightningStudy(structure, Asked(request), context);
        if (PerPhase)
            return [.. study.PerPhase()];
        return PerCircuit ? [.. study.PerCircuit()] : [study.Summary()];
    }

    private void StudyTheWaiting()
    {
        IEnumerable<object> Among((LineWalk.Placed Placed, LightningRequest Request) each, StudyContext context)
        {
            if (each.Placed.Warning is { } gap)
                context.Warn(gap);
            return Study(each.Placed.Structure, each.Request with { Neighbours = each.Placed.Neighbours }, context);
        }

        var cases = _waiting.SelectMany(_ => Requests, (placed, request) => (Placed: placed, request)).ToList();
        _waiting.Clear();
        EmitOnAllCores(cases, Among, each => each.Placed.Tower);
    }
}
