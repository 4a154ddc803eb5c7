namespace LineShield.Pollution;

/// <summary>A site's pollution class.</summary>
public enum PollutionSeverity
{
    Light,
    Medium,
    Heavy,
    VeryHeavy,
}
