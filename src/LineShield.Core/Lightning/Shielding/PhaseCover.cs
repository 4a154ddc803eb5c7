using LineShield.Storms;

namespace LineShield.Lightning;

/// <summary>
/// The wire that shields a phase, and their angle from the vertical in degrees. It is negative for a phase that has
/// wires on both sides.
/// </summary>
internal readonly record struct PhaseCover(Conductor Wire, double Angle)
{
    /// <summary>At the heights that the studies take.</summary>
    public static PhaseCover OverTheSpan(Exposure exposure, Conductor phase) => Of(exposure, phase, atTower: false);

    public static PhaseCover AtTheTower(Exposure exposure, Conductor phase) => Of(exposure, phase, atTower: true);

    // The wire that is most nearly overhead shields the phase.
    private static PhaseCover Of(Exposure exposure, Conductor phase, bool atTower)
    {
        double Height(Conductor conductor) => atTower ? conductor.Y : exposure.HeightOf(conductor);

        var best = new PhaseCover(exposure.Wires[0], double.PositiveInfinity);
        var (hasLeft, hasRight) = (false, false);
        foreach (var wire in exposure.WiresAbove)
        {
            hasLeft |= wire.X < phase.X;
            hasRight |= wire.X > phase.X;
            var angle = Numerics.Angle.Degrees(Atan2(Abs(phase.X - wire.X), Height(wire) - Height(phase)));
            if (angle < best.Angle)
                best = new(wire, angle);
        }

        return hasLeft && hasRight && best.Angle > 0 ? best with { Angle = -best.Angle } : best;
    }
}
