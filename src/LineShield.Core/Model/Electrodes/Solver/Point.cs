namespace LineShield.Model;

/// <summary>In metres: across the line, along it, and down from the surface.</summary>
internal readonly record struct Point(double X, double Y, double Depth)
{
    public double Size => Sqrt(Dot(this));

    public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y, a.Depth + b.Depth);

    public static Point operator -(Point a, Point b) => new(a.X - b.X, a.Y - b.Y, a.Depth - b.Depth);

    public static Point operator *(Point a, double factor) => new(a.X * factor, a.Y * factor, a.Depth * factor);

    public double Dot(Point other) => X * other.X + Y * other.Y + Depth * other.Depth;
}
