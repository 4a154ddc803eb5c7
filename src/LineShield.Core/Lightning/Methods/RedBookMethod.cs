using LineShield.LineModel;
using LineShield.Storms;

namespace LineShield.Lightning;

/// <summary>The hand calculation with the older shadow width and ground factor of EPRI's Red Book.</summary>
internal sealed class RedBookMethod : ILightningMethod
{
    public Capability Capabilities => Capability.None;

    public LightningEstimate Estimate(Structure structure, LightningRequest request, StudyContext context)
    {
        var tower = structure.Tower;
        var exposure = new Exposure(tower, request.GroundFactor ?? Exposure.GroundFactorByVoltage(tower, context));
        var b = exposure.TopWidth;
        var h = exposure.Top.Max(exposure.HeightOf);
        var flashes = b + 4 * Pow(h, 1.09);
        context.Steps?.ShowShadow(b, h, (4, 1.09), flashes);
        return TwoPointMethod.ByHand(structure, exposure, flashes, request, context);
    }
}
