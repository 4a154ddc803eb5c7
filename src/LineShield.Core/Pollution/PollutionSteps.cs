using LineShield.Insulation;

namespace LineShield.Pollution;

/// <summary>The steps of <see cref="PollutionRisk"/>: one deposit in full, and samples of the others.</summary>
internal static class PollutionSteps
{
    private const int Samples = 4;

    // In deviations. The samples of a lognormal start between these.
    private const double LowestZ = -1;
    private const double HighestZ = 6;

    public static void ShowSite(this Steps steps, PollutionResult result, Deposit site)
    {
        steps
            .Say(Symbols.HighestVoltage)
            .Say(
                $"A wet string of length ℓ with the deposit E, in mg/cm², flashes over at sea level at V50 "
                    + $"with the deviation σ. It is stressed by U."
            )
            .Show($"U = Um/√3 = {result.HighestVoltage}/√3 = {result.Stress:F3} kV");
        if (result.EsddLogDeviation > 0)
            steps.Say($"The deposit is lognormal, with the median E50 and the logarithmic deviation β.");
        if (result.DesignEsdd is { } design)
        {
            var z = Probability.TwoPercent;
            steps
                .Say($"The design deposit E2 is exceeded in 2 % of the wettings.")
                .Show($"E50 = E2·exp(−{z}·β) = {design}·exp(−{z}·{result.EsddLogDeviation}) = {result.Esdd}");
        }

        if (site.DustFactor > 1)
        {
            steps
                .Say($"The dust N makes the salt act like kN times as much.")
                .Show(
                    $"kN = (N/{Dust.Usual})^{Dust.Exponent} = ({result.Nsdd}/{Dust.Usual})^{Dust.Exponent} = {site.DustFactor:G5}"
                );
        }

        if (site.Growth > 0)
        {
            steps
                .Say(
                    $"The deposit E0 after a wash grows by r each month, for the T months until the next. It is worked here at the end of that time."
                )
                .Show(
                    $"E = kN·(E0 + r·T) = {site.DustFactor:G5}·({site.Median} + {result.DepositRate}·{result.WashingInterval}) = {site.Dirtiest.Median:G5}"
                );
        }
        else if (site.DustFactor > 1)
        {
            steps.Show($"E = kN·E0 = {site.DustFactor:G5}·{site.Median} = {site.Dirtiest.Median:G5}");
        }
    }

    public static void ShowRisk(
        this Steps steps,
        PollutionRequest request,
        PollutionResult result,
        Deposit site,
        Func<double, double> probabilityAt
    )
    {
        var derating = PollutedStrength.Derating(result.Altitude ?? 0, steps);
        var (v50, deviation) = (result.FlashoverVoltage * derating, result.FlashoverDeviation * derating);
        var p = probabilityAt(site.Dirtiest.Median);
        steps
            .Say(Symbols.Normal)
            .Say($"In a wetting one string flashes over with the chance p, and any of n strings with the risk R.")
            .Show($"p = Φ((U·Ka − V50)/σ) = Φ(({result.Stress:F3}·{derating:G6} − {v50:F3})/{deviation:F4}) = {p:G4}");
        ShowStrings(steps, request, result.StringCount);
        if (site.Growth > 0)
            ShowCycle(steps, result, site, probabilityAt);
        else if (site.Samples is not null || site.LogDeviation > 0)
            ShowMean(steps, result, site.Dirtiest, probabilityAt);
        else
            steps.Show($"R = 1 − (1 − p)^n = 1 − (1 − {p:G4})^{result.StringCount} = {result.Risk:G4}");
        if (result.WettingsPerYear is { } wettings)
            steps.ShowOutages(result, $"W·R = {wettings}·{result.Risk:G4}");
    }

    public static void ShowOutages(this Steps steps, PollutionResult result, Formula worked)
    {
        steps
            .Say($"W wettings give F outages in a year on the length L in km.")
            .Show($"F = {worked} = {result.OutagesPerYear:G4}");
        if (result.OutageRate is { } rate)
        {
            steps
                .Say(Symbols.OutageRate)
                .Show($"N = 100·F/L = 100·{result.OutagesPerYear:G4}/{result.Length} = {rate:G4}");
        }
    }

    private static void ShowStrings(Steps steps, PollutionRequest request, long strings)
    {
        if (request is not { StringCount: null, Length: { } length })
        {
            steps.Show($"n = {strings}");
            return;
        }

        var span = request.Span ?? request.Tower!.Spans.Mean;
        var perTower = strings / Tower.CountOver(length, span);
        steps
            .Say($"A tower with ns strings stands in each span S of the length L.")
            .Show($"n = ns·⌈1000·L/S⌉ = {perTower}·⌈1000·{length}/{span}⌉ = {strings}");
    }

    private static void ShowCycle(Steps steps, PollutionResult result, Deposit site, Func<double, double> probabilityAt)
    {
        steps.Say($"R is the mean of the risk R(t) over the months t since a wash.");
        for (var part = 0; part <= Samples; part++)
        {
            var share = (double)part / Samples;
            var then = site.At(share);
            var risk = then.Average(probabilityAt, result.StringCount).Any;
            steps.Show($"t = {share * result.WashingInterval:G4}: E = {then.Median:G4}; R(t) = {risk:G4}");
        }

        steps.Show($"R = ∫R(t)·dt/T = {result.Risk:G4}");
    }

    private static void ShowMean(Steps steps, PollutionResult result, Deposit site, Func<double, double> probabilityAt)
    {
        Formula At(double esdd)
        {
            var p = probabilityAt(esdd);
            return $"E = {esdd:G4}; p = {p:G4}; R(E) = {Probability.AnyOf(p, result.StringCount):G4}";
        }

        steps
            .Say($"All strings have the same deposit, so R is the mean of R(E). The deposits that count most follow.")
            .State($"R(E) = 1 − (1 − p)^n");
        if (site.Samples is { } samples)
        {
            foreach (var esdd in samples.OrderByDescending(esdd => esdd).Take(Samples))
                steps.Show(At(esdd));
            steps.Show($"R = ΣR(E)/{samples.Count} = {result.Risk:G4}");
            return;
        }

        // Most of the risk comes from where the deposit is about as rare as a flashover.
        var first = Max(LowestZ, Min(HighestZ, Floor(-Probability.ZOf(result.Risk)) - 1));
        for (var z = first; z < first + Samples; z++)
            steps.Show($"z = {z}: {At(site.Median * Exp(site.LogDeviation!.Value * z))}");
        steps.Show($"E = E50·exp({site.LogDeviation}·z): R = ∫R(E)·dΦ(z) = {result.Risk:G4}");
    }
}
