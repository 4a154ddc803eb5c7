namespace LineShield.Insulation;

/// <summary>Two conductors of a tower. The first is a phase.</summary>
internal sealed record ConductorPair(Conductor First, Conductor Second)
{
    /// <summary>The least between their surfaces, at the tower or anywhere in the span, in metres.</summary>
    public double Distance => Max(0, First.LeastDistanceTo(Second) - First.OuterRadius - Second.OuterRadius);

    /// <summary>Whether the one that is higher at the tower is the lower in mid-span.</summary>
    public bool PassEachOther => (First.Y - Second.Y) * (First.Y - First.Sag - Second.Y + Second.Sag) < 0;

    public Message Words => $"{First.Label} and {Second.Label}";

    /// <summary>Each phase of the circuit with every other phase, of any circuit.</summary>
    public static IEnumerable<ConductorPair> OfPhases(TowerCircuit circuit)
    {
        var phases = circuit.Tower.Phases;
        var pairs = phases.SelectMany(
            (first, i) => phases.Skip(i + 1).Select(second => new ConductorPair(first, second))
        );
        return pairs.Where(pair =>
            circuit.Number is null || pair.First.Circuit == circuit.Number || pair.Second.Circuit == circuit.Number
        );
    }

    public static IEnumerable<ConductorPair> WithEarthedWires(TowerCircuit circuit) =>
        circuit.Phases.SelectMany(phase => circuit.Tower.ShieldWires.Select(wire => new ConductorPair(phase, wire)));

    /// <summary>Those of its phases, the higher voltage first.</summary>
    public TowerCircuit[] CircuitsOn(Tower tower)
    {
        Conductor[] phases = Second.ShieldWire ? [First] : [First, Second];
        var circuits = phases.Select(phase => new TowerCircuit(tower, phase.Circuit)).Distinct();
        return [.. circuits.OrderByDescending(circuit => circuit.HighestVoltage)];
    }
}
