namespace LineShield.Model;

/// <summary>What a line is like, for the steepness of the surges that it brings.</summary>
public enum LineKind
{
    Transmission,

    /// <summary>A distribution line with earthed crossarms.</summary>
    EarthedCrossarms,

    /// <summary>A distribution line on wood.</summary>
    Wood,
}
