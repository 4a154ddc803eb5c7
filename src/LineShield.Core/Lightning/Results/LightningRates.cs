namespace LineShield.Lightning;

/// <summary>
/// Rates per 100 km·year, from a method's widths on each footing and that footing's share of the line. A circuit of
/// null is the whole tower.
/// </summary>
internal sealed class LightningRates((LightningEstimate Estimate, double Share)[] footings, double density)
{
    public IReadOnlyList<(LightningEstimate Estimate, double Share)> Footings => footings;

    public LightningEstimate Worst => footings[^1].Estimate;

    public double? MultiCircuit =>
        Worst.Simulated?.Circuits is null ? null : Of(e => e.TowerStrokes * e.Simulated!.Circuits!.Several);

    // A strip 1 m wide along 100 km is a tenth of a square kilometre.
    public double Of(Func<LightningEstimate, double> width) => density / 10 * Mean(width);

    public double Mean(Func<LightningEstimate, double> of)
    {
        var sum = 0.0;
        foreach (var (estimate, share) in footings)
            sum += share * of(estimate);
        return sum;
    }

    public double Outages(int? circuit) =>
        ShieldingFlashovers(circuit) + Backflashovers(circuit) + (Induced(circuit) ?? 0);

    public double ShieldingFailures(int? circuit) => Of(e => OverThePhases(circuit, i => e.Shielding[i].Failures));

    public double ShieldingFlashovers(int? circuit) => Of(e => OverThePhases(circuit, i => e.Shielding[i].Flashovers));

    public double Backflashovers(int? circuit) => Of(e => e.TowerStrokes * BackflashChance(e, circuit));

    public double? Induced(int? circuit) => Worst.Induced is null ? null : Of(e => e.Induced!.Width(circuit));

    public double? InducedOn(int phase) => Worst.Induced is null ? null : Of(e => e.Induced!.Phases[phase]);

    public ArresterOverloads? Overloads =>
        Worst.Overloads is null
            ? null
            : ArresterOverloads.Sum(footings.Select(each => each.Estimate.Overloads!.Times(each.Share * density / 10)));

    public double? CriticalCurrent(int? circuit) =>
        circuit is { } number && Worst.Simulated?.Circuits is { } circuits
            ? circuits.Own[number].CriticalCurrent
            : Worst.Backflash.Where((_, i) => IsOf(circuit, i)).Min(phase => phase.CriticalCurrent);

    private double BackflashChance(LightningEstimate e, int? circuit) =>
        circuit is { } number && e.Simulated?.Circuits is { } circuits
            ? circuits.Own[number].Probability
            : OverThePhases(circuit, i => e.Backflash[i].Probability);

    private bool IsOf(int? circuit, int phase) => circuit is null || Worst.Exposure.Phases[phase].Circuit == circuit;

    private double OverThePhases(int? circuit, Func<int, double> of)
    {
        var sum = 0.0;
        for (var i = 0; i < Worst.Shielding.Length; i++)
            sum += IsOf(circuit, i) ? of(i) : 0;
        return sum;
    }
}
