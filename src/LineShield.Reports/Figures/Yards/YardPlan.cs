namespace LineShield.Reports;

/// <summary>What a figure and a sheet both draw of a yard in plan.</summary>
internal static class YardPlan
{
    public static readonly OxyColor Exposed = OxyColor.FromAColor(150, Ink.Red);

    // Of all the zones one over the other, out of 255.
    private const int ZonesOpacity = 50;

    private static readonly (OxyColor Colour, LineStyle Dash)[] ZoneLines =
    [
        (Ink.Green, LineStyle.Solid),
        (OxyColor.Parse("#B9770E"), LineStyle.Dash),
        (OxyColor.Parse("#7D3C98"), LineStyle.DashDot),
        (OxyColor.Parse("#117A8B"), LineStyle.Dot),
        (Ink.Dark, LineStyle.LongDash),
        (OxyColor.Parse("#C2185B"), LineStyle.DashDotDot),
        (OxyColor.Parse("#6B8E23"), LineStyle.DashDashDot),
        (OxyColor.Parse("#5D4037"), LineStyle.LongDashDot),
    ];

    public static int MostZones => ZoneLines.Length;

    /// <summary>The lowest, the highest and some between, each with its line.</summary>
    public static List<(PlanZone Zone, OxyColor Colour, LineStyle Dash)> ZonesOf(YardView view, int most)
    {
        var zones = view.Zones;
        var shown =
            zones.Count <= most
                ? zones
                : Enumerable.Range(0, most).Select(i => zones[i * (zones.Count - 1) / (most - 1)]);
        return [.. shown.Select((zone, i) => (zone, ZoneLines[i].Colour, ZoneLines[i].Dash))];
    }

    public static Message OwnZone(YardView view) =>
        view.SphereFor is null
            ? Say($"A piece is protected within the zone of its own height.")
            : Say($"A piece is protected within the zone of its own height and sphere.");

    public static bool IsNew(YardPart part) => part is Mast { New: true } or ShieldWire { New: true };

    public static void Label(Sketch sketch, YardPart part, Message text, Plot shown)
    {
        var isBox = part is Equipment or Obstacle { Length: not null };
        sketch.Label(PlaceOf(part, shown), text, isBox ? null : Side.Above);
    }

    public static DataPoint PlaceOf(YardPart part, Plot shown) =>
        part is ShieldWire wire ? PointInSight(wire, shown) : Centre(part);

    public static DataPoint[] Points(IEnumerable<(double X, double Y)> points) =>
        [.. points.Select(point => new DataPoint(point.X, point.Y))];

    /// <summary>An incoming line may run out of the picture, and its zone with it.</summary>
    public static Plot Shown(YardView view)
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

    public static void Draw(Sketch sketch, YardView view, List<(PlanZone Zone, OxyColor Colour, LineStyle Dash)> zones)
    {
        var yard = view.Yard;
        foreach (var (zone, colour, dash) in zones)
        {
            var rings = YardView.Rings(zone.Outlines);
            Fill(sketch, rings, OxyColor.FromAColor((byte)(ZonesOpacity / Max(3, zones.Count)), Ink.Green));
            foreach (var ring in rings)
                sketch.Trace(colour, 1, dash, Points([.. ring, ring[0]]));
        }

        foreach (var obstacle in yard.Obstacles.Where(each => !IsPoint(each)))
            sketch.Shape(OxyColor.FromAColor(150, Ink.Steel), Ink.Steel, Points(obstacle.Footprint.Corners));

        // The outlines come after all the fills, so that what stands under a bus stays in sight.
        foreach (var equipment in yard.Equipment)
            sketch.Shape(OxyColor.FromAColor(45, Ink.Blue), OxyColors.Undefined, Points(equipment.Footprint.Corners));
        foreach (var equipment in yard.Equipment)
            Fill(sketch, view.Exposed(equipment), Exposed);
        foreach (var equipment in yard.Equipment)
        {
            var corners = Points(equipment.Footprint.Corners);
            sketch.Line(view.Fails(equipment) ? Ink.Red : Ink.Blue, 1, LineStyle.Solid, [.. corners, corners[0]]);
        }

        foreach (var stroke in view.Strokes)
        {
            var fill = stroke.Damaging == false ? OxyColors.White : Ink.Red;
            sketch.Dot(new(stroke.X, stroke.Y), 1.4, fill, Ink.Red, minor: true);
        }

        foreach (var wire in yard.ShieldWires)
        {
            sketch.Line(
                Ink.Black,
                1.6,
                wire.New ? LineStyle.Dash : LineStyle.Solid,
                new(wire.FromX, wire.FromY),
                new(wire.ToX, wire.ToY)
            );
        }

        foreach (var mast in yard.Masts)
            sketch.Dot(Centre(mast), 4, mast.New ? OxyColors.White : Ink.Black, Ink.Black);
        foreach (var obstacle in yard.Obstacles.Where(IsPoint))
            sketch.Dot(Centre(obstacle), 4, Ink.Faint, Ink.Black);
    }

    private static DataPoint Centre(YardPart part) => new(part.Plot.X, part.Plot.Y);

    // Three quarters along the part of the wire that is in the picture.
    private static DataPoint PointInSight(ShieldWire wire, Plot shown)
    {
        const int steps = 40;
        var along = Enumerable.Range(0, steps + 1).Select(i => wire.At((double)i / steps));
        var inside = along.Where(point => shown.Holds((point.X, point.Y))).ToList();
        if (inside.Count == 0)
            return new(wire.FromX, wire.FromY);
        var (x, y, _) = inside[inside.Count * 3 / 4];
        return new(x, y);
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
}
