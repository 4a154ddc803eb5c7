namespace LineShield.Substations;

/// <summary>The part of a level plane that the rolling sphere cannot touch.</summary>
public sealed record ProtectedZoneResult : StudyResult
{
    [Column(Main = true)]
    public Substation Substation { get; internal init; } = null!;

    /// <summary>The standard, or else the model, that set the sphere.</summary>
    [Column(Main = true)]
    public string Basis
    {
        get => BasisWords.ToString();
        internal init => BasisWords = Verbatim(value);
    }
    public ShieldingStandard? Standard { get; internal init; }
    public ProtectionClass? ProtectionClass { get; internal init; }
    public StrikingModel StrikingDistance { get; internal init; }
    public double GroundFactor { get; internal init; }

    [Column(Unit.Kiloampere, Main = true)]
    public double Current { get; internal init; }

    [Column(Unit.Metre, Main = true)]
    public double Radius { get; internal init; }

    /// <summary>By IEEE 998, that of the larger sphere which is rolled over the masts alone.</summary>
    [Column(Unit.Metre)]
    public double? MastRadius { get; internal init; }

    [Column(Unit.Metre, Main = true)]
    public double Height { get; internal init; }

    [Column(Unit.SquareMetre, Main = true)]
    public double Area { get; internal init; }
    public ValueList<ZoneOutline> Outlines { get; internal init; } = new([]);

    /// <summary>Whether the sphere follows from the equipment, and was not given.</summary>
    public bool IsOfEquipment { get; internal init; }

    [Carried]
    internal Message BasisWords { get; init; } = Verbatim("");

    internal SphereChoice Choice =>
        Standard is null
            ? new()
            {
                Radius = IsOfEquipment ? null : Radius,
                StrikingDistance = StrikingDistance,
                GroundFactor = GroundFactor,
            }
            : new() { Standard = Standard, ProtectionClass = ProtectionClass };

    /// <summary>Whether a point of the plane is protected.</summary>
    public bool Contains(double x, double y) => Polygons.Contain(Outlines, x, y);

    public override string ToString() => Invariant($"{Substation}: {Area:0} m² protected at {Height:0.##} m");
}
