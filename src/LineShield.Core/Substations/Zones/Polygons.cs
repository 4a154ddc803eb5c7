using Clipper2Lib;

namespace LineShield.Substations;

/// <summary>Between outlines in metres and the polygon library's whole tenths of a millimetre.</summary>
internal static class Polygons
{
    public const double PerMetre = 1e4;

    public const double ArcTolerance = 0.004; // m

    // What is smaller is rounding, where two edges coincide.
    private const double SmallestArea = 1e-4; // m²

    public static Path64 PathOf(IEnumerable<(double X, double Y)> points) =>
        new(points.Select(point => new Point64(point.X * PerMetre, point.Y * PerMetre)));

    public static Paths64 Joined(IEnumerable<Path64> paths) =>
        Clipper.SimplifyPaths(Clipper.Union(new Paths64(paths), FillRule.NonZero), ArcTolerance / 4 * PerMetre);

    public static ValueList<ZoneOutline> OutlinesOf(Paths64 paths) =>
        new(paths.Select(OutlineOf).Where(outline => outline.Area > SmallestArea));

    public static bool Contain(IEnumerable<ZoneOutline> outlines, double x, double y)
    {
        var point = new Point64(x * PerMetre, y * PerMetre);
        var around = outlines.Count(outline =>
            Clipper.PointInPolygon(point, PathOf(outline)) != PointInPolygonResult.IsOutside
        );
        return around % 2 == 1;
    }

    /// <summary>The part of a footprint that lies outside a zone.</summary>
    public static ValueList<ZoneOutline> Outside(Footprint footprint, IEnumerable<ZoneOutline> zone) =>
        OutlinesOf(Clipper.Difference([PathOf(footprint.Corners)], new Paths64(zone.Select(PathOf)), FillRule.NonZero));

    private static Path64 PathOf(ZoneOutline outline) => PathOf(outline.Points.Select(point => (point.X, point.Y)));

    private static ZoneOutline OutlineOf(Path64 path)
    {
        // About its first point, so that map coordinates lose no digits.
        var area = Clipper.Area(Clipper.TranslatePath(path, -path[0].X, -path[0].Y)) / (PerMetre * PerMetre);
        var points = path.Select(point => new PlanPoint { X = point.X / PerMetre, Y = point.Y / PerMetre });
        return new()
        {
            IsHole = area < 0,
            Area = Abs(area),
            Points = new(points),
        };
    }
}
