using LineShield.LineModel;
using LineShield.Storms;

namespace LineShield.Lightning;

/// <summary>A distribution line: simulated direct strokes, and the flashovers that nearby strokes induce.</summary>
internal sealed class Ieee1410Method : ILightningMethod
{
    // Up to this span, in metres, every stroke to a shield wire is close to a pole. From the second, the usual share
    // is.
    private const double ShortSpan = 100;
    private const double LongSpan = 200;

    public Capability Capabilities =>
        Capability.NonLinear
        | Capability.Trees
        | Capability.SlantedIntegral
        | Capability.RealGround
        | Capability.Neighbours
        | Capability.Induced
        | Capability.Neutrals
        | Capability.LowWires
        | Capability.SpanStrokes
        | Capability.SimulatedCycle;

    public LightningEstimate Estimate(Structure structure, LightningRequest request, StudyContext context)
    {
        var tower = structure.Tower;
        var exposure = Exposure.AtItsSite(
            tower,
            request.GroundFactor ?? TreeShelter.GroundFactor,
            request.SlantedLeaders
        );
        var currents = request.CurrentDistribution ?? CurrentDistribution.Anderson;
        var flashes = LightningEstimate.ShelteredWidth(tower, exposure, currents, context);
        double MinimumCurrent(int phase) => SimulatedCurrents.OnPhase(structure, exposure, phase, request, context);
        var shielding = ExactShielding.Evaluate(
            exposure,
            currents,
            flashes,
            context,
            MinimumCurrent,
            takesAll: !exposure.IsShielded
        );
        var line = SimulatedCurrents.CaseOf(structure, request);
        var backflash = exposure.IsShielded
            ? SimulatedCurrents.OverTheCycle(line, currents, request, context)
            : new(Array.ConvertAll(exposure.Phases, _ => new PhaseBackflash()));

        if (!exposure.IsShielded && structure.HasArresters && structure.Span > ShortSpan)
        {
            context.Warn(
                WarningId.SpanFlashoverNotModelled,
                $"On spans over {ShortSpan.In(Unit.Metre)} a stroke far from the arresters may flash over between the conductors. "
                    + $"That is not simulated, so the rate may be too low."
            );
        }

        var induced = InducedFlashover.Of(line, currents, request.NeedsCircuits, context);
        var longer = Max(0, Min(1, (structure.Span - ShortSpan) / (LongSpan - ShortSpan)));
        var share = 1 - longer * (1 - PhaseBackflash.TowerShare);
        var counted = LightningEstimate.CountedLikeTheWires(shielding, line, share, context);
        var estimate = new LightningEstimate(exposure, currents, flashes, counted, backflash.Phases)
        {
            Simulated = backflash,
            Induced = induced,
            TowerStrokes = share * Max(0, flashes - shielding.Sum(phase => phase.Failures)),
        };
        context.Steps?.ShowBackflash(estimate, share, keepsAll: _ => true);
        return estimate;
    }
}
