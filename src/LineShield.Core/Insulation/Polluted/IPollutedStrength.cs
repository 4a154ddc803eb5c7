namespace LineShield.Insulation;

/// <summary>
/// One <see cref="Pollution.StrengthModel"/>: the normal distribution of a wet string's flashover voltage, in kV rms at
/// sea level.
/// </summary>
internal interface IPollutedStrength
{
    (double V50, double Deviation) At(double esdd, InsulatorString insulation);

    /// <summary>The steps of <see cref="At"/>.</summary>
    void Show(Steps steps, double esdd, InsulatorString insulation);

    /// <summary>Warns if the model does not cover the deposits that matter.</summary>
    void CheckRange(double lowestEsdd, double highestEsdd, StudyContext context);
}
