using LineShield.Lightning;
using LineShield.Lines;
using LineShield.Pollution;

namespace LineShield.Reports;

/// <summary>Adds up lightning results that are those of a surveyed line's structures, with their pollution results.</summary>
internal static class SurveyTotals
{
    private const int WorstStructures = 10;

    // With fewer repeats than this allows, they are slips, and a total warns of them.
    private const double LeastDistinctShare = 0.9;

    // With more, the results are a sweep.
    private const int MostAlternatives = 6;

    /// <summary>A line that comes several times has a total for each. Null where the results are not of a line.</summary>
    public static List<LineOutageResult>? Of(IReadOnlyList<object> rows, StudyContext context)
    {
        var lightning = rows.OfType<LightningResult>().ToList();
        if (
            lightning.Count < 2
            || lightning.Any(result => result.Tower is { Survey: null, Station: null, Position.IsKnown: false })
        )
        {
            return null;
        }

        var alternatives = Cases.Split(
            lightning,
            _ => "",
            result => (PlaceOf(result.Tower), result.Method, result.Circuit)
        );
        if (alternatives[0].Count >= LeastDistinctShare * lightning.Count)
            return Total(lightning, rows, context);
        if (alternatives[0].Count < 2 || alternatives.Count > MostAlternatives)
            return null;
        return [.. alternatives.SelectMany(results => Total(results, rows, context))];
    }

    private static object PlaceOf(Tower tower) => (tower.Survey, tower.Line, tower.Name, tower.Station);

    private static List<LineOutageResult> Total(
        List<LightningResult> lightning,
        IReadOnlyList<object> rows,
        StudyContext context
    )
    {
        var towers = new HashSet<Tower>(lightning.Select(result => result.Tower));
        var pollution = rows.OfType<PollutionResult>()
            .Where(result => result is { Tower: not null, OutageRate: not null } && towers.Contains(result.Tower));
        var totals = new LineTotals(LineGrouping.Line, top: WorstStructures);
        foreach (var result in lightning.Concat<object>(pollution))
            totals.Add(result);
        return totals.Results(null, null, new() { Steps = new(), Cancellation = context.Cancellation });
    }
}
