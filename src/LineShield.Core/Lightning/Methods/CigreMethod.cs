using LineShield.LineModel;
using LineShield.Storms;

namespace LineShield.Lightning;

/// <summary>
/// Flashes and shielding as in <see cref="Ieee1243Method"/>, with the CIGRE backflash and its currents.
/// </summary>
internal sealed class CigreMethod : ILightningMethod
{
    public Capability Capabilities =>
        Capability.Ionisation | Capability.Trees | Capability.SlantedIntegral | Capability.RealGround;

    public LightningEstimate Estimate(Structure structure, LightningRequest request, StudyContext context)
    {
        var tower = structure.Tower;
        var exposure = Exposure.AtItsSite(tower, request.GroundFactor, request.SlantedLeaders);
        var currents = request.CurrentDistribution ?? CurrentDistribution.Cigre;
        var flashes = LightningEstimate.ShelteredWidth(tower, exposure, currents, context);
        var shielding = ExactShielding.Evaluate(
            exposure,
            currents,
            flashes,
            context,
            PhaseShielding.ByFormula(structure, context)
        );
        var backflash = CigreBackflash.Evaluate(structure, currents, context);
        // No flash counts twice, however many the phases take.
        var pastThePhases = LightningEstimate.PastThePhases(structure.Phases, flashes, shielding);
        var estimate = new LightningEstimate(exposure, currents, flashes, shielding, backflash)
        {
            TowerStrokes = Min(PhaseBackflash.TowerShare * flashes, pastThePhases),
        };
        context.Steps?.ShowBackflash(estimate, LightningEstimate.KeepsItsStrokes, taken =>
            $"min({PhaseBackflash.TowerShare}·W; W − Wx) "
            + $"= min({PhaseBackflash.TowerShare}·{flashes:F2}; {flashes:F2} − {taken:F2})"
        );
        return estimate;
    }
}
