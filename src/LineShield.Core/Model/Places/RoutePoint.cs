namespace LineShield.Model;

/// <summary>Where a structure stands: on the globe, on a map grid, or both.</summary>
public sealed record RoutePoint
{
    internal RoutePoint() { }

    public string? Line { get; internal init; }

    [Column(Unit.Degree, Main = true, Format = "0.######")]
    public double? Latitude { get; internal init; }

    [Column(Unit.Degree, Main = true, Format = "0.######")]
    public double? Longitude { get; internal init; }

    [Column(Unit.Metre, Main = true)]
    public double? Easting { get; internal init; }

    [Column(Unit.Metre, Main = true)]
    public double? Northing { get; internal init; }

    internal bool IsKnown => (Latitude + Longitude ?? Easting + Northing) is not null;

    public override string ToString() =>
        Latitude is null ? Invariant($"{Easting} E {Northing} N") : Invariant($"{Latitude} {Longitude}");

    /// <summary>
    /// The metres east and north from another point; null where the two have no coordinates in common.
    /// </summary>
    internal (double East, double North)? From(RoutePoint origin)
    {
        if (
            (origin.Latitude, origin.Longitude, Latitude, Longitude) is
            ({ } fromLatitude, { } fromLongitude, { } latitude, { } longitude)
        )
        {
            return Wgs84.Offset(fromLatitude, fromLongitude, latitude, longitude);
        }

        return (Easting - origin.Easting, Northing - origin.Northing) is ({ } east, { } north) ? (east, north) : null;
    }

    internal RoutePoint Moved(double east, double north)
    {
        var onTheGrid = this with { Easting = Easting + east, Northing = Northing + north };
        if (this is not { Latitude: { } latitude, Longitude: { } longitude })
            return onTheGrid;
        var moved = Wgs84.Moved(latitude, longitude, east, north);
        return onTheGrid with { Latitude = moved.Latitude, Longitude = moved.Longitude };
    }

    internal double? DistanceTo(RoutePoint other) =>
        From(other) is var (east, north) ? Sqrt(east * east + north * north) : null;
}
