using MathNet.Numerics;
using Complex = System.Numerics.Complex;

namespace LineShield.LineModel;

/// <summary>Where a structure stands. What the user did not give is null.</summary>
/// <param name="SoilResistivity">Of the top layer, in Ω·m.</param>
/// <param name="GroundFlashDensity">Per km² and year.</param>
/// <param name="ThunderDays">Per year.</param>
internal readonly record struct Site(double? SoilResistivity, double? GroundFlashDensity, double? ThunderDays)
{
    private const double UsualResistivity = 100; // Ω·m
    private const double SurgeFrequency = 1e5; // Hz

    /// <summary>The resistivity under the top layer, and that layer's thickness in metres.</summary>
    public (double Resistivity, double Depth)? DeepSoil { get; init; }

    /// <summary>That of the uniform soil which has the same surface impedance to a stroke's field.</summary>
    public double SurfaceResistivity
    {
        get
        {
            var top = SoilResistivity ?? UsualResistivity;
            if (DeepSoil is not var (deep, depth))
                return top;

            var jOmegaMu = new Complex(0, 2 * PI * SurgeFrequency * Constants.MagneticPermeability);
            var (z1, z2) = (Complex.Sqrt(jOmegaMu * top), Complex.Sqrt(jOmegaMu * deep));
            var echo = (z2 - z1) / (z2 + z1) * Complex.Exp(-2 * depth * Complex.Sqrt(jOmegaMu / top));
            var surface = z1 * (1 + echo) / (1 - echo);
            return surface.MagnitudeSquared() / jOmegaMu.Imaginary;
        }
    }
}
