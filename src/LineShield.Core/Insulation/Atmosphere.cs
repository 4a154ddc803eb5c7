namespace LineShield.Insulation;

internal static class Atmosphere
{
    /// <summary>e^(m·H/8150), by which altitude divides a strength. No credit is taken below sea level.</summary>
    public static double Derating(double altitude, double m) =>
        Exp(m * Max(0, Quantities.Altitude.Check(altitude)) / Air.ScaleHeight);

    public static double Derating(double altitude, double m, Steps? steps)
    {
        var derating = Derating(altitude, m);
        steps
            ?.Say($"The thin air at the altitude A, in metres, divides the strength by Ka.")
            .Show(
                altitude > 0
                    ? (Formula)
                        $"Ka = exp(m·A/{Air.ScaleHeight}) = exp({m:G4}·{altitude}/{Air.ScaleHeight}) = {derating:F5}"
                    : (Formula)$"A ≤ 0: Ka = 1"
            );
        return derating;
    }
}
