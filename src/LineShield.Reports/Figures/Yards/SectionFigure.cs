using LineShield.Substations;

namespace LineShield.Reports;

/// <summary>A substation in section, with the sphere where it rests.</summary>
internal static class SectionFigure
{
    public static Figure Of(YardView view, YardSection section)
    {
        var panel = Panel.ToScale(Extent(view, section), $"Distance along the section", $"Height");
        Draw(panel.Sketch, view, section);
        foreach (var (title, colour, dash) in Legend(section))
            panel.Key(title, colour, thickness: 1.3, Sketch.Dashes(dash));
        return new(view.SectionTitle, Caption(section), panel);
    }

    public static Plot Extent(YardView view, YardSection section)
    {
        var parts = SectionParts.Boxes(view.Yard, section).Concat(SectionParts.Shields(view.Yard, section));
        var heights = parts.SelectMany(part => part.Item2).Select(point => point.Y);
        return new(0, -1, section.Length, 1.04 * heights.Append(section.Circle.Height + section.Circle.Radius).Max());
    }

    public static (Message Title, OxyColor Colour, LineStyle Dash)[] Legend(YardSection section) =>
        [
            ($"Protected height", Ink.Green, LineStyle.Solid),
            ($"Sphere of {section.Sphere.Radius.In(Unit.Metre):0.#}", Ink.Red, LineStyle.Dash),
        ];

    public static void Draw(Sketch sketch, YardView view, YardSection section)
    {
        var (distance, height, radius) = section.Circle;
        var profile = YardPlan.Points(section.Profile);
        sketch.Shape(
            OxyColor.FromAColor(35, Ink.Green),
            OxyColors.Undefined,
            [new(0, 0), .. profile, new(section.Length, 0)]
        );
        foreach (var (part, corners) in SectionParts.Boxes(view.Yard, section))
        {
            var fails = view.Fails(part);
            var fill =
                part is Obstacle ? Ink.Faint
                : fails ? Ink.PaleRed
                : Ink.PaleBlue;
            sketch.Shape(fill, part is Obstacle ? Ink.Steel : Ink.Blue, YardPlan.Points(corners));
            sketch.Label(new((corners[0].X + corners[1].X) / 2, corners[2].Y / 2), part.NameWords, side: null);
        }

        sketch.Line(Ink.Green, 1.4, LineStyle.Solid, profile);
        sketch.Line(Ink.Dark, 1.2, LineStyle.Solid, new(0, 0), new(section.Length, 0));
        foreach (var (part, points) in SectionParts.Shields(view.Yard, section))
        {
            var line = YardPlan.Points(points);
            var mark = part is ShieldWire ? line[line.Length / 2] : line[^1];
            sketch.Line(Ink.Black, 1.6, LineStyle.Solid, line);
            sketch.Dot(mark, 2.5, Ink.Black, Ink.Black);
            sketch.Label(mark, $"{part}: {YardPlan.HeightOf(part)}");
        }

        sketch.Line(Ink.Red, 1.2, LineStyle.Dash, Sketch.Arc(distance, height, radius));
        sketch.Dot(new(distance, height), 2, Ink.Red, Ink.Red);
    }

    public static Message Caption(YardSection section)
    {
        var line = section.Line;
        var from = Position.Of(Round(line.FromX, 1), Round(line.FromY, 1));
        var to = Position.Of(Round(line.ToX, 1), Round(line.ToY, 1));
        var caption = Say(
            $"The section runs from {from} to {to}. "
                + $"Shields within a radius of it are projected onto it, so the sphere may seem to cut them."
        );
        if (section.Worst is null)
            return caption;
        var margin = section.Margin.In(Unit.Metre);
        return Paragraph(
            caption,
            Say($"Over each piece, the protected height is that of its own sphere."),
            Say($"Of the pieces that it cuts, {section.Worst} has the least margin, {margin:G3}.")
        );
    }
}
