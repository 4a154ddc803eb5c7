namespace LineShield.IO;

/// <summary>How the coordinates of a map or a raster lie on the earth.</summary>
internal sealed record CoordinateSystem(CoordinateSystem.Kinds Kind)
{
    public static readonly CoordinateSystem Degrees = new(Kinds.Degrees);

    /// <summary>One in metres of which nothing else is known.</summary>
    public static readonly CoordinateSystem Grid = new(Kinds.Grid);

    public enum Kinds
    {
        Degrees,
        Utm,
        WebMercator,

        /// <summary>It gives distances, but no place on the globe.</summary>
        Grid,
    }

    /// <summary>Of UTM, and negative in the south.</summary>
    public int Zone { get; init; }

    /// <summary>The metres in one unit of a grid.</summary>
    public double Unit { get; init; } = 1;

    /// <summary>Whether its datum may lie some hundreds of metres off WGS 84.</summary>
    public bool HasLocalDatum { get; init; }

    public RoutePoint PlaceOf(double x, double y)
    {
        static RoutePoint At(double latitude, double longitude) =>
            new() { Latitude = Round(latitude, 9), Longitude = Round(longitude, 9) };

        var (east, north) = (NumberText.Convert(x, Unit), NumberText.Convert(y, Unit));
        switch (Kind)
        {
            case Kinds.Degrees:
                return new() { Latitude = y, Longitude = x };
            case Kinds.WebMercator:
                return At(
                    Numerics.Angle.Degrees(Atan(Sinh(y / Wgs84.SemiMajorAxis))),
                    Numerics.Angle.Degrees(x / Wgs84.SemiMajorAxis)
                );
            case Kinds.Utm:
                var (latitude, longitude) = Wgs84.FromUtm(east, north, Abs(Zone), Zone < 0);
                return At(latitude, longitude) with { Easting = east, Northing = north };
            default:
                return new() { Easting = east, Northing = north };
        }
    }

    /// <summary>Null where the place has no coordinates that lead to this system.</summary>
    public (double X, double Y)? Of(RoutePoint place)
    {
        if (Kind != Kinds.Grid && place is { Latitude: { } latitude, Longitude: { } longitude })
        {
            if (Kind == Kinds.Degrees)
                return (longitude, latitude);
            if (Kind == Kinds.WebMercator)
            {
                return (
                    Wgs84.SemiMajorAxis * Numerics.Angle.Radians(longitude),
                    Wgs84.SemiMajorAxis * Log(Tan(PI / 4 + Numerics.Angle.Radians(latitude) / 2))
                );
            }

            var (easting, northing) = Wgs84.ToUtm(latitude, longitude, Abs(Zone), Zone < 0);
            return (easting / Unit, northing / Unit);
        }

        return Kind is Kinds.Grid or Kinds.Utm && place is { Easting: { } east, Northing: { } north }
            ? (east / Unit, north / Unit)
            : null;
    }

    public void Question(string path, StudyContext context)
    {
        if (HasLocalDatum)
        {
            context.Warn(
                WarningId.DatumNotShifted,
                $"'{path}' is on a local datum, which was taken for WGS 84. Distances hold, but places may be some hundreds of metres off."
            );
        }
    }
}
