using Clipper2Lib;

namespace LineShield.Substations;

/// <summary>An area where no mast may stand, such as a road. Its edge belongs to it.</summary>
internal sealed class KeepOut
{
    public const int MostCorners = 1000;

    private readonly Path64 _outline;

    /// <summary>Two points are opposite corners of a rectangle, and more are an outline.</summary>
    public KeepOut(IReadOnlyList<(double X, double Y)> points)
    {
        if (points.Count > MostCorners)
        {
            throw new InputException(
                ErrorIds.TooLarge,
                nameof(KeepOut),
                Invariant($"A KeepOut area may have {MostCorners:N0} corners at most.")
            );
        }

        Bounds = Plot.Around(points.Select(point => Plot.Centred(point.X, point.Y)).DefaultIfEmpty());
        _outline = Polygons.PathOf(points.Count == 2 ? Bounds.Corners : points);
        var pieces = Polygons.OutlinesOf(Clipper.Union([_outline], FillRule.EvenOdd));
        if (pieces.Count != 1)
        {
            var (x, y) = points.Count > 0 ? points[0] : default;
            throw InputException.Geometry(
                nameof(KeepOut),
                $"The KeepOut area that starts at ({x}, {y}) has no area, or its outline crosses itself. "
                    + $"Give two opposite corners, or the corners in order, and put each area in brackets of its own."
            );
        }
    }

    public Plot Bounds { get; }

    public bool Holds((double X, double Y) place) =>
        Clipper.PointInPolygon(Polygons.PathOf([place])[0], _outline) != PointInPolygonResult.IsOutside;
}
