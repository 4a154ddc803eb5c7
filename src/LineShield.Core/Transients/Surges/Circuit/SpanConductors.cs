using LineShield.LineParameters;
using MathNet.Numerics.LinearAlgebra;

namespace LineShield.Transients;

/// <summary>
/// The conductors of a span that can carry current: first the shield wires as one, which is exact at the towers that
/// bond them, then the phases that have an arrester anywhere, may short, or are struck. The other phases only follow
/// these.
/// </summary>
internal sealed class SpanConductors
{
    // Stands in where there is no shield wire, and takes no current worth counting.
    private const double NoWire = 1e9; // Ω

    public SpanConductors(SurgeCase surge)
    {
        var phases = surge.Structure.Phases;
        var bonded = BondedImpedance(surge) / surge.Slowing;
        var structures = surge.Structures.ToList();

        bool IsStruck(int phase) => surge.Target == StrokeTarget.Phase && phase == surge.StruckPhase;
        bool CarriesCurrent(int phase) =>
            structures.Exists(each => each.Phases[phase].Arrester.HasValue)
            || surge.MayShort(phases[phase])
            || IsStruck(phase);
        Phases = [.. Enumerable.Range(0, phases.Length).Where(CarriesCurrent)];

        // With currents I in these conductors alone, theirs is V = Z·I, and every phase's is Zm·I = Zm·Z⁻¹·V.
        int Row(int conductor) => conductor == 0 ? 0 : 1 + Phases[conductor - 1];
        var impedance = CreateMatrix.Dense(Count, Count, (i, j) => bonded[Row(i), Row(j)]);
        var mutual = CreateMatrix.Dense(phases.Length, Count, (phase, j) => bonded[1 + phase, Row(j)]);
        Impedance = impedance.ToRowArrays();
        Coupling = (mutual * impedance.Inverse()).ToRowArrays();
    }

    /// <summary>Which of the tower's phases conductors 1, 2 and so on are.</summary>
    public int[] Phases { get; }

    public int Count => 1 + Phases.Length;

    public double[][] Impedance { get; }

    /// <summary>For each of the tower's phases, the part of each conductor's voltage that it has.</summary>
    public double[][] Coupling { get; }

    // Row 0 is the shield wires, which share a voltage and add their currents. Row 1 + p is phase p.
    private static Matrix<double> BondedImpedance(SurgeCase surge)
    {
        var phases = surge.Structure.Phases;
        var wires = surge.Structure.ShieldWires;
        Func<Conductor, double>? coronaVoltages = surge.NoCorona ? null : surge.Structure.Head.CoronaVoltage;
        var apart = SurgeImpedances.Matrix([.. wires, .. phases], coronaVoltages);

        int BondedRow(int row) => Max(0, 1 + row - wires.Length);
        var bonding = CreateMatrix.Dense<double>(apart.RowCount, 1 + phases.Length, (i, j) =>
            j == BondedRow(i) ? 1 : 0
        );
        var admittance = bonding.TransposeThisAndMultiply(Admittance(apart) * bonding);
        if (wires.Length == 0)
            admittance[0, 0] += 1 / NoWire;
        return admittance.Inverse();
    }

    // A matrix that is not positive definite would make energy.
    private static Matrix<double> Admittance(Matrix<double> impedance)
    {
        try
        {
            return impedance.Cholesky().Solve(CreateMatrix.DenseIdentity<double>(impedance.RowCount));
        }
        catch (ArgumentException)
        {
            throw InputException.Geometry(
                nameof(SurgeCase.NoCorona),
                $"Some conductors are so close that their corona sheaths merge. "
                    + $"Check X and Y, give close phases as a bundle, or use -NoCorona."
            );
        }
    }
}
