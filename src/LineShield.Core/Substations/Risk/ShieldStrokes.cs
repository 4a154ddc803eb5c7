using LineShield.Storms;

namespace LineShield.Substations;

/// <summary>The strokes to a yard's masts and wires, by the same simulation with the roles exchanged.</summary>
internal static class ShieldStrokes
{
    // They are common, so these know them to a few parts in a thousand.
    private const int Cells = 1000;
    private const int Strokes = 256_000;

    /// <summary>In m²: the strokes in a year, for one flash per m².</summary>
    public static double Area(Substation yard, RiskSettings settings, StudyContext context)
    {
        YardPart[] shields = [.. yard.Masts, .. yard.ShieldWires];
        if (shields.Length == 0)
            return 0;

        var counted = Top.Of(yard, settings.StrikingDistance.MastFactor()).ToLookup(top => top.IsMast || top.IsWire);
        Top[] tops =
        [
            .. counted[false].Select(top => top with { Equipment = Top.NoEquipment }),
            .. counted[true].Select(top => top with { Equipment = 0 }),
        ];
        var space = new ExposedSpace(settings, tops, Plot.Around(shields.Select(part => part.Plot)));
        space.Refine(Cells, context.Cancellation);
        if (space.Cells.Count == 0)
            return 0;
        var seed = StrokeKernel.Mix((ulong)settings.Seed);
        return StrokeTally.Draw(space, damagingDistance: [0], Strokes, seed, context.Silent()).Failures[^1].Rate;
    }
}
