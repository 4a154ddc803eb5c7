namespace LineShield.Transients;

/// <summary>
/// Closes in on one critical current with a trial in every lane, evenly spaced in ln current. It has settled when two
/// close lanes of one run lie on either side of the answer.
/// </summary>
/// <param name="guess">In kA.</param>
/// <param name="spacing">Between the first trials, in ln current.</param>
/// <param name="tolerance">The spacing over which ln scale may be taken as straight.</param>
internal sealed class CurrentFan(double guess, double spacing, double tolerance)
{
    private const double LongestStride = 3; // in ln current
    private const double LargestLogScale = 50; // stands in for an infinite scale
    private const double LinearSlope = -1; // twice the current needs half the scale
    private const double Narrowing = 8;

    private static readonly double Highest = Log(CriticalCurrentSearch.Largest);

    // In ln current.
    private double _centre = Log(guess);
    private double _spacing = spacing;
    private double _holds = double.NegativeInfinity;
    private double _flashes = double.PositiveInfinity;

    /// <summary>The currents to run next, in kA.</summary>
    public Lanes Trials => new([.. Enumerable.Range(0, Lanes.Count).Select(lane => Exp(At(lane)))]);

    /// <summary>In kA; null while no trial has flashed over.</summary>
    public double? Root { get; private set; }

    /// <summary>The mix of the last run's lanes that stands for <see cref="Root"/>.</summary>
    public Lanes Weights { get; private set; }

    /// <summary>Takes the scale at which each trial's waves flash over, and moves on unless that settles it.</summary>
    public bool IsSettledBy(Lanes scales)
    {
        var y = Enumerable.Range(0, Lanes.Count).Select(lane => Min(Log(scales[lane]), LargestLogScale)).ToList();
        var firstToFlash = y.FindIndex(value => value <= 0);
        if (firstToFlash > 0)
            return IsSettledBetween(firstToFlash - 1, y[firstToFlash - 1] / (y[firstToFlash - 1] - y[firstToFlash]));

        var (edge, inner) = firstToFlash == 0 ? (0, 1) : (Lanes.Count - 1, Lanes.Count - 2);
        Weights = Mix(Min(edge, inner), edge > inner ? 1 : 0);
        if (firstToFlash == 0)
            (_flashes, Root) = (At(edge), Exp(At(edge)));
        else
            _holds = At(edge);
        if (_holds >= Highest - 1e-9)
            return true;

        var secant = (y[edge] - y[inner]) / (At(edge) - At(inner));
        var stride = Max(-LongestStride, Min(LongestStride, -y[edge] / (secant < 0 ? secant : LinearSlope)));
        var next = At(edge) + stride;
        var room = (_flashes - _holds) / Lanes.Count;
        var isInside = next > _holds && next < _flashes;
        _centre = isInside || double.IsInfinity(room) ? next : (_holds + _flashes) / 2;
        _spacing = Max(tolerance, isInside ? Min(room, Abs(stride) / Lanes.Count) : Min(room, _spacing));
        return false;
    }

    private static Lanes Mix(int below, double part)
    {
        var weights = new double[Lanes.Count];
        (weights[below], weights[below + 1]) = (1 - part, part);
        return new(weights);
    }

    private double At(int lane)
    {
        var top = Min(Highest, _centre + _spacing * (Lanes.Count - 1) / 2);
        return top - _spacing * (Lanes.Count - 1 - lane);
    }

    private bool IsSettledBetween(int below, double part)
    {
        (_holds, _flashes) = (At(below), At(below + 1));
        _centre = _holds + part * _spacing;
        Root = Exp(_centre);
        Weights = Mix(below, part);
        var isSettled = _spacing <= tolerance;
        _spacing = Max(tolerance, _spacing / Narrowing);
        return isSettled;
    }
}
