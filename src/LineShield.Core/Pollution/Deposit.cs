using MathNet.Numerics.Statistics;

namespace LineShield.Pollution;

/// <summary>A site's ESDD: one value, a lognormal about a median, or samples of equal weight. It may build up between washes, and act like more for its dust.</summary>
internal sealed record Deposit(double Median, double? LogDeviation = null, IReadOnlyList<double>? Samples = null)
{
    // How the deposit of one wetting scatters: the deviation of its logarithm. A recalled figure.
    public const double UsualLogDeviation = 0.6;

    // Cleaner than this many deviations adds nothing, because the risk rises with the deposit.
    private const double CleanestZ = -6;

    // The normal density underflows soon after.
    private const double DirtiestZ = 37;

    // The integral ends where the tail that is left is this part of the sum.
    private const double Negligible = 1e-7;

    // In ln E. Many strings in parallel make the risk rise steeply with the deposit.
    private const double WidestPanel = 0.25;
    private const double WidestPanelInDeviations = 1.5;

    private const double SmallestTail = 1e-15;

    // The risk rises steeply towards the end of a cycle.
    private const int CyclePanels = 6;

    public double DustFactor { get; init; } = 1;

    /// <summary>What it gains from one wash to the next.</summary>
    public double Growth { get; init; }

    /// <summary>The salt alone that acts like it just before a wash.</summary>
    public Deposit Dirtiest => At(cycleShare: 1);

    /// <summary>A lognormal of which 2 % exceed the design value.</summary>
    public static Deposit Below(double design, double? logDeviation)
    {
        var deviation = logDeviation ?? UsualLogDeviation;
        return new(design * Exp(-Probability.TwoPercent * deviation), deviation);
    }

    public static Deposit FromSamples(IReadOnlyList<double> samples, bool fitLognormal)
    {
        var logs = samples.Select(sample => Log(Quantities.EsddSample.Check(sample))).ToList();
        if (!fitLognormal)
            return new(samples.Median(), null, samples);
        if (samples.Count < 2)
            throw InputException.Conflict("FitLognormal", $"FitLognormal needs two or more samples.");
        return new(Exp(logs.Mean()), logs.StandardDeviation());
    }

    /// <summary>The salt alone that acts like it, when so much of the time between washes has passed.</summary>
    public Deposit At(double cycleShare)
    {
        double Acting(double esdd) => DustFactor * (esdd + Growth * cycleShare);

        return Growth == 0 && DustFactor == 1
            ? this
            : new(Acting(Median), LogDeviation, Samples?.Select(Acting).ToList());
    }

    /// <summary>
    /// The deposits that matter to a risk: the samples, or from the median to where a hundredth of that risk is left.
    /// </summary>
    public (double Lowest, double Highest) RangeFor(double risk)
    {
        if (Samples is not null)
            return (Samples.Min(), Samples.Max());
        if (LogDeviation is not (> 0 and { } deviation))
            return (Median, Median);

        var tail = Max(risk / 100, SmallestTail);
        var z = -Probability.ZOf(tail);
        return (Median, Median * Exp(deviation * z));
    }

    /// <summary>
    /// The mean chance that one string flashes over, and that any of many with the same deposit does.
    /// </summary>
    public (double One, double Any) Average(Func<double, double> probabilityAt, double strings)
    {
        if (Growth == 0)
            return Dirtiest.OverWettings(probabilityAt, strings);

        const double width = 1.0 / CyclePanels;
        var (one, any) = (0.0, 0.0);
        foreach (
            var (share, weight) in Enumerable
                .Range(0, CyclePanels)
                .SelectMany(panel => Quadrature.Panel(panel * width, width))
        )
        {
            var then = At(share).OverWettings(probabilityAt, strings);
            one += weight * then.One;
            any += weight * then.Any;
        }

        return (Min(1, one), Min(1, any));
    }

    private (double One, double Any) OverWettings(Func<double, double> probabilityAt, double strings)
    {
        var one = 0.0;
        var any = 0.0;
        void Add(double esdd, double weight)
        {
            var p = probabilityAt(esdd);
            one += weight * p;
            any += weight * Probability.AnyOf(p, strings);
        }

        if (LogDeviation is > 0 and { } deviation)
        {
            var width = Min(WidestPanelInDeviations, WidestPanel / deviation);
            for (var from = CleanestZ; from < DirtiestZ && Probability.Phi(-from) > Negligible * one; from += width)
            {
                foreach (var (z, weight) in Quadrature.Panel(from, width))
                    Add(Median * Exp(deviation * z), weight * Probability.NormalDensity(z));
            }
        }
        else
        {
            var samples = Samples ?? [Median];
            foreach (var esdd in samples)
                Add(esdd, 1.0 / samples.Count);
        }

        return (Min(1, one), Min(1, any));
    }
}
