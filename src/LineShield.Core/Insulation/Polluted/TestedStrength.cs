namespace LineShield.Insulation;

/// <summary>The whole string as it was tested, at the site's deposit.</summary>
internal sealed class TestedStrength(double v50, double deviation) : IPollutedStrength
{
    public (double V50, double Deviation) At(double esdd, InsulatorString insulation) => (v50, deviation);

    public void Show(Steps steps, double esdd, InsulatorString insulation) =>
        steps.Show($"V50 = {v50} kV; σ = {deviation} kV");

    public void CheckRange(double lowestEsdd, double highestEsdd, StudyContext context)
    {
        if (lowestEsdd != highestEsdd)
        {
            context.Warn(
                WarningId.DepositSpreadNotUsed,
                $"A given FlashoverVoltage does not change with the deposit, so the spread of Esdd has no effect.",
                hint: "Use StrengthCurve."
            );
        }
    }
}
