using LineShield.Storms;
using static LineShield.Model.FormulaParts;

namespace LineShield.Substations;

/// <summary>The steps of <see cref="SubstationRisk"/>: what was drawn, and how its tally becomes a rate.</summary>
internal static class RiskSteps
{
    public static void ShowDraw(
        this Steps steps,
        Substation yard,
        RiskSettings settings,
        ExposedSpace space,
        long strokes
    )
    {
        steps
            .ShowLaw(settings.StrikingDistance)
            .ShowCurrents(settings.CurrentDistribution)
            .Say(
                $"A vertical leader ends on what it reaches first: the ground from β·r, a mast from k·r, "
                    + $"and anything else from r."
            )
            .Show(
                $"β = {settings.GroundFactor}; k = {settings.StrikingDistance.MastFactor()}; "
                    + $"{settings.MinimumCurrent} kA ≤ I ≤ {settings.MaximumCurrent} kA"
            )
            .Say(
                $"The strokes that may reach the equipment of {yard} lie in {space.Cells.Count:N0} cells "
                    + $"of place and current, in which {strokes:N0} were drawn at random. "
                    + $"A cell's weight w is its area times the chance of its currents."
            )
            .Show($"Σw = {space.Cells.Sum(cell => cell.Weight):G5} m²")
            .Say(Symbols.FlashDensity)
            .Say(
                $"The part p of a cell's strokes ends on equipment, "
                    + $"and the part pd is also above its critical current. "
                    + $"They give the exposed areas Ae and Ad, the failures λ and the damage λd in a year, "
                    + $"and the years T between failures."
            );
    }

    /// <summary>The areas are in m².</summary>
    public static void ShowRates(this Steps steps, SubstationRiskResult row, double exposed, double damaging)
    {
        var density = row.GroundFlashDensity;
        row.Equipment?.ShowDamagingCurrent(steps);
        steps.Show($"{NameOf(row)}: Ae = Σ(w·p) = {exposed:G5} m²");
        if (row.DamageRate is { } damage)
        {
            steps
                .Show($"Ad = Σ(w·pd) = {damaging:G5} m²")
                .Show($"λd = Ng·Ad/10⁶ = {density}·{damaging:G5}/10⁶ = {damage:G4}");
        }

        steps.Show($"λ = Ng·Ae/10⁶ = {density}·{exposed:G5}/10⁶ = {row.FailureRate:G5}");
        ShowYears(steps, row);
    }

    public static void ShowCombined(
        this Steps steps,
        IEnumerable<(SubstationRiskResult Row, double Exposed)> yards,
        SubstationRiskResult combined
    )
    {
        var listed = yards.Take(MostListed + 1).ToList();
        foreach (var (row, exposed) in listed.Take(MostListed))
        {
            steps.Show(
                $"{NameOf(row)}: λ = Ng·Ae/10⁶ = {row.GroundFlashDensity}·{exposed:G5}/10⁶ = {row.FailureRate:G5}"
            );
        }
        steps.Show(
            $"Σλ = {Sum(listed.Select(yard => (Formula)$"{yard.Row.FailureRate:G5}"))} = {combined.FailureRate:G5}"
        );
        ShowYears(steps, combined);
    }

    private static void ShowYears(Steps steps, SubstationRiskResult row)
    {
        steps.Say(Symbols.Limits(row.FailureRateLower, row.FailureRateUpper));
        if (row is { Exposure: { } exposure, ShieldStrokeRate: { } shields })
        {
            steps
                .Say($"The masts and wires take λs strokes in a year, which gives the exposure E.")
                .Show($"E = λ/(λ + λs) = {row.FailureRate:G5}/({row.FailureRate:G5} + {shields:G5}) = {exposure:G3}");
        }

        if (row.YearsBetweenFailures is { } years)
            steps.Show($"T = 1/λ = 1/{row.FailureRate:G5} = {years:G4}");
    }

    private static Message NameOf(SubstationRiskResult row) => row.Equipment?.NameWords ?? Verbatim(row.Name);
}
