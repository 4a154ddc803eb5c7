using LineShield.Earthing;
using LineShield.Lightning;
using LineShield.Lines;
using LineShield.Overvoltages;
using LineShield.Pollution;
using LineShield.Transients;

namespace LineShield.Reports;

/// <summary>Which figures go with rows of one kind. A figure is made only when it is asked for.</summary>
internal static class Figures
{
    private const int WorstStructures = 10;

    // With more repeats of one structure, the results are a sweep and no line.
    private const double LeastDistinctShare = 0.9;

    public static List<Func<Figure?>> Of(IReadOnlyList<object> rows, StudyContext context)
    {
        List<Func<Figure?>> Each<T>(Func<T, Figure?> draw) => Per(rows.Cast<T>(), draw);
        var quiet = context.Silent();
        return rows[0] switch
        {
            Tower when RoutePlan.CanShow([.. rows.Cast<Tower>().Select(tower => tower.Position)]) =>
            [
                () => RoutePlan.Of([.. rows.Cast<Tower>()]),
            ],
            Tower => Each<Tower>(TowerFigure.Of),
            LightningResult when AsLine(rows, quiet) is { } lines => Per(lines, RouteFigure.Of),
            LightningResult => Each<LightningResult>(result => LightningFigure.Of(result, quiet)),
            LineOutageResult => Each<LineOutageResult>(RouteFigure.Of),
            SoilResult => Each<SoilResult>(EarthingFigures.Of),
            EarthingResult => Each<EarthingResult>(EarthingFigures.Of),
            SurgeSample => [() => TraceFigures.Of([.. rows.Cast<SurgeSample>()])],
            SurgeResult => Each<SurgeResult>(result => Surge(result, quiet)),
            SwitchingSample => [() => TraceFigures.Of([.. rows.Cast<SwitchingSample>()])],
            SwitchingResult => Each<SwitchingResult>(result => WorstClosing(result, quiet)),
            SwitchingRiskResult => Each<SwitchingRiskResult>(RiskFigures.Of),
            PollutionResult => Each<PollutionResult>(RiskFigures.Of),
            CoordinationResult => Swings(rows.Cast<CoordinationResult>()),
            _ => Per(YardViews.Of(rows, quiet), view => view() is { } made ? YardFigure.Of(made) : null),
        };
    }

    /// <summary>
    /// The totals, where lightning results are those of a surveyed line's structures. Their pollution results count
    /// too.
    /// </summary>
    public static List<LineOutageResult>? AsLine(IReadOnlyList<object> rows, StudyContext context)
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
        return totals.Results(null, null, context);
    }

    private static bool AreOfALine(List<LightningResult> results)
    {
        if (
            results.Count < 2
            || results.Any(result => result.Tower is { Survey: null, Station: null, Position.IsKnown: false })
        )
        {
            return false;
        }

        var structures = results.GroupBy(result =>
            (
                result.Tower.Survey,
                result.Tower.Line,
                result.Tower.Name,
                result.Tower.Station,
                result.Method,
                result.Circuit
            )
        );
        return structures.Count() >= LeastDistinctShare * results.Count;
    }

    private static List<Func<Figure?>> Per<T>(IEnumerable<T> subjects, Func<T, Figure?> draw) =>
        [.. subjects.Select(subject => (Func<Figure?>)(() => draw(subject)))];

    private static Figure? Surge(SurgeResult result, StudyContext context)
    {
        var trace = SurgeSimulation.TraceOf(result, context);
        return trace.Count == 0 ? null : TraceFigures.Of(trace);
    }

    private static Figure WorstClosing(SwitchingResult result, StudyContext context) =>
        TraceFigures.Of(SwitchingSimulation.RepeatWorst(result, context).Trace());

    private static List<Func<Figure?>> Swings(IEnumerable<CoordinationResult> rows)
    {
        var windows = rows.GroupBy(check => (check.Tower, check.Circuit, check.CrossarmDistance, check.BodyDistance));
        return Per(windows, checks => SwingFigure.Of([.. checks]));
    }
}
