using LineShield.Substations;

namespace LineShield.Reports;

/// <summary>A substation in plan.</summary>
internal static class YardFigure
{
    private const int MostNames = 14;
    private const int MostTags = 90;
    private const int MostZones = 5;
    private const double Tallest = 560; // pixels
    private static readonly OxyColor ZoneFill = OxyColor.FromAColor(20, Ink.Green);
    private static readonly (OxyColor Colour, LineStyle Dash)[] ZoneLines =
    [
        (Ink.Green, LineStyle.Solid),
        (OxyColor.Parse("#B9770E"), LineStyle.Dash),
        (OxyColor.Parse("#7D3C98"), LineStyle.DashDot),
        (OxyColor.Parse("#117A8B"), LineStyle.Dot),
        (Ink.Dark, LineStyle.LongDash),
    ];

    public static Figure Of(YardView view)
    {
        var yard = view.Yard;
        if (view.Zones.Count == 0)
            yard.RequirePlan();
        var shown = Shown(view);
        var panel = Panel.ToScale(shown.Widened(0.06 * shown.LongerSide), Verbatim("X"), Verbatim("Y"), Tallest);
        var zones = SpreadOver(view.Zones);
        for (var i = 0; i < zones.Count; i++)
            DrawZone(panel, zones[i], ZoneLines[i]);
        Draw(panel.Sketch, view);

        var isCrowded = yard.Parts.Count() > MostNames;
        var labelled = Labelled(view);
        var key = new List<Message>();
        foreach (var part in labelled)
        {
            var name = Say($"{part}: {HeightOf(part)}");
            if (part is Equipment piece && view.Failed.Contains(piece))
                name = $"{name}, FAILS";
            if (isCrowded)
                key.Add($"{key.Count + 1}  {name}");
            var at = part is ShieldWire wire ? PointInSight(wire, shown) : Centre(part);
            var isBox = part is Equipment or Obstacle { Length: not null };
            panel.Sketch.Label(at, isCrowded ? Say($"{key.Count}") : name, isBox ? null : Side.Above);
        }

        var lacksZones = view.LacksZones || zones.Count < view.Zones.Count;
        var caption = Caption(view, allNamed: labelled.Count == yard.Parts.Count(), lacksZones);
        return new(view.PlanTitle, caption, panel) { Key = key };
    }

    public static DataPoint[] Points(IEnumerable<(double X, double Y)> points) =>
        [.. points.Select(point => new DataPoint(point.X, point.Y))];

    // An incoming line may run out of the picture, and its zone with it.
    private static Plot Shown(YardView view)
    {
        var yard = view.Yard;
        IEnumerable<YardPart> own = yard.Equipment.Count > 0 ? [.. yard.Equipment, .. yard.Masts] : yard.Parts;
        var leaders = view.Strokes.Select(stroke => Plot.Centred(stroke.X, stroke.Y));
        var core = Plot.Around(own.Select(part => part.Plot).Concat(leaders).DefaultIfEmpty());
        var zones = view
            .Zones.SelectMany(zone => zone.Outlines)
            .SelectMany(outline => outline.Points)
            .Select(point => Plot.Centred(point.X, point.Y));
        var all = Plot.Around([core.Widened(1), .. yard.Parts.Select(part => part.Plot), .. zones]);
        if (yard.Equipment.Count == 0)
            return all;
        var near = core.Widened(0.1 * core.LongerSide + 10);
        return new(
            Max(all.West, near.West),
            Max(all.South, near.South),
            Min(all.East, near.East),
            Min(all.North, near.North)
        );
    }

    // The lowest, the highest and some between.
    private static List<ProtectedZoneResult> SpreadOver(List<ProtectedZoneResult> zones) =>
        zones.Count <= MostZones
            ? zones
            : [.. Enumerable.Range(0, MostZones).Select(i => zones[i * (zones.Count - 1) / (MostZones - 1)])];

    private static void DrawZone(Panel panel, ProtectedZoneResult zone, (OxyColor Colour, LineStyle Dash) line)
    {
        var rings = YardView.Rings(zone.Outlines);
        Fill(panel.Sketch, rings, ZoneFill);
        foreach (var ring in rings)
            panel.Sketch.Trace(line.Colour, 1, line.Dash, Points([.. ring, ring[0]]));
        var title = Say($"Zone at {zone.Height.In(Unit.Metre):0.##}, sphere of {zone.Radius.In(Unit.Metre):0.#}");
        panel.Key(title, line.Colour, thickness: 1.2, Sketch.Dashes(line.Dash));
    }

    // One figure that goes out to each ring and back, so that holes stay open.
    private static void Fill(Sketch sketch, IReadOnlyList<(double X, double Y)[]> rings, OxyColor fill)
    {
        if (rings.Count > 0)
        {
            sketch.Shape(
                fill,
                OxyColors.Undefined,
                Points(rings.SelectMany(ring => ring.Append(ring[0]).Append(rings[0][0])))
            );
        }
    }

    private static bool IsPoint(Obstacle obstacle) => obstacle is { Length: null, Width: null };

    private static void Draw(Sketch sketch, YardView view)
    {
        var yard = view.Yard;
        foreach (var obstacle in yard.Obstacles.Where(each => !IsPoint(each)))
            sketch.Shape(OxyColor.FromAColor(150, Ink.Steel), Ink.Steel, Points(obstacle.Footprint.Corners));
        foreach (var equipment in yard.Equipment.OrderBy(each => each.Height))
        {
            var corners = Points(equipment.Footprint.Corners);
            sketch.Shape(Ink.PaleBlue, Ink.Blue, corners);
            sketch.KeepClear([.. corners, corners[0]]);
        }

        foreach (var equipment in yard.Equipment)
            Fill(sketch, view.Exposed(equipment), OxyColor.FromAColor(170, Ink.Red));
        foreach (var stroke in view.Strokes)
        {
            var fill = stroke.Damaging == false ? OxyColors.White : Ink.Red;
            sketch.Dot(new(stroke.X, stroke.Y), 1.4, fill, Ink.Red, minor: true);
        }

        foreach (var wire in yard.ShieldWires)
            sketch.Line(Ink.Black, 1.6, LineStyle.Solid, new(wire.FromX, wire.FromY), new(wire.ToX, wire.ToY));
        foreach (var mast in yard.Masts)
            sketch.Dot(Centre(mast), 4, Ink.Black, Ink.Black);
        foreach (var obstacle in yard.Obstacles.Where(IsPoint))
            sketch.Dot(Centre(obstacle), 4, Ink.Faint, Ink.Black);
    }

    // In a very crowded yard, only the equipment that fares worst.
    private static List<YardPart> Labelled(YardView view)
    {
        if (view.Yard.Parts.Count() <= MostTags)
            return [.. view.Yard.Parts];
        var struck = view.Strokes.ToLookup(stroke => stroke.Equipment);
        int Concern(Equipment piece) => struck[piece].Count() + (view.Failed.Contains(piece) ? 1 : 0);
        return [.. view.Yard.Equipment.OrderByDescending(Concern).Take(MostTags / 2)];
    }

    private static DataPoint Centre(YardPart part) => new(part.Plot.X, part.Plot.Y);

    // Three quarters along the part of the wire that is in the picture.
    private static DataPoint PointInSight(ShieldWire wire, Plot shown)
    {
        const int steps = 40;
        var along = Enumerable.Range(0, steps + 1).Select(i => wire.At((double)i / steps));
        var inside = along
            .Where(p => p.X >= shown.West && p.X <= shown.East && p.Y >= shown.South && p.Y <= shown.North)
            .ToList();
        if (inside.Count == 0)
            return new(wire.FromX, wire.FromY);
        var point = inside[inside.Count * 3 / 4];
        return new(point.X, point.Y);
    }

    public static Message HeightOf(YardPart part)
    {
        if (part is ShieldWire sloping && sloping.Height != sloping.ToHeight)
            return $"{sloping.Height.In(Unit.Metre).Number:0.#} to {sloping.ToHeight.In(Unit.Metre):0.#}";
        var height = part switch
        {
            ShieldWire wire => wire.Height,
            Mast mast => mast.Height,
            Obstacle obstacle => obstacle.Height,
            _ => ((Equipment)part).Height,
        };
        return $"{height.In(Unit.Metre):0.#}";
    }

    private static Message Caption(YardView view, bool allNamed, bool lacksZones) =>
        Paragraph(
            Say($"Equipment is outlined, masts are black dots, shield wires black lines and obstacles grey."),
            allNamed ? Say($"All are named with their heights.") : Say($"Some are named with their heights."),
            view.Zones.Count == 0 ? null : Say($"A piece is protected within the zone of its own height and sphere."),
            lacksZones ? Say($"Only some of the zones are drawn.") : null,
            view.Failed.Count == 0 ? null : Say($"What is exposed is red."),
            view.Strokes.Count == 0
                ? null
                : Say(
                    $"The {view.Strokes.Count} small dots are a fair sample of where the leaders of failing strokes come down."
                ),
            view.Strokes.Any(stroke => stroke.Damaging == false) ? Say($"Hollow ones do no damage.") : null
        );
}
