using LineShield.Substations;

namespace LineShield.Reports;

/// <summary>A protected zone as a drawing shows it. Its radius is null by fixed angles.</summary>
internal sealed record PlanZone(double Height, double? Radius, double? MastRadius, ValueList<ZoneOutline> Outlines)
{
    public Message Title =>
        (Radius, MastRadius) switch
        {
            (null, _) => $"Zone at {Height.In(Unit.Metre):0.##}",
            (_, null) => $"Zone at {Height.In(Unit.Metre):0.##}, sphere of {Radius.In(Unit.Metre):0.#}",
            _ =>
                $"Zone at {Height.In(Unit.Metre):0.##}, sphere of {Radius.In(Unit.Metre):0.#} ({MastRadius.In(Unit.Metre):0.#} on masts)",
        };

    public static PlanZone Of(ProtectedZoneResult zone) =>
        new(zone.Height, zone.Radius, zone.Substation.MastCount > 0 ? zone.MastRadius : null, zone.Outlines);
}
