namespace LineShield.Insulation;

/// <summary>The shortest known way from a phase to earth, with its string at rest.</summary>
/// <param name="Path">Which way it is.</param>
/// <param name="Distance">Its length in m.</param>
internal readonly record struct WeakestPath(FlashoverPath Path, double Distance)
{
    /// <summary>What to change to lengthen it, in the words of the parameters.</summary>
    public string Parameter =>
        Path switch
        {
            FlashoverPath.Insulator => nameof(Tower.InsulatorLength),
            FlashoverPath.Cfo => nameof(Tower.Cfo),
            FlashoverPath.Crossarm => nameof(Tower.CrossarmDistance),
            FlashoverPath.Body => nameof(Tower.BodyDistance),
            _ => nameof(Conductor.Y),
        };

    /// <summary>In the engineer's words.</summary>
    public Message Words =>
        Path switch
        {
            FlashoverPath.Insulator => $"the string",
            FlashoverPath.Cfo => $"the given CFO",
            FlashoverPath.Crossarm => $"the gap to the crossarm",
            FlashoverPath.Body => $"the gap to the body",
            _ => $"the gap to an earthed wire",
        };

    /// <summary>Against lightning, where a given Cfo stands for the string.</summary>
    public static WeakestPath ToLightning(Tower tower, Conductor phase)
    {
        var insulator = tower.CfoOf(phase) is { } cfo
            ? new WeakestPath(FlashoverPath.Cfo, cfo / Tower.CfoPerMetre)
            : new WeakestPath(FlashoverPath.Insulator, tower.StringOf(phase));
        return insulator.OrAirGaps(tower, phase);
    }

    /// <summary>Against switching surges and power frequency, of which a Cfo says nothing.</summary>
    public static WeakestPath ToSlowWaves(TowerCircuit circuit)
    {
        var tower = circuit.Tower;
        var weakest = new WeakestPath(FlashoverPath.Insulator, circuit.InsulatorLength);
        if (tower.Conductors.Count == 0)
        {
            return weakest
                .Or(FlashoverPath.Crossarm, tower.CrossarmDistance)
                .Or(FlashoverPath.Body, tower.BodyDistance);
        }

        foreach (var phase in circuit.Phases)
            weakest = weakest.OrAirGaps(tower, phase);
        return weakest;
    }

    /// <summary>The air between a phase and the nearest earthed wire; infinite where there is none.</summary>
    public static double GapToWires(Tower tower, Conductor phase)
    {
        var nearest = double.PositiveInfinity;
        for (var i = 0; i < tower.Conductors.Count; i++)
        {
            var wire = tower.Conductors[i];
            if (wire.ShieldWire)
                nearest = Min(nearest, phase.LeastDistanceTo(wire) - wire.OuterRadius);
        }

        return nearest - phase.OuterRadius;
    }

    private WeakestPath OrAirGaps(Tower tower, Conductor phase) =>
        Or(FlashoverPath.Crossarm, tower.CrossarmDistanceOf(phase))
            .Or(FlashoverPath.Body, tower.BodyDistanceOf(phase))
            .Or(FlashoverPath.EarthWire, GapToWires(tower, phase));

    private WeakestPath Or(FlashoverPath path, double? distance) =>
        distance < Distance ? new(path, distance.Value) : this;
}
