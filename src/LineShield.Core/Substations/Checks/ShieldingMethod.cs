namespace LineShield.Substations;

/// <summary>A pass-or-fail check of a yard's shielding.</summary>
public enum ShieldingMethod
{
    RollingSphere,
    FixedAngle,
}
