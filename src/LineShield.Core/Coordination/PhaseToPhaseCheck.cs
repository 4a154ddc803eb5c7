using LineShield.Insulation;
using LineShield.Overvoltages;
using static LineShield.Coordination.Verdict;

namespace LineShield.Coordination;

/// <summary>Checks the air between any two phases, at rest, against every stress for which there is data.</summary>
internal sealed class PhaseToPhaseCheck(AirClearances toEarth, double? up2, TowerCircuit circuit, StudyContext context)
{
    private static readonly VoltageStress[] Stresses =
    [
        VoltageStress.Operating,
        VoltageStress.Temporary,
        VoltageStress.Switching,
    ];

    private Tower Tower => circuit.Tower;

    public CoordinationResult Evaluate()
    {
        // Pairs of the same circuits need the same, so only the nearest can govern.
        var nearest = ConductorPair
            .OfPhases(circuit)
            .GroupBy(pair => new ValueList<int?>(pair.CircuitsOn(Tower).Select(each => each.Number)))
            .Select(alike => alike.OrderBy(pair => pair.Distance).First());
        var cases = nearest.Select(pair => (Pair: pair, Needed: Needed(pair))).ToList();
        if (cases.Count == 0)
            return Lacks($"a second phase");

        var (worst, needed) = cases.OrderBy(each => each.Pair.Distance - each.Needed.Clearance).First();
        var higher = cases.Select(each => each.Pair.CircuitsOn(Tower)[0]).FirstOrDefault(IsAboveTheSimulated);
        if (higher is not null && worst.Distance >= needed.Clearance)
            return Lacks($"a simulation of circuit {higher.Number}");

        var study = Between(worst);
        if (context.Steps is { } steps)
        {
            study.For(needed.Stress, context.Holding());
            steps.Say($"The surfaces of {worst.Words} are dmin apart where they are nearest.");
            steps.ShowMargin($"dmin − d", worst.Distance, needed.Clearance, Unit.Metre);
        }

        var isDoubtful =
            worst.Distance >= needed.Clearance && AirGap.SurelyAsStrongAs(worst.Distance) < needed.Clearance;
        context.Repeat(isDoubtful ? needed.Raised : needed.Raised?.Without(WarningId.GapOutOfRange));
        var row = Apart(worst, Tower, needed.Clearance, Basis(worst, needed));
        var overvoltage = needed.Stress switch
        {
            VoltageStress.Switching => needed.Up2,
            VoltageStress.Temporary => toEarth.TemporaryOvervoltage,
            _ => null,
        };
        return row with { Overvoltage = overvoltage };
    }

    /// <summary>The longest gap that a stress needs between two phases.</summary>
    public ClearanceResult Needed(ConductorPair pair)
    {
        var study = Between(pair);
        var rows = Stresses.Select(stress => study.For(stress, context.WithoutSteps().Holding()));
        return rows.OfType<ClearanceResult>().OrderBy(row => row.Clearance).Last();
    }

    private static Message Basis(ConductorPair pair, ClearanceResult needed)
    {
        var stress = needed.Stress switch
        {
            VoltageStress.Operating => Say($"operating voltage"),
            VoltageStress.Temporary => Say($"temporary overvoltage"),
            _ => Say($"switching overvoltage"),
        };
        var basis = Say($"{pair.Words} at rest; {stress}, {needed.CriterionWords}");
        return needed.Up2 is null ? Say($"{basis}; no switching overvoltage was given") : basis;
    }

    // The surges of an underbuild say nothing of those of the circuit above it.
    private bool IsAboveTheSimulated(TowerCircuit other) =>
        toEarth.Line.Simulation?.Circuit is { } simulated
        && other.HighestVoltage > TowerCircuit.Of(Tower, simulated).HighestVoltage;

    // The overvoltages are in per unit of the higher circuit.
    private AirClearances Between(ConductorPair pair)
    {
        var circuits = pair.CircuitsOn(Tower);
        var line = toEarth.Line with
        {
            Circuit = circuits[0].Number,
            HighestVoltage = circuits[0].HighestVoltage,
            Gap = new(),
        };
        var gap = new PhaseGap(up2) { OtherVoltage = circuits.ElementAtOrDefault(1)?.HighestVoltage };
        return toEarth with { Line = line, BetweenPhases = gap };
    }
}
