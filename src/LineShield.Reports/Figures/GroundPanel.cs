using LineShield.Lightning;
using LineShield.Lines;

namespace LineShield.Reports;

/// <summary>A route's profile over real ground, with its exposed spans.</summary>
internal static class GroundPanel
{
    private const int MostStructures = 200;

    public static Panel Of(IReadOnlyList<ProfilePoint> points, double kilometres, double? meanShieldingRate)
    {
        var (lowest, highest) = (points.Min(point => point.Ground), points.Max(point => point.Wire));
        var floor = lowest - 0.1 * (highest - lowest);
        var panel = new Panel(
            Panel.Linear($"Distance along the line", Unit.Kilometre, 0, kilometres),
            Panel.Linear($"{new Term(nameof(Tower.Altitude))}", Unit.Metre, floor, highest + 0.08 * (highest - lowest)),
            height: 170
        );
        var sketch = panel.Sketch;
        DataPoint[] ground = [.. points.Select(point => new DataPoint(point.Distance, point.Ground))];
        sketch.Shape(Ink.Faint, Ink.Steel, [new(ground[0].X, floor), .. ground, new(ground[^1].X, floor)]);
        sketch.Trace(Ink.Blue, 1, LineStyle.Solid, [.. points.Select(WireAt)]);
        var structures = points.Where(point => point.IsStructure).ToList();
        foreach (var structure in structures.Where(_ => structures.Count <= MostStructures))
            sketch.Trace(Ink.Black, 1, LineStyle.Solid, new(structure.Distance, structure.Ground), WireAt(structure));
        panel.Key($"Top wire", Ink.Blue, thickness: 1);

        var limit = Max(meanShieldingRate ?? 0, SlantedLeaderCheck.UsualShieldingFlashovers) * (1 + 1e-9);
        var exposed = Enumerable
            .Range(1, points.Count - 1)
            .Where(i => points[i].ShieldingFlashoverRate > limit)
            .ToList();
        foreach (var i in exposed)
            sketch.Trace(Ink.Red, 2.4, LineStyle.Solid, WireAt(points[i - 1]), WireAt(points[i]));
        if (exposed.Count > 0)
            panel.Key($"Exposed: shielding flashovers above {limit.In(Unit.LineRate):G2}", Ink.Red, thickness: 2.4);
        return panel;
    }

    private static DataPoint WireAt(ProfilePoint point) => new(point.Distance, point.Wire);
}
