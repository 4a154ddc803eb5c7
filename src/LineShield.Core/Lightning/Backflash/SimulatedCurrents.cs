using LineShield.Insulation;
using LineShield.LineModel;
using LineShield.Storms;
using LineShield.Transients;
using static LineShield.Transients.CriticalCurrentSearch;

namespace LineShield.Lightning;

/// <summary>The critical currents that the lightning methods take from the time domain.</summary>
internal static class SimulatedCurrents
{
    private const int AnglesPerCycle = 24;

    /// <summary>A run that ends where the volt-time curve does.</summary>
    public static SurgeCase CaseOf(Structure structure) => new(structure) { GivenDuration = VoltTimeCurve.Latest };

    public static SurgeCase CaseOf(Structure structure, LightningRequest request) =>
        CaseOf(structure) with
        {
            Neighbours = request.Neighbours,
        };

    /// <summary>Of any string, with no power-frequency voltage.</summary>
    public static Answer Lowest(SurgeCase surge, StudyContext context) => Find(new(surge), [new()], context)[0];

    /// <summary>Each phase's coupling and critical current with no power-frequency voltage.</summary>
    public static PhaseBackflash[] ByPhase(SurgeCase surge, StudyContext context) =>
        ByPhase(new SurgeLayout(surge), context);

    /// <summary>
    /// The same, with each phase's share of the power cycle and its chance of flashing over. Phases that tie share.
    /// </summary>
    public static SimulatedBackflash OverTheCycle(
        SurgeCase surge,
        CurrentDistribution currents,
        LightningRequest request,
        StudyContext context
    )
    {
        var structure = surge.Structure;
        if (structure.ShieldWires.Length == 0)
            return new(Array.ConvertAll(structure.Phases, _ => new PhaseBackflash()));

        // The last is with no power-frequency voltage.
        double?[] angles = [.. Enumerable.Range(0, AnglesPerCycle).Select(i => 360.0 * i / AnglesPerCycle), null];
        var answers = First(surge, angles, request, context);
        var coupling = structure.Head.WiresInCorona.Coupling;
        PhaseBackflash[] phases = request.PerPhase
            ? ByPhase(surge, context)
            :
            [
                .. coupling.Select(
                    (k, i) => new PhaseBackflash(k, answers[^1].Phases.Contains(i) ? answers[^1].Current : null)
                ),
            ];
        for (var n = 0; n < AnglesPerCycle; n++)
        {
            var answer = answers[n];
            var share = 1.0 / AnglesPerCycle / answer.Phases.Length;
            foreach (var i in answer.Phases)
            {
                var probability = share * currents.Exceedance(answer.Current!.Value);
                phases[i] = phases[i] with
                {
                    Share = phases[i].Share + share,
                    Probability = phases[i].Probability + probability,
                };
            }
        }

        context.Steps?.ShowCycle(structure.Phases, answers.Take(AnglesPerCycle).ToList(), phases);
        var circuits = request.NeedsCircuits
            ? CircuitBackflash.Of(surge, angles, answers, currents, request.Outline is not null, context)
            : null;
        var weakest = answers
            .Take(AnglesPerCycle)
            .Where(answer => answer.Current is not null)
            .OrderBy(answer => answer.Current)
            .FirstOrDefault();
        return new(phases, weakest?.Tower?.Name, circuits);
    }

    /// <summary>The smallest stroke to a phase that flashes any string over; infinite if none does.</summary>
    public static double OnPhase(SurgeCase surge, int phase, StudyContext context)
    {
        context.Steps?.ShowSimulatedMinimum();
        return Lowest(surge with { Target = StrokeTarget.Phase, StruckPhase = phase }, context).Current
            ?? double.PositiveInfinity;
    }

    /// <summary>The same where the phase has an arrester, and the hand formula where it has none.</summary>
    public static Func<int, double> ShieldingMinimum(
        Structure structure,
        Exposure exposure,
        LightningRequest request,
        StudyContext context
    )
    {
        double? Simulated(int phase, StudyContext quiet) =>
            structure.Phases[phase].Arrester is null ? null : OnPhase(structure, exposure, phase, request, quiet);
        var simulated = structure.HasArresters
            ? AllCores.Map(exposure.Phases.Length, Simulated, "Striking the phases", context)
            : null;
        if (simulated is not null)
            context.Steps?.ShowSimulatedMinimum();
        return phase => simulated?[phase] ?? PhaseShielding.FlashoverCurrent(structure, phase, context);
    }

    /// <summary>A current above all that reach the phase bears on no rate, so a work list does not ask for it exactly.</summary>
    public static double OnPhase(
        Structure structure,
        Exposure exposure,
        int phase,
        LightningRequest request,
        StudyContext context
    )
    {
        context.Steps?.ShowSimulatedMinimum();
        if (request.RateOnly && !exposure.IsExposed(phase))
            return double.PositiveInfinity;
        var surge = CaseOf(structure, request) with { Target = StrokeTarget.Phase, StruckPhase = phase };
        var isOnlyForTheRate = request is { RateOnly: true, SubsequentStrokes: false } && exposure.IsShielded;
        var largest = isOnlyForTheRate
            ? PhaseShielding.ClosingCurrent(s =>
                exposure.Width(phase, s, exposure.GroundFactor(exposure.Phases[phase]))
            )
            : null;
        return First(surge, [null], request, context, largest)[0].Current ?? double.PositiveInfinity;
    }

    private static Answer[] First(
        SurgeCase surge,
        double?[] angles,
        LightningRequest request,
        StudyContext context,
        double? largest = null
    )
    {
        if (request.Outline is { } outline)
            return Array.ConvertAll(angles, angle => outline.Find(surge, angle, context.Cancellation));
        if (surge.IsLinear)
            return Find(new(surge), Array.ConvertAll(angles, angle => new Question(angle)), context);

        using var store = new WaveStore();
        return new CurrentLadder(surge, isOutline: false, store, context.Cancellation).Find(angles, largest);
    }

    private static void ShowCycle(
        this Steps steps,
        Conductor[] conductors,
        List<Answer> answers,
        PhaseBackflash[] phases
    )
    {
        steps
            .Say(
                $"At each of {answers.Count} angles of the power cycle, "
                    + $"the surge is simulated to find the smallest stroke Ic to the "
                    + $"tower that flashes over; a phase is the first at n of them."
            )
            .Say(LightningSymbols.Chance);
        for (var i = 0; i < phases.Length; i++)
        {
            var own = answers.Where(answer => answer.Phases.Contains(i)).Select(answer => answer.Current).ToList();
            if (own.Count == 0)
                continue;
            var p = phases[i].Probability;
            steps.Show(
                $"{conductors[i].Tag}: n = {phases[i].Share * answers.Count:0.##}; "
                    + $"Ic = {own.Min():F1} … {own.Max():F1} kA; p = ΣP(Ic)/{answers.Count} "
                    + $"= {p * answers.Count:G4}/{answers.Count} = {p:G4}"
            );
        }
    }

    private static PhaseBackflash[] ByPhase(SurgeLayout layout, StudyContext context)
    {
        var structure = layout.Case.Structure;
        if (structure.ShieldWires.Length == 0)
            return Array.ConvertAll(layout.Phases, _ => new PhaseBackflash());

        var coupling = structure.Head.WiresInCorona.Coupling;
        var questions = layout.Phases.Select((_, i) => new Question(Phase: i)).ToList();
        var answers = Find(layout, questions, context);
        return [.. answers.Select((answer, i) => new PhaseBackflash(coupling[i], answer.Current))];
    }
}
