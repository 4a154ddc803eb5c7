namespace LineShield.Substations;

/// <summary>The convex outline in plan of a yard's masts and wires. What lies within it is between them.</summary>
internal sealed class Outline
{
    // In m². A point on an edge is within, whatever the rounding.
    private const double OnEdge = 1e-6;

    private readonly (double X, double Y)[] _corners;

    public Outline(IEnumerable<(double X, double Y)> points)
    {
        var sorted = points.Distinct().OrderBy(point => point).ToList();
        _corners = [.. Chain(sorted), .. Chain(Enumerable.Reverse(sorted))];
    }

    /// <summary>Anticlockwise.</summary>
    public IReadOnlyList<(double X, double Y)> Corners => _corners;

    public bool Holds(double x, double y)
    {
        for (var i = 0; i < _corners.Length; i++)
        {
            var next = _corners[(i + 1) % _corners.Length];
            if (Turn(_corners[i], next, (x, y)) < -OnEdge)
                return false;
        }

        return _corners.Length > 2;
    }

    // Positive where c is to the left of the line from a to b.
    private static double Turn((double X, double Y) a, (double X, double Y) b, (double X, double Y) c) =>
        (b.X - a.X) * (c.Y - a.Y) - (b.Y - a.Y) * (c.X - a.X);

    // Half of the outline, turning left, without its last corner.
    private static IEnumerable<(double X, double Y)> Chain(IEnumerable<(double X, double Y)> sorted)
    {
        var chain = new List<(double X, double Y)>();
        foreach (var point in sorted)
        {
            while (chain.Count > 1 && Turn(chain[^2], chain[^1], point) <= 0)
                chain.RemoveAt(chain.Count - 1);
            chain.Add(point);
        }

        return chain.Take(chain.Count - 1);
    }
}
