using LineShield.Insulation;
using MathNet.Numerics.Statistics;

namespace LineShield.Overvoltages;

/// <summary>
/// The distribution of switching overvoltages, in per unit: a normal cut above, or the peaks themselves.
/// </summary>
internal sealed record SwitchingStress(double Mean, double Deviation, IReadOnlyList<double>? Peaks = null)
{
    /// <summary>
    /// The simulated peaks that a normal was fitted to. Its cut tail must not hide the highest of them.
    /// </summary>
    public IReadOnlyList<double>? Shots { get; init; }

    /// <summary>The deviations above the mean at which the distribution ends.</summary>
    public const double Cut = 3;

    // The deviation over Ue2 − 1, where only Ue2 is known.
    public const double UsualSpread = 0.17;

    // The part by which Ue2, mean and deviation may disagree, since users round them.
    private const double Rounding = 0.005;

    // The integral's start and its widest panel, in deviations.
    private const double LowestZ = -7;
    private const double WidestPanel = 2;

    public double Ue2 => Peaks?.Quantile(0.98) ?? Mean + Probability.TwoPercent * Deviation;

    public double Maximum => Max(Peaks?.Max() ?? Mean + Cut * Deviation, Shots?.Max() ?? 0);

    /// <summary>
    /// From any two of Ue2, mean and deviation, from Ue2 alone, or from peaks; null if nothing is given.
    /// </summary>
    public static SwitchingStress? From(
        double? ue2,
        double? mean,
        double? deviation,
        IReadOnlyList<double>? peaks = null
    )
    {
        InputException.ThrowIfBoth(
            peaks,
            nameof(Quantities.Peak),
            ue2 ?? mean ?? deviation,
            "Ue2, Mean and StandardDeviation"
        );
        if (peaks is not null)
            return OfPeaks(peaks);

        ue2 = Quantities.Ue2.Check(ue2);
        mean = Quantities.Mean.Check(mean);
        deviation = Quantities.StandardDeviation.Check(deviation);
        if (ue2 is { } given)
            return OfUe2(given, mean, deviation);
        if (mean is null && deviation is null)
            return null;
        return new(Quantities.Mean.Require(mean, "-Ue2"), Quantities.StandardDeviation.Require(deviation, "-Ue2"));
    }

    public static SwitchingStress OfPeaks(IReadOnlyList<double> peaks)
    {
        var mean = peaks.Select(peak => Quantities.Peak.Check(peak)).Mean();
        var deviation = peaks.Count > 1 ? peaks.StandardDeviation() : 0;
        return new(mean, deviation, peaks);
    }

    /// <summary>∫ f(U)·P(U) dU with the gaps' voltages in per unit, and never less than the shots show.</summary>
    public double Risk(ParallelGaps gaps) =>
        Max(RiskOfTheDistribution(gaps), Shots?.Average(gaps.FlashoverProbability) ?? 0);

    private double RiskOfTheDistribution(ParallelGaps gaps)
    {
        if (Peaks is not null || Deviation == 0)
            return (Peaks ?? [Mean]).Average(gaps.FlashoverProbability);

        // The probability jumps at each onset, so the stretches between them are integrated apart.
        var onsets = gaps.Onsets.Select(onset => Max(LowestZ, (onset - Mean) / Deviation));
        var borders = onsets.Where(z => z < Cut).OrderBy(z => z).Append(Cut).ToList();
        var panel = Min(WidestPanel, gaps.SmallestDeviation / Deviation);
        Func<double, double> overlap = z =>
            Probability.NormalDensity(z) * gaps.FlashoverProbability(Mean + z * Deviation);

        var risk = 0.0;
        for (var i = 1; i < borders.Count; i++)
            risk += Quadrature.Integrate(overlap, borders[i - 1], borders[i], panel);
        return Min(1, risk / Probability.Phi(Cut));
    }

    public static SwitchingStress OfUe2(double ue2, double? mean, double? deviation)
    {
        var deviationByMean = (ue2 - mean) / Probability.TwoPercent;
        var sigma = deviation ?? deviationByMean ?? UsualSpread * (ue2 - 1);
        var stress = new SwitchingStress(mean ?? ue2 - Probability.TwoPercent * sigma, sigma);
        if (sigma >= 0 && stress.Mean > 0 && Abs(stress.Ue2 - ue2) <= Rounding * ue2)
            return stress;

        throw InputException.Conflict(
            nameof(Ue2),
            $"Ue2 is {ue2} pu, but must be Mean + {Probability.TwoPercent} × StandardDeviation. Give two of the three."
        );
    }
}
