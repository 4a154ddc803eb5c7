namespace LineShield.IO;

/// <summary>One conductor of a LineGeometry: its wire, and its place in metres.</summary>
internal sealed class DssPosition
{
    // OpenDSS's defaults.

    private const int UsualCount = 3;

    // In metres, the unit in which X and H were written.
    private double? _unit;

    public DssProperty? Wire { get; private set; }

    public double? X { get; private set; }

    public double? H { get; private set; }

    public bool IsComplete => X is not null && H is not null && Wire is not null;

    /// <summary>Follows a geometry's properties in order: most are of the conductor that cond last named.</summary>
    public static (List<DssPosition> Wires, int PhaseCount) AllOf(DssObject geometry, DssLibrary library)
    {
        var sized =
            geometry["nconds"] is null && geometry["spacing"] is { } named
                ? library.SpacingOf(geometry, named)
                : geometry;
        var count = sized["nconds"]?.Count(TowerRules.MostConductors) ?? UsualCount;
        var phaseCount = (geometry["nphases"] ?? sized["nphases"])?.Count(count) ?? Min(UsualCount, count);
        var wires = Enumerable.Range(0, count).Select(_ => new DssPosition()).ToList();
        var active = wires[0];
        var lastUnit = UnitTable.Foot;
        foreach (var property in geometry.Properties)
        {
            switch (property.Name)
            {
                case "cond":
                    active = wires[property.Count(count) - 1];
                    active._unit ??= lastUnit;
                    break;
                case "wire":
                    active.Wire = property;
                    break;
                case "x":
                    active.X = property.Number;
                    break;
                case "h":
                    active.H = property.Number;
                    break;
                case "units":
                    lastUnit = property.Metres;
                    active._unit = lastUnit;
                    break;
                case "wires":
                    foreach (var (wire, item) in Paired(wires, property))
                        wire.Wire = item;
                    break;
                case "cncable" or "tscable" or "cncables" or "tscables":
                    throw property.Invalid("is a cable, not an overhead conductor");
                case "spacing":
                    Place(wires, library.SpacingOf(geometry, property));
                    break;
            }
        }

        foreach (var wire in wires)
        {
            wire.X *= wire._unit ?? UnitTable.Foot;
            wire.H *= wire._unit ?? UnitTable.Foot;
        }

        return (wires, phaseCount);
    }

    public double DistanceTo(DssPosition other) =>
        Sqrt(Pow(X!.Value - other.X!.Value, 2) + Pow(H!.Value - other.H!.Value, 2));

    private static void Place(List<DssPosition> wires, DssObject spacing)
    {
        foreach (var (wire, x) in Paired(wires, spacing["x"]))
        {
            wire.X = x.Number;
            wire._unit = spacing["units"]?.Metres ?? UnitTable.Foot;
        }

        foreach (var (wire, h) in Paired(wires, spacing["h"]))
            wire.H = h.Number;
    }

    // Each conductor with its own item of a list.
    private static IEnumerable<(DssPosition, DssProperty)> Paired(List<DssPosition> wires, DssProperty? list)
    {
        if (list is null)
            return [];
        if (list.Items.Length != wires.Count)
            throw list.Invalid($"has {list.Items.Length} items, and the geometry has {wires.Count} conductors");
        return wires.Zip(list.Items, (wire, item) => (wire, list with { Value = item }));
    }
}
