using LineShield.Storms;

namespace LineShield.Substations;

/// <summary>What sets the rolling sphere: a standard, or else the user's own current or radius and model.</summary>
internal sealed record SphereChoice
{
    private static readonly double SmallestStroke = new RiskSettings().MinimumCurrent;
    private static readonly IReadOnlyList<double> ClassRadii = [20, 30, 45, 60]; // m

    public static StudyWarning WithstandUnknown { get; } =
        new(
            WarningId.WithstandUnknown,
            $"Equipment with no Bil or CriticalCurrent is checked at {SmallestStroke} kA, the smallest stroke that counts.",
            Hint: "Give -Current or -Radius for another."
        );

    public ShieldingStandard? Standard { get; init; }
    public ProtectionClass? ProtectionClass { get; init; }
    public double? Current { get; init; }
    public double? Radius { get; init; }
    public StrikingModel? StrikingDistance { get; init; }
    public double? GroundFactor { get; init; }

    /// <summary>A class alone names its standard.</summary>
    public ShieldingStandard? Named => Standard ?? (ProtectionClass is null ? null : ShieldingStandard.Iec62305);

    public bool IsOfEquipment => Current is null && Radius is null && ProtectionClass is null;

    public Message Basis =>
        Named switch
        {
            ShieldingStandard.Ieee998 => Verbatim("IEEE 998"),
            ShieldingStandard.Iec62305 => $"IEC 62305 class {ProtectionClass}",
            _ => $"{StrikingDistance ?? StrikingModel.Love} model",
        };

    public static SphereRule RuleOf(ShieldingStandard? standard) =>
        standard == ShieldingStandard.Ieee998 ? SphereRule.OverAll : SphereRule.ByModel;

    /// <summary>This choice at each of some currents or radii.</summary>
    public IEnumerable<SphereChoice> Across(double[]? currents, double[]? radii) =>
        Sweep
            .From(this)
            .Across(currents, (c, v) => c with { Current = v })
            .Across(radii, (c, v) => c with { Radius = v });

    public void Check()
    {
        InputException.ThrowIfBoth(Current, nameof(Current), Radius, nameof(Radius));
        InputException.ThrowIfBoth(Named, nameof(Standard), Current, nameof(Current));
        InputException.ThrowIfBoth(Named, nameof(Standard), Radius, nameof(Radius));
        InputException.ThrowIfBoth(Named, nameof(Standard), StrikingDistance, nameof(StrikingDistance));
        InputException.ThrowIfBoth(Named, nameof(Standard), GroundFactor, nameof(GroundFactor));
        if (Named == ShieldingStandard.Iec62305 && ProtectionClass is null)
            throw InputException.Missing(nameof(ProtectionClass));
        if (Named == ShieldingStandard.Ieee998 && ProtectionClass is not null)
            throw InputException.Conflict(nameof(ProtectionClass), $"ProtectionClass belongs to -Standard Iec62305.");
    }

    /// <summary>Warns where the sphere of any of these pieces, or of a yard with none, is only assumed.</summary>
    public void WarnOfUnknownWithstand(IReadOnlyCollection<Equipment> pieces, StudyContext context)
    {
        var unknown = pieces.Where(piece => piece.DamagingCurrent is null).ToList();
        if (IsOfEquipment && (pieces.Count == 0 || unknown.Count > 0))
            context.Warn(WithstandUnknown with { About = new(unknown.Select(piece => piece.Name)) });
    }

    public Sphere For(Equipment? equipment)
    {
        var own = equipment?.DamagingCurrent ?? SmallestStroke;
        if (Named == ShieldingStandard.Ieee998)
            return OfCurrent(Max(SmallestStroke, own), StrikingModel.Mousa);

        var model = StrikingDistance ?? StrikingModel.Love;
        var given = ProtectionClass is { } level ? ClassRadii[(int)level - 1] : Quantities.Radius.Check(Radius);
        return given is { } radius
            ? OfCurrent(model.Current(radius), model) with
            {
                Radius = radius,
            }
            : OfCurrent(Quantities.Current.Check(Current) ?? own, model);
    }

    /// <summary>The smallest of those of a yard's equipment.</summary>
    public Sphere Smallest(IEnumerable<Equipment> equipment) =>
        equipment.Select(For).OrderBy(sphere => sphere.Radius).FirstOrDefault() ?? For(null);

    /// <summary>How the sphere of a piece came about.</summary>
    public void Show(Steps steps, Equipment? equipment)
    {
        var sphere = For(equipment);
        if (IsOfEquipment)
            equipment?.ShowDamagingCurrent(steps);
        steps.Say(
            sphere.Rule == SphereRule.ByModel
                ? Say(
                    $"The sphere's radius r is the striking distance of a stroke of I kA. Its centre keeps β·r from the ground and k·r from a mast."
                )
                : Say(
                    $"The sphere's radius r is the striking distance of a stroke of I kA. Its centre keeps β·r from the ground and r from a shield."
                )
        );

        var (a, b) = sphere.Model.Law();
        if (Radius is not null || ProtectionClass is not null)
        {
            steps.Show($"{Basis}: r = {sphere.Radius:F4} m");
        }
        else
        {
            if (Named == ShieldingStandard.Ieee998 && equipment?.DamagingCurrent is { } own)
                steps.Show($"I = max({SmallestStroke}; Ic) = max({SmallestStroke}; {own}) = {sphere.Current} kA");
            steps.Show($"{Basis}: r = {a}·I^{b} = {a}·{sphere.Current}^{b} = {sphere.Radius:F4} m");
        }

        steps.Show(
            sphere.Rule == SphereRule.ByModel
                ? (Formula)$"β = {sphere.GroundFactor}; k = {sphere.MastReach}"
                : (Formula)$"β = {sphere.GroundFactor}"
        );
        if (sphere.OverMasts is { } larger)
        {
            steps
                .Say(
                    $"A point is also protected where a sphere of the radius rm, rolled over the masts alone, cannot touch it."
                )
                .Show(
                    $"rm = {sphere.Model.MastFactor()}·r = {sphere.Model.MastFactor()}·{sphere.Radius:F4} = {larger.Radius:F4} m"
                );
        }
    }

    private Sphere OfCurrent(double current, StrikingModel model) =>
        new(current, model.Distance(current), model, Quantities.GroundFactor.Check(GroundFactor ?? 1))
        {
            Rule = RuleOf(Named),
        };
}
