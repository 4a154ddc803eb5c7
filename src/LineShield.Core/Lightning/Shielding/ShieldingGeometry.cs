using LineShield.LineModel;
using LineShield.Storms;

namespace LineShield.Lightning;

/// <summary>
/// The shielding of a tower's worse side: its most exposed phase, and where the wire is and would have to be.
/// </summary>
internal sealed record ShieldingGeometry(int ExposedPhase, double? Angle = null, double? LargestAngle = null)
{
    private const double Tie = 1e-9;

    private static readonly Memo<
        (
            Head,
            Terrain,
            double Slope,
            object? Ground,
            double? GroundFactor,
            ValueList<TreeRow>?,
            (bool, bool),
            ValueList<PhaseShielding>
        ),
        ShieldingGeometry
    > Found = new(most: 2000);

    public double? RequiredAngle { get; private init; }

    public double? RequiredWireX { get; private init; }

    /// <summary>The side of the exposed phase, +1 or −1.</summary>
    public int Side { get; private init; }

    /// <summary>The structures of one type on like ground share theirs.</summary>
    public static ShieldingGeometry Of(LightningStudy study)
    {
        var (exposure, request) = (study.Worst.Exposure, study.Request);
        var key = (
            study.Structure.Head,
            exposure.Tower.Terrain,
            exposure.Tower.GroundSlope,
            exposure.Outline.Ground,
            exposure.GivenGroundFactor,
            exposure.Trees.Length > 0 ? exposure.Tower.TreeRows : null,
            (request.LeadersSlant, request.SubsequentStrokes),
            new ValueList<PhaseShielding>(study.Worst.Shielding)
        );
        return Found.Knows(key, out var known) ? known : Found.Keep(key, Find(study));
    }

    /// <summary>Of some phases, that with the most flashovers, then the most failures, then the largest angle.</summary>
    public static int MostExposed(Exposure exposure, PhaseShielding[] phases, IEnumerable<int> among)
    {
        static int Compare(double a, double b) => Abs(a - b) <= Tie * Max(Abs(a), Abs(b)) ? 0 : a.CompareTo(b);
        double AngleOf(Conductor phase) => exposure.IsShielded ? PhaseCover.OverTheSpan(exposure, phase).Angle : 0;
        int Worse(int worst, int i)
        {
            var (phase, other) = (exposure.Phases[i], exposure.Phases[worst]);
            var order = Compare(phases[i].Flashovers, phases[worst].Flashovers);
            order = order != 0 ? order : Compare(phases[i].Failures, phases[worst].Failures);
            order = order != 0 ? order : Compare(AngleOf(phase), AngleOf(other));
            order = order != 0 ? order : (phase.X, phase.Y).CompareTo((other.X, other.Y));
            return order > 0 ? i : worst;
        }

        return among.Aggregate(Worse);
    }

    private static ShieldingGeometry Find(LightningStudy study)
    {
        var (exposure, phases) = (study.Worst.Exposure, study.Worst.Shielding);
        var worst = MostExposed(exposure, phases, Enumerable.Range(0, phases.Length));
        if (!exposure.IsShielded)
            return new(worst);

        var exposed = exposure.Phases[worst];
        var place = new RequiredWirePlace(study, exposed);
        var x = place.Find();
        var largest = exposure.Phases.Max(phase => PhaseCover.AtTheTower(exposure, phase).Angle);
        return new(worst, PhaseCover.OverTheSpan(exposure, exposed).Angle, largest)
        {
            Side = place.Side,
            RequiredWireX = x,
            RequiredAngle = x is null ? null : PhaseCover.OverTheSpan(place.ExposureAt(x.Value), exposed).Angle,
        };
    }
}
