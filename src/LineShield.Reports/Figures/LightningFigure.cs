using LineShield.Lightning;

namespace LineShield.Reports;

/// <summary>The striking distances round a line, and its critical currents over the power cycle.</summary>
internal static class LightningFigure
{
    private const int MostCurves = 12;

    public static Figure Of(LightningResult result, StudyContext context)
    {
        var (arcs, caption) = new ExposurePanel(result).Draw();
        var weakestPhases = CycleCurrents
            .Of(result, context)
            .OrderBy(phase => phase.Currents.Min(point => point.Current))
            .Take(MostCurves);
        var cycle = weakestPhases.OrderBy(phase => phase.Phase.Circuit).ThenBy(phase => phase.Phase.Phase).ToList();
        var rate = result.OutageRate.In(Unit.LineRate);
        var subject = TowerFigure.NameOf(result.Tower, result.Circuit);
        var title = Say($"{subject}: {rate.Number} outages per {Measure.Per(Unit.LineRate)} ({result.Method})");
        if (cycle.Count == 0)
            return new(title, Paragraph(caption, WhyNoCurves(result)), arcs);

        var angleAxis = Panel.Linear($"Power angle", Unit.Degree, 0, 360);
        angleAxis.MajorStep = 60;
        angleAxis.MinorStep = 30;
        var lowest = cycle.Min(phase => phase.Currents.Min(point => point.Current));
        var highest = cycle.Max(phase => phase.Currents.Max(point => point.Current));
        var currentAxis = Panel.Linear($"Critical current", Unit.Kiloampere, 0.85 * lowest, 1.05 * highest);
        var panel = new Panel(angleAxis, currentAxis, height: 190);
        foreach (var (phase, currents) in cycle)
            panel.Curve(TowerFigure.NameOf(phase), currents.Select(point => new DataPoint(point.Angle, point.Current)));

        var curves = Say(
            $"Below is the stroke to the tower that flashes each string over; the lowest curve goes first."
        );
        var footing = result.FootingDistribution is null ? null : Say($"The curves are for the highest footing.");
        return new(title, Paragraph(caption, curves, footing), arcs, panel);
    }

    private static Message? WhyNoCurves(LightningResult result)
    {
        if (result.AlongLine)
            return null;
        if (new Storms.Exposure(result.Tower).IsShielded)
            return $"No stroke to the tower flashes a string over.";
        return $"With no shield wire every flash counts as a stroke to a phase, and backflash is not counted.";
    }
}
