using LineShield.LineModel;
using LineShield.Storms;

namespace LineShield.Lightning;

/// <summary>
/// Finds the offset of the exposed side's shield wire at which the integral gives no phase of either side a flashover.
/// </summary>
internal sealed class RequiredWirePlace
{
    private const double Precision = 0.001; // m
    private const double NearestWires = 0.25; // m
    private const double SearchStep = 0.25; // m
    private const double LongestSearch = 15; // m

    private readonly Head _head;
    private readonly Exposure _exposure;
    private readonly bool _leadersSlant;
    private readonly Conductor _wire;
    private readonly Conductor _otherWire;

    // For each phase, the striking distance of the smallest stroke that must not reach it.
    private readonly double[] _distances;

    public RequiredWirePlace(LightningStudy study, Conductor exposed)
    {
        _head = study.Structure.Head;
        _exposure = study.Worst.Exposure;
        _leadersSlant = study.Request.LeadersSlant;
        var wires = _exposure.WiresAbove;
        var (left, right) = (Exposure.Outermost(wires, -1), Exposure.Outermost(wires, +1));
        Side = exposed.X >= (left.X + right.X) / 2 ? +1 : -1;
        (_wire, _otherWire) = Side > 0 ? (right, left) : (left, right);

        // A later stroke may follow any first one.
        double Smallest(PhaseShielding phase) => study.Request.SubsequentStrokes ? 0 : phase.MinimumCurrent;
        _distances = Array.ConvertAll(study.Worst.Shielding, phase =>
            Exposure.StrikingDistance(
                Min(Max(Smallest(phase), StrokeCurrents.LowestCurrent), StrokeCurrents.HighestCurrent)
            )
        );
    }

    public int Side { get; }

    /// <summary>
    /// The tower's earthed wires with the outermost of a side at x, and that of the other side at least as far out.
    /// </summary>
    public static Conductor[] WiresAt(Exposure exposure, int side, double x)
    {
        var wires = exposure.WiresAbove;
        var (near, far) = (Exposure.Outermost(wires, side), Exposure.Outermost(wires, -side));
        Conductor Moved(Conductor wire)
        {
            if (ReferenceEquals(wire, near))
                return wire with { X = x };
            return ReferenceEquals(wire, far) && -side * wire.X < side * x ? wire with { X = -x } : wire;
        }

        return Array.ConvertAll(exposure.Wires, Moved);
    }

    public Exposure ExposureAt(double x) => _exposure.With(WiresAt(_exposure, Side, x), _leadersSlant);

    /// <summary>Null where no place was found.</summary>
    public double? Find()
    {
        // No move outwards helps a phase that is above the wire.
        if (_exposure.Phases.Any(phase => _exposure.HeightOf(phase) >= _exposure.HeightOf(_wire)))
            return null;

        var estimate = Outwards(ByFormula());
        if (Holds(estimate))
            return estimate;
        if (Holds(_wire.X))
            return Nearest(_wire.X, estimate);

        // The formula is that of vertical leaders on even ground. Otherwise the wire may have to be further out.
        var isBeyondTheFormula = _leadersSlant || _exposure.IsOnRealGround;
        for (var move = SearchStep; isBeyondTheFormula && move <= LongestSearch; move += SearchStep)
        {
            if (Holds(estimate + Side * move))
                return Nearest(estimate + Side * move, estimate);
        }

        return null;
    }

    private double Nearest(double holds, double fails)
    {
        var limit = Outwards(Threshold.Find(Holds, holds, fails, Precision));
        return Holds(limit) ? limit : holds;
    }

    // To a whole millimetre that is clear of the limit.
    private double Outwards(double x) => Side * Round(Precision * Ceiling(Side * x / Precision + 0.5), 3);

    private double ByFormula()
    {
        var own = ReachNeeded(_wire, Side);
        if (_otherWire == _wire)
            return Side * own;

        var other = ReachNeeded(_otherWire, -Side);
        return Side * (other > -Side * _otherWire.X ? Max(own, other) : own);
    }

    // Shielding is perfect when the wire reaches as far as each phase does at Imin (eq. 2-62).
    private double ReachNeeded(Conductor wire, int side)
    {
        var furthest = double.NegativeInfinity;
        for (var i = 0; i < _distances.Length; i++)
        {
            var (phase, s) = (_exposure.Phases[i], _distances[i]);
            var height = _exposure.HeightOf(phase);
            var edge = _exposure.GroundLimit(phase.X, height, side, s, _exposure.GroundFactor(phase));
            var edgeHeight = height + Sqrt(Max(0, s * s - Pow(edge - phase.X, 2)));
            var rise = Max(edgeHeight - _exposure.HeightOf(wire), 0);
            furthest = Max(furthest, side * edge - Sqrt(Max(0, s * s - rise * rise)));
        }

        return furthest;
    }

    // A strip that has closed stays closed, so the integral from Imin is zero where the width at Imin is.
    private bool Holds(double x)
    {
        if (!Quantities.X.Allows(x) || (_otherWire != _wire && Side * (x - _otherWire.X) < NearestWires))
            return false;

        var moved = ExposureAt(x);
        for (var i = 0; i < _distances.Length; i++)
        {
            if (moved.Width(i, _distances[i], moved.GroundFactor(moved.Phases[i])) > 0 || IsWeakened(i, moved.Wires))
                return false;
        }

        return true;
    }

    // A wire that came nearer than the phase's weakest path would lower its Imin.
    private bool IsWeakened(int index, Conductor[] wires)
    {
        var phase = _head.Phases[index];
        foreach (var wire in wires)
        {
            if (phase.LeastDistanceTo(wire) - wire.OuterRadius - phase.OuterRadius < _head.Paths[index].Distance)
                return true;
        }

        return false;
    }
}
