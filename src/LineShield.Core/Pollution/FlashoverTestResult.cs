namespace LineShield.Pollution;

/// <summary>The strength that a series of laboratory trials shows.</summary>
public sealed record FlashoverTestResult : StudyResult
{
    [Column(Unit.MilligramPerSquareCentimetre, Main = true)]
    public double? Esdd { get; internal init; }
    public int LevelCount { get; internal init; }

    [Column(Main = true)]
    public long Trials { get; internal init; }
    public long Flashovers { get; internal init; }
    public double Confidence { get; internal init; }

    /// <summary>V50 by the probit fit.</summary>
    [Column(Unit.Kilovolt, Main = true)]
    public double FlashoverVoltage { get; internal init; }

    [Column(Unit.Kilovolt, Main = true)]
    public double FlashoverVoltageLower { get; internal init; }

    [Column(Unit.Kilovolt, Main = true)]
    public double FlashoverVoltageUpper { get; internal init; }

    [Column(Unit.Kilovolt, Main = true)]
    public double FlashoverDeviation { get; internal init; }

    [Column(Unit.Kilovolt)]
    public double FlashoverDeviationLower { get; internal init; }

    [Column(Unit.Kilovolt)]
    public double FlashoverDeviationUpper { get; internal init; }

    /// <summary>The mean of the voltages that flashed over. The choice of levels biases it.</summary>
    [Column(Unit.Kilovolt, Main = true)]
    public double SimpleMean { get; internal init; }

    public override string ToString() => Invariant($"V50 {FlashoverVoltage:0.#} kV from {Trials} trials");
}
