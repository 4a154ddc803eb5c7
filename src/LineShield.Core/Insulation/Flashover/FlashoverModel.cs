namespace LineShield.Transients;

/// <summary>How a string's flashover is decided.</summary>
public enum FlashoverModel
{
    VoltTime,
    Leader,
    DisruptiveEffect,

    /// <summary>At 1.5 times the CFO, which is the rule for an induced surge.</summary>
    Peak,
}
