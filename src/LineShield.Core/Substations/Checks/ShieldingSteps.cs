using LineShield.Storms;

namespace LineShield.Substations;

/// <summary>The steps of a <see cref="ShieldingCheck"/>: the geometry at a piece's least protected place.</summary>
internal sealed class ShieldingSteps(Steps steps, Substation yard, ShieldingCheck check)
{
    // A shield this near to the sphere is taken to touch it, in m.
    private const double Touching = 0.02;
    private const double Rounding = 1e-4; // m
    private const int MostTouching = 4;

    private readonly YardPart[] _parts = Top.ShieldPartsOf(yard);
    private readonly Lazy<Outline> _outline = new(() => new(yard));
    private Top[]? _shields;

    /// <param name="row">The verdict.</param>
    /// <param name="least">Its margin before rounding, and the place that the search found.</param>
    public void Show(ShieldingCheckResult row, (double Value, double X, double Y) least)
    {
        _shields ??= Top.Of(yard, row.StrikingDistance?.MastFactor() ?? 1).Take(_parts.Length).ToArray();
        steps.Say($"The top of {row.Equipment} is at the height h, and it passes if its margin Δ is not negative.");
        if (row.Sphere is { } sphere)
            ShowSphere(row, sphere, least, _shields);
        else
            ShowCone(row, least.X, least.Y, _shields);
    }

    private void ShowSphere(
        ShieldingCheckResult row,
        Sphere sphere,
        (double Value, double X, double Y) least,
        Top[] shields
    )
    {
        var (r, aside) = (sphere.Radius, row.Equipment.Footprint.DistanceTo(least.X, least.Y));
        var touching = row.Height + Sqrt(Max(0, r * r - aside * aside));
        var centre = touching + least.Value;
        check.Sphere.Show(steps, sphere, row.Equipment);
        steps
            .Say(
                $"The sphere was rolled over the ground and the shields, and comes nearest to the piece "
                    + $"with its centre over (x; y) at the height zc. "
                    + $"It touches a shield at the height zs, at the distance d in plan and s in space."
            )
            .Show($"x = {least.X:F3} m; y = {least.Y:F3} m");
        ShowRest(sphere, (least.X, least.Y, centre), shields);
        steps
            .Say($"The piece is de away in plan, so the sphere would touch it with its centre at the height ze.")
            .Show($"ze = h + √(r² − de²) = {row.Height} + √({r:F4}² − {Min(aside, r):F4}²) = {touching:F3} m")
            .Show($"Δ = zc − ze = {centre:F3} − {touching:F3} = {row.Margin:F3} m");
    }

    // The sphere rests on the ground or on one shield. Others that it touches keep it from rolling lower.
    private void ShowRest(Sphere sphere, (double X, double Y, double Z) centre, Top[] shields)
    {
        var r = sphere.Radius;
        var contacts = new List<Contact>();
        for (var i = 0; i < shields.Length; i++)
        {
            var (height, distance) = shields[i].Nearest(centre.X, centre.Y, centre.Z);
            var inSpace = Sqrt(distance * distance + (centre.Z - height) * (centre.Z - height));
            if (inSpace <= shields[i].Reach * r + Touching)
                contacts.Add(new(_parts[i], shields[i], height, distance, inSpace));
        }

        var isOnGround = centre.Z < sphere.Ground + Rounding;
        var support = isOnGround
            ? null
            : contacts.OrderBy(each => Abs(each.Top.Surface(centre.X, centre.Y, r) - centre.Z)).FirstOrDefault();
        if (isOnGround)
        {
            steps.Show($"zc = β·r = {sphere.GroundFactor}·{r:F4} = {centre.Z:F3} m");
        }
        else if (support is not null)
        {
            var reach = support.Top.Reach == 1 ? (Formula)$"r" : (Formula)$"(k·r)";
            steps.Show(
                $"{support.Part}: zc = zs + √({reach}² − d²) "
                    + $"= {support.Height:F3} + √({support.Top.Reach * r:F4}² − {support.Distance:F4}²) "
                    + $"= {centre.Z:F3} m"
            );
        }

        var others = contacts.Where(each => each.Part != support?.Part).OrderBy(each => each.InSpace);
        foreach (var other in others.GroupBy(each => each.Part).Select(part => part.First()).Take(MostTouching))
        {
            steps.Show(
                $"{other.Part}: s = √(d² + (zc − zs)²) "
                    + $"= √({other.Distance:F3}² + ({centre.Z:F3} − {other.Height:F3})²) = {other.InSpace:F2} m"
            );
        }
    }

    private void ShowCone(ShieldingCheckResult row, double x, double y, Top[] shields)
    {
        var angle = (_outline.Value.Holds(x, y) ? row.InnerAngle : row.OuterAngle)!.Value;
        steps
            .Say(
                $"Cones hang from the shields at the angle θ from the vertical: "
                    + $"{row.InnerAngle.In(Unit.Degree)} between the shields and {row.OuterAngle.In(Unit.Degree)} "
                    + $"outside them. A search of the piece's top found the least protected point (x; y)."
            )
            .Show($"x = {x:F3} m; y = {y:F3} m; θ = {angle}°")
            .Say(
                $"The highest cone there has its apex at the height zs and the distance d in plan, "
                    + $"and protects up to the height hp."
            );

        var cones = Array.ConvertAll(shields, top => top.Cone(x, y, angle));
        var highest = cones.DefaultIfEmpty().Max();
        if (cones.Length == 0)
        {
            steps.Show($"hp = 0 m");
        }
        else
        {
            var best = Array.IndexOf(cones, highest);
            var (height, distance) = shields[best].Apex(x, y, fall: 1 / Tan(Angle.Radians(angle)));
            steps.Show(
                $"{_parts[best]}: hp = max(0; zs − d/tan(θ)) = max(0; {height:F3} − {distance:F4}/tan({angle}°)) "
                    + $"= {Max(0, highest):F3} m"
            );
        }

        steps.Show($"Δ = hp − h = {Max(0, highest):F3} − {row.Height} = {row.Margin:F3} m");
    }

    private sealed record Contact(YardPart Part, Top Top, double Height, double Distance, double InSpace);
}
