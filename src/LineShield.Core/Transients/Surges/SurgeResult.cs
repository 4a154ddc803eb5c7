using LineShield.Insulation;

namespace LineShield.Transients;

/// <summary>
/// What one stroke does at the tower next to it. After a search, the stroke is that of the critical current.
/// </summary>
public sealed record SurgeResult : TowerResult
{
    [Column(Main = true)]
    public Tower Tower { get; internal init; } = null!;

    [Column(Main = true)]
    public StrokeTarget Target { get; internal init; }

    /// <summary>Of a stroke to the ground, from the centre line.</summary>
    [Column(Unit.Metre)]
    public double? Distance { get; internal init; }

    /// <summary>The struck phase.</summary>
    public Phase? Phase { get; internal init; }

    /// <summary>That of the struck phase, or else the one that was watched.</summary>
    public int? Circuit { get; internal init; }

    [Column(Unit.Kilovolt)]
    public double Voltage => Tower.Voltage;

    [Column(Unit.Metre)]
    public double Height => Tower.Height;

    [Column(Unit.Metre)]
    public double Span => Tower.Span;

    [Column(Unit.Ohm)]
    public double FootingResistance { get; internal init; }

    [Column(Unit.OhmMetre)]
    public double? SoilResistivity { get; internal init; }

    /// <summary>That of the tower's electrodes, where it stood in for the resistance.</summary>
    [Column(Unit.Ohm)]
    public double? ImpulseImpedance { get; internal init; }

    [Column(Unit.Metre)]
    public double InsulatorLength { get; internal init; }

    [Column(Unit.Metre)]
    public double? CrossarmDistance => Tower.CrossarmDistance;

    [Column(Unit.Metre)]
    public double? BodyDistance => Tower.BodyDistance;

    /// <summary>Whether the real neighbours were used.</summary>
    public bool AlongLine { get; internal init; }

    /// <summary>Whether only one circuit was watched, while the strings of the others could short.</summary>
    public bool PerCircuit { get; internal init; }

    public Waveform Waveform { get; internal init; }

    [Column(Unit.Microsecond)]
    public double FrontTime { get; internal init; }

    [Column(Unit.Microsecond)]
    public double TailTime { get; internal init; }
    public FlashoverModel Flashover { get; internal init; }
    public double? LeaderConstant { get; internal init; }

    [Column(Unit.KilovoltPerMetre)]
    public double? LeaderGradient { get; internal init; }

    [Column(Unit.Degree)]
    public double? PowerAngle { get; internal init; }
    public TowerModel TowerModel { get; internal init; }
    public bool NoCorona { get; internal init; }
    public double SpanVelocity { get; internal init; }

    [Column(Unit.Microsecond, Format = "G4")]
    public double TimeStep { get; internal init; }

    [Column(Unit.Microsecond)]
    public double Duration { get; internal init; }

    /// <summary>The weakest way to earth of any phase.</summary>
    public FlashoverPath FlashoverPath { get; internal init; }

    /// <summary>Its length. A Cfo counts as 560 kV to the metre.</summary>
    [Column(Unit.Metre)]
    public double FlashoverDistance { get; internal init; }

    /// <summary>The part of its strength at sea level that the altitude leaves it.</summary>
    [Column(Format = "0.###")]
    public double AltitudeFactor { get; internal init; }

    /// <summary>The crest that was given.</summary>
    [Column(Unit.Kiloampere, Main = true)]
    public double? Current { get; internal init; }

    /// <summary>Null where a current was given, or where no stroke flashes over.</summary>
    [Column(Unit.Kiloampere, Main = true)]
    public double? CriticalCurrent { get; internal init; }

    [Column(Unit.Kilovolt)]
    public double? PeakTowerVoltage { get; internal init; }

    /// <summary>Of any string, as if none flashed over.</summary>
    [Column(Unit.Kilovolt, Main = true)]
    public double? PeakInsulatorVoltage { get; internal init; }

    /// <summary>The first to flash over; null if all hold.</summary>
    [Column(Main = true)]
    public Phase? FlashoverPhase { get; internal init; }

    public int? FlashoverCircuit { get; internal init; }

    /// <summary>The name of the structure at which it does.</summary>
    public string? FlashoverTower { get; internal init; }

    /// <summary>From the start of the stroke.</summary>
    [Column(Unit.Microsecond, Main = true)]
    public double? FlashoverTime { get; internal init; }

    [Column(Unit.Kiloampere)]
    public double? PeakArresterCurrent { get; internal init; }

    /// <summary>The most that one arrester takes within the Duration.</summary>
    [Column(Unit.Kilojoule)]
    public double? ArresterEnergy { get; internal init; }

    /// <summary>The most that one arrester passes over the whole of a given stroke. It is good to two figures.</summary>
    [Column(Unit.Coulomb, Format = "G2")]
    public double? ArresterCharge { get; internal init; }

    internal override Tower Subject => Tower;

    public override string ToString() =>
        (Current, CriticalCurrent) switch
        {
            (not null, _) => Invariant($"{Tower}: {PeakInsulatorVoltage:0} kV across a string at {Current:0.#} kA"),
            (_, null) => $"{Tower}: no flashover",
            _ => Invariant($"{Tower}: flashover from {CriticalCurrent:0.#} kA"),
        };
}
