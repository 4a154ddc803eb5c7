namespace LineShield.Storms;

/// <summary>
/// The line at which uneven ground takes a leader: its profile, offset by a striking distance. It is a chain of points,
/// each of which moves out along its own normal.
/// </summary>
internal sealed class GroundSurface
{
    // In radians. The arc round a crest is cut into chords of this angle at most, which leave it by 0.1 %.
    private const double WidestChord = 0.09;

    // In metres. The outer slopes go on for ever, even for a leader that grazes them.
    private const double Beyond = 1e7;

    private readonly (double X, double Y, double NormalX, double NormalY)[] _points;

    public GroundSurface(double[] offsets, double[] heights)
    {
        var points = new List<(double, double, double, double)>();
        void Add(double x, double y, double slope) => points.Add((x, y, -Sin(slope), Cos(slope)));
        double SlopeAfter(int i) => Atan2(heights[i + 1] - heights[i], offsets[i + 1] - offsets[i]);

        var last = offsets.Length - 1;
        Add(offsets[0] - Beyond, heights[0] - Beyond * Tan(SlopeAfter(0)), SlopeAfter(0));
        for (var i = 1; i < last; i++)
        {
            var (before, after) = (SlopeAfter(i - 1), SlopeAfter(i));

            // In a hollow the two sides cross, and the piece between their ends lies under both.
            var chords = after < before ? (int)Ceiling((before - after) / WidestChord) : 1;
            for (var chord = 0; chord <= chords && before != after; chord++)
                Add(offsets[i], heights[i], before + (after - before) * chord / chords);
        }

        Add(offsets[last] + Beyond, heights[last] + Beyond * Tan(SlopeAfter(last - 1)), SlopeAfter(last - 1));
        _points = [.. points];
    }

    private GroundSurface((double, double, double, double)[] points) => _points = points;

    /// <summary>As leaders see it that lean by ψ radians.</summary>
    public GroundSurface Turned(double psi)
    {
        var (sin, cos) = (Sin(psi), Cos(psi));
        return new(
            Array.ConvertAll(_points, p =>
                (
                    p.X * cos + p.Y * sin,
                    p.Y * cos - p.X * sin,
                    p.NormalX * cos + p.NormalY * sin,
                    p.NormalY * cos - p.NormalX * sin
                )
            )
        );
    }

    /// <summary>The width within a strip over which an arc of radius s is above the ground, offset by a distance.</summary>
    public double WidthAbove((double X, double Y) centre, double s, double offset, (double Left, double Right) strip)
    {
        List<(double From, double To)>? covered = null;
        void Cover(double from, double to)
        {
            if (to > from)
                (covered ??= []).Add((from, to));
        }

        var (left, right) = (strip.Left - centre.X, strip.Right - centre.X);
        (double X, double Y) At(int i) =>
            (
                _points[i].X + offset * _points[i].NormalX - centre.X,
                _points[i].Y + offset * _points[i].NormalY - centre.Y
            );
        var end = At(0);
        for (var i = 1; i < _points.Length; i++)
        {
            var start = end;
            end = At(i);
            var (from, to) = (Max(left, start.X), Min(right, end.X));
            if (to <= from || (start.Y <= 0 && end.Y <= 0))
                continue;

            var (first, last) = AboveALine(start, (end.Y - start.Y) / (end.X - start.X), s);
            Cover(from, Min(to, first));
            Cover(Max(from, last), to);
        }

        return right - left - (covered is null ? 0 : LengthOf(covered));
    }

    // Where the upper half of a circle round the origin is above the line through a point.
    private static (double First, double Last) AboveALine((double X, double Y) point, double slope, double s)
    {
        var cos = 1 / Sqrt(1 + slope * slope);
        var sin = slope * cos;
        var rise = point.Y * cos - point.X * sin;
        if (rise >= s)
            return (0, 0);

        var along = Sqrt(Max(0, s * s - rise * rise));
        double Limit(int side) =>
            rise > -s && side * along * sin + rise * cos > 0 ? side * along * cos - rise * sin : side * s;
        return (Limit(-1), Limit(1));
    }

    private static double LengthOf(List<(double From, double To)> parts)
    {
        parts.Sort();
        var (length, reached) = (0.0, double.NegativeInfinity);
        foreach (var (from, to) in parts)
        {
            length += Max(0, to - Max(from, reached));
            reached = Max(reached, to);
        }

        return length;
    }
}
