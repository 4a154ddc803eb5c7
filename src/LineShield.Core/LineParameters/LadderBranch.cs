using System.Numerics;

namespace LineShield.LineParameters;

/// <summary>A resistance in parallel with an inductance. The corner is their R/L, in 1/s.</summary>
internal readonly record struct LadderBranch(double Resistance, double Corner)
{
    public Complex Impedance(double omega) => Resistance * new Complex(0, omega) / new Complex(Corner, omega);
}
