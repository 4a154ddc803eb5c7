using static LineShield.Model.FormulaParts;

namespace LineShield.Substations;

/// <summary>The steps of <see cref="ProtectedZones"/>: its lowest level, and the areas of the zone.</summary>
internal static class ZoneSteps
{
    public static void ShowZone(this Steps steps, ProtectedZoneResult zone, Sphere sphere)
    {
        var (r, z) = (sphere.Radius, sphere.Ground);
        var reach = SphereZones.Reach(r, z, zone.Height);
        if (sphere.Rule == SphereRule.OverMasts)
            steps.Show($"r = rm = {r:F4} m");
        steps
            .Say(
                $"With its centre at the height z, the sphere reaches as far as ρ in the plane of height h. "
                    + $"The shields keep that centre out of a figure, which protects what lies deeper than ρ in it. "
                    + $"The zone is what all such levels share, of which the lowest follows."
            )
            .Show($"z = β·r = {sphere.GroundFactor}·{r:F4} = {z:F4} m")
            .Show(
                $"ρ = √(max(0; r² − max(0; z − h)²)) = √(max(0; {r:F4}² − max(0; "
                    + $"{z:F4} − {zone.Height})²)) = {reach:F3} m"
            );
        if (zone.Substation.Masts.OrderBy(mast => mast.Height).LastOrDefault() is { } tallest)
            ShowMast(steps, tallest, sphere, reach);

        var parts = zone.Outlines.Where(outline => !outline.IsHole).Select(outline => (Formula)$"{outline.Area:F2}");
        var holes = zone.Outlines.Where(outline => outline.IsHole).Sum(outline => outline.Area);
        steps
            .Say($"The zone's area A is that of its outlines Ao less that of their holes Ah.")
            .Show($"A = ΣAo − ΣAh = {Sum(parts)} − {holes:F2} = {zone.Area:F1} m²");
    }

    private static void ShowMast(Steps steps, Mast mast, Sphere sphere, double reach)
    {
        var radius = sphere.MastReach * sphere.Radius;
        var below = Max(0, sphere.Ground - mast.Height);
        var blocked = Sqrt(Max(0, radius * radius - below * below));
        var reachOfMast = sphere.MastReach == 1 ? (Formula)$"r" : (Formula)$"(k·r)";
        steps
            .Say($"The figure of a mast of height H is a circle of radius b, so alone it protects a radius rp.")
            .Show(
                $"{mast}: b = √(max(0; {reachOfMast}² − max(0; z − H)²)) "
                    + $"= √(max(0; {radius:F4}² − max(0; {sphere.Ground:F4} − {mast.Height})²)) = {blocked:F3} m"
            )
            .Show($"rp = max(0; b − ρ) = max(0; {blocked:F3} − {reach:F3}) = {Max(0, blocked - reach):F3} m");
    }
}
