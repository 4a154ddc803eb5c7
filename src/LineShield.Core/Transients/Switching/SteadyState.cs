using System.Numerics;
using LineShield.LineParameters;
using MathNet.Numerics.LinearAlgebra;

namespace LineShield.Transients;

/// <summary>The phasors on a line with the same source at each end, before an operation, in per unit.</summary>
internal static class SteadyState
{
    /// <summary>The three phases at the breaker and after each quarter.</summary>
    public static Complex[][] Of(SwitchingCase closing)
    {
        var ends = AtEnds(closing);
        var near = ends.SubVector(0, 3);
        var far = ends.SubVector(3, 3);

        // What is left of one end's voltage with this part of the line still between it and the other, earthed.
        Matrix<Complex> Share(double part) =>
            InPhases(closing, (_, angle) => Complex.Sinh(angle * part) / Complex.Sinh(angle));
        var parts = Enumerable.Range(0, TransposedLine.Quarters + 1).Select(i => (double)i / TransposedLine.Quarters);
        return [.. parts.Select(part => (Share(1 - part) * near + Share(part) * far).ToArray())];
    }

    // The phases at the sending end, and then at the far end.
    private static MathNet.Numerics.LinearAlgebra.Vector<Complex> AtEnds(SwitchingCase closing)
    {
        var line = closing.Line;
        var own = InPhases(closing, (surge, angle) => 1 / (surge * Complex.Tanh(angle)));
        var across = InPhases(closing, (surge, angle) => -1 / (surge * Complex.Sinh(angle)));
        var admittance = own.Append(across).Stack(across.Append(own));
        var source = new Complex(line.Source.R, line.Omega * line.Source.L);

        // A closed pole has V + Zs·I = E, and an open one I = 0.
        var equations = CreateMatrix.Dense<Complex>(6, 6);
        var emfs = CreateVector.Dense<Complex>(6);
        for (var node = 0; node < 6; node++)
        {
            var phase = node % 3;
            var reactor = node < 3 ? line.Reactors.Sending : line.Reactors.Open;
            admittance[node, node] += reactor / new Complex(0, line.Omega);
            var isOpen = phase == 0 && closing.Operation == SwitchingOperation.SinglePoleReclosing;
            equations.SetRow(node, admittance.Row(node) * (isOpen ? 1 : source));
            if (isOpen)
                continue;
            equations[node, node] += 1;
            emfs[node] = Breaker.Balanced[phase];
        }

        return equations.Solve(emfs);
    }

    // The matrix of a transposed line, from a function of a mode's surge impedance and γ·length.
    private static Matrix<Complex> InPhases(SwitchingCase closing, Func<Complex, Complex, Complex> function)
    {
        Complex OfMode(ModeConstants mode)
        {
            var series = mode.SeriesImpedance(closing.Line.Omega);
            var shunt = new Complex(0, closing.Line.Omega * mode.C);
            var surge = Complex.Sqrt(series / shunt);
            return function(surge, surge * shunt * closing.Line.Kilometres);
        }

        var aerial = OfMode(closing.Aerial);
        var mutual = (OfMode(closing.Ground) - aerial) / 3;
        return CreateMatrix.Dense(3, 3, (i, j) => i == j ? aerial + mutual : mutual);
    }
}
