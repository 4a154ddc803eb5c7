using LineShield.Lines;

namespace LineShield.Reports;

/// <summary>The outage rate along a line, and in plan where it has coordinates, with its worst structures.</summary>
internal static class RouteFigure
{
    private const int MostLabels = 10;
    private const double AboveRounding = 1 + 1e-9;

    public static Figure Of(LineOutageResult line)
    {
        var cause = line.LightningRate is null ? OutageCause.Pollution : OutageCause.Lightning;
        var mean = line.LightningRate ?? line.OutageRate;
        var aboveTheMean = line.Worst.Where(each => each.Cause == cause && each.OutageRate > AboveRounding * mean);
        var worst = aboveTheMean.Take(MostLabels).ToList();
        var steps = Steps(line);
        var end = steps[^1].X;
        var onRecord = OnRecord(line);
        var highest = worst
            .Select(each => each.OutageRate)
            .Concat(line.RouteRate)
            .Concat(onRecord.Select(point => point.Y))
            .Max();
        var panel = new Panel(
            Panel.Linear($"Distance along the line", Unit.Kilometre, 0, end),
            Panel.Linear($"{cause}: outage rate", Unit.LineRate, 0, highest > 0 ? 1.3 * highest : 1),
            height: 230
        );
        panel.Shade(null, steps, Ink.PaleBlue);
        var outline = panel.Curve(
            line.RouteRate.Count < line.TowerCount ? Say($"Mean of each stretch") : Say($"Each span"),
            steps
        );
        outline.StrokeThickness = 1;
        panel.Curve($"Whole line, {mean.In(Unit.LineRate)}", [new(0, mean), new(end, mean)]);
        if (onRecord.Count > 0)
            panel.Curve($"On record, by section", onRecord);
        panel.Sketch.KeepClear(steps);
        foreach (var structure in worst)
        {
            var at = new DataPoint(structure.Distance, structure.OutageRate);
            panel.Sketch.Dot(at, 3, Ink.Red, Ink.Black);
            panel.Sketch.Label(at, Verbatim(structure.Name));
        }

        Panel?[] panels =
        [
            RoutePlan.CanShow(line.RoutePoints) ? RoutePlan.Of(line, mean, worst) : null,
            line.RouteProfile.Count > 0 ? GroundPanel.Of(line.RouteProfile, end, line.ShieldingFlashoverRate) : null,
            panel,
        ];
        return new(
            $"{NameOf(line.Line, line.Section)}: outages along the route",
            Caption(line, worst),
            [.. panels.OfType<Panel>()]
        );
    }

    public static Message NameOf(string? line, string? section = null)
    {
        var name = line is null ? Say($"the line") : Verbatim(line);
        return section is null ? name : Say($"{name}, {section}");
    }

    private static List<DataPoint> Steps(LineOutageResult line)
    {
        var steps = new List<DataPoint>();
        for (var i = 0; i < line.RouteRate.Count; i++)
        {
            var start = i == 0 ? 0 : line.RouteDistance[i - 1];
            steps.Add(new(start, line.RouteRate[i]));
            steps.Add(new(line.RouteDistance[i], line.RouteRate[i]));
        }

        return steps;
    }

    private static List<DataPoint> OnRecord(LineOutageResult line) =>
        [
            .. from section in line.Sections
            let rate = 100 * section.ObservedOutages / line.Years!.Value / (section.To - section.From)
            from distance in new[] { section.From, section.To }
            select new DataPoint(distance, rate),
        ];

    private static Message Caption(LineOutageResult line, List<StructureOutage> named)
    {
        var share = (100 * named.Sum(each => each.Share)).In(Unit.Percent);
        return Paragraph(
            Say($"There are {line.TowerCount} structures over {line.Length.In(Unit.Kilometre):0.#}."),
            named.Count == 0
                ? null
                : Say($"Those that are named lie above the mean, and cause {share:0} of the outages."),
            line is { LightningRate: not null, PollutionRate: not null }
                ? Say($"Only lightning is drawn. With pollution the line has {line.OutageRate.In(Unit.LineRate)}.")
                : null,
            line.Trips.Count > 0 && RoutePlan.CanShow(line.RoutePoints)
                ? Say($"Rings in the plan mark the structures that tripped, and grow with their trips.")
                : null,
            line.Complete ? null : Say($"Some structures are missing.")
        );
    }
}
