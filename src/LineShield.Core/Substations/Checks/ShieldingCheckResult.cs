namespace LineShield.Substations;

/// <summary>Whether the shields and the ground alone protect one piece of equipment.</summary>
public sealed record ShieldingCheckResult : StudyResult
{
    public Substation Substation { get; internal init; } = null!;

    [Column(Main = true)]
    public Equipment Equipment { get; internal init; } = null!;

    [Column(Main = true)]
    public ShieldingMethod Method { get; internal init; }

    /// <summary>The standard, or else the model or angles, that the check followed.</summary>
    public string Basis
    {
        get => BasisWords.ToString();
        internal init => BasisWords = Verbatim(value);
    }
    public ShieldingStandard? Standard { get; internal init; }
    public ProtectionClass? ProtectionClass { get; internal init; }
    public StrikingModel? StrikingDistance { get; internal init; }
    public double? GroundFactor { get; internal init; }

    [Column(Unit.Kiloampere, Main = true)]
    public double? Current { get; internal init; }

    [Column(Unit.Metre, Main = true)]
    public double? Radius { get; internal init; }

    /// <summary>By IEEE 998, that of the larger sphere which is rolled over the masts alone.</summary>
    [Column(Unit.Metre)]
    public double? MastRadius => Sphere?.OverMasts?.Radius;

    [Column(Unit.Degree)]
    public double? InnerAngle { get; internal init; }

    [Column(Unit.Degree)]
    public double? OuterAngle { get; internal init; }

    [Column(Unit.Metre, Main = true)]
    public double Height { get; internal init; }

    /// <summary>How much higher it could be; negative where it stands out.</summary>
    [Column(Unit.Metre, Main = true, Format = "0.##")]
    public double Margin { get; internal init; }

    [Column(Main = true)]
    public bool Passed { get; internal init; }

    /// <summary>The least protected point of its top.</summary>
    [Column(Unit.Metre)]
    public double X { get; internal init; }

    [Column(Unit.Metre)]
    public double Y { get; internal init; }

    [Carried]
    internal Message BasisWords { get; init; } = Verbatim("");

    internal Sphere? Sphere =>
        Radius is { } radius
            ? new(Current!.Value, radius, StrikingDistance!.Value, GroundFactor!.Value)
            {
                Rule = SphereChoice.RuleOf(Standard),
            }
            : null;

    public override string ToString() =>
        Invariant($"{Equipment}: {(Passed ? "Passed" : "Failed")}, margin {Margin:0.##} m");
}
