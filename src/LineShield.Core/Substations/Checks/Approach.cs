namespace LineShield.Substations;

/// <summary>Where a sphere comes nearest to a piece.</summary>
/// <param name="Margin">How much higher the piece could be.</param>
/// <param name="Sphere">The one that decides there.</param>
/// <param name="Centre">In plan.</param>
/// <param name="Point">The point of the piece's top that it would touch.</param>
internal sealed record Approach(double Margin, Sphere Sphere, (double X, double Y) Centre, (double X, double Y) Point)
{
    /// <summary>From the centre to the point, in plan.</summary>
    public double Aside => Min(Sphere.Radius, Sqrt(Pow(Centre.X - Point.X, 2) + Pow(Centre.Y - Point.Y, 2)));

    /// <summary>How far the centre is above the point when the sphere touches it.</summary>
    public double Rise => Sqrt(Sphere.Radius * Sphere.Radius - Aside * Aside);
}
