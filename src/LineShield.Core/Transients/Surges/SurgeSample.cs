namespace LineShield.Transients;

/// <summary>
/// One string at one instant of a stroke. The stroke counts as positive, and the waves go on as if nothing flashed
/// over.
/// </summary>
public sealed record SurgeSample
{
    public Tower Tower { get; internal init; } = null!;
    public StrokeTarget Target { get; internal init; }

    [Column(Unit.Metre)]
    public double? Distance { get; internal init; }

    [Column(Unit.Kiloampere)]
    public double Crest { get; internal init; }

    [Column(Unit.Microsecond, Main = true, Format = "0.####")]
    public double Time { get; internal init; }

    [Column(Unit.Kiloampere, Main = true)]
    public double Current { get; internal init; }

    [Column(Unit.Kilovolt, Main = true)]
    public double TowerVoltage { get; internal init; }

    [Column(Main = true)]
    public Phase Phase { get; internal init; }

    [Column(Main = true)]
    public int Circuit { get; internal init; }

    /// <summary>The crossarm's voltage less the phase's.</summary>
    [Column(Unit.Kilovolt, Main = true)]
    public double InsulatorVoltage { get; internal init; }

    /// <summary>The volt-time curve; null outside its times, and where a leader decides.</summary>
    [Column(Unit.Kilovolt, Main = true)]
    public double? FlashoverVoltage { get; internal init; }

    [Column(Unit.Kiloampere, Main = true)]
    public double? ArresterCurrent { get; internal init; }

    /// <summary>When this string flashes over; null if it holds.</summary>
    [Column(Unit.Microsecond)]
    public double? FlashoverTime { get; internal init; }
}
