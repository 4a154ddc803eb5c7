namespace LineShield.Insulation;

/// <summary>
/// 26.5·E^−0.2 kV per metre of creepage. It is this project's own calibration: the IString model at 0.1 mg/cm² on
/// standard discs, carried on with the exponent of the wet string of Gómez Flores 2005.
/// </summary>
internal sealed class CreepageStrength(double relativeDeviation) : IPollutedStrength
{
    /// <summary>Creepage beyond this many times the arcing distance is bridged by arcs between the sheds.</summary>
    public const double MostCreepageOverLength = 4;

    private const double GradientAtUnitDeposit = 26.5; // kV/m
    private const double DepositExponent = 0.2;

    // The deposits, in mg/cm², that the five classes span.
    private const double LowestEsdd = 0.003;
    private const double HighestEsdd = 0.98;

    /// <summary>The creepage that counts, in mm.</summary>
    public static double Effective(InsulatorString insulation)
    {
        var most = insulation.Length > 0 ? MostCreepageOverLength * 1000 * insulation.Length : double.PositiveInfinity;
        return Min(insulation.AssumedCreepage, most);
    }

    public static void CheckCredit(InsulatorString insulation, StudyContext context)
    {
        if (Effective(insulation) < Round(insulation.AssumedCreepage, 6) - 1e-6)
        {
            context.Warn(
                WarningId.CreepageNotCredited,
                $"The creepage is more than 4 times the arcing distance, and the excess is given no credit."
            );
        }
    }

    public (double V50, double Deviation) At(double esdd, InsulatorString insulation)
    {
        var v50 = GradientAtUnitDeposit * Pow(esdd, -DepositExponent) * Effective(insulation) / 1000;
        return (v50, relativeDeviation * v50);
    }

    public void Show(Steps steps, double esdd, InsulatorString insulation)
    {
        var (v50, deviation) = At(esdd, insulation);
        steps
            .Say($"Le is the string's creepage in metres, which counts up to 4 times its length.")
            .Show(
                $"V50 = {GradientAtUnitDeposit}·Le/E^{DepositExponent} "
                    + $"= {GradientAtUnitDeposit}·{Effective(insulation) / 1000}/{esdd}^{DepositExponent} = {v50:F3} kV"
            )
            .ShowDeviation(relativeDeviation, v50, deviation);
    }

    public void CheckRange(double lowestEsdd, double highestEsdd, StudyContext context)
    {
        if (lowestEsdd < LowestEsdd || highestEsdd > HighestEsdd)
        {
            context.Warn(
                WarningId.DepositOutOfRange,
                $"The Creepage model is checked for an Esdd from {LowestEsdd} to {HighestEsdd.In(Unit.MilligramPerSquareCentimetre)}, "
                    + $"and was extrapolated."
            );
        }
    }
}
