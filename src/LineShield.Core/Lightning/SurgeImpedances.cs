using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.RootFinding;

namespace LineShield.Lightning;

/// <summary>The surge impedances of a span's conductors, at their mean heights (Velandia and Gómez 2016, eqs. 2-17 to 2-25).</summary>
internal static class SurgeImpedances
{
    private const double CoronaGradient = 1500; // kV/m

    // At backflash the tower top stands about this far above the string's flashover voltage.
    private const double TowerTopOverString = 1.8;

    public static double Self(Tower tower, Conductor conductor, bool corona)
    {
        var (h, r) = (conductor.MeanHeight, conductor.EquivalentRadius(conductor.Radius));
        var coronaRadius = corona ? CoronaRadius(h, CoronaVoltage(tower, conductor)) : 0;
        return 60 * Sqrt(Log(2 * h / r) * Log(2 * h / (coronaRadius + r)));
    }

    public static double Mutual(Conductor a, Conductor b)
    {
        var (dx, dy, toImage) = (a.X - b.X, a.MeanHeight - b.MeanHeight, a.MeanHeight + b.MeanHeight);
        return 30 * Log((dx * dx + toImage * toImage) / (dx * dx + dy * dy));
    }

    public static Matrix<double> Matrix(Tower tower, IReadOnlyList<Conductor> conductors, bool corona) =>
        CreateMatrix.Dense(conductors.Count, conductors.Count, (i, j) => i == j ? Self(tower, conductors[i], corona) : Mutual(conductors[i], conductors[j]));

    /// <summary>The shield wires' combined impedance, and each phase's coupling to them.</summary>
    public static (double Combined, double[] Coupling) OfShieldWires(Tower tower, bool corona)
    {
        var wires = tower.ShieldWires;
        var s = Matrix(tower, wires, corona).LU().Solve(CreateVector.Dense(wires.Length, 1.0));
        double Coupling(Conductor phase)
        {
            var k = 0.0;
            for (var i = 0; i < wires.Length; i++)
                k += Mutual(phase, wires[i]) * s[i];
            return k;
        }

        return (1 / s.Sum(), Array.ConvertAll(tower.Phases, Coupling));
    }

    /// <summary>Solves R·ln(2h/R) = V/E0.</summary>
    public static double CoronaRadius(double h, double voltage)
    {
        // The left side peaks at R = 2h/e. Past that the corona would reach the ground.
        var (target, largest) = (voltage / CoronaGradient, 2 * h / E);
        return target < 0.999 * largest
            ? NewtonRaphson.FindRootNearGuess(r => r * Log(2 * h / r) - target, r => Log(2 * h / r) - 1, target / (2 * Log(2 * h / target)), 0, largest, 1e-10)
            : throw InputException.Geometry(nameof(Tower.InsulatorLength), $"A conductor at a mean height of {h:0.##} m is too near the ground for so long a string. Check Y, Sag and InsulatorLength.");
    }

    private static double CoronaVoltage(Tower tower, Conductor conductor) => conductor.ShieldWire
        ? TowerTopOverString * StringStrength.AtTwoMicroseconds(tower.Conductors.Min(c => c.ShieldWire ? double.MaxValue : tower.StringOf(c)))
        : StringStrength.AtSixMicroseconds(tower.StringOf(conductor));
}
