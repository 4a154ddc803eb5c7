namespace LineShield.Substations;

/// <summary>
/// The fixed angles over a yard. The inner one holds within the outline of the shields. Between two masts it holds as
/// far to the side as a wire from tip to tip would protect at the outer angle.
/// </summary>
internal sealed class Cones
{
    /// <param name="yard">With the shields.</param>
    /// <param name="inner">In degrees from the vertical.</param>
    /// <param name="outer">It is no wider.</param>
    public Cones(Substation yard, double inner, double outer)
    {
        (Inner, Outer) = (inner, outer);
        Shields = Array.FindAll(Top.Of(yard), top => top.IsShield);
        Outline = new(yard);
        Ridges = [.. RidgesOf(yard.Masts)];
    }

    public double Inner { get; }

    public double Outer { get; }

    public Top[] Shields { get; }

    public Outline Outline { get; }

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
