using Clipper2Lib;

namespace LineShield.Substations;

/// <summary>
/// The zones of one sphere in a yard. A point is protected if, at every level, all the centres from which the sphere
/// would touch it are blocked. So a zone is what the blocked figures of all levels share, once each is shrunk by the
/// sphere's reach from that level.
/// </summary>
internal sealed class SphereZones
{
    private const double LevelStep = 0.1; // m
    private const double FinestStep = 0.004; // m
    private const double MostLevels = 300;

    private readonly Sphere _sphere;
    private readonly List<(double Level, Paths64 Blocked)> _levels = [];

    public SphereZones(Substation yard, Sphere sphere, double highest, StudyContext context)
    {
        _sphere = sphere;
        var shields = sphere.ShieldsOf(yard);
        (double, Paths64) Slice(double level)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var slices = shields.Select(top => Polygons.PathOf(ShieldSlice.Of(top, sphere.Radius, level)));
            return (level, Polygons.Joined(slices));
        }

        // The sphere rests lowest where a gap between the shields first opens, so those levels are found closely.
        void Between((double Level, Paths64 Blocked) low, (double Level, Paths64 Blocked) high)
        {
            if (Shape(low.Blocked) == Shape(high.Blocked) || high.Level - low.Level < FinestStep)
            {
                _levels.Add(high);
                return;
            }

            var middle = Slice((low.Level + high.Level) / 2);
            Between(low, middle);
            Between(middle, high);
        }

        var range = highest + sphere.Radius - sphere.Ground;
        var step = Max(LevelStep, range / MostLevels);
        var count = (int)Ceiling(range / step) + 1;
        var even = AllCores.Map(count, (i, _) => Slice(sphere.Ground + i * step), "Slicing the shields", context);
        _levels.Add(even[0]);
        for (var i = 1; i < count; i++)
            Between(even[i - 1], even[i]);
    }

    /// <summary>How far a sphere with its centre at a level reaches in the plane of a height.</summary>
    public static double Reach(double radius, double level, double height)
    {
        // What stands at the point reaches down to the ground, so a lower centre touches it from a whole radius.
        var above = Max(0, level - height);
        return Sqrt(Max(0, radius * radius - above * above));
    }

    public Paths64 At(double height, StudyContext context)
    {
        var touching = _levels.FindAll(each => each.Level <= height + _sphere.Radius);
        Paths64 Shrunk(int i, StudyContext _) =>
            Clipper.InflatePaths(
                touching[i].Blocked,
                -Reach(_sphere.Radius, touching[i].Level, height) * Polygons.PerMetre,
                JoinType.Round,
                EndType.Polygon,
                arcTolerance: Polygons.ArcTolerance * Polygons.PerMetre
            );

        var shrunk = AllCores.Map(touching.Count, Shrunk, "Rolling the sphere", context);
        return shrunk.Aggregate((shared, next) => Clipper.Intersect(shared, next, FillRule.NonZero));
    }

    private static (int Areas, int Holes) Shape(Paths64 blocked)
    {
        var areas = blocked.Count(Clipper.IsPositive);
        return (areas, blocked.Count - areas);
    }
}
