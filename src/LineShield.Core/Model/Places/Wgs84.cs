using Trig = MathNet.Numerics.Trig;

namespace LineShield.Model;

/// <summary>Distances on the WGS 84 ellipsoid, and its UTM grid. Angles are in degrees and lengths in metres.</summary>
internal static class Wgs84
{
    public const double SemiMajorAxis = 6_378_137;
    private const double Flattening = 1 / 298.257223563;
    private const double E2 = Flattening * (2 - Flattening);

    private const double ThirdFlattening = Flattening / (2 - Flattening);
    private const double RectifyingRadius =
        SemiMajorAxis / (1 + ThirdFlattening) * (1 + ThirdFlattening * ThirdFlattening / 4);

    private const double UtmScale = 0.9996;
    private const double FalseEasting = 500_000;
    private const double SouthernFalseNorthing = 10_000_000;

    /// <summary>
    /// By the radii of curvature at the middle latitude, which is exact enough for neighbouring points.
    /// </summary>
    public static (double East, double North) Offset(
        double fromLatitude,
        double fromLongitude,
        double latitude,
        double longitude
    )
    {
        var middle = Angle.Radians((fromLatitude + latitude) / 2);
        var w = Sqrt(1 - E2 * Sin(middle) * Sin(middle));
        var primeVertical = SemiMajorAxis / w;
        var meridional = SemiMajorAxis * (1 - E2) / (w * w * w);
        var eastwards = Angle.Radians(IEEERemainder(longitude - fromLongitude, 360));
        return (primeVertical * Cos(middle) * eastwards, meridional * Angle.Radians(latitude - fromLatitude));
    }

    /// <summary>By Krüger's series to the third order.</summary>
    public static (double Latitude, double Longitude) FromUtm(
        double easting,
        double northing,
        int zone,
        bool isSouthern
    )
    {
        const double n = ThirdFlattening;
        double[] beta =
        [
            n / 2 - 2 * n * n / 3 + 37 * n * n * n / 96,
            n * n / 48 + n * n * n / 15,
            17 * n * n * n / 480,
        ];
        double[] delta =
        [
            2 * n - 2 * n * n / 3 - 2 * n * n * n,
            7 * n * n / 3 - 8 * n * n * n / 5,
            56 * n * n * n / 15,
        ];

        var xi = (northing - (isSouthern ? SouthernFalseNorthing : 0)) / (UtmScale * RectifyingRadius);
        var eta = (easting - FalseEasting) / (UtmScale * RectifyingRadius);
        var xiOnSphere = xi - Series(beta, k => Sin(k * xi) * Cosh(k * eta));
        var etaOnSphere = eta - Series(beta, k => Cos(k * xi) * Sinh(k * eta));

        var conformal = Asin(Sin(xiOnSphere) / Cosh(etaOnSphere));
        var latitude = conformal + Series(delta, k => Sin(k * conformal));
        var centralMeridian = 6 * zone - 183;
        var longitude = centralMeridian + Angle.Degrees(Atan2(Sinh(etaOnSphere), Cos(xiOnSphere)));
        return (Angle.Degrees(latitude), IEEERemainder(longitude, 360));
    }

    /// <summary>The inverse of <see cref="FromUtm"/>.</summary>
    public static (double Easting, double Northing) ToUtm(double latitude, double longitude, int zone, bool isSouthern)
    {
        const double n = ThirdFlattening;
        double[] alpha =
        [
            n / 2 - 2 * n * n / 3 + 5 * n * n * n / 16,
            13 * n * n / 48 - 3 * n * n * n / 5,
            61 * n * n * n / 240,
        ];

        var sine = Sin(Angle.Radians(latitude));
        var fromMeridian = Angle.Radians(IEEERemainder(longitude - (6 * zone - 183), 360));
        var t = Sinh(Trig.Atanh(sine) - Sqrt(E2) * Trig.Atanh(Sqrt(E2) * sine));
        var xiOnSphere = Atan2(t, Cos(fromMeridian));
        var etaOnSphere = Trig.Atanh(Sin(fromMeridian) / Sqrt(1 + t * t));
        var xi = xiOnSphere + Series(alpha, k => Sin(k * xiOnSphere) * Cosh(k * etaOnSphere));
        var eta = etaOnSphere + Series(alpha, k => Cos(k * xiOnSphere) * Sinh(k * etaOnSphere));
        return (
            FalseEasting + UtmScale * RectifyingRadius * eta,
            (isSouthern ? SouthernFalseNorthing : 0) + UtmScale * RectifyingRadius * xi
        );
    }

    /// <summary>The place so many metres from another, which is near.</summary>
    public static (double Latitude, double Longitude) Moved(
        double latitude,
        double longitude,
        double east,
        double north
    )
    {
        const double step = 1e-3; // degrees
        var perStep = Offset(latitude - step / 2, longitude, latitude + step / 2, longitude + step);
        return (latitude + step * north / perStep.North, longitude + step * east / perStep.East);
    }

    // The terms are of the even harmonics.
    private static double Series(double[] coefficients, Func<int, double> term) =>
        coefficients.Select((coefficient, j) => coefficient * term(2 * (j + 1))).Sum();
}
