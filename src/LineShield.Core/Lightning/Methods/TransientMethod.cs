using LineShield.LineModel;
using LineShield.Storms;

namespace LineShield.Lightning;

/// <summary>
/// Flashes and shielding as in <see cref="Ieee1243Method"/>, with backflash simulated at every 15° of the power cycle.
/// </summary>
internal sealed class TransientMethod : ILightningMethod
{
    public Capability Capabilities =>
        Capability.NonLinear
        | Capability.Trees
        | Capability.SlantedIntegral
        | Capability.RealGround
        | Capability.Neighbours
        | Capability.SimulatedCycle;

    public LightningEstimate Estimate(Structure structure, LightningRequest request, StudyContext context)
    {
        var tower = structure.Tower;
        var exposure = Exposure.AtItsSite(tower, request.GroundFactor, request.SlantedLeaders);
        var currents = request.CurrentDistribution ?? CurrentDistribution.Anderson;
        var flashes = LightningEstimate.ShelteredWidth(tower, exposure, currents, context);
        var minimumCurrent = SimulatedCurrents.ShieldingMinimum(structure, exposure, request, context);
        var shielding = ExactShielding.Evaluate(exposure, currents, flashes, context, minimumCurrent);
        var line = SimulatedCurrents.CaseOf(structure, request);
        var counted = LightningEstimate.CountedLikeTheWires(shielding, line, PhaseBackflash.TowerShare, context);
        var backflash = SimulatedCurrents.OverTheCycle(line, currents, request, context);
        var estimate = new LightningEstimate(exposure, currents, flashes, counted, backflash.Phases)
        {
            Simulated = backflash,
            TowerStrokes =
                PhaseBackflash.TowerShare * LightningEstimate.PastThePhases(structure.Phases, flashes, shielding),
        };
        context.Steps?.ShowBackflash(estimate, PhaseBackflash.TowerShare, LightningEstimate.KeepsItsStrokes);
        return estimate;
    }
}
