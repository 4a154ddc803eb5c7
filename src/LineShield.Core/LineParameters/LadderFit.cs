using System.Numerics;
using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace LineShield.LineParameters;

/// <summary>Fits a mode's series impedance by an R-L ladder. No element is negative, so the line gains no energy.</summary>
internal static class LadderFit
{
    // The band of switching surges, in Hz.
    private const double Lowest = 10;
    private const double Highest = 20_000;
    private const int Samples = 34;

    // An error in the reactance moves the line's resonances, so it counts for more than one in the resistance.
    private const double ReactanceWeight = 10;

    // In Hz, evenly spaced on a logarithmic scale.
    private static readonly double[] Corners = Generate.LogSpaced(6, Log10(2 * Lowest), Log10(2 * Highest));

    /// <param name="impedance">In Ω/km, at an angular frequency.</param>
    /// <param name="capacitance">In F/km.</param>
    public static ModeConstants Of(Func<double, Complex> impedance, double capacitance)
    {
        var omegas = Generate.LogSpacedMap(Samples, Log10(Lowest), Log10(Highest), hertz => 2 * PI * hertz);
        var exact = Array.ConvertAll(omegas, omega => impedance(omega));
        var branches = Array.ConvertAll(Corners, hertz => new LadderBranch(1, 2 * PI * hertz));

        // Each sample gives a row for its resistance and one for its reactance, as parts of the exact ones.
        double[] Column(Func<double, Complex> term) =>
            [
                .. omegas.Select((omega, i) => term(omega).Real / exact[i].Real),
                .. omegas.Select((omega, i) => ReactanceWeight * term(omega).Imaginary / exact[i].Imaginary),
            ];
        double[][] columns =
        [
            Column(_ => Complex.One),
            Column(omega => new Complex(0, omega)),
            .. branches.Select(branch => Column(branch.Impedance)),
        ];
        double[] target = [.. exact.Select(_ => 1.0), .. exact.Select(_ => ReactanceWeight)];

        var sizes = WithoutNegatives(columns, target);
        var ladder = branches.Zip(sizes.Skip(2), (branch, size) => branch with { Resistance = size });
        return new(R: sizes[0], L: sizes[1], capacitance, [.. ladder.Where(branch => branch.Resistance > 0)]);
    }

    // Least squares, again without the most negative term until none is left.
    private static double[] WithoutNegatives(double[][] columns, double[] target)
    {
        var kept = Enumerable.Range(0, columns.Length).ToList();
        while (true)
        {
            var terms = CreateMatrix.DenseOfColumnArrays(kept.Select(i => columns[i]));
            var fitted = terms.QR().Solve(CreateVector.DenseOfArray(target));
            if (fitted.Minimum() >= 0)
                return [.. columns.Select((_, i) => kept.Contains(i) ? fitted[kept.IndexOf(i)] : 0)];
            kept.RemoveAt(fitted.MinimumIndex());
        }
    }
}
