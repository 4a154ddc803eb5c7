namespace LineShield.Lightning;

/// <summary>The steps that give a method's widths of flashes and of backflashovers.</summary>
internal static class WidthSteps
{
    /// <summary>b + factor·h^exponent.</summary>
    public static void ShowShadow(
        this Steps steps,
        double b,
        double h,
        (double Factor, double Exponent) law,
        double width
    ) =>
        steps
            .Say(
                $"Flashes come from a strip of width W, "
                    + $"where b is the distance between the outer top conductors and h their height."
            )
            .Show(
                $"W = b + {law.Factor}·h^{law.Exponent} "
                    + $"= {b:F2} + {law.Factor}·{h:F2}^{law.Exponent} = {width:F2} m"
            );

    /// <summary>Where a share of the flashes that pass the phases count as strokes to a tower.</summary>
    public static void ShowBackflash(this Steps steps, LightningEstimate estimate, double share)
    {
        var (flashes, strokes) = (estimate.Flashes, estimate.TowerStrokes);
        var taken = Max(0, flashes - strokes / share);
        steps.ShowBackflash(estimate, $"Wt = {share}·(W − Wx) = {share}·({flashes:F2} − {taken:F3}) = {strokes:F2} m");
    }

    public static void ShowBackflash(this Steps steps, LightningEstimate estimate, Formula towerStrokes)
    {
        var chance = estimate.Backflash.Sum(phase => phase.Probability);
        steps
            .Say(LightningSymbols.Chance)
            .Say(LightningSymbols.Taken)
            .Say($"The flashes of a width Wt count as strokes to a tower.")
            .Show(towerStrokes)
            .Show($"Wb = Wt·Σp = {estimate.TowerStrokes:F2}·{chance:G4} = {estimate.Backflashes:G4} m");
    }
}
