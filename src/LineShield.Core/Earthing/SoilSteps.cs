namespace LineShield.Earthing;

/// <summary>The steps of <see cref="WennerFit"/>.</summary>
internal static class SoilSteps
{
    public static void ShowFit(
        this Steps steps,
        IReadOnlyList<(double Spacing, double Resistivity)> readings,
        SoilResult soil
    )
    {
        steps.Say(
            $"At the probe spacing a the reading is ρa and the model gives ρm, "
                + $"and ε is the error of the fit over all n readings."
        );
        if (soil is { DeepSoilResistivity: { } deep, SoilDepth: { } depth })
        {
            var top = soil.SoilResistivity;
            steps
                .Say(
                    $"A search for a small error gives the resistivity ρ1 down to the depth h, "
                        + $"and ρ2 below it, with the reflection factor k."
                )
                .Show($"ρ1 = {top:G5} Ω·m; ρ2 = {deep:G5} Ω·m; h = {depth:G4} m")
                .Show(
                    $"k = (ρ2 − ρ1)/(ρ2 + ρ1) = ({deep:G5} − {top:G5})/({deep:G5} + {top:G5}) "
                        + $"= {(deep - top) / (deep + top):F4}"
                )
                .Show($"ρm = ρ1·(1 + 4·Σ[i ≥ 1] k^i·(1/√(1 + (2·i·h/a)²) − 1/√(4 + (2·i·h/a)²)))");
        }
        else
        {
            var (first, second) = (
                readings.Sum(each => 1 / each.Resistivity),
                readings.Sum(each => Pow(each.Resistivity, -2))
            );
            steps
                .Say($"The soil is taken as uniform.")
                .Show($"ρm = Σ(1/ρa)/Σ(1/ρa²) = {first:G5}/{second:G5} = {soil.SoilResistivity:G5} Ω·m");
        }

        var curve = WennerFit.Curve(soil);
        foreach (var (spacing, resistivity) in readings.Take(FormulaParts.MostListed))
            steps.Show($"a = {spacing} m: ρa = {resistivity:G5} Ω·m; ρm = {curve(spacing):G5} Ω·m");
        if (readings.Count > FormulaParts.MostListed)
            steps.Show($"…");
        var squares = readings.Count * soil.FitError * soil.FitError;
        steps.Show($"ε = √(Σ(ρm/ρa − 1)²/n) = √({squares:G4}/{readings.Count}) = {soil.FitError:G4}");
    }
}
