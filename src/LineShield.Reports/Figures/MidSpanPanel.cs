using LineShield.Overvoltages;

namespace LineShield.Reports;

/// <summary>The conductors in mid-span, with what the checks between them and to the ground need.</summary>
internal static class MidSpanPanel
{
    public static Message Caption =>
        $"In mid-span no other conductor may enter a circle, and no phase may hang below the level line. "
        + $"Hollow dots show the conductors at the tower.";

    /// <summary>Null where none of the checks is of the span.</summary>
    public static Panel? Of(IReadOnlyList<CoordinationResult> checks)
    {
        var ofTheSpan = checks.Where(check => check.Conductors is not null).ToList();
        if (ofTheSpan is not [{ Tower: var tower }, ..])
            return null;

        var reach = ofTheSpan
            .Where(check => check.Conductors!.Count > 1)
            .Select(check => check.Required!.Value)
            .DefaultIfEmpty(1)
            .Max();
        var places = tower.Conductors.SelectMany(each =>
            new[] { Plot.Centred(each.X, each.Y), Plot.Centred(each.X, each.Y - each.Sag) }
        );
        var around = Plot.Around(places).Widened(1.2 * reach);
        var extent = around with { South = Min(around.South, -1) };
        var panel = Panel.ToScale(extent, Verbatim("X"), $"Height", tallest: 330);
        var across = 10 * extent.LongerSide;
        TowerFigure.Ground(panel.Sketch, tower, extent.X, across);
        foreach (var conductor in tower.Conductors)
        {
            var atTower = new DataPoint(conductor.X, conductor.Y);
            panel.Sketch.Trace(Ink.Steel, 0.8, LineStyle.Dot, atTower, Lowest(conductor));
            panel.Sketch.Dot(atTower, 2.5, OxyColors.White, Ink.Steel, minor: true);
            TowerFigure.Conductor(panel.Sketch, conductor, Lowest(conductor));
            panel.Sketch.Label(
                Lowest(conductor),
                TowerFigure.NameOf(conductor),
                conductor.X < 0 ? Side.Left : Side.Right
            );
        }

        foreach (var check in ofTheSpan)
            panel.Curve(SwingFigure.Legend(check), Limit(check, extent.X - across, extent.X + across));
        return panel;
    }

    private static DataPoint Lowest(Conductor conductor) => new(conductor.X, conductor.Y - conductor.Sag);

    private static DataPoint[] Limit(CoordinationResult check, double left, double right)
    {
        var tower = check.Tower;
        var governing = check.Conductors!.Select(index => tower.Conductors[index]).ToList();
        var needed = check.Required!.Value + governing.Sum(each => each.OuterRadius);
        if (governing.Count == 1)
            return [new(left, tower.GroundLevel(left) + needed), new(right, tower.GroundLevel(right) + needed)];

        // The circle stands where the two are nearest.
        var (first, second) = (governing[0], governing[1]);
        var isNearestAtTheTower = Abs(first.Y - second.Y) < Abs(Lowest(first).Y - Lowest(second).Y);
        return Sketch.Arc(first.X, isNearestAtTheTower ? first.Y : Lowest(first).Y, needed);
    }
}
