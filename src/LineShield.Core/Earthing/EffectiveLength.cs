using MathNet.Numerics.RootFinding;

namespace LineShield.Earthing;

/// <summary>The length of wire beyond which a first stroke gains nothing (Alipio and Visacro 2014).</summary>
internal static class EffectiveLength
{
    /// <summary>The formulas for a stroke were fitted up to this resistivity, in Ω·m.</summary>
    public const double HighestFitted = 5000;

    private const double Accuracy = 1e-3; // m

    public static double In(double resistivity)
    {
        var rho = Min(HighestFitted, resistivity);
        var numerator = 1.492 - 0.00086 * Pow(rho, 0.686) - Exp(-0.00046 * Pow(rho, 0.83));
        return numerator / (0.002 + Exp(-1.55 * Pow(rho, 0.162)));
    }

    /// <summary>
    /// In layered soil it is that of the apparent resistivity of the part that is reached. Each electrode has its own,
    /// or a new one would change how far the stroke gets along the others.
    /// </summary>
    public static double Of(Electrode electrode, Burial burial, Layers layers, double topResistivity)
    {
        if (layers == Layers.Uniform)
            return In(topResistivity);

        double Shortfall(double reach)
        {
            var reached = burial.ConductorsOf(electrode, reach);
            var overTheTop = reached.Count == 0 ? 1 : Leakage.ApparentResistivity(reached, layers);
            return In(topResistivity * overTheTop) - reach;
        }

        var shortest = In(topResistivity * Min(1, layers.Ratio));
        var longest = In(topResistivity * Max(1, layers.Ratio));
        if (Shortfall(shortest) <= 0)
            return shortest;
        return Shortfall(longest) >= 0 ? longest : Brent.FindRoot(Shortfall, shortest, longest, Accuracy);
    }
}
