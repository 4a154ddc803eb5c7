using LineShield.Storms;

namespace LineShield.Lightning;

/// <summary>The strokes that rows of trees or buildings take from a line.</summary>
internal static class TreeShelter
{
    /// <summary>The striking distance to the ground over that to a conductor or a tree.</summary>
    public const double GroundFactor = 0.9;

    private const double WidestPanel = 0.25; // in ln current

    /// <summary>The share of its strokes in open ground that the geometry leaves the line.</summary>
    public static double ShareLeft(Tower tower, CurrentDistribution currents, StudyContext context)
    {
        if (tower.TreeRows.Count == 0)
            return 1;

        double Strokes(bool withTrees)
        {
            var exposure = new Exposure(tower, GroundFactor, withTrees);
            double Width(double current) =>
                Enumerable
                    .Range(0, tower.Conductors.Count)
                    .Sum(i => Max(0, exposure.Width(i, Exposure.StrikingDistance(current), GroundFactor)));
            return currents.Integrate(Width, StrokeCurrents.LowestCurrent, StrokeCurrents.HighestCurrent, WidestPanel);
        }

        var (sheltered, open) = (Strokes(withTrees: true), Strokes(withTrees: false));
        var share = sheltered / open;
        context
            .Steps?.Say($"Trees reduce W by the factor kt, the mean exposed width with them over that without.")
            .Show($"kt = {sheltered:G4}/{open:G4} = {share:F4}");
        return share;
    }
}
