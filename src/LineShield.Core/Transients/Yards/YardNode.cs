namespace LineShield.Transients;

/// <summary>Where buses, lines, capacitances and arresters meet in a yard. In kV, kA and µs.</summary>
internal sealed class YardNode
{
    private const double SiemensMicrosecondsPerNanofarad = 1e-3;

    private readonly Capacitor? _capacitor;
    private readonly (Arrester Arrester, Inductor Lead)[] _arresters;
    private readonly Lanes[] _currents;
    private readonly double _resistance;

    /// <param name="pieces">Those that stand here.</param>
    /// <param name="conductance">Of the buses and lines that end here.</param>
    /// <param name="timeStep">The step.</param>
    public YardNode(IReadOnlyList<Equipment> pieces, double conductance, double timeStep)
    {
        var capacitance = SiemensMicrosecondsPerNanofarad * pieces.Sum(piece => piece.Capacitance ?? 0);
        _capacitor = capacitance > 0 ? new(capacitance, timeStep, conductance) : null;
        var total = conductance + (_capacitor?.Conductance ?? 0);
        _resistance = total > 0 ? 1 / total : 0;

        // A lead ends in an arrester that may be open, which is as stiff as a loop can be.
        (Arrester, Inductor) BranchOf(Equipment piece) =>
            (
                new(ArresterCurve.Of(piece.Arrester!.Value, piece.ArresterCurve)),
                new(Arrester.LeadInductance * (piece.LeadLength ?? 0), timeStep, double.PositiveInfinity)
            );
        _arresters = [.. pieces.Where(piece => piece.Arrester is not null).Select(BranchOf)];
        _currents = new Lanes[_arresters.Length];
    }

    /// <summary>The most that one of its arresters has passed.</summary>
    public Lanes PeakCurrent { get; private set; }

    public void Reset()
    {
        _capacitor?.Reset();
        Array.ForEach(_arresters, each => each.Lead.Reset(Lanes.Zero));
        Array.Clear(_currents, 0, _currents.Length);
        PeakCurrent = Lanes.Zero;
    }

    /// <summary>Its surge voltage, from the current that the arriving waves would drive into a short circuit.</summary>
    [MethodImpl(Simd.Inline)]
    public Lanes Solve(Lanes arriving, Lanes power)
    {
        var voltage = (_capacitor is null ? arriving : arriving - _capacitor.History) * _resistance;
        if (_arresters.Length > 0)
            voltage = Limited(voltage, power);
        _capacitor?.Advance(voltage);
        return voltage;
    }

    // Gauss–Seidel from the currents of the step before.
    [MethodImpl(Simd.Kernel)]
    private Lanes Limited(Lanes open, Lanes power)
    {
        var voltage = open;
        foreach (var current in _currents)
            voltage -= current * _resistance;

        for (var sweep = 0; sweep < Arrester.MostSweeps; sweep++)
        {
            var moved = Lanes.Zero;
            for (var i = 0; i < _arresters.Length; i++)
            {
                var (arrester, lead) = _arresters[i];
                var without = voltage + _currents[i] * _resistance;
                var current = arrester.Current(without - power - lead.History, new(_resistance + lead.Resistance));
                moved += Vector.Abs(current - _currents[i]);
                _currents[i] = current;
                voltage = without - current * _resistance;
            }

            if (_arresters.Length == 1 || !Vector.GreaterThanAny(moved, new Lanes(Arrester.Settled)))
                break;
        }

        for (var i = 0; i < _arresters.Length; i++)
        {
            _arresters[i].Lead.Advance(_currents[i]);
            PeakCurrent = Simd.Larger(Vector.Abs(_currents[i]), PeakCurrent);
        }

        return voltage;
    }
}
