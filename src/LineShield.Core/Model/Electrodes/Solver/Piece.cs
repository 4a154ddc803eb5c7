namespace LineShield.Model;

/// <summary>A straight length of buried conductor, in metres.</summary>
internal readonly record struct Piece(Point From, Point To, double Radius)
{
    public double Length { get; } = (To - From).Size;

    public Point Middle => At(0.5);

    public Point At(double part) => From + (To - From) * part;

    public Piece Between(double start, double end) => new(At(start), At(end), Radius);

    /// <summary>Its image, with each depth z moved to offset + sign·z.</summary>
    public Piece Mirrored(double offset, double sign) =>
        new(From with { Depth = offset + sign * From.Depth }, To with { Depth = offset + sign * To.Depth }, Radius);

    /// <summary>How far along it, as a part of its length, a point comes nearest to its line.</summary>
    public double PartNearest(Point point) => (point - From).Dot(To - From) / (Length * Length);

    public double DistanceFromAxis(Point point) => (point - At(PartNearest(point))).Size;
}
