namespace LineShield.Insulation;

/// <summary>What the wind does to the gaps round a hanging string.</summary>
internal static class StringSwing
{
    /// <summary>
    /// The phase with the gaps that a level crossarm and an upright body leave it. They may be negative.
    /// </summary>
    public static Conductor Swung(Tower tower, Conductor phase, double swingAngle)
    {
        var length = tower.StringOf(phase);
        var angle = Angle.Radians(swingAngle);
        return phase with
        {
            CrossarmDistance = tower.CrossarmDistanceOf(phase) - length * (1 - Cos(angle)),
            BodyDistance = tower.BodyDistanceOf(phase) - length * Sin(angle),
        };
    }
}
