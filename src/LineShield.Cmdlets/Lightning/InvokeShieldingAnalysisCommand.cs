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
/// <example>Which phase fails<code>
/// Import-Tower -Example Typical138 | Invoke-ShieldingAnalysis -GroundFlashDensity 4 -PerPhase
/// </code></example>
[Cmdlet(VerbsLifecycle.Invoke, "ShieldingAnalysis")]
[OutputType(typeof(LightningResult), typeof(PhaseLightningResult))]
public sealed class InvokeShieldingAnalysisCommand : LightningCmdlet
{
    // Structures along a line are studied this many at a time, on all cores.
    private const int Batch = 16;

    private readonly LineWalk _walk = new();
    private readonly List<LineWalk.Placed> _waiting = [];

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

    // Steps would slow a survey down, and a report works its one case out again.
    private protected override bool KeepsSteps => false;

    private protected override void Begin()
    {
        base.Begin();
        if (PerPhase && PerCircuit)
            throw InputException.Conflict(nameof(PerCircuit), $"Give PerPhase or PerCircuit, not both.");
    }

    private protected override void Process()
    {
        if (!AlongLine)
        {
            Emit(Requests, request => Study(Structure.Of(Tower), request, Context), Tower);
            return;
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

    private List<StudyResult> Study(Structure structure, LightningRequest request, StudyContext context)
    {
        var study = new LightningStudy(
            structure,
            request with
            {
                PerPhase = PerPhase,
                PerCircuit = PerCircuit,
            },
            context
        );
        if (PerPhase)
            return [.. study.PerPhase()];
        return PerCircuit ? [.. study.PerCircuit()] : [study.Summary()];
    }

    private void StudyTheWaiting()
    {
        var cases = _waiting.SelectMany(_ => Requests, (placed, request) => (placed, request)).ToList();
        _waiting.Clear();
        Lazy<List<StudyResult>> Start(int i, StudyContext context)
        {
            var (placed, request) = cases[i];
            if (placed.Warning is { } gap)
                context.Warn(gap);
            return new(() => Study(placed.Structure, request with { Neighbours = placed.Neighbours }, context));
        }

        // Steps can be shown only from this thread.
        var done = Context.Steps is null
            ? AllCores.Map(cases.Count, (i, quiet) => Finished(Start(i, quiet)), "Studying the structures", Context)
            : null;
        for (var i = 0; i < cases.Count; i++)
            Emit([done?[i] ?? Start(i, Context)], Told, cases[i].placed.Tower);
    }

    // A bad structure keeps its error for its own turn.
    private static Lazy<List<StudyResult>> Finished(Lazy<List<StudyResult>> study)
    {
        try
        {
            _ = study.Value;
        }
        catch (InputException)
        {
            // The lazy value throws it again.
        }

        return study;
    }

    private object Told(Lazy<List<StudyResult>> study)
    {
        foreach (var warning in study.Value[0].Raised ?? Enumerable.Empty<StudyWarning>())
            Context.OnWarning!(warning);
        return study.Value;
    }
}
