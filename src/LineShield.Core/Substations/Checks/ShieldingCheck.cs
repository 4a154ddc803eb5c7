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
            var (row, least) = check(yard.Equipment[i], quiet.Cancellation);
            return new(row with { Substation = yard, Raised = WarningList.Merge(warnings, row.Raised) }, least);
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

            working.Show(finding.Row, finding.Least);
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
        var shields = Array.FindAll(Top.Of(yard), top => top.IsShield);
        var outline = new Outline(yard);
        return (equipment, cancellation) => ByAngles(equipment, shields, outline, cancellation);
    }

    private Finding BySphere(
        Equipment equipment,
        Top[] shields,
        Lazy<Top[]> ieeeShields,
        CancellationToken cancellation
    )
    {
        bool PassesUnder(Sphere other, Top[] tops) =>
            Passes(new SphereMargin(equipment, other).Least(tops, cancellation, ClearPass).Value);

        var sphere = Sphere.For(equipment);
        var least = new SphereMargin(equipment, sphere).Least(shields, cancellation);
        StudyWarning? warning = null;
        if (Passes(least.Value))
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
        var row = Verdict(equipment, least) with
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

    private Finding ByAngles(Equipment equipment, Top[] shields, Outline outline, CancellationToken cancellation)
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

        var least = new ConeMargin(equipment, outline, inner, outer).Least(shields, cancellation);
        var row = Verdict(equipment, least) with
        {
            BasisWords = $"{inner.In(Unit.Degree)} and {outer.In(Unit.Degree)}",
            InnerAngle = inner,
            OuterAngle = outer,
        };
        return new(row, least);
    }

    private ShieldingCheckResult Verdict(Equipment equipment, (double Value, double X, double Y) least)
    {
        var margin = Round(least.Value, 3);
        var (x, y) = equipment.Footprint.Nearest(least.X, least.Y);
        return new ShieldingCheckResult
        {
            Equipment = equipment,
            Method = Method,
            Height = equipment.Height,
            Margin = margin,
            Passed = Passes(margin),
            X = x,
            Y = y,
        };
    }

    private sealed record Finding(ShieldingCheckResult Row, (double Value, double X, double Y) Least);
}
