namespace LineShield.IO;

/// <summary>An OpenDSS LineGeometry as a tower's conductors. Those past nphases, or on node 0, are earthed.</summary>
internal static class DssGeometry
{
    private const double WidestBundle = 0.7; // m
    private const double WidestTiedBundle = 1.5; // m, where the nodes show that the wires are tied together
    private const double GmrOverRadius = 0.7788; // of a solid wire, as OpenDSS takes it
    private const int PhasesInCircuit = 3;

    // Enough to take off the noise of converting units.
    private const int Decimals = 9,
        SpacingDecimals = 6;

    public static TowerHead Read(DssObject geometry, DssObject[] lines, DssLibrary library, StudyContext context)
    {
        var place = $"{geometry.Place}, LineGeometry '{geometry.Name}'";
        var (wires, phaseCount) = DssPosition.AllOf(geometry.Checked(), library);
        var incomplete = wires.FindIndex(wire => !wire.IsComplete);
        if (incomplete >= 0)
        {
            throw new InputException(
                ErrorIds.InvalidFile,
                "cond",
                $"{place}: conductor {incomplete + 1} needs a wire, x and h."
            );
        }

        var phaseWires = wires.GetRange(0, phaseCount);
        var phases = NodesOf(lines, phaseCount, place, context);
        var bundles = Bundles(phaseWires, phases);
        if (bundles.Count < phaseCount && phases is null)
        {
            context.Warn(
                WarningId.BundlesAssumed,
                $"{place}: conductors within {WidestBundle.In(Unit.Metre)} of each other were taken as bundles."
            );
        }

        var conductors = new List<FieldValues<Conductor>>();
        for (var i = 0; i < bundles.Count; i++)
        {
            // Without a line that tells them, the phases run A, B, C.
            var phase = phases is null ? (Phase)(i % PhasesInCircuit) : phases[phaseWires.IndexOf(bundles[i][0])].Phase;
            conductors.Add(Values(bundles[i], phase, library));
        }

        foreach (var wire in wires.Skip(phaseCount))
            conductors.Add(Values([wire], phase: null, library));
        return library.MissingFile is { } missing ? throw missing : new(geometry.Name, place, conductors);
    }

    // The first line that uses the geometry tells its phases.
    private static List<DssNodes>? NodesOf(DssObject[] lines, int phaseCount, string place, StudyContext context)
    {
        var all = lines.Select(line => DssNodes.Of(line, phaseCount)).OfType<List<DssNodes>>().ToList();
        if (all is not [var first, ..])
            return null;

        if (first.Exists(nodes => nodes.IsNeutral))
        {
            context.Warn(
                WarningId.NodesAssumed,
                $"{place}: conductors on nodes past the last whole circuit were taken as earthed neutrals."
            );
        }

        // With one circuit, the order of the phases does not bear on any rate.
        object? RoleOf(DssNodes nodes) => phaseCount > PhasesInCircuit ? nodes.Phase : nodes.Phase is null;
        if (all.Exists(other => !other.Select(RoleOf).SequenceEqual(first.Select(RoleOf))))
        {
            context.Warn(
                WarningId.NodesAssumed,
                $"{place}: the lines that use it connect it differently. The first was followed."
            );
        }

        return first;
    }

    // Close conductors of one phase. Without phases, only equal groups that make whole circuits count as bundles.
    private static List<List<DssPosition>> Bundles(List<DssPosition> wires, List<DssNodes>? phases)
    {
        DssNodes NodesOf(DssPosition wire) => phases[wires.IndexOf(wire)];
        bool AreBundled(DssPosition a, DssPosition b) =>
            phases is null
                ? a.DistanceTo(b) <= WidestBundle
                : a.DistanceTo(b) <= WidestTiedBundle && NodesOf(a) == NodesOf(b) && NodesOf(a).Phase is not null;

        var bundles = new List<List<DssPosition>>();
        foreach (var wire in wires)
        {
            var bundle = bundles.Find(group => group.Any(other => AreBundled(other, wire)));
            if (bundle is null)
                bundles.Add([wire]);
            else
                bundle.Add(wire);
        }

        var makeCircuits = bundles.Count % PhasesInCircuit == 0;
        var areEqual = bundles.All(bundle => bundle.Count == bundles[0].Count);
        if (phases is not null || (makeCircuits && areEqual))
            return bundles;
        return wires.ConvertAll(wire => new List<DssPosition> { wire });
    }

    private static FieldValues<Conductor> Values(List<DssPosition> bundle, Phase? phase, DssLibrary library)
    {
        var reference = bundle[0].Wire!;
        var wire = library.Find("WireData", reference);
        var size = wire.Properties.FindLast(property => property.Name is "diam" or "radius")
            ?? wire["gmrac"]
            ?? throw reference.Invalid("has no diam, radius or gmrac");

        object? Value(Field<Conductor> field) =>
            field.Name switch
            {
                nameof(Conductor.ShieldWire) => phase is null,
                nameof(Conductor.Phase) => phase,
                nameof(Conductor.X) => Round(bundle.Average(each => each.X!.Value), Decimals),
                nameof(Conductor.Y) => Round(bundle.Average(each => each.H!.Value), Decimals),
                nameof(Conductor.Diameter) => Diameter(wire, size),
                nameof(Conductor.Gmr) => wire["gmrac"]?.Number * Millimetres(wire, "gmrunits", otherwise: "radunits"),
                nameof(Conductor.Resistance) => OhmsPerKilometre(wire),
                nameof(Conductor.BundleCount) => (double)bundle.Count,
                nameof(Conductor.BundleSpacing) when bundle.Count > 1 => Spacing(bundle),
                _ => null,
            };

        return new(Conductor.Fields, Value);
    }

    // In mm.
    private static double Diameter(DssObject wire, DssProperty size)
    {
        if (size.Name == "gmrac")
        {
            return Round(
                2 * size.Number / GmrOverRadius * Millimetres(wire, "gmrunits", otherwise: "radunits"),
                Decimals
            );
        }

        var diameter = size.Name == "diam" ? size.Number : 2 * size.Number;
        return Round(diameter * Millimetres(wire, "radunits", otherwise: "gmrunits"), Decimals);
    }

    // In mm, from the first conductor to its nearest neighbour.
    private static double Spacing(List<DssPosition> bundle)
    {
        var metres = bundle.Skip(1).Min(bundle[0].DistanceTo);
        return Round(1000 * metres, SpacingDecimals);
    }

    private static double? OhmsPerKilometre(DssObject wire)
    {
        var resistance = wire["rac"] ?? wire["rdc"];
        return 1000 * resistance?.Number / wire["runits"]?.Metres;
    }

    // The size of the unit that a property names.
    private static double Millimetres(DssObject wire, string units, string otherwise)
    {
        var unit = wire[units] ?? wire[otherwise];
        if (unit is null)
        {
            throw new InputException(
                ErrorIds.InvalidFile,
                units,
                $"{wire.Place}: WireData '{wire.Name}' has no {units}."
            );
        }

        return 1000 * unit.Metres;
    }
}
