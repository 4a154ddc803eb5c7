using LineShield.Substations;

namespace LineShield.Reports;

/// <summary>A yard's plan or section at true scale, with a layer for each kind and height.</summary>
internal static class YardDxf
{
    private const int Red = 1;
    private const int Green = 3;
    private const int Blue = 5;
    private const int Black = 7;
    private const int Grey = 8;
    private const double MastRadius = 0.4; // m
    private const double TextSize = 0.6; // m

    public static string Plan(YardView view, ReportOptions options)
    {
        var yard = view.Yard;
        var locale = options.Locale();
        var sheet = new DxfSheet();
        foreach (var zone in view.Zones)
        {
            var layer = sheet.Layer("ZONE", Green, zone.Height);
            Formula label = $"h {zone.Height.In(Unit.Metre):0.##}; R {zone.Radius.In(Unit.Metre):0.#}";
            foreach (var ring in YardView.Rings(zone.Outlines))
            {
                sheet.Polyline(layer, ring, isClosed: true);
                var (x, y) = ring.OrderBy(point => point.Y).First();
                sheet.Text(layer, x, y, TextSize, locale.Write(label));
            }
        }

        foreach (var part in yard.Parts)
        {
            Draw(sheet, part);
            Name(sheet, part, part.Plot.X, part.Plot.Y);
        }

        foreach (var piece in yard.Equipment)
        {
            foreach (var ring in view.Exposed(piece))
                sheet.Polyline(sheet.Layer("EXPOSED", Red, piece.Height), ring, isClosed: true);
        }

        var reach = view.Zones.Select(zone => zone.Radius).DefaultIfEmpty().Max();
        var extent = Plot.Around(yard.Parts.Select(part => part.Plot).DefaultIfEmpty()).Widened(reach + 2);
        var title = view.PlanTitle;
        if (view.LacksZones)
            title = $"{title}. Only the zones of the pieces with the least margins are drawn";
        return Titled(sheet, extent, title, options);
    }

    public static string Section(YardView view, YardSection section, ReportOptions options)
    {
        var sheet = new DxfSheet();
        sheet.Polyline(sheet.Layer("GROUND", Grey), [(0, 0), (section.Length, 0)], isClosed: false);
        sheet.Polyline(sheet.Layer("ZONE", Green), section.Profile, isClosed: false);
        foreach (var (part, corners) in SectionParts.Boxes(view.Yard, section))
        {
            sheet.Polyline(LayerOf(sheet, part), corners, isClosed: true);
            Name(sheet, part, corners[^1].X, corners[^1].Y);
        }

        foreach (var (part, points) in SectionParts.Shields(view.Yard, section))
        {
            sheet.Polyline(LayerOf(sheet, part), points, isClosed: false);
            if (part is ShieldWire)
                sheet.Circle(LayerOf(sheet, part), points[^1].X, points[^1].Y, MastRadius / 2);
            Name(sheet, part, points[^1].X, points[^1].Y);
        }

        var (distance, height, radius) = section.Circle;
        if (radius > 0)
            sheet.Circle(sheet.Layer("SPHERE", Red), distance, height, radius);
        return Titled(sheet, new(0, -4, section.Length, height + radius), view.SectionTitle, options);
    }

    private static void Draw(DxfSheet sheet, YardPart part)
    {
        var layer = LayerOf(sheet, part);
        if (part is ShieldWire wire)
            sheet.Polyline(layer, [(wire.FromX, wire.FromY), (wire.ToX, wire.ToY)], isClosed: false);
        else if (part is Equipment piece)
            sheet.Polyline(layer, piece.Footprint.Corners, isClosed: true);
        else if (part is Obstacle obstacle && (obstacle.Length ?? obstacle.Width) is not null)
            sheet.Polyline(layer, obstacle.Footprint.Corners, isClosed: true);
        else
            sheet.Circle(layer, part.Plot.X, part.Plot.Y, MastRadius);
    }

    private static string LayerOf(DxfSheet sheet, YardPart part) =>
        part switch
        {
            Mast mast => sheet.Layer("MAST", Black, mast.Height),
            ShieldWire wire => sheet.Layer("WIRE", Black, wire.Height),
            Obstacle obstacle => sheet.Layer("OBSTACLE", Grey, obstacle.Height),
            _ => sheet.Layer("EQUIPMENT", Blue, ((Equipment)part).Height),
        };

    private static void Name(DxfSheet sheet, YardPart part, double x, double y) =>
        sheet.Text(sheet.Layer("NAMES", Black), x + MastRadius, y + MastRadius, TextSize, part.Name);

    private static string Titled(DxfSheet sheet, Plot extent, Message own, ReportOptions options)
    {
        var title = options.Title ?? options.Locale().Sentence(own);
        sheet.Text(sheet.Layer("TITLE", Black), extent.West, extent.South, 2 * TextSize, title);
        return sheet.Render(extent);
    }
}
