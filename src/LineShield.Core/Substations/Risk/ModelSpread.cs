using LineShield.Lightning;

namespace LineShield.Substations;

/// <summary>
/// How far a yard's risk moves with the choice of models, which is far more than the sampling error.
/// </summary>
internal static class ModelSpread
{
    private const double Precision = 0.03;
    private const double MostStrokes = 2e6;

    /// <summary>The lowest and highest failure rate over every striking distance and current distribution.</summary>
    public static (double Lowest, double Highest) Of(Substation yard, SubstationRiskResult result, StudyContext context)
    {
        var settings = RiskSettings.Of(result) with { Precision = Precision, Strokes = MostStrokes };
        List<double> rates = [result.FailureRate];
        foreach (StrikingModel distance in Enum.GetValues(typeof(StrikingModel)))
        {
            foreach (CurrentDistribution currents in Enum.GetValues(typeof(CurrentDistribution)))
            {
                var other = settings with { StrikingDistance = distance, CurrentDistribution = currents };
                if (distance != result.StrikingDistance || currents != result.CurrentDistribution)
                    rates.Add(new SubstationRisk(yard, other, context.Silent()).Total().FailureRate);
            }
        }

        return (rates.Min(), rates.Max());
    }
}
