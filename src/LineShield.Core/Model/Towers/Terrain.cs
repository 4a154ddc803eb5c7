namespace LineShield.Model;

/// <summary>How the ground runs along the span. It changes the exposure to lightning and nothing else.</summary>
public enum Terrain
{
    Flat,
    Rolling,
    Mountainous,
}
