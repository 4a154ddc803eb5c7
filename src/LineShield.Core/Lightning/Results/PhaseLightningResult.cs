using LineShield.Insulation;

namespace LineShield.Lightning;

/// <summary>One phase's part in a line's lightning performance. The rates of all phases add up to the line's.</summary>
public sealed record PhaseLightningResult : TowerResult
{
    private readonly Aside<LightningRequest> _request;

    [Column(Main = true)]
    public Tower Tower { get; internal init; } = null!;
    public LightningMethod Method { get; internal init; }

    /// <summary>Whether the shielding failures count leaders that slant.</summary>
    public bool SlantedLeaders { get; internal init; }

    [Column(Main = true)]
    public Phase Phase { get; internal init; }

    [Column(Main = true)]
    public int Circuit { get; internal init; }

    [Column(Unit.Metre)]
    public double X { get; internal init; }

    [Column(Unit.Metre)]
    public double Y { get; internal init; }

    [Column(Unit.Kilovolt)]
    public double Voltage => OwnCircuit.Voltage;

    [Column(Unit.Metre)]
    public double Height => Tower.Height;

    [Column(Unit.Metre)]
    public double Span => Tower.Span;

    public Terrain Terrain => Tower.Terrain;

    [Column(Unit.Degree)]
    public double GroundSlope => Tower.GroundSlope;

    [Column(Unit.OhmMetre)]
    public double? SoilResistivity => Tower.SoilResistivity;

    [Column(Unit.Ohm)]
    public double? FootingResistance { get; internal init; }

    public string? FootingDistribution { get; internal init; }

    [Column(Unit.Metre)]
    public double InsulatorLength { get; internal init; }

    [Column(Unit.Metre)]
    public double? CrossarmDistance { get; internal init; }

    [Column(Unit.Metre)]
    public double? BodyDistance { get; internal init; }

    [Column(Unit.DaysPerYear)]
    public double? ThunderDays { get; internal init; }
    public FlashDensityModel? Model { get; internal init; }

    [Column(Unit.FlashDensity)]
    public double GroundFlashDensity { get; internal init; }
    public CurrentDistribution CurrentDistribution { get; internal init; }
    public double GroundFactor { get; internal init; }

    /// <summary>The phase's weakest way to earth.</summary>
    public FlashoverPath FlashoverPath { get; internal init; }

    /// <summary>Its length. A Cfo counts as 560 kV to the metre.</summary>
    [Column(Unit.Metre)]
    public double FlashoverDistance { get; internal init; }

    /// <summary>The part of its strength at sea level that the altitude leaves it.</summary>
    [Column(Format = "0.###")]
    public double AltitudeFactor { get; internal init; }

    /// <summary>The part of the shield wires' voltage that the phase follows.</summary>
    [Column(Main = true)]
    public double? Coupling { get; internal init; }

    [Column(Unit.Kiloampere)]
    public double? CriticalCurrentAt2us { get; internal init; }

    [Column(Unit.Kiloampere)]
    public double? CriticalCurrentAt6us { get; internal init; }

    [Column(Unit.Kiloampere, Main = true)]
    public double? CriticalCurrent { get; internal init; }

    /// <summary>The part of the power cycle, 0 to 1, in which this phase is the first to flash over.</summary>
    [Column(Main = true)]
    public double CycleShare { get; internal init; }

    [Column(Unit.Kiloampere)]
    public double? MinimumShieldingCurrent { get; internal init; }

    [Column(Unit.Kiloampere)]
    public double? MaximumShieldingCurrent { get; internal init; }

    [Column(Unit.LineRate)]
    public double ShieldingFailureRate { get; internal init; }

    [Column(Unit.LineRate, Main = true)]
    public double ShieldingFlashoverRate { get; internal init; }

    [Column(Unit.LineRate, Main = true)]
    public double BackflashRate { get; internal init; }

    /// <summary>From strokes beside the line, by Ieee1410.</summary>
    [Column(Unit.LineRate)]
    public double? InducedFlashoverRate { get; internal init; }

    [Column(Unit.LineRate)]
    public double OutageRate { get; internal init; }

    /// <summary>What was asked; null once the result has crossed to another host or a file.</summary>
    internal LightningRequest? Request
    {
        get => _request.Value;
        init => _request = new(value);
    }

    internal override Tower Subject => Tower;

    internal override TowerCircuit OwnCircuit => new(Tower, Circuit);

    public override string ToString() => Invariant($"{Tower} {Phase}{Circuit}: {OutageRate:G4} outages /100 km·yr");
}
