namespace LineShield.Substations;

/// <summary>
/// The fixed angles over a yard. The inner one holds within the outline of the shields. Between two masts it holds as
/// far to the side as a wire from tip to tip would protect at the outer angle.
/// </summary>
internal sealed record Cones
{
    private const int WireSteps = 50;

    private readonly Substation _yard;

    /// <param name="yard">With the shields.</param>
    /// <param name="inner">In degrees from the vertical.</param>
    /// <param name="outer">It is no wider.</param>
    public Cones(Substation yard, double inner, double outer)
    {
        (Inner, Outer) = (inner, outer);
        Shields = Array.FindAll(Top.Of(yard), top => top.IsShield);
        _yard = yard;
        Outline = new(PointsOf(yard, wireSteps: 1).Select(point => (point.X, point.Y)));
        Ridges = [.. RidgesOf(yard.Masts)];
    }

    public double Inner { get; }

    public double Outer { get; }

    public Top[] Shields { get; }

    public Outline Outline { get; private init; }

    /// <summary>The lines from tip to tip of the masts whose inner cones meet above the ground.</summary>
    public Top[] Ridges { get; }

    /// <summary>The greatest height under the cones of some tops, and 0 where there is none.</summary>
    public static double Highest(IEnumerable<Top> tops, double x, double y, double angle)
    {
        var highest = 0.0;
        foreach (var top in tops)
            highest = Max(highest, top.Cone(x, y, angle));
        return highest;
    }

    /// <summary>With the outline of only those shields whose inner cones could meet a piece's own shield above it.</summary>
    public Cones Near(Equipment piece)
    {
        var footprint = piece.Footprint;
        var spread = Tan(Angle.Radians(Inner));
        var near = PointsOf(_yard, WireSteps)
            .Where(point => point.Z > piece.Height && footprint.DistanceTo(point.X, point.Y) <= 2 * spread * point.Z);
        return this with { Outline = new(near.Select(point => (point.X, point.Y))) };
    }

    private static IEnumerable<(double X, double Y, double Z)> PointsOf(Substation yard, int wireSteps) =>
        yard
            .Masts.Select(mast => (mast.X, mast.Y, mast.Height))
            .Concat(
                yard.ShieldWires.SelectMany(wire =>
                    Enumerable.Range(0, wireSteps + 1).Select(i => wire.At((double)i / wireSteps))
                )
            );

    private IEnumerable<Top> RidgesOf(ValueList<Mast> masts)
    {
        var spread = Tan(Angle.Radians(Inner));
        for (var i = 0; i < masts.Count; i++)
        {
            for (var j = 0; j < i; j++)
            {
                var (from, to) = (masts[i], masts[j]);
                var apart = Sqrt(Pow(to.X - from.X, 2) + Pow(to.Y - from.Y, 2));
                if (apart > Top.Rounding && apart < spread * (from.Height + to.Height))
                {
                    yield return Top.Between((from.X, from.Y, from.Height), (to.X, to.Y, to.Height)) with
                    {
                        IsRidge = true,
                    };
                }
            }
        }
    }
}
