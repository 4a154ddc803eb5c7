namespace LineShield.Model;

/// <summary>A phase of a three-phase circuit. B lags A by 120° and C lags it by 240°.</summary>
public enum Phase
{
    A,
    B,
    C,
}
