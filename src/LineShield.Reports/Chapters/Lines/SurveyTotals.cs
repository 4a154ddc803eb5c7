using LineShield.Lightning;
using LineShield.Lines;
using LineShield.Pollution;

namespace LineShield.Reports;

/// <summary>Adds up lightning results that are those of a surveyed line's structures, with their pollution results.</summary>
internal static class SurveyTotals
{
    private const int WorstStructures = 10;

    // With more repeats of one structure, the results are a sweep and no line.
    private const double LeastDistinctShare = 0.9;

    /// <summary>Null where the results are not of a line.</summary>
    public static List<LineOutageResult>? Of(IReadOnlyList<object> rows, StudyContext context)
    {
        var lightning = rows.OfType<LightningResult>().ToList();
        if (!AreOfALine(lightning))
            return null;

        var towers = new HashSet<Tower>(lightning.Select(result => result.Tower));
        var pollution = rows.OfType<PollutionResult>()
            .Where(result => result is { Tower: not null, OutageRate: not null } && towers.Contains(result.Tower));
        var totals = new LineTotals(LineGrouping.Line, top: WorstStructures);
        foreach (var result in lightning.Concat<object>(pollution))
            totals.Add(result);
        return totals.Results(null, null, new() { Steps = new(), Cancellation = context.Cancellation });
    }

    private static bool AreOfALine(List<LightningResult> results)
    {
        static bool IsAlone(Tower tower) => tower is { Survey: null, Station: null, Position.IsKnown: false };
        static object Place(Tower tower) => (tower.Survey, tower.Line, tower.Name, tower.Station);

        if (results.Count < 2 || results.Any(result => IsAlone(result.Tower)))
            return false;
        var structures = results.GroupBy(result => (Place(result.Tower), result.Method, result.Circuit));
        return structures.Count() >= LeastDistinctShare * results.Count;
    }
}
