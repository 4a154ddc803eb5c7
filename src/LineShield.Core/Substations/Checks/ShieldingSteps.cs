namespace LineShield.Substations;

/// <summary>The steps of a <see cref="ShieldingCheck"/>: the geometry at a piece's least protected place.</summary>
internal sealed class ShieldingSteps(Steps steps, Substation yard, ShieldingCheck check)
{
    private const double Rounding = 1e-4; // m
    private const int MostTouching = 4;

    private Cones? _cones;

    /// <param name="row">The verdict.</param>
    /// <param name="approach">Of its sphere; null for fixed angles.</param>
    public void Show(ShieldingCheckResult row, Approach? approach)
    {
        steps.Say($"The top of {row.Equipment} is at the height h, and it passes if its margin Δ is not negative.");
        if (approach is null)
            ShowCone(row, _cones ??= new(yard, row.InnerAngle!.Value, row.OuterAngle!.Value));
        else
            ShowSphere(row, approach);
    }

    private void ShowSphere(ShieldingCheckResult row, Approach approach)
    {
        var sphere = approach.Sphere;
        var (r, aside) = (sphere.Radius, approach.Aside);
        var (x, y) = approach.Centre;
        var touching = row.Height + approach.Rise;
        var centre = touching + approach.Margin;
        check.Sphere.Show(steps, row.Equipment);
        if (sphere.Rule == SphereRule.OverMasts)
            steps.Say($"The sphere over the masts decides here.").Show($"r = rm = {r:F4} m");
        steps
            .Say(
                $"The sphere was rolled over the ground and the shields, and comes nearest to the piece "
                    + $"with its centre over (x; y) at the height zc. "
                    + $"It touches a shield at the height zs, at the distance d in plan and s in space."
            )
            .Show($"x = {x:F3} m; y = {y:F3} m");
        ShowRest(sphere, (x, y, centre));
        steps
            .Say($"The piece is de away in plan, so the sphere would touch it with its centre at the height ze.")
            .Show($"ze = h + √(r² − de²) = {row.Height} + √({r:F4}² − {aside:F4}²) = {touching:F3} m")
            .Show($"Δ = zc − ze = {centre:F3} − {touching:F3} = {row.Margin:F3} m");
    }

    // The sphere rests on the ground or on one shield. Others that it touches keep it from rolling lower.
    private void ShowRest(Sphere sphere, (double X, double Y, double Z) centre)
    {
        var r = sphere.Radius;
        var contacts = Contact.Of(yard, sphere, centre);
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

    private void ShowCone(ShieldingCheckResult row, Cones all)
    {
        var (x, y) = (row.X, row.Y);
        Top[] withRidges = [.. all.Shields, .. all.Ridges];
        var outerDecides =
            !all.Outline.Holds(x, y)
            && Cones.Highest(withRidges, x, y, all.Outer) <= Cones.Highest(all.Shields, x, y, all.Inner);
        var angle = outerDecides ? all.Outer : all.Inner;
        var shields = outerDecides ? withRidges : all.Shields;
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
            var name = shields[best].IsRidge
                ? Say($"The line between two masts")
                : Top.ShieldPartsOf(yard)[best].NameWords;
            steps.Show(
                $"{name}: hp = max(0; zs − d/tan(θ)) = max(0; {height:F3} − {distance:F4}/tan({angle}°)) "
                    + $"= {Max(0, highest):F3} m"
            );
        }

        steps.Show($"Δ = hp − h = {Max(0, highest):F3} − {row.Height} = {row.Margin:F3} m");
    }
}
