using LineShield.Insulation;

namespace LineShield.Stations;

/// <summary>
/// The three ratios of IEEE C62.22 for a piece with its arrester right beside it. The factors and the series are recalled.
/// </summary>
/// <param name="ChoppedWave">The chopped-wave withstand over the arrester's front-of-wave level.</param>
/// <param name="Lightning">The BIL over its lightning level.</param>
/// <param name="Switching">The switching withstand over its switching level; null where that is not known.</param>
internal sealed record ProtectiveRatios(double ChoppedWave, double Lightning, double? Switching)
{
    public const double LeastForLightning = 1.20;
    public const double LeastForSwitching = 1.15;

    private const double ChoppedOverBil = 1.10;
    private const double SwitchingOverBil = 0.83;
    private const double FrontOfWaveOverLevel = 1.12;

    // csharpier-ignore
    private static readonly double[] Series =
    [
        30, 45, 60, 75, 95, 110, 125, 150, 200, 250, 350, 450, 550, 650, 750, 825, 900, 1050, 1175, 1300, 1425, 1550,
        1675, 1800, 1925, 2050,
    ];

    private bool AreMet => Min(ChoppedWave, Lightning) >= LeastForLightning && !(Switching < LeastForSwitching);

    /// <summary>Null where the arrester's lightning level is not known.</summary>
    public static ProtectiveRatios? Of(double bil, StationStresses stresses)
    {
        if (stresses.LightningProtectiveLevel is not { } level)
            return null;

        var atTheSite = bil / StationInsulation.AltitudeFactor(stresses.Insulation, stresses.Altitude);
        return new(
            ChoppedOverBil * atTheSite / (FrontOfWaveOverLevel * level),
            atTheSite / level,
            SwitchingOverBil * atTheSite / stresses.SwitchingProtectiveLevel
        );
    }

    /// <summary>The lowest of the series that meets all three, and any required lightning withstand too.</summary>
    public static double? LowestBil(StationStresses stresses, double? required) =>
        Series.Where(bil => Of(bil, stresses)?.AreMet == true && !(bil < required)).Min(bil => (double?)bil);

    public void Show(Steps steps, double bil)
    {
        steps
            .Say(
                $"For a withstand voltage of {bil.In(Unit.Kilovolt)}, the IEEE ratios of chopped wave, lightning and switching should reach "
                    + $"{LeastForLightning:F2}, {LeastForLightning:F2} and {LeastForSwitching:F2}."
            )
            .Show(
                $"{ChoppedOverBil}·(BIL/Ka)/({FrontOfWaveOverLevel}·Upl) = {ChoppedWave:F2}; (BIL/Ka)/Upl = {Lightning:F2}"
            );
        if (Switching is not null)
            steps.Show($"{SwitchingOverBil}·(BIL/Ka)/Ups = {Switching:F2}");
    }
}
