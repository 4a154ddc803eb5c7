using LineShield.Storms;

namespace LineShield.Substations;

/// <summary>
/// Checks each piece of equipment against the shields and the ground. No piece is given credit for another.
/// </summary>
internal sealed record ShieldingCheck(ShieldingMethod Method)
{
    private const double UsualInner = 45; // degrees
    private const double UsualOuter = 30; // degrees
    private const double ClearPass = 0.01; // m
    private static readonly SphereChoice Ieee998 = new() { Standard = ShieldingStandard.Ieee998 };
    private static readonly StudyWarning FromTheSide = new(
        WarningId.SphereFromTheSide,
        $"It fails because the sphere rolls in from the side, under a wire that is higher than its radius. "
            + $"A vertical leader would not reach it. Add a lower shield."
    );
    private static readonly StudyWarning FailsIeee998 = new(
        WarningId.FailsIeee998,
        $"No standard was named, and what passes here would fail by IEEE 998, whose sphere is smaller.",
        Hint: "Give -Standard Ieee998 to see which."
    );

    private static readonly StudyWarning ByMastReach = new(
        WarningId.PassesByMastReach,
        $"It passes only because masts attract strokes from 1.2 times as far as equipment does. "
            + $"A hand construction with one sphere of the masts' radius would fail it."
    );

    private static readonly StudyWarning ByFarShields = new(
        WarningId.PassesByFarShield,
        $"It passes only because a low or distant shield puts it between the shields. By the outer angle it fails.",
        Hint: "Check it by -Standard Ieee998."
    );

    public SphereChoice Sphere { get; init; } = new();
    public double? InnerAngle { get; init; }
    public double? OuterAngle { get; init; }

    /// <summary>Whether only the piece with the least margin gets steps.</summary>
    public bool ShowsWorstOnly { get; init; }

    public IEnumerable<ShieldingCheckResult> Run(Substation yard, StudyContext context)
    {
        yard.RequirePlan();
        if (Method == ShieldingMethod.RollingSphere)
            Sphere.Check();
        var check = Method == ShieldingMethod.RollingSphere ? BySphere(yard) : ByAngles(yard);
        var warnings = context.TakeWarnings();
        Finding Find(int i, StudyContext quiet)
        {
            var (row, approach) = check(yard.Equipment[i], quiet.Cancellation);
            var own = WarningList.Merge(row.Raised, WarningList.Of([.. Clashes.Of(row.Equipment, yard)]));
            return new(row with { Substation = yard, Raised = WarningList.Merge(warnings, own) }, approach);
        }

        var findings = AllCores.Map(yard.Equipment.Count, Find, "Checking the equipment", context);
        var rows = Array.ConvertAll(findings, finding => finding.Row);
        if (context.Steps is { } steps)
            rows = WithSteps(findings, yard, steps);
        foreach (var warning in rows.SelectMany(row => row.Raised?.AsEnumerable() ?? []).Distinct())
            context.OnWarning?.Invoke(warning);

        return rows;
    }

    /// <summary>The verdict on a margin, which results give to the millimetre.</summary>
    public static bool Passes(double margin) => Round(margin, 3) >= 0;

    private ShieldingCheckResult[] WithSteps(Finding[] findings, Substation yard, Steps steps)
    {
        var working = new ShieldingSteps(steps, yard, this);
        var worst = findings.OrderBy(finding => finding.Row.Margin).First();
        ShieldingCheckResult Worked(Finding finding)
        {
            if (ShowsWorstOnly && !ReferenceEquals(finding, worst))
                return finding.Row;

            working.Show(finding.Row, finding.Approach);
            return finding.Row with { Working = steps.Take() };
        }

        return Array.ConvertAll(findings, Worked);
    }

    private Func<Equipment, CancellationToken, Finding> BySphere(Substation yard)
    {
        var shields = Sphere.For(null).ShieldsOf(yard);
        var ieeeShields = new Lazy<Top[]>(() => Ieee998.For(null).ShieldsOf(yard));
        return (equipment, cancellation) => BySphere(equipment, shields, ieeeShields, cancellation);
    }

    private Func<Equipment, CancellationToken, Finding> ByAngles(Substation yard)
    {
        var inner = Quantities.InnerAngle.Check(InnerAngle ?? UsualInner);
        var outer = Quantities.OuterAngle.Check(OuterAngle ?? UsualOuter);
        if (outer > inner)
        {
            throw InputException.Conflict(
                nameof(OuterAngle),
                $"OuterAngle is {outer}°, but must not be wider than the InnerAngle of {inner}°."
            );
        }

        var cones = new Cones(yard, inner, outer);
        return (equipment, cancellation) => ByAngles(equipment, cones, cancellation);
    }

    private Finding BySphere(
        Equipment equipment,
        Top[] shields,
        Lazy<Top[]> ieeeShields,
        CancellationToken cancellation
    )
    {
        bool PassesUnder(Sphere other, Top[] tops) =>
            Passes(new PieceMargin(equipment, other, tops).Least(cancellation, ClearPass).Margin);

        var sphere = Sphere.For(equipment);
        var least = new PieceMargin(equipment, sphere, shields).Least(cancellation);
        StudyWarning? warning = null;
        if (Passes(least.Margin))
        {
            if (Sphere.Named is null && !PassesUnder(Ieee998.For(equipment), ieeeShields.Value))
                warning = FailsIeee998;
            var oneSphere = sphere with { Radius = sphere.Model.MastFactor() * sphere.Radius };
            if (
                shields.Any(top => top.Reach > 1)
                && !PassesUnder(oneSphere, Array.ConvertAll(shields, top => top with { Reach = 1 }))
            )
            {
                warning ??= ByMastReach;
            }
        }
        else if (shields.Any(top => top.IsWire && top.Summit > sphere.Ground))
        {
            if (PassesUnder(sphere, Array.ConvertAll(shields, top => top with { IsWire = false })))
                warning = FromTheSide;
        }

        var assumed = Sphere.IsOfEquipment && equipment.DamagingCurrent is null ? SphereChoice.WithstandUnknown : null;
        var row = Verdict(equipment, least.Margin, least.Point) with
        {
            BasisWords = Sphere.Basis,
            Standard = Sphere.Named,
            ProtectionClass = Sphere.ProtectionClass,
            Current = sphere.Current,
            Radius = sphere.Radius,
            StrikingDistance = sphere.Model,
            GroundFactor = sphere.GroundFactor,
            Raised = WarningList.Of([.. new[] { assumed, warning }.OfType<StudyWarning>()]),
        };
        return new(row, least);
    }

    private Finding ByAngles(Equipment equipment, Cones cones, CancellationToken cancellation)
    {
        var (margin, x, y) = new ConeMargin(equipment, cones).Least(cancellation);
        var restsOnFarShields =
            Passes(margin) && !Passes(new ConeMargin(equipment, cones.Near(equipment)).Least(cancellation).Value);
        var row = Verdict(equipment, margin, (x, y)) with
        {
            BasisWords = $"{cones.Inner.In(Unit.Degree)} and {cones.Outer.In(Unit.Degree)}",
            InnerAngle = cones.Inner,
            OuterAngle = cones.Outer,
            Raised = restsOnFarShields ? WarningList.Of(ByFarShields) : null,
        };
        return new(row, Approach: null);
    }

    private ShieldingCheckResult Verdict(Equipment equipment, double least, (double X, double Y) point)
    {
        var margin = Round(least, 3);
        return new ShieldingCheckResult
        {
            Equipment = equipment,
            Method = Method,
            Height = equipment.Height,
            Margin = margin,
            Passed = Passes(margin),
            X = point.X,
            Y = point.Y,
        };
    }

    private sealed record Finding(ShieldingCheckResult Row, Approach? Approach);
}
