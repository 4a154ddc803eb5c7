namespace LineShield.Pollution;

/// <summary>The salt on one washed insulator.</summary>
public sealed record SaltDepositResult : StudyResult
{
    [Column(Main = true)]
    public string? Name { get; internal init; }

    [Column(Unit.MicrosiemensPerCentimetre, Main = true)]
    public double Conductivity { get; internal init; }

    [Column(Unit.MicrosiemensPerCentimetre)]
    public double BlankConductivity { get; internal init; }

    [Column(Unit.Celsius, Main = true)]
    public double Temperature { get; internal init; }

    [Column(Unit.CubicCentimetre)]
    public double Volume { get; internal init; }

    [Column(Unit.SquareCentimetre)]
    public double Area { get; internal init; }

    [Column(Unit.MicrosiemensPerCentimetre)]
    public double? BottomConductivity { get; internal init; }

    [Column(Unit.Celsius)]
    public double? BottomTemperature { get; internal init; }

    [Column(Unit.CubicCentimetre)]
    public double? BottomVolume { get; internal init; }

    [Column(Unit.SquareCentimetre)]
    public double? BottomArea { get; internal init; }

    [Column(Unit.MilligramPerSquareCentimetre)]
    public double? TopEsdd { get; internal init; }

    [Column(Unit.MilligramPerSquareCentimetre)]
    public double? BottomEsdd { get; internal init; }

    /// <summary>Over the whole surface.</summary>
    [Column(Unit.MilligramPerSquareCentimetre, Main = true)]
    public double Esdd { get; internal init; }

    [Column(Main = true)]
    public PollutionSeverity Severity { get; internal init; }

    public DateTime? Date { get; internal init; }

    [Column(Unit.Milligram)]
    public double? FilterMass { get; internal init; }

    /// <summary>The dust over the whole surface. It counts in Severity.</summary>
    [Column(Unit.MilligramPerSquareCentimetre)]
    public double? Nsdd { get; internal init; }

    public override string ToString() => Invariant($"{Name ?? "Sample"}: ESDD {Esdd:G3} mg/cm², {Severity}");
}
