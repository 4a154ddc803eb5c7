using LineShield.LineModel;
using LineShield.Storms;

namespace LineShield.Lightning;

/// <summary>The hand calculation of Velandia and Gómez 2016.</summary>
internal sealed class TwoPointMethod : ILightningMethod
{
    public Capability Capabilities => Capability.None;

    public LightningEstimate Estimate(Structure structure, LightningRequest request, StudyContext context)
    {
        var tower = structure.Tower;
        var exposure = new Exposure(tower, request.GroundFactor);
        var flashes = LightningEstimate.ShadowWidth(exposure, exposure.HeightOf, context);
        return ByHand(structure, exposure, flashes, request, context);
    }

    public static LightningEstimate ByHand(
        Structure structure,
        Exposure exposure,
        double flashes,
        LightningRequest request,
        StudyContext context
    )
    {
        var currents = request.CurrentDistribution ?? CurrentDistribution.Anderson;
        var shielding = HandShielding.Evaluate(
            exposure,
            currents,
            flashes,
            context,
            PhaseShielding.ByFormula(structure, context)
        );
        var backflash = TwoPointBackflash.Evaluate(structure, currents, averageCurrentFirst: true, context);
        var estimate = new LightningEstimate(exposure, currents, flashes, shielding, backflash);
        context.Steps?.ShowBackflash(estimate, PhaseBackflash.TowerShare);
        return estimate;
    }
}
