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
    private const double TextOnPaper = 0.0025; // m

    // With no scale, a capital is this part of the drawing's longer side.
    private const double TextShare = 1.0 / 130;

    // Placing takes time by the square of their number.
    private const int MostPlaced = 500;

    // Of AutoCAD's index, one for each zone. None is the red of what is exposed, or the blue of equipment.
    private static readonly int[] ZoneColours =
    [
        3,
        30,
        6,
        4,
        52,
        200,
        94,
        34,
        220,
        134,
        42,
        190,
        74,
        24,
        214,
        124,
        56,
        182,
        104,
        36,
        232,
        144,
        64,
        204,
    ];

    public static string Plan(YardView view, ReportOptions options)
    {
        var yard = view.Yard;
        var locale = options.Locale();
        var sheet = new DxfSheet();
        var shown = YardPlan.Shown(view);
        var extent = shown.Widened(0.05 * shown.LongerSide);
        var labels = LabelsOf(sheet, extent, options);
        foreach (var mast in yard.Masts)
            labels.KeepClear(mast.X, mast.Y, MastRadius);

        var isCrowded = yard.Parts.Count() > MostPlaced;
        foreach (var part in yard.Parts)
        {
            Draw(sheet, part);
            var at = YardPlan.PlaceOf(part, shown);
            if (isCrowded)
                sheet.Text(NamesOf(sheet), at.X, at.Y, MastRadius, locale.Sentence(part.NameWords));
            else
                Name(labels, NamesOf(sheet), part, (at.X, at.Y), locale);
        }

        foreach (var piece in yard.Equipment)
        {
            foreach (var ring in view.Exposed(piece))
                sheet.Polyline(sheet.Layer("EXPOSED", Red, piece.Height), ring, isClosed: true);
        }

        // The key to the zones stands under the drawing, each line in its zone's colour.
        var line = 2 * labels.Size;
        for (var i = 0; i < view.Zones.Count; i++)
        {
            var zone = view.Zones[i];
            var layer = ZoneLayer(sheet, view.Zones, i);
            foreach (var ring in YardView.Rings(zone.Outlines))
                sheet.Polyline(layer, ring, isClosed: true);
            sheet.Text(layer, extent.West, extent.South - (i + 1) * line, labels.Size, locale.Sentence(zone.Title));
        }

        var title = view.PlanTitle;
        if (view.LacksZones)
            title = $"{title}. Only the zones of the pieces with the least margins are drawn";
        return Titled(
            sheet,
            extent with
            {
                South = extent.South - view.Zones.Count * line,
            },
            title,
            labels.Size,
            options
        );
    }

    public static string Section(YardView view, YardSection section, ReportOptions options)
    {
        var locale = options.Locale();
        var sheet = new DxfSheet();
        var extent = SectionFigure.Extent(view, section);
        var labels = LabelsOf(sheet, extent, options);
        sheet.Polyline(sheet.Layer("GROUND", Grey), [(0, 0), (section.Length, 0)], isClosed: false);
        sheet.Polyline(sheet.Layer("ZONE", Green), section.Profile, isClosed: false);
        foreach (var (part, corners) in SectionParts.Boxes(view.Yard, section))
        {
            sheet.Polyline(LayerOf(sheet, part), corners, isClosed: true);
            Name(labels, NamesOf(sheet), part, ((corners[0].X + corners[1].X) / 2, corners[2].Y / 2), locale);
        }

        foreach (var (part, points) in SectionParts.Shields(view.Yard, section))
        {
            sheet.Polyline(LayerOf(sheet, part), points, isClosed: false);
            if (part is ShieldWire)
                sheet.Circle(LayerOf(sheet, part), points[^1].X, points[^1].Y, MastRadius / 2);
            Name(labels, NamesOf(sheet), part, points[^1], locale);
        }

        var (distance, height, radius) = section.Circle;
        if (radius > 0)
            sheet.Circle(sheet.Layer("SPHERE", Red), distance, height, radius);
        return Titled(sheet, extent, view.SectionTitle, labels.Size, options);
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

    // A further sphere at the same height has a layer of its own.
    private static string ZoneLayer(DxfSheet sheet, List<PlanZone> zones, int i)
    {
        var earlier = zones.Take(i).Count(zone => Round(zone.Height, 2) == Round(zones[i].Height, 2));
        var kind = earlier == 0 ? "ZONE" : Invariant($"ZONE{earlier + 1}");
        return sheet.Layer(kind, ZoneColours[i % ZoneColours.Length], zones[i].Height);
    }

    private static string NamesOf(DxfSheet sheet) => sheet.Layer("NAMES", Black);

    private static DxfLabels LabelsOf(DxfSheet sheet, Plot extent, ReportOptions options) =>
        new(sheet, extent, TextOnPaper * options.Scale ?? TextShare * extent.LongerSide);

    private static void Name(
        DxfLabels labels,
        string layer,
        YardPart part,
        (double X, double Y) at,
        ReportLocale locale
    )
    {
        var name = part is Mast or ShieldWire ? Say($"{part}: {YardPlan.HeightOf(part)}") : part.NameWords;
        if (YardPlan.IsNew(part))
            name = $"{name}, NEW";
        labels.Write(layer, at.X, at.Y, locale.Sentence(name), part is Equipment ? null : Side.Above);
    }

    private static string Titled(DxfSheet sheet, Plot extent, Message own, double size, ReportOptions options)
    {
        var title = options.Title ?? options.Locale().Sentence(own);
        var whole = extent with { South = extent.South - 4 * size };
        sheet.Text(sheet.Layer("TITLE", Black), whole.West, whole.South, 1.5 * size, title);
        return sheet.Render(whole);
    }
}
