using LineShield.Insulation;
using static LineShield.Model.FormulaParts;

namespace LineShield.Overvoltages;

/// <summary>The steps of <see cref="SwitchingRisk"/>, with samples of its integral.</summary>
internal static class SwitchingSteps
{
    /// <summary>The kinds of gap whose strength is worked out.</summary>
    public const int MostKinds = 3;

    private const int Samples = 5;

    public static void ShowStress(this Steps steps, SwitchingRisk line, SwitchingStress stress)
    {
        var (mean, sigma, z) = (stress.Mean, stress.Deviation, Probability.TwoPercent);
        steps
            .Say(Symbols.HighestVoltage)
            .Say(
                $"The overvoltages u are in per unit of Ub. They have the mean μ and the deviation σ, "
                    + $"and 2 % of them exceed Ue2."
            )
            .Show($"Ub = Um·√(2/3) = {line.Voltage}·√(2/3) = {SystemVoltage.PeakToEarth(line.Voltage):F2} kV");
        if (stress.Peaks is not null)
        {
            steps.Show($"μ = {mean:F4}; σ = {sigma:F4}; Ue2 = {stress.Ue2:F4}");
        }
        else if (line.Ue2 is { } given && line.Mean is null)
        {
            var spread = SwitchingStress.UsualSpread;
            if (line.StandardDeviation is null)
                steps.Show($"σ = {spread}·(Ue2 − 1) = {spread}·({given} − 1) = {sigma:F4}");
            steps.Show($"μ = Ue2 − {z}·σ = {given} − {z}·{sigma:F4} = {mean:F4}");
        }
        else
        {
            steps.Show($"Ue2 = μ + {z}·σ = {mean:F4} + {z}·{sigma:F4} = {stress.Ue2:F4}");
        }
    }

    /// <summary>The gaps' voltages are in per unit.</summary>
    public static void ShowRisk(
        this Steps steps,
        SwitchingRisk line,
        SwitchingStress stress,
        ParallelGaps gaps,
        SwitchingRiskResult result
    )
    {
        var perUnit = SystemVoltage.PeakToEarth(line.Voltage);
        line.ShowTowers(steps);
        ShowProbability(steps, gaps, result, perUnit);
        steps
            .Say($"All gaps together hold U90 nine times in ten, which gives the safety factor Ks.")
            .Show($"Ks = U90/(Ue2·Ub) = {result.U90:F1}/({stress.Ue2:F4}·{perUnit:F2}) = {result.SafetyFactor:F3}");
        if (stress.Peaks is not null || stress.Deviation == 0)
            ShowPeaks(steps, stress.Peaks ?? [stress.Mean], gaps, result.Risk);
        else
            ShowIntegral(steps, stress, gaps, result.Risk);
        if (result.OperationsPerYear is { } operations)
        {
            steps
                .Say($"Ra is the chance of a flashover in a year with No operations.")
                .Show($"Ra = 1 − (1 − R)^No = 1 − (1 − {result.Risk:G4})^{operations} = {result.AnnualRisk:G4}");
        }
    }

    private static void ShowProbability(Steps steps, ParallelGaps gaps, SwitchingRiskResult result, double perUnit)
    {
        var (deviation, cut) = (AirGap.SwitchingDeviation, AirGap.Truncation);
        steps
            .Say(Symbols.Normal)
            .Say($"P(u) is the chance that any gap flashes over. None does where z is below −{cut}.")
            .State($"z = (u/u50 − 1)/{deviation}");
        if (gaps.Groups is [var only] && result.Profile is null)
        {
            steps
                .Show($"u50 = U50/Ub = {result.U50:F2}/{perUnit:F2} = {only.U50:F4}")
                .State($"P(u) = 1 − (1 − Φ(z))^{only.Count:0}");
            return;
        }

        var groups = gaps.Groups.OrderBy(group => group.U50);
        steps
            .Say(
                $"The gaps form {gaps.Groups.Count} groups of ng each, by their kind and by the ratio s of their "
                    + $"voltage to that at the open end. The weakest come first."
            )
            .State($"u50 = U50/(s·Ub); P(u) = 1 − Π(1 − Φ(z))^ng")
            .Show($"(u50; ng): {Arguments(groups.Select(group => (Formula)$"({group.U50:F4}; {group.Count:G5})"))}");
    }

    private static void ShowPeaks(Steps steps, IReadOnlyList<double> peaks, ParallelGaps gaps, double risk)
    {
        steps.Say($"The risk R of an operation is the mean of P over the peaks, of which the highest follow.");
        foreach (var peak in peaks.OrderByDescending(peak => peak).Take(Samples))
            steps.Show($"u = {peak:F4}: P = {gaps.FlashoverProbability(peak):G4}");
        steps.Show($"R = ΣP(u)/{peaks.Count} = {risk:G4}");
    }

    private static void ShowIntegral(Steps steps, SwitchingStress stress, ParallelGaps gaps, double risk)
    {
        var (mean, sigma, cut) = (stress.Mean, stress.Deviation, SwitchingStress.Cut);
        var (from, to) = (Max(gaps.Onsets.Min(), mean - cut * sigma), mean + cut * sigma);
        steps
            .Say(
                $"The risk R of an operation is integrated numerically over the normal density f of the overvoltages, "
                    + $"which ends at umax. Samples of its two factors follow where they overlap."
            )
            .Show($"umax = μ + {cut}·σ = {mean:F4} + {cut}·{sigma:F4} = {to:F4}");
        for (var i = 0; i < Samples && from < to; i++)
        {
            var u = Round(from + (to - from) * (i + 0.5) / Samples, 4);
            var density = Probability.NormalDensity((u - mean) / sigma) / sigma;
            steps.Show($"u = {u:F4}: f = {density:G4}; P = {gaps.FlashoverProbability(u):G4}");
        }

        if (stress.Shots is { } shots)
        {
            steps
                .Say($"The risk is never taken below the mean Rs of P over the simulated peaks.")
                .Show($"Rs = {shots.Average(gaps.FlashoverProbability):G4}")
                .Show($"R = max(Rs; ∫f(u)·P(u)·du/Φ({cut})) = {risk:G4}");
        }
        else
        {
            steps.Show($"R = ∫f(u)·P(u)·du/Φ({cut}) = {risk:G4}");
        }
    }
}
