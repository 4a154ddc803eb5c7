namespace LineShield.Storms;

/// <summary>
/// A cross-section in axes in which the leaders come straight down. The ground passes through the origin, at a slope in
/// radians.
/// </summary>
internal sealed class LeaderView((double X, double Y)[] points, double slope)
{
    private readonly double _sinSlope = Sin(slope);
    private readonly double _cosSlope = Cos(slope);

    public (double X, double Y)[] Points => points;

    /// <summary>As leaders see it that lean by ψ radians.</summary>
    public LeaderView Turned(double psi)
    {
        var (sin, cos) = (Sin(psi), Cos(psi));
        return new(Array.ConvertAll(points, p => (p.X * cos + p.Y * sin, p.Y * cos - p.X * sin)), slope - psi);
    }

    /// <summary>The x furthest towards a side at which a conductor's arc is above the ground line.</summary>
    public double GroundLimit(double x, double y, int side, double s, double beta)
    {
        // In axes along and across the slope the ground is level, and the arc meets its line at this rise.
        var rise = beta * s - (y * _cosSlope - x * _sinSlope);
        var along = Sqrt(Max(0, s * s - rise * rise));
        var meetsUpperHalf = rise > -s && side * along * _sinSlope + rise * _cosSlope > 0;
        return x + (meetsUpperHalf ? side * along * _cosSlope - rise * _sinSlope : side * s);
    }

    /// <summary>
    /// The strip over which a phase's arc is the top of all arcs and of the ground line. Where the phase is
    /// hidden, Right is not above Left. A strip that has closed stays closed at every larger distance.
    /// </summary>
    public (double Left, double Right) Strip(int phase, double s, double beta)
    {
        var (x, y) = points[phase];
        return AmongTheArcs(phase, s, GroundLimit(x, y, side: -1, s, beta), GroundLimit(x, y, side: +1, s, beta));
    }

    /// <summary>The width over which a conductor's arc is the top of all arcs and above uneven ground.</summary>
    public double WidthOver(GroundSurface ground, int conductor, double s, double beta)
    {
        const double rounding = 1e-9; // m
        var x = points[conductor].X;
        var strip = AmongTheArcs(conductor, s, x - s, x + s);
        var width = strip.Right > strip.Left ? ground.WidthAbove(points[conductor], s, beta * s, strip) : 0;
        return width > rounding ? width : 0;
    }

    private (double Left, double Right) AmongTheArcs(int phase, double s, double left, double right)
    {
        var (x, y) = points[phase];
        for (var other = 0; other < points.Length; other++)
        {
            var (dx, dy) = (points[other].X - x, points[other].Y - y);
            if (dx == 0 && dy <= 0)
                continue;

            // Two equal arcs cross once, on the bisector, unless the higher one covers the other out to its own end.
            var rootOverDistance = Sqrt(Max(0, s * s / (dx * dx + dy * dy) - 0.25));
            var crosses = rootOverDistance * Abs(dx) > Abs(dy) / 2;
            if (!crosses && dy <= 0)
                continue;
            var side = dx < 0 ? -1 : 1;
            var border = x + (crosses ? dx / 2 - side * dy * rootOverDistance : dx - side * s);
            if (side > 0)
                right = Min(right, border);
            else
                left = Max(left, border);
        }

        return (left, right);
    }
}
