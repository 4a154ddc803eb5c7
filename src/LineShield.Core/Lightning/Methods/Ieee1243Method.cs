using LineShield.LineModel;
using LineShield.Storms;

namespace LineShield.Lightning;

/// <summary>Flashes from the height at the tower, the exact shielding integral, and backflash by two points.</summary>
internal sealed class Ieee1243Method : ILightningMethod
{
    public Capability Capabilities => Capability.Trees | Capability.SlantedIntegral | Capability.RealGround;

    public LightningEstimate Estimate(Structure structure, LightningRequest request, StudyContext context)
    {
        var tower = structure.Tower;
        var exposure = Exposure.AtItsSite(tower, request.GroundFactor, request.SlantedLeaders);
        var currents = request.CurrentDistribution ?? CurrentDistribution.Anderson;
        var flashes = LightningEstimate.ShelteredWidth(tower, exposure, currents, context);
        var shielding = ExactShielding.Evaluate(
            exposure,
            currents,
            flashes,
            context,
            PhaseShielding.ByFormula(structure, context)
        );
        var backflash = TwoPointBackflash.Evaluate(structure, currents, averageCurrentFirst: false, context);
        var estimate = new LightningEstimate(exposure, currents, flashes, shielding, backflash);
        context.Steps?.ShowBackflash(estimate, PhaseBackflash.TowerShare);
        return estimate;
    }
}
