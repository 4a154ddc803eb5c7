using LineShield.LineModel;
using LineShield.Storms;

namespace LineShield.Lightning;

/// <summary>
/// The shielding of a tower's worse side: its most exposed phase, and where the wire is and would have to be.
/// </summary>
internal sealed record ShieldingGeometry(
    int ExposedPhase,
    double? Angle = null,
    double? RequiredAngle = null,
    double? RequiredWireX = null
)
{
    private const double Tie = 1e-9;

    private static readonly Memo<
        (Head, Terrain, double Slope, double? GroundFactor, ValueList<PhaseShielding>),
        ShieldingGeometry
    > Found = new(most: 2000);

    /// <summary>The structures of one type on like ground share theirs.</summary>
    public static ShieldingGeometry Of(Head head, Exposure exposure, PhaseShielding[] phases)
    {
        var key = (
            head,
            exposure.Tower.Terrain,
            exposure.Tower.GroundSlope,
            exposure.GivenGroundFactor,
            new ValueList<PhaseShielding>(phases)
        );
        return Found.Knows(key, out var known) ? known : Found.Keep(key, Of(exposure, phases));
    }

    private static ShieldingGeometry Of(Exposure exposure, PhaseShielding[] phases)
    {
        var worst = MostExposed(exposure, phases);
        if (!exposure.IsShielded)
            return new(worst);

        var exposed = exposure.Phases[worst];
        var side = SideOf(exposure, exposed);
        var outer = Exposure.Outermost(exposure.Phases, side);
        var wire = Exposure.Outermost([.. exposure.Wires.Where(each => !exposure.Tower.IsNeutral(each))], side);
        double AngleFrom(double x) =>
            Numerics.Angle.Degrees(exposure.ShieldingAngle(outer, x, exposure.HeightOf(wire), side));

        // No move outwards helps a phase that is above the wire, or one that is struck between the wires.
        var isBetweenWires =
            exposed != outer
            && side * exposed.X < side * wire.X
            && exposure.Wires.Any(other => side * other.X < side * exposed.X);
        var isAboveWire = exposure.Phases.Any(phase => exposure.HeightOf(phase) >= exposure.HeightOf(wire));
        if (isAboveWire || (isBetweenWires && phases[worst].Flashovers > 0))
            return new(worst, AngleFrom(wire.X));

        var hiding = exposure.Phases.Select(
            (phase, i) => WireXToHide(exposure, phase, phases[i].MinimumCurrent, wire, side)
        );
        var required = side > 0 ? hiding.Max() : hiding.Min();
        return new(worst, AngleFrom(wire.X), AngleFrom(required), required);
    }

    // Shielding is perfect when the wire reaches as far as the phase does at Imin (eq. 2-62).
    private static double WireXToHide(
        Exposure exposure,
        Conductor phase,
        double minimumCurrent,
        Conductor wire,
        int side
    )
    {
        var current = Min(Max(minimumCurrent, StrokeCurrents.LowestCurrent), StrokeCurrents.HighestCurrent);
        var s = Exposure.StrikingDistance(current);
        var beta = exposure.GroundFactor(phase);
        var edge = exposure.GroundLimit(phase.X, exposure.HeightOf(phase), side, s, beta);
        var edgeHeight = exposure.HeightOf(phase) + Sqrt(Max(0, s * s - Pow(edge - phase.X, 2)));
        var rise = Max(edgeHeight - exposure.HeightOf(wire), 0);
        return edge - side * Sqrt(s * s - rise * rise);
    }

    private static int SideOf(Exposure exposure, Conductor phase)
    {
        var middle = (Exposure.Outermost(exposure.Wires, -1).X + Exposure.Outermost(exposure.Wires, +1).X) / 2;
        return phase.X >= middle ? +1 : -1;
    }

    private static int MostExposed(Exposure exposure, PhaseShielding[] phases)
    {
        static int Compare(double a, double b) => Abs(a - b) <= Tie * Max(Abs(a), Abs(b)) ? 0 : a.CompareTo(b);
        double Overhang(Conductor phase)
        {
            if (exposure.Wires.Length == 0)
                return 0;

            var side = SideOf(exposure, phase);
            return side * (phase.X - Exposure.Outermost(exposure.Wires, side).X);
        }

        var worst = 0;
        for (var i = 1; i < phases.Length; i++)
        {
            var (phase, other) = (exposure.Phases[i], exposure.Phases[worst]);
            var order = Compare(phases[i].Flashovers, phases[worst].Flashovers);
            order = order != 0 ? order : Compare(phases[i].Failures, phases[worst].Failures);
            order = order != 0 ? order : Compare(Overhang(phase), Overhang(other));
            if (order > 0 || (order == 0 && (phase.X, phase.Y).CompareTo((other.X, other.Y)) > 0))
                worst = i;
        }

        return worst;
    }
}
