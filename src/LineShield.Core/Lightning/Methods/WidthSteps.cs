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
    public static void ShowBackflash(
        this Steps steps,
        LightningEstimate estimate,
        double share,
        Func<Conductor, bool>? keepsAll = null
    ) =>
        steps.ShowBackflash(estimate, keepsAll ?? (_ => false), taken =>
            $"{share:G4}·max(0; W − Wx) = {share:G4}·max(0; {estimate.Flashes:F2} − {taken:F2})"
        );

    /// <summary>The formula gives the strokes to a tower from the width that the phases take.</summary>
    public static void ShowBackflash(
        this Steps steps,
        LightningEstimate estimate,
        Func<Conductor, bool> keepsAll,
        Func<double, Formula> towerStrokes
    )
    {
        var chance = estimate.Backflash.Sum(phase => phase.Probability);
        if (chance == 0)
        {
            steps.ShowNoBackflash();
            return;
        }

        var taken = steps.ShowTaken(estimate.Exposure.Phases, estimate.Shielding, keepsAll);
        steps
            .Say($"The flashes of a width Wt count as strokes to a tower.")
            .Show($"Wt = {towerStrokes(taken)} = {estimate.TowerStrokes:F2} m")
            .Show($"Wb = Wt·Σp = {estimate.TowerStrokes:F2}·{chance:G4} = {estimate.Backflashes:G4} m");
    }

    public static void ShowNoBackflash(this Steps steps) =>
        steps.Say($"The method finds no backflashovers here, so their width Wb is zero.");

    /// <summary>Returns Wx. A phase takes the flashes that flash it over or, if it keeps all, that strike it.</summary>
    public static double ShowTaken(
        this Steps steps,
        Conductor[] phases,
        PhaseShielding[] shielding,
        Func<Conductor, bool> keepsAll
    )
    {
        var taken = shielding.Select((phase, i) => keepsAll(phases[i]) ? phase.Failures : phase.Flashovers).Sum();
        Formula Term(Conductor phase) => keepsAll(phase) ? (Formula)$"Wp({phase.Tag})" : (Formula)$"Wf({phase.Tag})";
        var sum =
            phases.All(keepsAll) ? (Formula)$"ΣWp"
            : phases.Any(keepsAll) ? FormulaParts.Sum(phases.Select(Term))
            : (Formula)$"ΣWf";
        steps.Say(LightningSymbols.Taken).Show($"Wx = {sum} = {taken:G4} m");
        return taken;
    }
}
