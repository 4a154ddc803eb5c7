namespace LineShield.Substations;

/// <summary>
/// The rolling sphere at one box. The margin is the least room between the sphere's lowest free centre and the surface
/// at one radius from the box. The search runs in the box's own frame, so turning a yard changes nothing.
/// </summary>
internal sealed class SphereMargin(Footprint footprint, double height, Sphere sphere)
{
    private readonly Top _own = new(-footprint.Length / 2, 0, height, footprint.Length, footprint.Width / 2);

    public double Tolerance { get; init; } = LowestPoint.Tolerance;

    /// <summary>The margin, and where in the yard the sphere's centre then is.</summary>
    /// <param name="shields">In the yard's frame.</param>
    /// <param name="cancellation">Stops the search.</param>
    /// <param name="enough">A margin above this need not be exact.</param>
    public (double Value, double X, double Y) Least(
        Top[] shields,
        CancellationToken cancellation,
        double enough = double.PositiveInfinity
    )
    {
        var within = footprint.Own.Widened(sphere.Radius);
        Top[] near =
        [
            .. shields
                .Select(top => top.SeenFrom(footprint))
                .Where(top => top.Highest(within, sphere.Radius) > sphere.Ground),
        ];
        var least = LowestPoint.Find(within, near, Bound, Room, cancellation, enough, Tolerance);
        var (x, y) = footprint.InYard((least.X, least.Y));
        return (least.Value, x, y);
    }

    private double Room(double x, double y, Top[] shields) =>
        sphere.Rest(x, y, shields) - _own.Surface(x, y, sphere.Radius);

    private (double Bound, Top[] Shields) Bound(Plot plot, Top[] shields)
    {
        var radius = sphere.Radius;
        var floor = sphere.Ground;

        // A wire holds the sphere up only if the sphere cannot pass under it, so what lifted it to the wire stays.
        var lifts = new bool[shields.Length];
        var hangsOnAWire = false;
        for (var hasRisen = true; hasRisen; )
        {
            hasRisen = false;
            for (var i = 0; i < shields.Length; i++)
            {
                var top = shields[i];
                var lowest = lifts[i] ? floor : top.Lowest(plot, radius);
                var mayPassUnder = top.IsWire && top.Summit > sphere.Ground;
                if (lowest <= floor || (mayPassUnder && HighestUnderside(top, plot) > floor))
                    continue;

                floor = lowest;
                lifts[i] = true;
                hangsOnAWire |= mayPassUnder;
                hasRisen = true;
            }
        }

        Top[] near =
        [
            .. shields.Where(
                (top, i) => (hangsOnAWire && lifts[i]) || top.Highest(plot, radius) >= floor - Top.Rounding
            ),
        ];
        return (floor - _own.Highest(plot, radius), near);
    }

    // The underside is convex, so that is at a corner.
    private double HighestUnderside(Top wire, Plot plot) =>
        plot.Corners.Max(corner => wire.Underside(corner.X, corner.Y, sphere.Radius));
}
