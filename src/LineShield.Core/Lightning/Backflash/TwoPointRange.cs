using LineShield.Insulation;
using LineShield.LineModel;

namespace LineShield.Lightning;

/// <summary>
/// Tells where the two-point formulas are far from the simulation, at a hundredth of its cost. They look at two
/// instants and count one reflection. This holds a <see cref="CoarseSurge"/> against the whole volt-time curve.
/// </summary>
internal static class TwoPointRange
{
    // The promise is a warning wherever the rates are 40 % apart. The rest is room for this estimate's own error.
    private const double SuspectRatio = 1.37;

    // A rate that is too low is the graver fault, and gets more room.
    private const double SuspectShortfall = 1.25;

    // Currents this close cannot put the rates that far apart.
    private const double CloseCurrents = 0.05;

    // The mean, over the cycle, of the highest of three phases' voltages, as a part of the crest.
    private const double MeanPowerShare = 0.83;

    // By the steps in the front, and then by the step. Before the curve starts, nothing flashes over.
    private static readonly double[]?[] Curves = new double[]?[CoarseSurge.MostFrontSteps + 1];

    /// <summary>Takes the formulas' phases, with their shares of the power cycle.</summary>
    public static bool IsFarOff(Structure structure, PhaseBackflash[] phases, CurrentDistribution currents)
    {
        var surge = CoarseSurge.Of(structure);
        var estimated = new PhaseBackflash[phases.Length];
        var isClose = true;
        for (var i = 0; i < phases.Length; i++)
        {
            estimated[i] = Estimate(surge, structure, i, phases[i].Coupling!.Value);
            isClose &= Abs(estimated[i].CriticalCurrent / phases[i].CriticalCurrent - 1 ?? 1) < CloseCurrents;
        }

        if (isClose)
            return false;

        var overTheCycle = PowerCycle.Apportion(structure.Phases, estimated, currents, averageCurrentFirst: true);
        var ratio = overTheCycle.Sum(phase => phase.Probability) / phases.Sum(phase => phase.Probability);
        return ratio is > SuspectShortfall or < 1 / SuspectRatio;
    }

    private static double[] CurveAt(double timeStep)
    {
        static double PerMetre(double time) =>
            time < VoltTimeCurve.Earliest ? double.MaxValue / 100 : StringStrength.At(time, 1);
        return [.. Enumerable.Range(0, CoarseSurge.MostSteps).Select(step => PerMetre(step * timeStep))];
    }

    // The instant that decides is the one under the power-frequency voltage with which a phase usually flashes over.
    [MethodImpl(Simd.Kernel)]
    private static PhaseBackflash Estimate(CoarseSurge surge, Structure structure, int phase, double k)
    {
        var length = structure.Head.Strengths[phase];
        var peak = structure.Head.PeakVoltages[phase];
        var height = Min(1, structure.Phases[phase].Y / structure.Height);
        var strengthPerMetre = Curves[surge.FrontSteps] ??= CurveAt(CoarseSurge.FrontTime / surge.FrontSteps);
        var voltages = surge.AcrossString(height, k);
        var severest = 0.0;
        var (strength, stress) = (0.0, 0.0);
        for (var step = 1; step < surge.Steps; step++)
        {
            var voltage = voltages[step];
            var room = length * strengthPerMetre[step] - MeanPowerShare * peak;
            if (voltage > severest * room)
            {
                severest = voltage / room;
                (strength, stress) = (length * strengthPerMetre[step], voltage);
            }
        }

        return severest > 0 ? new(k, strength / stress) { Swing = peak / strength } : new(k);
    }
}
