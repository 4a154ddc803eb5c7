namespace LineShield.Transients;

/// <summary>What starts a switching surge.</summary>
public enum SwitchingOperation
{
    /// <summary>Three poles close onto an open line, with or without trapped charge.</summary>
    Closing,

    /// <summary>Phase A, open at both ends of a live line, closes at the sending end.</summary>
    SinglePoleReclosing,

    /// <summary>Phase A of a live line is earthed at mid-line.</summary>
    FaultInitiation,
}
