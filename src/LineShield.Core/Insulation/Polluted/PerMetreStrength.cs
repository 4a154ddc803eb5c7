namespace LineShield.Insulation;

/// <summary>(a + 1.96/E) kV per metre of string.</summary>
internal sealed class PerMetreStrength(double a, double relativeDeviation) : IPollutedStrength
{
    // a, in kV/m.
    public const double IString = 64.4;
    public const double VString = 87.6;

    private const double LowestEsdd = 0.02; // mg/cm²
    private const double HighestEsdd = 0.4; // mg/cm²

    public (double V50, double Deviation) At(double esdd, InsulatorString insulation)
    {
        var v50 = (a + 1.96 / esdd) * insulation.Length;
        return (v50, relativeDeviation * v50);
    }

    public void Show(Steps steps, double esdd, InsulatorString insulation)
    {
        var (v50, deviation) = At(esdd, insulation);
        steps
            .Show($"V50 = ({a} + {1.96}/E)·ℓ = ({a} + {1.96}/{esdd})·{insulation.Length} = {v50:F3} kV")
            .ShowDeviation(relativeDeviation, v50, deviation);
    }

    public void CheckRange(double lowestEsdd, double highestEsdd, StudyContext context)
    {
        if (highestEsdd > HighestEsdd)
        {
            context.Warn(
                WarningId.DepositOutOfRange,
                $"The IString and VString models level off above an Esdd of 0.4 mg/cm², "
                    + $"where they overstate the strength.",
                hint: "Use -StrengthModel Creepage."
            );
        }

        if (lowestEsdd < LowestEsdd)
        {
            context.Warn(
                WarningId.DepositOutOfRange,
                $"The IString and VString models hold from an Esdd of 0.02 mg/cm² up. "
                    + $"Below it they overstate the strength."
            );
        }
    }
}
