namespace LineShield.Insulation;

/// <summary>
/// The volt-time curve of a string (Velandia and Gómez 2016, eq. 2-10). Lengths in m, voltages in kV.
/// </summary>
internal static class StringStrength
{
    public static double At(double microseconds, double length) => (400 + 710 / Pow(microseconds, 0.75)) * length;

    // The two-point method rounds the curve at its two points.
    public static double AtTwoMicroseconds(double length) => 820 * length;

    public static double AtSixMicroseconds(double length) => 585 * length;

    /// <summary>The part of its sea-level lightning strength that the site's air leaves a path.</summary>
    public static double AltitudeFactor(Tower tower) => 1 / Atmosphere.Derating(tower.Altitude, m: 1);

    /// <summary>The error for a path that the operating voltage alone flashes over.</summary>
    public static InputException TooWeak(Tower tower, Conductor phase, WeakestPath path)
    {
        var (what, check) = path.Path switch
        {
            FlashoverPath.Insulator => (Invariant($"An InsulatorLength of {path.Distance} m"), path.Parameter),
            FlashoverPath.Cfo => (Invariant($"A Cfo of {tower.Cfo} kV"), path.Parameter),
            FlashoverPath.EarthWire => (
                Invariant($"The gap of {path.Distance:0.##} m to an earthed wire"),
                "X, Y, Sag"
            ),
            _ => (Invariant($"A {path.Parameter} of {path.Distance} m"), path.Parameter),
        };
        var where = tower.Altitude > 0 ? Invariant($" at an Altitude of {tower.Altitude} m") : "";
        return InputException.Conflict(
            path.Parameter,
            $"{what} cannot hold the operating voltage of {phase.Label}, "
                + $"{tower.PeakVoltageOf(phase):0} kV peak{where}. Check {check} and Voltage."
        );
    }
}
