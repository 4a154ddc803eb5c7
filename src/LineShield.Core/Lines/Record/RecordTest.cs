using MathNet.Numerics;

namespace LineShield.Lines;

/// <summary>The two-sided Poisson test of a count of outages against a prediction that may be off by a factor.</summary>
internal static class RecordTest
{
    public const double Significance = 0.05;

    public static double PValue(double observed, double expected, double? uncertainty, Steps? steps = null)
    {
        var factor = uncertainty ?? 1;
        var mean = Max(expected / factor, Min(expected * factor, observed));
        var (atMost, atLeast) = (PoissonAtMost(observed, mean), PoissonAtLeast(observed, mean));
        var p = Min(1, 2 * Min(atMost, atLeast));
        if (uncertainty is not null)
        {
            steps
                ?.Say(
                    $"The prediction may be off by the factor u, so μ becomes the value within those limits that is nearest to the record."
                )
                .Show($"μ = max({expected:G4}/{factor}; min({expected:G4}·{factor}; {observed})) = {mean:G4}");
        }

        steps?.Show(
            $"p = min(1; 2·P(k ≤ {observed}); 2·P(k ≥ {observed})) = min(1; 2·{atMost:G4}; 2·{atLeast:G4}) = {p:G3}"
        );
        return p;
    }

    public static LineOutageResult Compared(LineOutageResult total, double observed, double years, Steps? steps)
    {
        var expected = total.OutagesPerYear * years;
        steps
            ?.Say(
                $"In T years the count k of outages is a Poisson variable with the mean μ, "
                    + $"and p is the chance of a record as far from that as the observed one."
            )
            .Show($"μ = F·T = {total.OutagesPerYear:G5}·{years} = {expected:G4}");
        var p = PValue(observed, expected, total.Uncertainty, steps);
        return total with
        {
            ObservedOutages = (long)observed,
            Years = years,
            ObservedRate = 100 * observed / years / total.Length,
            ExpectedOutages = expected,
            PValue = p,
            Consistent = p >= Significance,
        };
    }

    private static double PoissonAtMost(double count, double mean) =>
        mean == 0 ? 1 : SpecialFunctions.GammaUpperRegularized(count + 1, mean);

    private static double PoissonAtLeast(double count, double mean)
    {
        if (count == 0)
            return 1;
        return mean == 0 ? 0 : SpecialFunctions.GammaLowerRegularized(count, mean);
    }
}
