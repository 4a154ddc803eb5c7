using LineShield.LineModel;

namespace LineShield.Lightning;

/// <summary>One <see cref="LightningMethod"/>. It holds no state, so one instance serves every thread.</summary>
internal interface ILightningMethod
{
    Capability Capabilities { get; }

    /// <summary>The estimate for one structure on one footing.</summary>
    LightningEstimate Estimate(Structure structure, LightningRequest request, StudyContext context);
}
