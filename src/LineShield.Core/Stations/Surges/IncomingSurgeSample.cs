namespace LineShield.Stations;

/// <summary>One piece of a yard at one instant of an incoming surge.</summary>
public sealed record IncomingSurgeSample
{
    public Substation Substation { get; internal init; } = null!;

    /// <summary>The one that brings the surge.</summary>
    [Column(Main = true)]
    public string Line { get; internal init; } = "";

    [Column(Unit.Kilovolt)]
    public double Crest { get; internal init; }

    [Column(Unit.KilovoltPerMicrosecond)]
    public double Steepness { get; internal init; }

    [Column(Unit.Microsecond, Main = true, Format = "0.####")]
    public double Time { get; internal init; }

    [Column(Main = true)]
    public Equipment Equipment { get; internal init; } = null!;

    public string Name => Equipment.Name;

    /// <summary>To earth, with the power-frequency voltage.</summary>
    [Column(Unit.Kilovolt, Main = true)]
    public double Voltage { get; internal init; }
}
