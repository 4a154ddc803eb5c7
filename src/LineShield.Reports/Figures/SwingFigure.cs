using LineShield.Overvoltages;

namespace LineShield.Reports;

/// <summary>
/// A string in its winds, with the clearance that each stress needs round the conductor. The conductor at rest is the
/// origin.
/// </summary>
internal static class SwingFigure
{
    private const double OutOfSight = 100; // m

    public static Figure? Of(IReadOnlyList<CoordinationResult> checks)
    {
        var (window, span) = (Window(checks), MidSpanPanel.Of(checks));
        if (window is null && span.Count == 0)
            return null;
        var subject = TowerFigure.NameOf(checks[0].Tower, checks[0].Circuit);
        var caption = Paragraph(window?.Caption, span.Count == 0 ? null : MidSpanPanel.Caption);
        Panel[] panels = window is null ? [.. span] : [window.Value.Panel, .. span];
        return new($"{subject}: swing and clearances", caption, panels);
    }

    public static Message Legend(CoordinationResult check)
    {
        var verdict = check.Passed == true ? Say($"passes") : Say($"FAILS");
        return $"{check.Check}: {check.Required.In(Unit.Metre):0.00}, {verdict}";
    }

    private static (Panel Panel, Message Caption)? Window(IReadOnlyList<CoordinationResult> checks)
    {
        var gaps = checks.Where(check => check is { SwingAngle: not null, Required: not null, Unit: "m" }).ToList();
        if (gaps is not [{ CrossarmDistance: { } crossarm, BodyDistance: { } body, Tower: var tower }, ..])
            return null;

        var circuit = new TowerCircuit(tower, gaps[0].Circuit);
        var length = circuit.InsulatorLength;
        var top = Max(crossarm, length);
        var extent = Extent(gaps, length, body, top);
        var panel = Panel.ToScale(extent, $"Across the line", $"Above the conductor at rest", tallest: 340);
        var sketch = panel.Sketch;
        var armDepth = 0.12 * length;
        var towerBody = new Plot(West: -body - OutOfSight, South: -OutOfSight, East: -body, North: OutOfSight);
        var arm = new Plot(
            West: -body,
            South: crossarm,
            East: (tower.VString ? body : 0) + 0.15 * length,
            North: top + armDepth
        );
        sketch.Box(towerBody, Ink.Faint, Ink.Steel);
        sketch.Box(arm, Ink.Faint, Ink.Steel);
        if (tower.VString)
            DrawV(sketch, length, crossarm, body);
        else
            DrawStrings(sketch, length, gaps.Select(gap => gap.SwingAngle!.Value).Distinct());
        foreach (var gap in gaps)
            DrawClearance(panel, length, gap);

        var low = extent.South + armDepth;
        sketch.Dimension(new(-body, low), new(0, low), $"Body {body.In(Unit.Metre):0.##}", Side.Above);
        var beside = 0.3 * length;
        sketch.Dimension(new(beside, 0), new(beside, crossarm), $"Crossarm {crossarm.In(Unit.Metre):0.##}", Side.Right);
        var caption = Say(
            $"Each circle is the clearance that a stress needs in its wind. "
                + $"It must stay clear of the steel, and be smaller than the string of {length.In(Unit.Metre):0.##}."
        );
        return (panel, caption);
    }

    private static DataPoint Swung(double length, double degrees)
    {
        var angle = Numerics.Angle.Radians(degrees);
        return new(-length * Sin(angle), length * (1 - Cos(angle)));
    }

    private static Plot Extent(List<CoordinationResult> gaps, double length, double body, double top)
    {
        var circles = gaps.ConvertAll(gap =>
            (Centre: Swung(length, gap.SwingAngle!.Value), Radius: gap.Required!.Value)
        );
        var widest = circles.Max(circle => circle.Radius);
        var west = Min(-body, circles.Min(circle => circle.Centre.X - circle.Radius));
        var north = Max(top, circles.Max(circle => circle.Centre.Y + circle.Radius));
        return new Plot(west, South: -widest, East: gaps[0].Tower.VString ? Max(widest, body) : widest, north).Widened(
            0.25 * length
        );
    }

    // Each leg points at a corner of the window, and links take up what the string leaves.
    private static void DrawV(Sketch sketch, double length, double crossarm, double body)
    {
        var conductor = new DataPoint(0, 0);
        var filled = Min(1, length / Sqrt(crossarm * crossarm + body * body));
        foreach (var corner in new[] { -body, body })
        {
            sketch.Line(Ink.Dark, 1, LineStyle.Solid, conductor, new(corner, crossarm));
            sketch.Line(Ink.Dark, 4, LineStyle.Dot, conductor, new(filled * corner, filled * crossarm));
        }

        sketch.Dot(conductor, 4.5, Ink.Blue, Ink.Blue);
    }

    private static void DrawStrings(Sketch sketch, double length, IEnumerable<double> angles)
    {
        var hanger = new DataPoint(0, length);
        var atRest = new DataPoint(0, 0);
        sketch.Line(Ink.Steel, 1, LineStyle.Dash, hanger, atRest);
        sketch.Dot(atRest, 3, OxyColors.White, Ink.Steel);
        foreach (var angle in angles)
        {
            var conductor = Swung(length, angle);
            sketch.Line(Ink.Dark, 4, LineStyle.Dot, hanger, conductor);
            sketch.Dot(conductor, 4.5, Ink.Blue, Ink.Blue);
            sketch.Label(conductor, $"{angle.In(Unit.Degree):0.0}", Side.Below);
        }
    }

    private static void DrawClearance(Panel panel, double length, CoordinationResult gap)
    {
        var conductor = Swung(length, gap.SwingAngle!.Value);
        var circle = Sketch.Arc(conductor.X, conductor.Y, gap.Required!.Value);
        panel.Curve(Legend(gap), circle);
        panel.Sketch.KeepClear(circle);
    }
}
