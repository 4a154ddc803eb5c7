using LineShield.Overvoltages;

namespace LineShield.Coordination;

/// <summary>A tower's strings in their winds.</summary>
internal sealed record Window(Suspension Suspension, double? StrongWind, double? GentleWind)
{
    public double? Wind(bool strong) => Suspension.IsHeld ? null : Given(strong);

    /// <summary>The parameters that a circuit's swung gaps still need, or null.</summary>
    public Message? Missing(TowerCircuit circuit, bool strong)
    {
        var tower = circuit.Tower;
        if (circuit.Phases.Any(phase => tower.CrossarmDistanceOf(phase) is null || tower.BodyDistanceOf(phase) is null))
            return $"-CrossarmDistance and -BodyDistance";
        return MissingForSwing(circuit, strong);
    }

    public Message? MissingForSwing(TowerCircuit circuit, bool strong)
    {
        if (Suspension.IsHeld)
            return null;
        if (Given(strong) is null)
            return strong ? Say($"-StrongWind, or -VString") : Say($"-GentleWind, or -VString");
        return Of(circuit).HasWeight ? null : Say($"the conductor's -Weight");
    }

    /// <summary>In degrees; 0 where it is not known.</summary>
    public double SwingAngle(TowerCircuit circuit, bool strong, StudyContext context)
    {
        if (Suspension.IsHeld || MissingForSwing(circuit, strong) is not null)
            return 0;
        return Of(circuit).Swing(Given(strong)!.Value, context).SwingAngle;
    }

    private double? Given(bool strong) =>
        strong ? Quantities.StrongWind.Check(StrongWind) : Quantities.GentleWind.Check(GentleWind);

    private Suspension Of(TowerCircuit circuit) => Suspension with { Circuit = circuit.Number };
}
