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

    /// <summary>The resistivity is null where it was solved for together with the length.</summary>
    public static void Show(Steps steps, double? resistivity, double length)
    {
        static Formula Fit(Formula rho) =>
            $"({1.492} − {0.00086}·{rho}^{0.686} − "
            + $"exp(−{0.00046}·{rho}^{0.83}))/({0.002} + exp(−{1.55}·{rho}^{0.162}))";

        steps.Say(
            $"A stroke reaches the length Le along a wire, "
                + $"where ρa is the apparent resistivity of the part reached, up to {HighestFitted} Ω·m."
        );
        Formula symbol = $"ρa";
        if (resistivity is { } rho)
        {
            Formula number = $"{Min(HighestFitted, rho):G5}";
            steps.Show($"Le = {Fit(symbol)} = {Fit(number)} = {length:F2} m");
        }
        else
        {
            steps
                .Say($"In layered soil the two are found together by a search.")
                .Show($"Le = {Fit(symbol)} = {length:F2} m");
        }
    }
}
