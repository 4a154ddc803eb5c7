namespace LineShield.Substations;

/// <summary>Earthed shields that run through live equipment, which no study of strokes would otherwise notice.</summary>
internal static class Clashes
{
    /// <summary>The name of the block that a layout puts in place of all its equipment.</summary>
    public const string WholeYard = "Yard";

    public static IEnumerable<StudyWarning> Of(Equipment piece, Substation yard)
    {
        var footprint = piece.Footprint;

        // The masts of a layout stand between pieces that its one block stands for.
        var isWholeYard = yard.Equipment is [{ Name: WholeYard }];
        bool IsWithin(Mast mast) => !isWholeYard && footprint.DistanceTo(mast.X, mast.Y) < Top.Rounding;
        foreach (var mast in yard.Masts.Where(IsWithin))
        {
            yield return new(
                WarningId.MastWithinEquipment,
                $"{mast}, at {Position.Of(mast.X, mast.Y)}, stands within '{piece}'. It was counted as a shield, "
                    + $"and its clearance to the live parts was not checked.",
                Hint: "Check its position."
            );
        }

        foreach (var wire in yard.ShieldWires)
        {
            if (LowestOver(footprint, wire) is { } lowest && lowest <= piece.Height)
            {
                yield return new(
                    WarningId.WireThroughEquipment,
                    $"{wire} comes down to {lowest.In(Unit.Metre):0.##} within '{piece}', which is {piece.Height.In(Unit.Metre):0.##} high. "
                        + $"An earthed wire cannot hang there.",
                    Hint: "Check its heights and its Sag."
                );
            }
        }
    }

    public static void Warn(Substation yard, StudyContext context)
    {
        foreach (var warning in yard.Equipment.Where(piece => piece.IsPlaced).SelectMany(piece => Of(piece, yard)))
            context.Warn(warning);
    }

    // Null where the wire does not cross the footprint.
    private static double? LowestOver(Footprint footprint, ShieldWire wire)
    {
        var from = footprint.InOwn(wire.FromX, wire.FromY);
        var to = footprint.InOwn(wire.ToX, wire.ToY);
        var along = Within(from.X, to.X, footprint.Length / 2);
        var across = Within(from.Y, to.Y, footprint.Width / 2);
        var first = Max(0, Max(along.First, across.First));
        var last = Min(1, Min(along.Last, across.Last));
        return first > last ? null : wire.LowestBetween(first, last);
    }

    // The parts of the way from one value to another between which it is within ±half.
    private static (double First, double Last) Within(double from, double to, double half)
    {
        if (Abs(to - from) < Top.Rounding)
            return Abs(from) <= half ? (0, 1) : (1, 0);
        var (a, b) = ((-half - from) / (to - from), (half - from) / (to - from));
        return (Min(a, b), Max(a, b));
    }
}
