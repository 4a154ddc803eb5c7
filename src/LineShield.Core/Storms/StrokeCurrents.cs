using LineShield.Lightning;

namespace LineShield.Storms;

/// <summary>The statistics of first-stroke currents, in kA.</summary>
internal static class StrokeCurrents
{
    /// <summary>The range of currents that count as strokes.</summary>
    public const double LowestCurrent = 3;
    public const double HighestCurrent = 400;

    private const double CigreKnee = 20;

    // In ln I. Narrow enough that a kink in the integrand costs less than 0.1 %.
    private const double WidestPanel = 0.5;

    /// <summary>The chance that a stroke exceeds the current.</summary>
    public static double Exceedance(this CurrentDistribution distribution, double current) =>
        distribution switch
        {
            _ when current <= 0 => 1,
            CurrentDistribution.Anderson => 1 / (1 + Pow(current / 31, 2.6)),
            CurrentDistribution.Popolansky => 1 / (1 + Pow(current / 25, 2)),
            CurrentDistribution.Cigre => CigreExceedance(current),
            _ => 0.95 * Exp(-current / 20) + 0.05 * Exp(-current / 50),
        };

    /// <summary>The probability density per kA.</summary>
    public static double Density(this CurrentDistribution distribution, double current)
    {
        switch (distribution)
        {
            case CurrentDistribution.Aiee:
                return 0.0475 * Exp(-current / 20) + 0.001 * Exp(-current / 50);
            case CurrentDistribution.Cigre:
                var (median, deviation) = CigreBranch(current);
                return Probability.NormalDensity(Log(current / median) / deviation) / (deviation * current);
            default:
                var p = distribution.Exceedance(current);
                return (distribution == CurrentDistribution.Anderson ? 2.6 : 2) * p * (1 - p) / current;
        }
    }

    /// <summary>∫ g(I)·f(I) dI between two currents.</summary>
    public static double Integrate(
        this CurrentDistribution distribution,
        Func<double, double> g,
        double from,
        double to,
        double widestPanel = WidestPanel
    )
    {
        double Over(double low, double high) => Quadrature.Integrate(Integrand, Log(low), Log(high), widestPanel);
        double Integrand(double logCurrent)
        {
            var current = Exp(logCurrent);
            return g(current) * distribution.Density(current) * current;
        }

        return distribution == CurrentDistribution.Cigre
            ? Over(from, Min(to, CigreKnee)) + Over(Max(from, CigreKnee), to)
            : Over(from, to);
    }

    public static Steps ShowCurrents(this Steps steps, CurrentDistribution distribution)
    {
        steps.Say($"P(I) is the chance that a stroke exceeds I kA, and f(I) is the density of that distribution.");
        var (low, high) = (CigreBranch(0), CigreBranch(CigreKnee));
        return distribution switch
        {
            CurrentDistribution.Anderson => steps.State($"P(I) = 1/(1 + (I/31)^{2.6})"),
            CurrentDistribution.Popolansky => steps.State($"P(I) = 1/(1 + (I/25)²)"),
            CurrentDistribution.Cigre => steps
                .Say(Symbols.Normal)
                .State(
                    $"I < {CigreKnee}: P(I) = Φ(−ln(I/{low.Median})/{low.Deviation}); "
                        + $"I ≥ {CigreKnee}: P(I) = Φ(−ln(I/{high.Median})/{high.Deviation})"
                ),
            _ => steps.State($"P(I) = {0.95}·exp(−I/20) + {0.05}·exp(−I/50)"),
        };
    }

    private static double CigreExceedance(double current)
    {
        var (median, deviation) = CigreBranch(current);
        return Probability.Phi(-Log(current / median) / deviation);
    }

    private static (double Median, double Deviation) CigreBranch(double current) =>
        current < CigreKnee ? (61.1, 1.33) : (33.3, 0.605);
}
