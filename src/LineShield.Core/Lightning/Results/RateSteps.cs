using static LineShield.Model.FormulaParts;

namespace LineShield.Lightning;

/// <summary>The steps from a method's widths to the rates of the line, its circuits and its phases.</summary>
internal static class RateSteps
{
    public static void ShowRates(this Steps steps, LightningStudy study)
    {
        var rates = study.Rates;
        if (rates.Footings.Count > 1)
        {
            var terms = rates.Footings.Select(each => (Formula)$"{each.Share:G4}·{each.Estimate.Backflashes:G4}");
            steps
                .Say(
                    $"The widths of the footings are weighted by their shares of the line, "
                        + $"from the lowest footing up."
                )
                .Show($"Wb = {Sum(terms)} = {rates.Mean(e => e.Backflashes):G4} m");
        }

        ShowLine(steps, study);
        if (study.Worst.OutageLimits is not null)
        {
            steps.Say(
                Symbols.Limits(rates.Of(e => e.OutageLimits!.Value.Lower), rates.Of(e => e.OutageLimits!.Value.Upper))
            );
        }

        if (study.Request.NeedsCircuits)
            ShowCircuits(steps, study);
        if (!study.Request.PerPhase)
            return;
        foreach (var row in study.PerPhase())
        {
            steps.Show(
                $"{row.Phase}{row.Circuit}: "
                    + $"{Total(row.ShieldingFlashoverRate, row.BackflashRate, row.InducedFlashoverRate)}"
            );
        }
    }

    private static void ShowLine(Steps steps, LightningStudy study)
    {
        var rates = study.Rates;
        Formula Rate(Func<LightningEstimate, double> width) =>
            $"{study.Storms.Density:G5}·{rates.Mean(width):G4}/10 = {rates.Of(width):G4}";

        steps
            .Say(
                $"Per 100 km and year there are NL flashes, Np strokes to phases, "
                    + $"Nf shielding flashovers, Nb backflashovers and N outages."
            )
            .Show($"NL = Ng·W/10 = {Rate(e => e.Flashes)}")
            .Show($"Np = Ng·ΣWp/10 = {Rate(e => e.Shielding.Sum(phase => phase.Failures))}")
            .Show($"Nf = Ng·ΣWf/10 = {Rate(e => e.Shielding.Sum(phase => phase.Flashovers))}")
            .Show($"Nb = Ng·Wb/10 = {Rate(e => e.Backflashes)}");
        if (study.Worst.Induced is not null)
        {
            steps
                .Say($"Ni is the rate of induced flashovers.")
                .Show($"Ni = Ng·Wi/10 = {Rate(e => e.Induced!.Width(circuit: null))}");
        }

        if (rates.Overloads is { } overloads)
        {
            steps
                .Say($"No is the rate of overloads, which are no outages.")
                .Show($"No = Ng·Wo/10 = {Rate(e => e.Overloads!.AsFitted)}");
            overloads.ShowClasses(steps);
        }

        steps.Show(Total(rates, circuit: null));
    }

    private static void ShowCircuits(Steps steps, LightningStudy study)
    {
        foreach (var number in TowerCircuit.NumbersOf(study.Structure.Tower))
            steps.Say($"Circuit {number} has these rates of its own.").Show(Total(study.Rates, (int)number));
        if (study.Rates.MultiCircuit is { } several)
            steps.Say($"The simulated strokes that take out more than one circuit have a rate of {several:G4}.");
    }

    private static Formula Total(LightningRates rates, int? circuit) =>
        Total(rates.ShieldingFlashovers(circuit), rates.Backflashovers(circuit), rates.Induced(circuit));

    private static Formula Total(double shielding, double backflash, double? induced) =>
        induced is null
            ? (Formula)$"N = Nf + Nb = {shielding:G4} + {backflash:G4} = {shielding + backflash:G4}"
            : (Formula)(
                $"N = Nf + Nb + Ni = {shielding:G4} + {backflash:G4} + {induced:G4} "
                + $"= {shielding + backflash + induced:G4}"
            );
}
