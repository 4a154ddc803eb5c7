using LineShield.Storms;

namespace LineShield.Substations;

/// <summary>A rolling sphere. Its centre is free wherever it cuts neither the ground nor a shield.</summary>
internal sealed record Sphere(double Current, double Radius, StrikingModel Model, double GroundFactor)
{
    /// <summary>The height of its centre where it rests on the ground.</summary>
    public double Ground => GroundFactor * Radius;

    public SphereRule Rule { get; init; }

    /// <summary>How many radii its centre keeps from a mast.</summary>
    public double MastReach => Rule == SphereRule.ByModel ? Model.MastFactor() : 1;

    /// <summary>The larger sphere that IEEE 998 allows where masts alone protect; else null.</summary>
    public Sphere? OverMasts =>
        Rule == SphereRule.OverAll
            ? this with
            {
                Radius = Model.MastFactor() * Radius,
                Rule = SphereRule.OverMasts,
            }
            : null;

    public Top[] ShieldsOf(Substation yard) => RestingOn(Top.Of(yard, MastReach));

    /// <summary>Those of some tops that hold it off.</summary>
    public Top[] RestingOn(Top[] tops) =>
        Array.FindAll(tops, top => Rule == SphereRule.OverMasts ? top.IsMast : top.IsShield);

    /// <summary>
    /// A point is protected if any of these cannot touch it. Among masts alone, the larger sphere protects all that
    /// the smaller does.
    /// </summary>
    public Sphere[] Deciding(Top[] shields)
    {
        if (OverMasts is not { } larger)
            return [this];
        return Array.TrueForAll(shields, top => top.IsMast) ? [larger] : [this, larger];
    }

    /// <summary>How far one shield protects a height, by the hand construction. A sphere can pass under a high wire.</summary>
    public double ReachOf(double shield, bool isMast, double height)
    {
        double Aside(double level) => Sqrt(Max(0, 2 * Radius * level - level * level));
        return height >= shield ? 0 : Max(0, Aside(isMast ? Min(shield, Radius) : shield) - Aside(Min(height, Radius)));
    }

    /// <summary>Its lowest free centre over a point, which may be under a wire.</summary>
    public double Rest(double x, double y, Top[] shields)
    {
        var level = Ground;
        for (var hasRisen = true; hasRisen; )
        {
            hasRisen = false;
            foreach (var top in shields)
            {
                var surface = top.Surface(x, y, Radius);
                if (surface > level && top.Underside(x, y, Radius) <= level)
                {
                    level = surface;
                    hasRisen = true;
                }
            }
        }

        return level;
    }
}
