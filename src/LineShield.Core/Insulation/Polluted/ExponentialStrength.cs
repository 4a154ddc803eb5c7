namespace LineShield.Insulation;

/// <summary>The fit per disc of Gómez Flores 2005. Its deviation passes its mean at 0.23 mg/cm².</summary>
internal sealed class ExponentialStrength : IPollutedStrength
{
    private const double HighestEsdd = 0.2; // mg/cm²

    public (double V50, double Deviation) At(double esdd, InsulatorString insulation)
    {
        if (insulation.IsOnePiece)
        {
            throw new InputException(
                ErrorIds.MethodNotApplicable,
                "StrengthModel",
                "The Exponential model is for discs. Use Creepage or a StrengthCurve for a composite or a long rod."
            );
        }

        var discs = DiscsOf(insulation);
        var v50 = discs * 15.08 * Pow(46.78, -esdd);
        var deviation = discs * (0.125 + 0.5 * esdd + 105 * esdd * esdd);
        return (v50, deviation);
    }

    public void Show(Steps steps, double esdd, InsulatorString insulation)
    {
        var ((v50, deviation), discs) = (At(esdd, insulation), DiscsOf(insulation));
        steps
            .Say($"The string has nd discs.")
            .Show($"V50 = nd·{15.08}/{46.78}^E = {discs}·{15.08}/{46.78}^{esdd} = {v50:F3} kV")
            .Show(
                $"σ = nd·({0.125} + {0.5}·E + 105·E²) = {discs}·({0.125} + {0.5}·{esdd} + 105·{esdd}²) "
                    + $"= {deviation:F4} kV"
            );
    }

    public void CheckRange(double lowestEsdd, double highestEsdd, StudyContext context)
    {
        if (highestEsdd > HighestEsdd)
        {
            context.Warn(
                WarningId.DepositOutOfRange,
                $"The Exponential model holds up to an Esdd of 0.2 mg/cm² and is not physical above it.",
                hint: "Use IString or VString."
            );
        }
    }

    private static double DiscsOf(InsulatorString insulation) =>
        insulation.Discs ?? Max(1, Round(insulation.Length / insulation.DiscSpacing));
}
