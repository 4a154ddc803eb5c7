using LineShield.Insulation;
using LineShield.Overvoltages;
using static LineShield.Coordination.Verdict;

namespace LineShield.Coordination;

/// <summary>Checks a circuit's shortest gap, swung by the wind that goes with a stress, against that stress.</summary>
internal sealed class GapCheck(AirClearances clearances, Window window, TowerCircuit circuit, StudyContext context)
{
    public CoordinationResult Evaluate(VoltageStress stress)
    {
        var line = clearances.Line;
        var isOfAnotherCircuit =
            stress == VoltageStress.Switching
            && line.Circuit is not null
            && circuit.Number is not null
            && line.Circuit != circuit.Number;
        if (isOfAnotherCircuit)
            return Lacks($"a simulation of circuit {circuit.Number}");

        if (
            stress == VoltageStress.Temporary
            && clearances.TemporaryCircuit != circuit.Number
            && clearances.TemporaryCircuit is not null
            && circuit.Number is not null
        )
        {
            return Lacks($"the temporary overvoltage of circuit {circuit.Number}");
        }

        var own = clearances with { Line = line with { Circuit = circuit.Number } };
        var held = context.Holding();
        if (own.For(stress, held) is not { } needed)
            return Lacks(stress == VoltageStress.Switching ? Say($"-Ue2") : Say($"-TemporaryOvervoltage"));

        // What is known already may fail the check, but only the whole window can pass it.
        var strong = stress == VoltageStress.Operating;
        var gaps = SwungGaps.Of(circuit, window.SwingAngle(circuit, strong, context));
        var shortest = gaps.Shortest;
        if (context.Steps is { } steps)
            gaps.Show(steps, circuit);

        // A strength that is overstated cannot save a gap that fails, nor sink one that passes even without it.
        var isDoubtful =
            shortest.Distance >= needed.Clearance && AirGap.SurelyAsStrongAs(shortest.Distance) < needed.Clearance;
        context.Repeat(isDoubtful ? needed.Raised : needed.Raised?.Without(WarningId.GapOutOfRange));
        if (window.Missing(circuit, strong) is { } missing && shortest.Distance >= needed.Clearance)
            return Lacks(missing) with { Required = needed.Clearance, Unit = Unit.Metre.Symbol() };

        var which =
            shortest.Path == FlashoverPath.EarthWire
                ? Say($"The gap to an earthed wire")
                : Say($"The gap that {new Term(shortest.Parameter)} leaves");
        var gapCount = needed.GapCount == 1 ? Say($"1 gap") : Say($"{needed.GapCount} gaps");
        var row = Compare(
            required: needed.Clearance,
            actual: Max(0, shortest.Distance),
            margin: shortest.Distance - needed.Clearance,
            unit: Unit.Metre,
            basis: $"{which} at a swing of {gaps.SwingAngle.In(Unit.Degree):F1}; {needed.CriterionWords} over {gapCount}",
            advice: () => Advice(gaps, needed.Clearance)
        );
        context.Steps?.ShowMargin($"dmin − d", shortest.Distance, needed.Clearance, Unit.Metre);
        var overvoltage = stress switch
        {
            VoltageStress.Operating => null,
            VoltageStress.Switching => line.Stress?.Ue2,
            _ => clearances.TemporaryOvervoltage,
        };
        return row with { Overvoltage = overvoltage, Wind = window.Wind(strong), SwingAngle = gaps.SwingAngle };
    }

    private Message Advice(SwungGaps gaps, double clearance)
    {
        var shortfalls = Listed(gaps.Shortfalls(clearance));
        var holdingHelps = gaps.SwingAngle > 0 && WeakestPath.ToSlowWaves(circuit).Distance >= clearance;
        if (holdingHelps)
            return $"Increase {shortfalls}, or hold the string with a V or with weights.";
        return $"Increase {shortfalls}.";
    }
}
