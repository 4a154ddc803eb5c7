namespace LineShield.Transients;

/// <summary>Where a stroke lands.</summary>
public enum StrokeTarget
{
    Tower,
    MidSpan,
    Phase,

    /// <summary>Beside the line, on which it induces a voltage.</summary>
    Ground,
}
