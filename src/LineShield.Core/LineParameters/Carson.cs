using System.Numerics;
using LineShield.Overvoltages;
using MathNet.Numerics.LinearAlgebra;

namespace LineShield.LineParameters;

/// <summary>A tower's line constants by Carson's equations, with the shield wires earthed and reduced out.</summary>
internal static class Carson
{
    public const double Epsilon0 = 8.8541878e-12; // F/m

    private const double DefaultResistivity = 100; // Ω·m
    private const double Mu0 = 4e-7 * PI; // H/m

    // Ω/km times the diameter in mm squared, for ACSR and for stranded steel.
    private const double AcsrResistance = 60;
    private const double SteelResistance = 335;

    public static StudyWarning FirstCircuitOnly { get; } =
        new(
            WarningId.CircuitsTakenAlike,
            $"The tower's circuits differ, and this answer is for the first of them.",
            Hint: "Choose one with -Circuit."
        );

    public static LineConstantResult Of(
        Tower tower,
        double? circuit,
        double? frequency,
        double? soilResistivity,
        StudyContext context
    )
    {
        var number = (int)(Quantities.Circuit.Check(circuit) ?? tower.Phases.Min(p => p.Circuit!.Value));
        var phases = tower.Phases.Where(p => p.Circuit == number).ToArray();
        if (circuit is null && tower.HasMixedCircuits)
            context.Warn(FirstCircuitOnly);
        if (phases.Length != 3)
        {
            throw InputException.Conflict(
                "Circuit",
                $"Circuit {number} of tower '{tower}' has {phases.Length} phases, and sequence constants need three."
            );
        }

        var hertz = PowerFrequency.Of(frequency, tower, context);
        var omega = 2 * PI * hertz;
        var rho = Quantities.SoilResistivity.Check(
            soilResistivity ?? tower.DeepSoilResistivity ?? tower.SoilResistivity ?? DefaultResistivity
        );

        // Other circuits carry none of this one's current, but their conductors do take part in its field.
        Conductor[] carrying = [.. phases, .. tower.ShieldWires];
        Conductor[] all = [.. phases, .. tower.Conductors.Except(phases)];
        var z = CreateMatrix.Dense(carrying.Length, carrying.Length, (i, j) =>
            Between(carrying[i], carrying[j], omega, rho, context).Impedance
        );
        var p = CreateMatrix.Dense(all.Length, all.Length, (i, j) =>
            new Complex(PotentialCoefficient(all[i], all[j]), 0)
        );

        // Earthed conductors have no voltage, so they drop out of the inverses.
        var phaseImpedances = OfPhases(z.Inverse()).Inverse();
        var phaseCapacitances = OfPhases(p.Inverse());
        var (z1, z0) = Sequences(phaseImpedances);
        var (c1, c0) = Sequences(phaseCapacitances);
        var result = new LineConstantResult
        {
            Tower = tower,
            Circuit = number,
            HighestVoltage = new TowerCircuit(tower, number).HighestVoltage,
            Frequency = hertz,
            SoilResistivity = rho,
            R1 = z1.Real,
            L1 = z1.Imaginary / omega * 1e3,
            C1 = c1.Real * 1e12,
            R0 = z0.Real,
            L0 = z0.Imaginary / omega * 1e3,
            C0 = c0.Real * 1e12,
            Raised = context.TakeWarnings(),
        };
        if (context.Steps is { } steps)
        {
            // Their warnings have been raised already.
            var own = Between(phases[0], phases[0], omega, rho, context.Silent());
            var mutual = Between(phases[0], phases[1], omega, rho, context.Silent());
            steps.ShowImpedances(result, own, mutual);
            steps.ShowPotential(own.ToImage, phases[0].EquivalentRadius(phases[0].Radius), p[0, 0].Real);
            steps.ShowSequences(result, Means(phaseImpedances), Means(phaseCapacitances));
        }

        return result;
    }

    /// <summary>
    /// The sequence impedances in Ω/km at any frequency, which the series cannot give. The images lie under the complex
    /// depth √(ρ/(s·μ0)), and each wire keeps its resistance and Gmr.
    /// </summary>
    public static (Complex Positive, Complex Zero) ByComplexDepth(LineConstantResult line, double omega)
    {
        Conductor[] wires = [.. line.Tower.Phases.Where(p => p.Circuit == line.Circuit), .. line.Tower.ShieldWires];
        var depth = Complex.Sqrt(line.SoilResistivity / new Complex(0, omega * Mu0));

        // An estimated resistance was warned of with the constants.
        var unheard = new StudyContext();
        Complex Impedance(Conductor a, Conductor b)
        {
            var down = a.MeanHeight + b.MeanHeight + 2 * depth;
            var toImage = Complex.Sqrt(Pow(a.X - b.X, 2) + down * down);
            var direct = a == b ? a.EquivalentRadius(GeometricMeanRadius(a)) : Distance(a, b);
            var resistance = a == b ? ResistanceOf(a, unheard) / a.BundleCount : 0;
            return resistance + new Complex(0, 1000 * omega * Mu0 / (2 * PI)) * Complex.Log(toImage / direct);
        }

        var z = CreateMatrix.Dense(wires.Length, wires.Length, (i, j) => Impedance(wires[i], wires[j]));
        return Sequences(OfPhases(z.Inverse()).Inverse());
    }

    private static Matrix<Complex> OfPhases(Matrix<Complex> all) => all.SubMatrix(0, 3, 0, 3);

    private static (Complex Self, Complex Mutual) Means(Matrix<Complex> phase) =>
        (phase.Trace() / 3, (phase[0, 1] + phase[0, 2] + phase[1, 2]) / 3);

    private static (Complex Positive, Complex Zero) Sequences(Matrix<Complex> phase)
    {
        var (self, mutual) = Means(phase);
        return (self - mutual, self + 2 * mutual);
    }

    private static double Distance(Conductor a, Conductor b) =>
        Sqrt(Pow(a.X - b.X, 2) + Pow(a.MeanHeight - b.MeanHeight, 2));

    private static double DistanceToImage(Conductor a, Conductor b) =>
        Sqrt(Pow(a.X - b.X, 2) + Pow(a.MeanHeight + b.MeanHeight, 2));

    /// <summary>In m. Where none is given, it is that of a solid round wire.</summary>
    private static double GeometricMeanRadius(Conductor conductor) =>
        conductor.Gmr / 1000 ?? conductor.Radius * Exp(-0.25);

    /// <summary>In m/F.</summary>
    private static double PotentialCoefficient(Conductor a, Conductor b)
    {
        var direct = a == b ? a.EquivalentRadius(a.Radius) : Distance(a, b);
        return Log(DistanceToImage(a, b) / direct) / (2 * PI * Epsilon0);
    }

    private static CarsonTerm Between(Conductor a, Conductor b, double omega, double rho, StudyContext context)
    {
        var toImage = DistanceToImage(a, b);
        var direct = a == b ? a.EquivalentRadius(GeometricMeanRadius(a)) : Distance(a, b);
        var k = toImage * Sqrt(omega * Mu0 / rho);
        var theta = Asin(Abs(a.X - b.X) / toImage);
        if (k > 1)
        {
            context.Warn(
                WarningId.CarsonSeriesInaccurate,
                $"Carson's series is cut after its fourth power, "
                    + $"which loses accuracy for so high a line over so conductive a soil."
            );
        }

        var (p, q) = EarthReturn(k, theta);
        var resistance = a == b ? ResistanceOf(a, context) / a.BundleCount : 0;
        var impedance = resistance + 1000 * omega * Mu0 / PI * new Complex(p, q + Log(toImage / direct) / 2);
        return new(direct, toImage, k, theta, p, q, resistance, impedance);
    }

    /// <summary>Carson's P and Q, up to the fourth power of k.</summary>
    private static (double P, double Q) EarthReturn(double k, double theta)
    {
        var first = k * Cos(theta) / (3 * Sqrt(2));
        var third = Pow(k, 3) * Cos(3 * theta) / (45 * Sqrt(2));
        var p =
            PI / 8
            - first
            + k * k / 16 * (Cos(2 * theta) * (0.6728 + Log(2 / k)) + theta * Sin(2 * theta))
            + third
            - PI * Pow(k, 4) * Cos(4 * theta) / 1536;
        var q =
            -0.0386
            + Log(2 / k) / 2
            + first
            - PI * k * k * Cos(2 * theta) / 64
            + third
            - Pow(k, 4) / 384 * (theta * Sin(4 * theta) + Cos(4 * theta) * (Log(2 / k) + 1.0895));
        return (p, q);
    }

    private static double ResistanceOf(Conductor conductor, StudyContext context)
    {
        if (conductor.Resistance is { } given)
            return given;

        if (conductor.ShieldWire)
        {
            context.Warn(
                WarningId.ResistanceEstimated,
                $"A shield wire has no Resistance, so it was estimated from its Diameter, as steel. "
                    + $"R0 and L0 are approximate."
            );
            return SteelResistance / Pow(conductor.Diameter, 2);
        }

        context.Warn(
            WarningId.ResistanceEstimated,
            $"A phase has no Resistance, so it was estimated from its Diameter, as ACSR. R1 and R0 are approximate."
        );
        return AcsrResistance / Pow(conductor.Diameter, 2);
    }
}
