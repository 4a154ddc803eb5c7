namespace LineShield.Overvoltages;

/// <summary>One thing that a coordinated design must meet.</summary>
public enum CoordinationCheck
{
    Pollution,
    OperatingVoltage,
    TemporaryOvervoltage,
    SwitchingOvervoltage,
    LightningOutageRate,
    Shielding,
    PhaseToPhase,
    MidSpan,
    GroundClearance,
    Arrester,
}
