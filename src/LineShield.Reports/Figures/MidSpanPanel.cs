using LineShield.Overvoltages;

namespace LineShield.Reports;

/// <summary>
/// The conductors in the span, with what the checks between them and to the ground need. Each check is drawn where it
/// governs, with all the conductors at that place. A place is a share of the sag: 0 at the tower and 1 in mid-span.
/// </summary>
internal static class MidSpanPanel
{
    private const double AtTheTower = 0;
    private const double InMidSpan = 1;

    public static Message Caption =>
        $"Each check of the span is drawn where it governs, with all conductors at that place. "
        + $"No other conductor may enter a circle, and no phase may hang below the level line.";

    /// <summary>One for each place that governs a check of the span.</summary>
    public static List<Panel> Of(IReadOnlyList<CoordinationResult> checks)
    {
        var ofTheSpan = checks.Where(check => check.Conductors is not null).ToList();

        // A check that is the same all along the span needs no panel of its own.
        var shared = ofTheSpan.Select(PlaceOf).Max() ?? InMidSpan;
        var places = ofTheSpan.GroupBy(check => PlaceOf(check) ?? shared).OrderBy(place => place.Key).ToList();
        var tallest = places.Count == 1 ? 330 : 230;
        return places.ConvertAll(place => At(place.Key, [.. place], tallest));
    }

    private static Panel At(double place, List<CoordinationResult> checks, int tallest)
    {
        var tower = checks[0].Tower;
        var extent = Extent(place, checks);
        var panel = Panel.ToScale(extent, Words(place), $"Height", tallest);
        var across = 10 * extent.LongerSide;
        TowerFigure.Ground(panel.Sketch, tower, extent.X, across);
        foreach (var conductor in tower.Conductors)
        {
            var point = PointOf(conductor, place);
            TowerFigure.Conductor(panel.Sketch, conductor, point);
            panel.Sketch.Label(point, TowerFigure.NameOf(conductor), conductor.X < 0 ? Side.Left : Side.Right);
        }

        foreach (var check in checks)
            panel.Curve(SwingFigure.Legend(check), Limit(check, place, extent.X - across, extent.X + across));
        return panel;
    }

    private static Plot Extent(double place, List<CoordinationResult> checks)
    {
        var ofPairs = checks.FindAll(check => check.Conductors!.Count > 1);
        var reach = ofPairs.Select(check => check.Required!.Value).DefaultIfEmpty(1).Max();
        var points = checks[0].Tower.Conductors.Select(each => PointOf(each, place));
        var around = Plot.Around(points.Select(point => Plot.Centred(point.X, point.Y))).Widened(1.2 * reach);
        var showsTheGround = ofPairs.Count < checks.Count;
        return showsTheGround ? around with { South = Min(around.South, -1) } : around;
    }

    private static Message Words(double place) =>
        place switch
        {
            AtTheTower => Say($"X at the tower"),
            InMidSpan => Say($"X in mid-span"),
            _ => Say($"X where the conductors sag past each other"),
        };

    // Null for two conductors of equal sag.
    private static double? PlaceOf(CoordinationResult check)
    {
        if (Governing(check) is not [var first, var second])
            return InMidSpan;
        if (first.Sag == second.Sag)
            return null;
        var level = (first.Y - second.Y) / (first.Sag - second.Sag);
        return Max(AtTheTower, Min(InMidSpan, level));
    }

    private static List<Conductor> Governing(CoordinationResult check) =>
        [.. check.Conductors!.Select(index => check.Tower.Conductors[index])];

    private static DataPoint PointOf(Conductor conductor, double place) =>
        new(conductor.X, conductor.Y - place * conductor.Sag);

    private static DataPoint[] Limit(CoordinationResult check, double place, double left, double right)
    {
        var tower = check.Tower;
        var governing = Governing(check);
        var needed = check.Required!.Value + governing.Sum(each => each.OuterRadius);
        if (governing.Count == 1)
            return [new(left, tower.GroundLevel(left) + needed), new(right, tower.GroundLevel(right) + needed)];

        var centre = PointOf(governing[0], place);
        return Sketch.Arc(centre.X, centre.Y, needed);
    }
}
