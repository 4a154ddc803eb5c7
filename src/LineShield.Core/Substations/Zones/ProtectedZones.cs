using Clipper2Lib;

namespace LineShield.Substations;

/// <summary>
/// The zones of one sphere in a yard. A point is protected if, at every level, all the centres from which the sphere
/// would touch it are blocked. So a zone is what the blocked figures of all levels share, once each is shrunk by the
/// sphere's reach from that level.
/// </summary>
internal sealed class ProtectedZones
{
    public const int MostShields = 1000;
    private const double LevelStep = 0.1; // m
    private const double FinestStep = 0.004; // m
    private const double ArcTolerance = 0.004; // m
    private const double MostLevels = 300;

    private readonly Substation _yard;
    private readonly Sphere _sphere;
    private readonly List<(double Level, Paths64 Blocked)> _levels = [];

    public ProtectedZones(Substation yard, Sphere sphere, double highest, StudyContext context)
    {
        if (!CanFind(yard))
        {
            throw new InputException(
                ErrorIds.TooLarge,
                nameof(Substation),
                Invariant($"Zones are found for {MostShields:N0} masts, wires and obstacles at most.")
            );
        }

        _yard = yard;
        _sphere = sphere;
        var shields = sphere.ShieldsOf(yard);
        (double, Paths64) Slice(double level)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var slices = shields.Select(top => Polygons.PathOf(ShieldSlice.Of(top, sphere.Radius, level)));
            var blocked = Clipper.Union(new Paths64(slices), FillRule.NonZero);
            return (level, Clipper.SimplifyPaths(blocked, ArcTolerance / 4 * Polygons.PerMetre));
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

    public static bool CanFind(Substation yard) => yard.MastCount + yard.WireCount + yard.ObstacleCount <= MostShields;

    /// <summary>With no heights, a zone for each height of equipment and each sphere that is needed there.</summary>
    public static List<ProtectedZoneResult> Of(
        Substation yard,
        SphereChoice choice,
        double[]? heights,
        StudyContext context
    )
    {
        if (heights is null && yard.Equipment.Count == 0)
            throw InputException.Missing("Height", "add equipment, whose heights are then taken");
        choice.Check();
        choice.WarnOfUnknownWithstand(yard.Equipment, context);
        var warnings = context.TakeWarnings();
        var planes = heights is null
            ? yard.Equipment.Select(each => (each.Height, choice.For(each))).Distinct().OrderBy(plane => plane.Height)
            : heights.Select(height => (Quantities.ZoneHeight.Check(height), choice.Smallest(yard.Equipment)));
        return Of(yard, [.. planes], context, choice)
            .ConvertAll(zone =>
                zone with
                {
                    BasisWords = choice.Basis,
                    Standard = choice.Named,
                    ProtectionClass = choice.ProtectionClass,
                    IsOfEquipment = choice.IsOfEquipment,
                    Raised = warnings,
                }
            );
    }

    public static List<ProtectedZoneResult> Of(
        Substation yard,
        List<(double Height, Sphere Sphere)> planes,
        StudyContext context,
        SphereChoice? choice = null
    )
    {
        var bySphere = planes
            .GroupBy(plane => plane.Sphere, plane => plane.Height)
            .ToDictionary(
                heights => heights.Key,
                heights => new ProtectedZones(yard, heights.Key, heights.Max(), context)
            );
        return planes.ConvertAll(plane => bySphere[plane.Sphere].At(plane.Height, choice, context));
    }

    private static (int Areas, int Holes) Shape(Paths64 blocked)
    {
        var areas = blocked.Count(Clipper.IsPositive);
        return (areas, blocked.Count - areas);
    }

    private ProtectedZoneResult At(double height, SphereChoice? choice, StudyContext context)
    {
        var radius = _sphere.Radius;
        var touching = _levels.FindAll(each => each.Level <= height + radius);
        double ReachFrom(double level)
        {
            // What stands at the point reaches down to the ground, so a lower centre touches it from a whole radius.
            var above = Max(0, level - height);
            return Sqrt(Max(0, radius * radius - above * above));
        }

        Paths64 Shrunk(int i, StudyContext _) =>
            Clipper.InflatePaths(
                touching[i].Blocked,
                -ReachFrom(touching[i].Level) * Polygons.PerMetre,
                JoinType.Round,
                EndType.Polygon,
                arcTolerance: ArcTolerance * Polygons.PerMetre
            );

        var shrunk = AllCores.Map(touching.Count, Shrunk, "Rolling the sphere", context);
        var zone = shrunk.Aggregate((shared, next) => Clipper.Intersect(shared, next, FillRule.NonZero));
        var outlines = Polygons.OutlinesOf(Clipper.SimplifyPaths(zone, ArcTolerance / 4 * Polygons.PerMetre));
        var result = new ProtectedZoneResult
        {
            Substation = _yard,
            StrikingDistance = _sphere.Model,
            GroundFactor = _sphere.GroundFactor,
            Current = _sphere.Current,
            Radius = radius,
            Height = height,
            Area = outlines.Sum(outline => outline.IsHole ? -outline.Area : outline.Area),
            Outlines = outlines,
        };
        if (choice is null || context.Steps is not { } steps)
            return result;

        choice.Show(steps, _sphere, _yard.Equipment.FirstOrDefault(piece => choice.For(piece) == _sphere));
        steps.ShowZone(result, _sphere, touching.Count, ReachFrom(_sphere.Ground));
        return result with { Working = steps.Take() };
    }
}
