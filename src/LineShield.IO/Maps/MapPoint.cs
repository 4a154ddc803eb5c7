namespace LineShield.IO;

/// <summary>A point of a map file. X is the longitude or the easting.</summary>
internal readonly record struct MapPoint(double X, double Y, double? Elevation);
