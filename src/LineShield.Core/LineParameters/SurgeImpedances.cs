using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.RootFinding;

namespace LineShield.LineParameters;

/// <summary>
/// The surge impedances of a span's conductors, at their mean heights (Velandia and Gómez 2016, eqs. 2-17 to 2-25).
/// </summary>
internal static class SurgeImpedances
{
    private const double CoronaGradient = 1500; // kV/m

    /// <param name="conductor">A phase or a shield wire.</param>
    /// <param name="coronaVoltage">The voltage in kV that sets a conductor's corona, or null for no corona.</param>
    public static double Self(Conductor conductor, Func<Conductor, double>? coronaVoltage)
    {
        var h = conductor.MeanHeight;
        var r = conductor.EquivalentRadius(conductor.Radius);
        var coronaRadius = coronaVoltage is null ? 0 : CoronaRadius(h, coronaVoltage(conductor));
        return 60 * Sqrt(Log(2 * h / r) * Log(2 * h / (coronaRadius + r)));
    }

    public static double Mutual(Conductor a, Conductor b)
    {
        var (dx, dy) = (a.X - b.X, a.MeanHeight - b.MeanHeight);
        var dyToImage = a.MeanHeight + b.MeanHeight;
        return 30 * Log((dx * dx + dyToImage * dyToImage) / (dx * dx + dy * dy));
    }

    public static Matrix<double> Matrix(IReadOnlyList<Conductor> conductors, Func<Conductor, double>? coronaVoltage) =>
        CreateMatrix.Dense(conductors.Count, conductors.Count, (i, j) =>
            i == j ? Self(conductors[i], coronaVoltage) : Mutual(conductors[i], conductors[j])
        );

    public static WireCoupling OfShieldWires(
        Conductor[] wires,
        Conductor[] phases,
        Func<Conductor, double>? coronaVoltage
    )
    {
        // The current in each wire when all stand at one volt.
        var voltages = CreateVector.Dense(wires.Length, 1.0);
        var currents = Matrix(wires, coronaVoltage).LU().Solve(voltages);
        double Coupling(Conductor phase)
        {
            var k = 0.0;
            for (var i = 0; i < wires.Length; i++)
                k += Mutual(phase, wires[i]) * currents[i];
            return k;
        }

        return new(1 / currents.Sum(), Array.ConvertAll(phases, Coupling));
    }

    /// <summary>Solves R·ln(2h/R) = V/E0.</summary>
    public static double CoronaRadius(double h, double voltage)
    {
        var target = voltage / CoronaGradient;

        // The left side peaks at R = 2h/e. Past that the corona would reach the ground.
        var largest = 2 * h / E;
        if (!(target < 0.999 * largest))
        {
            throw InputException.Geometry(
                nameof(Tower.InsulatorLength),
                $"A conductor at a mean height of {h:0.##} m is too near the ground for so long a string. "
                    + $"Check Y, Sag and InsulatorLength."
            );
        }

        return NewtonRaphson.FindRootNearGuess(
            f: r => r * Log(2 * h / r) - target,
            df: r => Log(2 * h / r) - 1,
            initialGuess: target / (2 * Log(2 * h / target)),
            lowerBound: 0,
            upperBound: largest,
            accuracy: 1e-10
        );
    }
}
