using System.Numerics;

namespace LineShield.LineParameters;

/// <summary>
/// One mode of a line, in Ω, H and F per km. Its series impedance is R + sL and the branches of a ladder, which make the
/// resistance rise and the inductance fall with frequency.
/// </summary>
internal sealed record ModeConstants(double R, double L, double C, IReadOnlyList<LadderBranch> Ladder)
{
    /// <summary>In ms, of the fastest wave.</summary>
    public double TravelTime(double kilometres) => 1000 * kilometres * Sqrt(L * C);

    public static ModeConstants Constant((double R, double L, double C) mode) => new(mode.R, mode.L, mode.C, []);

    public Complex SeriesImpedance(double omega) =>
        Ladder.Aggregate(new Complex(R, omega * L), (sum, branch) => sum + branch.Impedance(omega));
}
