namespace LineShield.Transients;

/// <summary>
/// One instant of an operation: the voltages to earth at the far end, or at mid-line for a fault, and on the line's
/// side of the breaker.
/// </summary>
public sealed record SwitchingSample
{
    public SwitchingOperation Operation { get; internal init; }

    [Column(Unit.Millisecond, Main = true, Format = "0.####")]
    public double Time { get; internal init; }

    [Column(Unit.PerUnit, Main = true)]
    public double VoltageA { get; internal init; }

    [Column(Unit.PerUnit, Main = true)]
    public double VoltageB { get; internal init; }

    [Column(Unit.PerUnit, Main = true)]
    public double VoltageC { get; internal init; }

    [Column(Unit.PerUnit, Main = true)]
    public double SendingVoltageA { get; internal init; }

    [Column(Unit.PerUnit, Main = true)]
    public double SendingVoltageB { get; internal init; }

    [Column(Unit.PerUnit, Main = true)]
    public double SendingVoltageC { get; internal init; }
}
