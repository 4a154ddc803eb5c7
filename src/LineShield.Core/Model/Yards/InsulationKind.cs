namespace LineShield.Model;

/// <summary>Whether a piece's insulation is in the open air, or in oil or gas.</summary>
public enum InsulationKind
{
    External,
    Internal,
}
