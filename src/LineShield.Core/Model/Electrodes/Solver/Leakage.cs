using MathNet.Numerics.LinearAlgebra;

namespace LineShield.Model;

/// <summary>
/// The resistance of bonded conductors. They are cut into pieces that each leak evenly and all stand at one potential:
/// G·i = 1, and R = 1/Σi.
/// </summary>
internal static class Leakage
{
    public const int MostPieces = 2000;

    // Pieces are shortest at the ends of a conductor, where the leakage changes fastest. In metres.
    private const double EndPiece = 0.5;
    private const double LongestPiece = 5;
    private const double Growth = 1.6;

    // A piece much shorter than this many radii is no longer a line.
    private const double Slenderness = 3;

    // In lengths of the longer piece: beyond the first two points are enough, and beyond the second one is.
    private const double Near = 1.6;
    private const double Far = 6;
    private const double GaussOffset = 0.28867513459481287; // 1/√12

    private static readonly (double X, double Weight)[] FineRule = [.. Quadrature.Panel(0, 1)];

    // The structures of a line share their electrodes, and in uniform soil one solution serves every resistivity.
    private static readonly Memo<(ValueList<Piece>, Layers), double> Solved = new(most: 20_000);

    /// <summary>In Ω for each Ω·m of the top layer.</summary>
    public static double Resistance(IReadOnlyList<Piece> conductors, Layers soil)
    {
        // The quadrature of a pair depends a little on which comes first, so the order in which they were given is dropped.
        var inOrder = new ValueList<Piece>(
            conductors.OrderBy(each => (each.From.X, each.From.Y, each.From.Depth, each.To.X, each.To.Y, each.To.Depth))
        );
        var key = (inOrder, soil);
        return Solved.Knows(key, out var known) ? known : Solved.Keep(key, Resistance(inOrder, soil, fineness: 1));
    }

    /// <summary>Of the uniform soil in which the conductors have the same resistance, over that of the top layer.</summary>
    public static double ApparentResistivity(IReadOnlyList<Piece> conductors, Layers soil) =>
        soil == Layers.Uniform ? 1 : Resistance(conductors, soil) / Resistance(conductors, Layers.Uniform);

    /// <summary>The resistance with the length of the pieces divided by <paramref name="fineness"/>.</summary>
    public static double Resistance(IReadOnlyList<Piece> conductors, Layers soil, double fineness)
    {
        var pieces = conductors
            .SelectMany(each => AtTheBoundary(each, soil.Depth))
            .SelectMany(each => Cut(each, fineness))
            .ToList();
        var thick = conductors.Where(each => each.Radius > 0.05).ToList();
        pieces.RemoveAll(piece => thick.Exists(other => IsInside(piece, other)));
        if (pieces.Count > MostPieces)
        {
            throw new InputException(
                ErrorIds.TooLarge,
                nameof(Tower.Electrodes),
                $"The electrodes would need {pieces.Count} pieces, and the limit is {MostPieces}."
            );
        }

        // From the top down, so that of any pair the first is no deeper a layer than the second.
        var inOrder = pieces.OrderBy(piece => piece.Middle.Depth > soil.Depth).ToArray();
        var firstDeep = inOrder.Count(piece => piece.Middle.Depth <= soil.Depth);
        Layers.Image[][] images = [soil.Images(false, false), soil.Images(false, true), soil.Images(true, true)];
        var g = CreateMatrix.Dense<double>(inOrder.Length, inOrder.Length);
        for (var i = 0; i < inOrder.Length; i++)
        {
            for (var j = i; j < inOrder.Length; j++)
            {
                var deepOnes = (i < firstDeep ? 0 : 1) + (j < firstDeep ? 0 : 1);
                g[i, j] = g[j, i] = Potential(inOrder[i], inOrder[j], images[deepOnes]);
            }
        }

        return 1 / g.LU().Solve(CreateVector.Dense(inOrder.Length, 1.0)).Sum();
    }

    private static bool IsInside(Piece piece, Piece other) =>
        other.Radius > piece.Radius
        && other.PartNearest(piece.Middle) is > 0 and < 1
        && other.DistanceFromAxis(piece.Middle) < other.Radius;

    private static Piece[] AtTheBoundary(Piece conductor, double depth)
    {
        var part = (depth - conductor.From.Depth) / (conductor.To.Depth - conductor.From.Depth);
        var shortest = Max(0.02, conductor.Radius) / conductor.Length;
        return part > shortest && part < 1 - shortest
            ? [conductor.Between(0, part), conductor.Between(part, 1)]
            : [conductor];
    }

    private static List<Piece> Cut(Piece conductor, double fineness)
    {
        List<double> half = [];
        var shortest = Slenderness * conductor.Radius;
        for (var size = EndPiece; half.Sum() < conductor.Length / 2; size *= Growth)
            half.AddRange(Enumerable.Repeat(Max(shortest, Min(size, LongestPiece) / fineness), (int)fineness));
        if (conductor.Length <= Max(shortest, 2 * EndPiece / fineness))
            return [conductor];

        double[] sizes = [.. half, .. Enumerable.Reverse(half)];
        var total = sizes.Sum();
        var pieces = new List<Piece>();
        var start = 0.0;
        foreach (var size in sizes)
        {
            pieces.Add(conductor.Between(start / total, (start + size) / total));
            start += size;
        }

        return pieces;
    }

    // The mean potential on one piece from 1 A that leaks out of another.
    [MethodImpl(Simd.Kernel)]
    private static double Potential(Piece source, Piece field, Layers.Image[] images)
    {
        var radius = Max(source.Radius, field.Radius);
        var longer = Max(source.Length, field.Length);
        var (from, at) = (source.Middle, field.Middle);
        var inPlan = (at.X - from.X) * (at.X - from.X) + (at.Y - from.Y) * (at.Y - from.Y) + radius * radius;
        var sum = 0.0;
        foreach (var image in images)
        {
            var down = at.Depth - image.Offset - image.Sign * from.Depth;
            var distance = Sqrt(inPlan + down * down);
            var mean =
                distance > Far * longer
                    ? 1 / distance
                    : MeanInverseDistance(
                        source.Mirrored(image.Offset, image.Sign),
                        field,
                        radius,
                        isNear: distance < Near * longer
                    );
            sum += image.Weight * mean;
        }

        return sum / (4 * PI);
    }

    private static double MeanInverseDistance(Piece source, Piece field, double radius, bool isNear)
    {
        if (!isNear)
        {
            return (
                    FromLine(source, field.At(0.5 - GaussOffset), radius)
                    + FromLine(source, field.At(0.5 + GaussOffset), radius)
                ) / 2;
        }

        if (source.From == field.From && source.To == field.To)
        {
            var slenderness = source.Length / radius;
            return 2
                * (Asinh(slenderness) - Sqrt(1 + 1 / (slenderness * slenderness)) + 1 / slenderness)
                / source.Length;
        }

        var mean = 0.0;
        foreach (var (x, weight) in FineRule)
            mean += weight * FromLine(source, field.At(x), radius);
        return mean;
    }

    // The mean of 1/r along a line, with the radius added in quadrature.
    private static double FromLine(Piece line, Point point, double radius)
    {
        var offset = point - line.From;
        var along = offset.Dot(line.To - line.From) / line.Length;
        var across = Sqrt(Max(0, offset.Dot(offset) - along * along) + radius * radius);
        return (Asinh((line.Length - along) / across) + Asinh(along / across)) / line.Length;
    }

    private static double Asinh(double x) => Sign(x) * Log(Abs(x) + Sqrt(x * x + 1));
}
