namespace LineShield.Lightning;

/// <summary>
/// Rates per 100 km·year, from a method's widths on each footing and that footing's share of the line. A circuit of
/// null is the whole tower.
/// </summary>
internal sealed class LightningRates((LightningEstimate Estimate, double Share)[] footings, double density)
{
    private const double Tie = 1e-9;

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

    /// <summary>A stroke that flashes any phase over flashes the worst one over too.</summary>
    public double? Induced(int? circuit) =>
        Worst.Induced is null ? null : Of(e => e.Induced!.Where((_, i) => IsOf(circuit, i)).Max());

    /// <summary>All of it counts for the worst phase. Phases that tie share.</summary>
    public double? InducedOn(int phase)
    {
        double Share(double[] widths)
        {
            var most = widths.Max();
            bool IsWorst(double width) => width >= most * (1 - Tie);

            return IsWorst(widths[phase]) ? most / widths.Count(IsWorst) : 0;
        }

        return Worst.Induced is null ? null : Of(e => Share(e.Induced!));
    }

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
