namespace LineShield.Transients;

/// <summary>What stands between the tower top and the footing.</summary>
public enum TowerModel
{
    Line,
    Inductance,
    None,
}
