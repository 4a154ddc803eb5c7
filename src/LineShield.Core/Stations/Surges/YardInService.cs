using LineShield.Transients;

namespace LineShield.Stations;

/// <summary>Checks a yard's circuit as it was built, and gives it with some lines and buses taken out.</summary>
internal static class YardInService
{
    /// <param name="yard">The yard.</param>
    /// <param name="lines">The names of those in service; null for all.</param>
    /// <param name="openBuses">The names of those that are out.</param>
    /// <param name="context">Takes the warnings.</param>
    public static YardNetwork Of(
        Substation yard,
        IReadOnlyList<string>? lines,
        IReadOnlyList<string> openBuses,
        StudyContext context
    )
    {
        Check(yard, context);
        var inService = lines is null ? [.. yard.IncomingLines] : Named(yard.IncomingLines, lines, "Line");
        var open = Named(yard.Buses, openBuses, "OpenBus");
        return new(yard.Equipment, [.. yard.Buses.Where(bus => !open.Contains(bus))], inService);
    }

    private static List<T> Named<T>(IReadOnlyList<T> parts, IReadOnlyList<string> names, string parameter)
        where T : YardPart
    {
        var known = parts.Select(part => part.Name).Distinct().ToList();
        if (names.FirstOrDefault(name => !known.Contains(name.Trim(), Substation.SameName)) is { } unknown)
        {
            throw new InputException(
                ErrorIds.UnknownName,
                parameter,
                $"{parameter} '{unknown}' is not in the yard, which has {new ValueList<string>(known)}."
            );
        }

        return [.. parts.Where(part => names.Any(name => Substation.SameName.Equals(name.Trim(), part.Name)))];
    }

    private static void Check(Substation yard, StudyContext context)
    {
        yard.RequireEquipment();
        if (yard.IncomingLines.Count == 0)
        {
            throw new InputException(
                ErrorIds.MissingValue,
                nameof(IncomingLine),
                $"Substation '{yard}' has no incoming line to bring a surge. Add one with Add-IncomingLine."
            );
        }

        if (
            Max(yard.Buses.Count, yard.Equipment.Count) > YardNetwork.MostBuses
            || yard.IncomingLines.Count > YardNetwork.MostLines
        )
        {
            throw new InputException(
                ErrorIds.TooLarge,
                nameof(Substation),
                $"A circuit may have {YardNetwork.MostBuses} pieces, as many buses and {YardNetwork.MostLines} lines at most."
            );
        }

        var network = new YardNetwork(yard.Equipment, yard.Buses, yard.IncomingLines);
        var byLine = network.Reached();
        var ends = yard.Buses.SelectMany(bus => new[] { bus.From, bus.To }).ToLookup(node => node, Substation.SameName);
        bool HasAPiece(string node) => yard.Equipment.Any(piece => Substation.SameName.Equals(piece.OwnNode, node));
        bool IsReached(string node) => Array.Exists(byLine, reached => reached[network.NodeOf(node)]);

        if (yard.IncomingLines.FirstOrDefault(line => !ends.Contains(line.Node) && !HasAPiece(line.Node)) is { } stray)
        {
            throw Unjoined(
                stray.Node,
                $"Line '{stray}' ends at the node '{stray.Node}', which has no bus and no piece.",
                network
            );
        }

        // A piece with no electrical value, such as a building, need not be in the circuit.
        var needed = yard
            .Equipment.Where(piece => piece.IsElectrical)
            .Select(piece => piece.OwnNode)
            .Concat(ends.Select(end => end.Key));
        if (needed.FirstOrDefault(node => !IsReached(node)) is { } lonely)
            throw Unjoined(lonely, $"No line reaches the node '{lonely}'. Join it with Add-Bus.", network);

        var entrances = yard.IncomingLines.Select(line => line.Node).ToList();
        foreach (
            var end in ends.Where(end =>
                end.Count() == 1 && !HasAPiece(end.Key) && !entrances.Contains(end.Key, Substation.SameName)
            )
        )
        {
            context.Warn(
                WarningId.BusEndsOpen,
                $"A bus ends at the node '{end.Key}', where nothing stands. It is simulated as an open end.",
                hint: "Check the node's name."
            );
        }
    }

    private static InputException Unjoined(string node, string message, YardNetwork network)
    {
        var near = Spelling.NearMiss(node, [.. network.Nodes.Where(other => !Substation.SameName.Equals(other, node))]);
        return new(
            ErrorIds.InvalidGeometry,
            nameof(Equipment.Node),
            near is null ? message : $"{message} Is it the same as '{near}'?"
        );
    }
}
