namespace LineShield.Model;

/// <summary>The shape from which a tower's surge impedance is found.</summary>
public enum TowerShape
{
    Cone,
    Cylinder,
    HFrame,
    Waist,
}
