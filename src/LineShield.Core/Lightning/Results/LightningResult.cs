using LineShield.Insulation;

namespace LineShield.Lightning;

/// <summary>The lightning performance of a line built of one tower, or of one structure among its neighbours.</summary>
public sealed record LightningResult : TowerResult
{
    private readonly Aside<LightningRequest> _request;

    [Column(Main = true)]
    public Tower Tower { get; internal init; } = null!;

    [Column(Main = true)]
    public LightningMethod Method { get; internal init; }

    /// <summary>Null for the whole line.</summary>
    public int? Circuit { get; internal init; }

    /// <summary>Whether the real neighbours were used.</summary>
    public bool AlongLine { get; internal init; }

    public bool SubsequentStrokes { get; internal init; }

    /// <summary>Whether the shielding failures count leaders that slant.</summary>
    public bool SlantedLeaders { get; internal init; }

    [Column(Unit.Kilovolt)]
    public double Voltage { get; internal init; }

    [Column(Unit.Metre)]
    public double Height { get; internal init; }

    [Column(Unit.Metre)]
    public double Span { get; internal init; }

    /// <summary>Null where a distribution stands in for it.</summary>
    [Column(Unit.Ohm, Main = true)]
    public double? FootingResistance { get; internal init; }

    public string? FootingDistribution { get; internal init; }

    [Column(Unit.OhmMetre)]
    public double? SoilResistivity { get; internal init; }

    /// <summary>That of the tower's electrodes, where it stood in for the resistance.</summary>
    [Column(Unit.Ohm)]
    public double? ImpulseImpedance { get; internal init; }

    [Column(Unit.Metre, Main = true)]
    public double InsulatorLength { get; internal init; }

    [Column(Unit.Metre)]
    public double? CrossarmDistance => Tower.CrossarmDistance;

    [Column(Unit.Metre)]
    public double? BodyDistance => Tower.BodyDistance;

    public string? TreeRows => Tower.TreeRows.Count == 0 ? null : Tower.TreeRows.ToString();

    /// <summary>How many phases have an arrester.</summary>
    public int ArresterCount { get; internal init; }

    public Terrain Terrain { get; internal init; }

    [Column(Unit.Degree)]
    public double GroundSlope { get; internal init; }

    [Column(Unit.DaysPerYear)]
    public double? ThunderDays { get; internal init; }
    public FlashDensityModel? Model { get; internal init; }

    [Column(Unit.FlashDensity)]
    public double GroundFlashDensity { get; internal init; }
    public CurrentDistribution CurrentDistribution { get; internal init; }

    /// <summary>The striking distance to the ground over that to the exposed phase.</summary>
    public double GroundFactor { get; internal init; }

    /// <summary>The weakest way to earth of any phase.</summary>
    public FlashoverPath FlashoverPath { get; internal init; }

    /// <summary>Its length. A Cfo counts as 560 kV to the metre.</summary>
    [Column(Unit.Metre)]
    public double FlashoverDistance { get; internal init; }

    /// <summary>The part of its strength at sea level that the altitude leaves it.</summary>
    [Column(Format = "0.###")]
    public double AltitudeFactor { get; internal init; }

    /// <summary>Flashes to the line.</summary>
    [Column(Unit.LineRate)]
    public double FlashRate { get; internal init; }

    /// <summary>Strokes to a phase, whether or not they flash over.</summary>
    [Column(Unit.LineRate)]
    public double ShieldingFailureRate { get; internal init; }

    /// <summary>Strokes to a phase that flash over.</summary>
    [Column(Unit.LineRate, Main = true)]
    public double ShieldingFlashoverRate { get; internal init; }

    [Column(Unit.LineRate, Main = true)]
    public double BackflashRate { get; internal init; }

    /// <summary>The part of it from strokes to towers, by AttractionArea.</summary>
    [Column(Unit.LineRate)]
    public double? TowerBackflashRate { get; internal init; }

    [Column(Unit.LineRate)]
    public double? SpanBackflashRate { get; internal init; }

    /// <summary>Shielding flashovers plus backflashovers, by Ieee1410.</summary>
    [Column(Unit.LineRate)]
    public double? DirectFlashoverRate { get; internal init; }

    /// <summary>From strokes beside the line, by Ieee1410.</summary>
    [Column(Unit.LineRate)]
    public double? InducedFlashoverRate { get; internal init; }

    /// <summary>Shielding flashovers, backflashovers and any induced ones.</summary>
    [Column(Unit.LineRate, Main = true)]
    public double OutageRate { get; internal init; }

    /// <summary>The strokes that take out more than one circuit, by Transient with -PerCircuit.</summary>
    [Column(Unit.LineRate)]
    public double? MultiCircuitRate { get; internal init; }

    /// <summary>
    /// With -ArresterDuty, the strokes that put more than its charge rating through some arrester. They are no
    /// outages, and the rate is good to two figures at most.
    /// </summary>
    [Column(Unit.LineRate, Format = "G2")]
    public double? ArresterOverloadRate { get; internal init; }

    [Column(Unit.LineRate)]
    public double? TargetOverloadRate { get; internal init; }

    /// <summary>The lightest class that keeps the overloads within that target; null if none does.</summary>
    public Arresters.ArresterClass? RequiredArresterClass { get; internal init; }

    /// <summary>
    /// The name of the structure that the smallest stroke to this one flashes over, by Transient.
    /// </summary>
    public string? FlashoverTower { get; internal init; }

    /// <summary>The 95 % confidence limits, by MonteCarlo. They say nothing of the model's own error.</summary>
    [Column(Unit.LineRate)]
    public double? OutageRateLower { get; internal init; }

    [Column(Unit.LineRate)]
    public double? OutageRateUpper { get; internal init; }
    public int? Strokes { get; internal init; }
    public int? Seed { get; internal init; }

    /// <summary>The lowest backflash current, without power-frequency voltage except in the Cigre method.</summary>
    [Column(Unit.Kiloampere)]
    public double? CriticalCurrent { get; internal init; }

    [Column(Unit.Ohm)]
    public double TowerImpedance { get; internal init; }

    /// <summary>The phase with the most shielding flashovers. The values below are those of its side.</summary>
    public Phase ExposedPhase { get; internal init; }

    public int ExposedCircuit { get; internal init; }

    /// <summary>That of the exposed phase to the wire that shields it, over the span.</summary>
    [Column(Unit.Degree)]
    public double? ShieldingAngle { get; internal init; }

    /// <summary>The largest of any phase at the tower, which is what specifications quote.</summary>
    [Column(Unit.Degree)]
    public double? LargestShieldingAngle { get; internal init; }

    /// <summary>The exposed phase's angle with the wire at RequiredShieldWireX.</summary>
    [Column(Unit.Degree)]
    public double? RequiredShieldingAngle { get; internal init; }

    /// <summary>
    /// The offset of the exposed side's wire at which no stroke to any phase flashes over, with a second wire at least
    /// as far out on the other side. Null where no such place was found.
    /// </summary>
    [Column(Unit.Metre)]
    public double? RequiredShieldWireX { get; internal init; }

    /// <summary>At the minimum current.</summary>
    [Column(Unit.Metre)]
    public double? StrikingDistance { get; internal init; }

    /// <summary>At the minimum current.</summary>
    [Column(Unit.Metre)]
    public double ExposedWidth { get; internal init; }

    /// <summary>The smallest stroke to the phase that flashes over.</summary>
    [Column(Unit.Kiloampere)]
    public double? MinimumShieldingCurrent { get; internal init; }

    /// <summary>
    /// The largest stroke that reaches the phase; null if none above 3 kA does, or all up to 400 kA do.
    /// </summary>
    [Column(Unit.Kiloampere)]
    public double? MaximumShieldingCurrent { get; internal init; }

    /// <summary>If all arresters were of one class, from the lightest up.</summary>
    [Carried]
    internal ValueList<double>? OverloadRateByClass { get; init; }

    /// <summary>What was asked; null once the result has crossed to another host or a file.</summary>
    internal LightningRequest? Request
    {
        get => _request.Value;
        init => _request = new(value);
    }

    internal override Tower Subject => Tower;

    internal override TowerCircuit OwnCircuit => new(Tower, Circuit);

    public override string ToString() => Invariant($"{Tower}: {OutageRate:G4} outages /100 km·yr by {Method}");
}
