using Clipper2Lib;

namespace LineShield.Substations;

/// <summary>What the rolling sphere leaves protected in level planes of a yard.</summary>
internal static class ProtectedZones
{
    public const int MostShields = 1000;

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
        Clashes.Warn(yard, context);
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
        if (!CanFind(yard))
        {
            throw new InputException(
                ErrorIds.TooLarge,
                nameof(Substation),
                Invariant($"Zones are found for {MostShields:N0} masts, wires and obstacles at most.")
            );
        }

        SphereZones[] Rolled(Sphere sphere, double highest) =>
            Array.ConvertAll(Deciding(sphere, yard), each => new SphereZones(yard, each, highest, context));
        var bySphere = planes
            .GroupBy(plane => plane.Sphere, plane => plane.Height)
            .ToDictionary(heights => heights.Key, heights => Rolled(heights.Key, heights.Max()));

        ProtectedZoneResult In((double Height, Sphere Sphere) plane)
        {
            var (height, sphere) = plane;
            var parts = new Paths64(bySphere[sphere].SelectMany(zones => zones.At(height, context)));
            var zone = ResultOf(yard, sphere, height, Polygons.OutlinesOf(Polygons.Joined(parts)));
            if (choice is null || context.Steps is not { } steps)
                return zone;

            choice.Show(steps, yard.Equipment.FirstOrDefault(piece => choice.For(piece) == sphere));
            steps.ShowZone(zone, Deciding(sphere, yard)[^1]);
            return zone with { Working = steps.Take() };
        }

        return planes.ConvertAll(In);
    }

    private static Sphere[] Deciding(Sphere sphere, Substation yard) =>
        yard.MastCount == 0 ? [sphere] : sphere.Deciding(sphere.ShieldsOf(yard));

    private static ProtectedZoneResult ResultOf(
        Substation yard,
        Sphere sphere,
        double height,
        ValueList<ZoneOutline> outlines
    ) =>
        new()
        {
            Substation = yard,
            StrikingDistance = sphere.Model,
            GroundFactor = sphere.GroundFactor,
            Current = sphere.Current,
            Radius = sphere.Radius,
            MastRadius = sphere.OverMasts?.Radius,
            Height = height,
            Area = outlines.Sum(outline => outline.IsHole ? -outline.Area : outline.Area),
            Outlines = outlines,
        };
}
