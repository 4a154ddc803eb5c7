using LineShield.Lightning;

namespace LineShield.Substations;

/// <summary>Simulates a layout with the models of its design curves, so that a kinder model cannot pass it.</summary>
internal static class LayoutProof
{
    private const double RoughPrecision = 0.02;

    public static void Check(LayoutResult layout, StudyContext context)
    {
        var ofTheDesign = new RiskSettings
        {
            StrikingDistance = StrikingModel.BrownWhitehead,
            CurrentDistribution = CurrentDistribution.Aiee,
            Precision = RoughPrecision,
        };
        var risk = new SubstationRisk(layout.Substation!, ofTheDesign, context.Silent()).Total();
        if (risk.YearsBetweenFailures < layout.Years)
        {
            context.Warn(
                WarningId.LayoutMissesTarget,
                $"By the models that it was designed with ({StrikingModel.BrownWhitehead} and {CurrentDistribution.Aiee}), the layout "
                    + $"fails every {risk.YearsBetweenFailures:0} years, and misses its target of {layout.Years}."
            );
        }
    }
}
