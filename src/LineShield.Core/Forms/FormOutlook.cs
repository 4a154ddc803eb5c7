using LineShield.Lightning;
using LineShield.Storms;

namespace LineShield.Forms;

/// <summary>What the form shows beside a tower: its lightning result, or why it has none.</summary>
internal sealed record FormOutlook(LightningResult? Result, List<string> Warnings)
{
    /// <summary>Whether the tower has no storms, so that the rates are those of one flash per km² and year.</summary>
    public bool IsPerFlash { get; private init; }

    /// <summary>For each conductor at the tower, in degrees; null for an earthed wire or with no shield.</summary>
    public double?[] Angles { get; private init; } = [];

    public static FormOutlook Of(Tower tower)
    {
        try
        {
            var isPerFlash = (tower.GroundFlashDensity ?? tower.ThunderDays) is null;
            var request = new LightningRequest { Storminess = new(isPerFlash ? 1 : null) };
            var result = new LightningStudy(tower, request, new()).Summary();
            var exposure = new Exposure(tower);
            double? AngleOf(Conductor each) =>
                each.ShieldWire || !exposure.IsShielded ? null : PhaseCover.AtTheTower(exposure, each).Angle;
            return new(result, [.. result.Raised?.Select(warning => warning.ToString()) ?? []])
            {
                IsPerFlash = isPerFlash,
                Angles = [.. tower.Conductors.Select(AngleOf)],
            };
        }
        catch (InputException e)
        {
            return new(null, [e.Message]);
        }
    }
}
