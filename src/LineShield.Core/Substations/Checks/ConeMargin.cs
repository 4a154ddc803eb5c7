namespace LineShield.Substations;

/// <summary>The fixed angles over one piece of equipment. The margin is the least room under the cones.</summary>
internal sealed class ConeMargin(Equipment equipment, Cones cones)
{
    private readonly Footprint _frame = equipment.Footprint;

    /// <summary>The margin and its place. The search runs in the piece's own frame.</summary>
    public (double Value, double X, double Y) Least(CancellationToken cancellation)
    {
        Top[] seen = [.. cones.Shields.Concat(cones.Ridges).Select(top => top.SeenFrom(_frame))];
        var least = LowestPoint.Find(_frame.Own, seen, Bound, Room, cancellation);
        var (x, y) = _frame.InYard((least.X, least.Y));
        return (least.Value, x, y);
    }

    private bool IsWithin((double X, double Y) own)
    {
        var (x, y) = _frame.InYard(own);
        return cones.Outline.Holds(x, y);
    }

    // Outside the outline, neither the inner cones nor the outer ones of the shields and ridges may be passed.
    private double Room(double x, double y, Top[] tops)
    {
        var inner = Cones.Highest(tops.Where(top => !top.IsRidge), x, y, cones.Inner);
        var height = IsWithin((x, y)) ? inner : Min(inner, Cones.Highest(tops, x, y, cones.Outer));
        return height - equipment.Height;
    }

    private (double Bound, Top[] Shields) Bound(Plot plot, Top[] tops)
    {
        // A cone is concave, so it is lowest at a corner.
        var corners = plot.Corners;
        double Floor(IEnumerable<Top> some, double angle) =>
            some.Select(top => corners.Min(corner => top.Cone(corner.X, corner.Y, angle))).Append(0).Max();

        var isWithin = corners.All(IsWithin);
        var floor = Floor(tops.Where(top => !top.IsRidge), cones.Inner);
        if (!isWithin)
            floor = Min(floor, Floor(tops, cones.Outer));

        // From the plot's centre it rises no faster than its own slope.
        var rise = (plot.Length + plot.Width) / 2 / Tan(Angle.Radians(cones.Inner));
        bool Matters(Top top) =>
            !(isWithin && top.IsRidge) && top.Cone(plot.X, plot.Y, cones.Inner) + rise >= floor - Top.Rounding;
        return (floor - equipment.Height, Array.FindAll(tops, Matters));
    }
}
