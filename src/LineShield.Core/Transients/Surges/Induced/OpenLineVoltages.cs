using LineShield.LineModel;
using LineShield.LineParameters;
using MathNet.Numerics.LinearAlgebra;

namespace LineShield.Transients;

/// <summary>
/// What a stroke of 1 kA beside the line would raise on its conductors if no pole drew current from them. The circuit
/// has these voltages in series with its own waves.
/// </summary>
internal sealed class OpenLineVoltages
{
    // Conductors nearer to the centre line than this part of the stroke's distance count as on it.
    private const double OnTheCentreLine = 0.005;

    // The current is taken as straight wherever it is within this part of its crest of being so.
    private const double Straight = 1e-4;

    private readonly SurgeLayout _layout;
    private readonly Conductor[] _conductors;
    private readonly double[][] _bonding;
    private readonly List<(int Step, double Change)> _bends;
    private readonly double _resistivity;

    private OpenLineVoltages(SurgeLayout layout)
    {
        var structure = layout.Case.Structure;
        _layout = layout;
        _conductors = [.. structure.ShieldWires, .. structure.Phases];
        _bonding = Bonding(structure, layout.Case.NoCorona);
        _bends = BendsOf(layout.Shape, layout.TimeStep);
        _resistivity = structure.Site.SurfaceResistivity;
    }

    /// <summary>For each place, conductor and step, in kV. Row 0 is the earthed wires as one, and row 1 + p phase p.</summary>
    public static double[][][] Of(SurgeLayout layout)
    {
        var voltages = new OpenLineVoltages(layout);
        return Array.ConvertAll(layout.Places, place => voltages.At(layout.MetresAlong(place)));
    }

    /// <summary>Whether a stroke is so far away that its side does not matter.</summary>
    public static bool IsFar(Tower tower, double distance) =>
        tower.Conductors.All(c => Abs(c.X) <= OnTheCentreLine * Abs(distance));

    // Earthed wires at different heights drive a current round each other. It leaves them one voltage, and changes the
    // phases' by its coupling.
    private static double[][] Bonding(Structure structure, bool noCorona)
    {
        var (wires, phases) = (structure.ShieldWires.Length, structure.Phases.Length);
        var bonding = CreateMatrix.Dense<double>(1 + phases, wires + phases, (row, c) =>
            row > 0 && c == wires + row - 1 ? 1 : 0
        );
        if (wires == 0)
            return bonding.ToRowArrays();

        var impedance = SurgeImpedances.Matrix(
            [.. structure.ShieldWires, .. structure.Phases],
            noCorona ? null : structure.Head.CoronaVoltage
        );
        var admittance = impedance.SubMatrix(0, wires, 0, wires).Inverse();
        var shares = admittance.ColumnSums() / admittance.ColumnSums().Sum();
        var toTheCommon = CreateMatrix.Dense<double>(wires, wires, (i, j) => shares[j] - (i == j ? 1 : 0));
        bonding.SetSubMatrix(0, 0, shares.ToRowMatrix());
        bonding.SetSubMatrix(1, 0, impedance.SubMatrix(wires, phases, 0, wires) * admittance * toTheCommon);
        return bonding.ToRowArrays();
    }

    // The current as a sum of ramps: where its slope changes, and by how much for each µs.
    private static List<(int Step, double Change)> BendsOf(double[] shape, double timeStep)
    {
        var bends = new List<(int, double)>();
        var (from, slope) = (0, 0.0);
        while (from < shape.Length - 1)
        {
            var to = EndOfTheStraight(shape, from);
            var next = (shape[to] - shape[from]) / ((to - from) * timeStep);
            bends.Add((from, next - slope));
            (from, slope) = (to, next);
        }

        return bends;
    }

    // Each point passed narrows the slopes that a line from the start may have.
    private static int EndOfTheStraight(double[] shape, int from)
    {
        var (least, most) = (double.NegativeInfinity, double.PositiveInfinity);
        for (var to = from + 1; to < shape.Length; to++)
        {
            var slope = (shape[to] - shape[from]) / (to - from);
            if (slope < least || slope > most)
                return to - 1;
            least = Max(least, slope - Straight / (to - from));
            most = Min(most, slope + Straight / (to - from));
        }

        return shape.Length - 1;
    }

    [MethodImpl(Simd.Kernel)]
    private static void Add(double[] sum, double[] wave, double factor, int delay = 0)
    {
        if (factor == 0)
            return;

        var step = delay;
        for (; step <= sum.Length - Lanes.Count; step += Lanes.Count)
            (new Lanes(sum, step) + new Lanes(wave, step - delay) * factor).CopyTo(sum, step);
        for (; step < sum.Length; step++)
            sum[step] += wave[step - delay] * factor;
    }

    private double[][] At(double x)
    {
        var distance = _layout.Case.Distance!.Value;
        (double[] Air, double[] Soil) FieldAt(double offset) =>
            StrokeField.At(x, Abs(distance - offset), _resistivity, _layout.TimeStep, _layout.Steps);

        (double[], double[])? shared = IsFar(_layout.Case.Tower, distance) ? FieldAt(0) : null;
        var fields = Array.ConvertAll(_conductors, c => shared ?? FieldAt(c.X));
        return Array.ConvertAll(_bonding, row => Convolved(OfARamp(row, fields)));
    }

    private double[] OfARamp(double[] row, (double[] Air, double[] Soil)[] fields)
    {
        var ramp = new double[_layout.Steps];
        for (var c = 0; c < row.Length; c++)
        {
            Add(ramp, fields[c].Air, row[c] * _conductors[c].MeanHeight);
            Add(ramp, fields[c].Soil, row[c]);
        }

        return ramp;
    }

    private double[] Convolved(double[] ramp)
    {
        var voltage = new double[ramp.Length];
        foreach (var (step, change) in _bends)
            Add(voltage, ramp, change, delay: step);
        return voltage;
    }
}
