namespace LineShield.Substations;

/// <summary>
/// The margin of a box under a sphere. By IEEE 998 each point of its top may rely on either of two spheres, so a bus can
/// have one end under a wire and the other among masts.
/// </summary>
internal sealed class PieceMargin(Footprint footprint, double height, Sphere sphere, Top[] shields)
{
    // Past so many cuts the margin is the least that the parts could have, which errs low.
    private const int MostCuts = 150;

    public PieceMargin(Equipment piece, Sphere sphere, Top[] shields)
        : this(piece.Footprint, piece.Height, sphere, shields) { }

    public double Tolerance { get; init; } = LowestPoint.Tolerance;

    /// <param name="cancellation">Stops the search.</param>
    /// <param name="enough">A margin above this need not be exact.</param>
    public Approach Least(CancellationToken cancellation, double enough = double.PositiveInfinity)
    {
        var spheres = Array.Exists(shields, top => top.IsMast) ? sphere.Deciding(shields) : [sphere];
        if (spheres.Length == 1)
            return Under(spheres[0], footprint, enough, cancellation);

        Part Judged(Plot plot) => Judge(plot, spheres, enough, cancellation);
        List<Part> open = [Judged(footprint.Own)];
        var least = open[0].Found;
        for (var cuts = 0; ; cuts++)
        {
            var lowest = open.OrderBy(part => part.Bound.Margin).First();
            if (lowest.Bound.Margin >= Min(enough, least.Margin) - Tolerance)
                return least;
            if (cuts == MostCuts)
                return lowest.Bound;

            open.Remove(lowest);
            open.AddRange(lowest.Plot.Halves().Select(Judged));
            least = open.Select(part => part.Found).Append(least).OrderBy(found => found.Margin).First();
        }
    }

    /// <summary>Of one sphere at one point of the top.</summary>
    public Approach At(Sphere one, (double X, double Y) point, CancellationToken cancellation) =>
        Under(one, new(point.X, point.Y, 0, 0, footprint.Degrees), double.PositiveInfinity, cancellation);

    private Part Judge(Plot plot, Sphere[] spheres, double enough, CancellationToken cancellation)
    {
        var (x, y) = footprint.InYard((plot.X, plot.Y));
        var part = new Footprint(x, y, plot.Length, plot.Width, footprint.Degrees);
        var both = spheres
            .Select(each => Under(each, part, enough, cancellation))
            .OrderBy(each => each.Margin)
            .ToList();
        var (worse, better) = (both[0], both[1]);
        if (better.Margin >= enough)
            return new(plot, better, better);

        // The other sphere may protect the point that the better one comes nearest to.
        var other = At(worse.Sphere, better.Point, cancellation);
        return new(plot, better, other.Margin > better.Margin ? other : better);
    }

    private Approach Under(Sphere one, Footprint part, double enough, CancellationToken cancellation)
    {
        var margin = new SphereMargin(part, height, one) { Tolerance = Tolerance };
        var (value, x, y) = margin.Least(one.RestingOn(shields), cancellation, enough);
        return new(value, one, (x, y), part.Nearest(x, y));
    }

    /// <summary>No point of a part has less margin than its bound, and one has the margin that was found.</summary>
    private sealed record Part(Plot Plot, Approach Bound, Approach Found);
}
