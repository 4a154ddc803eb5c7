namespace LineShield.Transients;

/// <summary>Where a stroke lands.</summary>
public enum StrokeTarget
{
    Tower,
    MidSpan,
    Phase,
}
