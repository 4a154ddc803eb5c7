namespace LineShield.Numerics;

internal static class Angle
{
    public static double Radians(double degrees) => degrees * PI / 180;

    public static double Degrees(double radians) => radians * 180 / PI;

    /// <summary>The same angle between 0 and 2π.</summary>
    public static double Wrap(double radians) => radians - 2 * PI * Floor(radians / (2 * PI));
}
