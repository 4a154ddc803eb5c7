namespace LineShield.Pollution;

/// <summary>How wet a polluted string is, and what it then withstands.</summary>
public sealed record WettingResult : StudyResult
{
    [Column(Unit.MilligramPerSquareCentimetre, Main = true)]
    public double Esdd { get; internal init; }

    [Column(Unit.Percent, Main = true)]
    public double? RelativeHumidity { get; internal init; }

    /// <summary>Null at saturation.</summary>
    [Column(Unit.Second, Main = true)]
    public double? Time { get; internal init; }

    [Column(Unit.Kilovolt)]
    public double DryFlashoverVoltage { get; internal init; }

    [Column(Unit.Kilovolt)]
    public double WetFlashoverConstant { get; internal init; }

    [Column(Unit.MilligramPerSquareCentimetre, Main = true)]
    public double Moisture { get; internal init; }

    /// <summary>The humidity with which the layer's moisture would be in balance.</summary>
    [Column(Unit.Percent, Main = true)]
    public double Wetness { get; internal init; }

    [Column(Unit.Kilovolt, Main = true)]
    public double FlashoverVoltage { get; internal init; }

    public override string ToString() => Invariant($"V50 {FlashoverVoltage:0.#} kV at {Wetness:0.#} % wetness");
}
