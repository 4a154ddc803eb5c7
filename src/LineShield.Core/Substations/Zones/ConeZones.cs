using Clipper2Lib;

namespace LineShield.Substations;

/// <summary>What fixed angles leave protected in a level plane.</summary>
internal static class ConeZones
{
    // A side then leaves a circle of 30 m by 6 mm.
    private const int Sides = 160;

    public static ValueList<ZoneOutline> At(this Cones cones, double height)
    {
        IEnumerable<Path64> Slices(IEnumerable<Top> tops, double angle) =>
            tops.Where(top => top.Summit > height).Select(top => Polygons.PathOf(Slice(top, angle, height)));

        var inner = Polygons.Joined(Slices(cones.Shields, cones.Inner));
        var outer = Slices(cones.Shields.Concat(cones.Ridges), cones.Outer);
        var allowed = Polygons.Joined(outer.Append(Polygons.PathOf(cones.Outline.Corners)));
        return Polygons.OutlinesOf(Clipper.Intersect(inner, allowed, FillRule.NonZero));
    }

    // The convex figure round the circles at the two ends of what is above the plane.
    private static IEnumerable<(double X, double Y)> Slice(Top top, double angle, double height)
    {
        var spread = Tan(Angle.Radians(angle));
        var crossing = top.Slope == 0 ? 0 : (height - top.Z) / top.Slope;
        var first = top.Slope > 0 ? Max(0, crossing) : 0;
        var last = top.Slope < 0 ? Min(top.Length, crossing) : top.Length;
        double RadiusAt(double along) => spread * (top.Z + top.Slope * along - height);

        for (var i = 0; i < Sides; i++)
        {
            var direction = 2 * PI * (i + 0.5) / Sides;
            var (along, across) = (Cos(direction), Sin(direction));
            var end = last * along + RadiusAt(last) > first * along + RadiusAt(first) ? last : first;
            var x = end + RadiusAt(end) * along;
            var y = Sign(across) * top.HalfWidth + RadiusAt(end) * across;
            yield return (top.X + x * top.Cos - y * top.Sin, top.Y + x * top.Sin + y * top.Cos);
        }
    }
}
