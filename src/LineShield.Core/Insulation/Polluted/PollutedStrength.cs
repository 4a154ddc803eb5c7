namespace LineShield.Insulation;

/// <summary>What holds for every model of a polluted string.</summary>
internal static class PollutedStrength
{
    /// <summary>The deviation as a part of the 50 % voltage, where no test gives it.</summary>
    public const double UsualRelativeDeviation = 0.1;

    private const double AltitudeExponent = 0.5;

    /// <summary>The factor by which the site's air divides a wet string's strength.</summary>
    public static double Derating(double altitude, Steps? steps = null) =>
        Atmosphere.Derating(altitude, AltitudeExponent, steps);

    public static Steps ShowDeviation(this Steps steps, double relative, double v50, double deviation) =>
        steps.Show($"σ = {relative}·V50 = {relative}·{v50:F3} = {deviation:F4} kV");
}
