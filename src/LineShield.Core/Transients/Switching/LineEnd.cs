namespace LineShield.Transients;

/// <summary>
/// One end of a transposed line with what stands there: reactors, arresters and, at the breaker, the source. In kV, kA,
/// Ω and ms. See docs/waves.md.
/// </summary>
internal sealed class LineEnd
{
    private readonly Inductor[]? _reactors;
    private readonly Arrester? _arrester;

    // The part of each mode's open voltage that the reactors leave.
    private readonly double _groundShare = 1;
    private readonly double _aerialShare = 1;

    // Z1 and Zm = (Z0 − Z1)/3 of the line and the reactors in parallel.
    private readonly double _aerial;
    private readonly double _mutual;

    // For each phase: its voltage with no current from the source, and its arrester's current.
    private readonly Lanes[] _open = new Lanes[3];
    private readonly Lanes[] _drawn = new Lanes[3];

    // Each pole's w = 1/(R + Z1), and 1/(1 + Zm·Σw).
    private Triple _weight;
    private Lanes _perTotal;
    private Triple _voltage;

    // Whether a pole may be closed in any lane.
    private bool _isFed;

    // The part of the modes' voltages whose current the reactors do not count.
    private Triple _steady;

    /// <param name="ground">The ground mode's impedance.</param>
    /// <param name="aerial">The other modes'.</param>
    /// <param name="reactor">Each phase's inverse inductance, in 1/H.</param>
    /// <param name="arrester">On each phase, if any.</param>
    /// <param name="timeStep">The step.</param>
    public LineEnd(double ground, double aerial, double reactor, Arrester? arrester, double timeStep)
    {
        if (reactor > 0)
        {
            var inductance = 1000 / reactor; // Ω·ms
            _reactors = [.. Enumerable.Range(0, 3).Select(_ => new Inductor(inductance, timeStep, aerial))];
            var resistance = _reactors[0].Resistance;
            _groundShare = resistance / (resistance + ground);
            _aerialShare = resistance / (resistance + aerial);
        }

        LineImpedance = aerial;
        _arrester = arrester;
        _aerial = aerial * _aerialShare;
        _mutual = (ground * _groundShare - _aerial) / 3;
    }

    /// <summary>Of the aerial modes.</summary>
    public double LineImpedance { get; }

    /// <summary>The source's voltage in each phase, behind the resistance of <see cref="Connect"/>.</summary>
    public Triple Emf { get; set; }

    public Triple SourceCurrent { get; private set; }

    public ref readonly Triple Voltage => ref _voltage;

    /// <summary>Each arrester's v·i, summed over the steps.</summary>
    public Lanes[] ArresterWork { get; } = new Lanes[3];

    public static (LineEnd Sending, LineEnd Far) BothOf(SwitchingCase closing, TransposedLine line, double timeStep)
    {
        var arrester = closing.ArresterRating is { } rating ? new Arrester(rating) : null;
        LineEnd With(double reactor) => new(line.GroundImpedance, line.AerialImpedance, reactor, arrester, timeStep);
        return (With(closing.Line.Reactors.Sending), With(closing.Line.Reactors.Open));
    }

    public void Reset(Triple modes)
    {
        for (var i = 0; i < 3; i++)
        {
            _reactors?[i].Reset(modes[i]);
            _drawn[i] = Lanes.Zero;
            ArresterWork[i] = Lanes.Zero;
            Connect(i, new Lanes(double.PositiveInfinity));
        }

        _isFed = false;
        SourceCurrent = default;
    }

    /// <summary>Sets the resistance between a phase and its source; infinite while the pole is open.</summary>
    public void Connect(int phase, Lanes resistance)
    {
        _isFed = true;
        var weight = Lanes.One / (resistance + new Lanes(_aerial));
        _weight = new(
            phase == 0 ? weight : _weight.A,
            phase == 1 ? weight : _weight.B,
            phase == 2 ? weight : _weight.C
        );
        _perTotal = Lanes.One / (Lanes.One + (_weight.A + _weight.B + _weight.C) * _mutual);
    }

    /// <summary>
    /// The modes' voltages, from those that the line would have there with nothing on it. Work is summed where
    /// <paramref name="counts"/> is 1.
    /// </summary>
    [MethodImpl(Simd.Inline)]
    public Triple Solve(Triple line, Lanes counts)
    {
        if (_reactors is not null || _arrester is not null)
            return SolveWithShunts(line, counts);

        var open = line.ToPhases();
        var voltage = _isFed ? SolveSource(open) : open;
        _voltage = voltage;
        return voltage.ToModes();
    }

    /// <summary>The same for a change from a steady state. The arresters and <see cref="Voltage"/> have both.</summary>
    [MethodImpl(Simd.Kernel)]
    public Triple SolveChange(in Triple line, in Triple steady, Lanes counts)
    {
        _steady = steady;
        return Solve(line + steady, counts) - steady;
    }

    [MethodImpl(Simd.Inline)]
    private static void Advance(Inductor reactor, Lanes voltage) =>
        reactor.Advance((voltage - reactor.History) * (1 / reactor.Resistance));

    [MethodImpl(Simd.Inline)]
    private static Lanes Divide(Lanes line, Inductor reactor, double share) =>
        reactor.History + (line - reactor.History) * share;

    [MethodImpl(Simd.Kernel)]
    private Triple SolveWithShunts(Triple line, Lanes counts)
    {
        if (_reactors is not null)
        {
            line = new(
                Divide(line.A - _steady.A, _reactors[0], _groundShare) + _steady.A,
                Divide(line.B - _steady.B, _reactors[1], _aerialShare) + _steady.B,
                Divide(line.C - _steady.C, _reactors[2], _aerialShare) + _steady.C
            );
        }

        var open = line.ToPhases();
        _voltage = SolveSource(open);
        if (_arrester is not null && _arrester.Conducts(_voltage.Largest()))
            SolveArresters(_arrester, open, counts);

        var modes = _voltage.ToModes();
        if (_reactors is not null)
        {
            Advance(_reactors[0], modes.A - _steady.A);
            Advance(_reactors[1], modes.B - _steady.B);
            Advance(_reactors[2], modes.C - _steady.C);
        }

        return modes;
    }

    // The phases' voltages. Each is open + Z1·(its current) + Zm·(all three currents), so the sum comes first.
    [MethodImpl(Simd.Inline)]
    private Triple SolveSource(Triple open)
    {
        var driveA = Emf.A - open.A;
        var driveB = Emf.B - open.B;
        var driveC = Emf.C - open.C;
        var totalCurrent = (_weight.A * driveA + _weight.B * driveB + _weight.C * driveC) * _perTotal;
        var common = totalCurrent * _mutual;
        var currentA = _weight.A * (driveA - common);
        var currentB = _weight.B * (driveB - common);
        var currentC = _weight.C * (driveC - common);
        SourceCurrent = new(currentA, currentB, currentC);

        var aerial = new Lanes(_aerial);
        return new(
            open.A + common + currentA * aerial,
            open.B + common + currentB * aerial,
            open.C + common + currentC * aerial
        );
    }

    // Gauss–Seidel. An arrester's current lowers the open voltages, and the source answers to that.
    [MethodImpl(Simd.Kernel)]
    private void SolveArresters(Arrester arrester, Triple open, Lanes counts)
    {
        (_open[0], _open[1], _open[2]) = open;
        for (var phase = 0; phase < 3; phase++)
            _drawn[phase] = Lanes.Zero;
        for (var sweep = 0; sweep < Arrester.MostSweeps; sweep++)
        {
            var moved = Lanes.Zero;
            for (var phase = 0; phase < 3; phase++)
            {
                // The Thévenin source that this arrester sees. The pole keeps R/(R + Z1) of a change on the line.
                var kept = Lanes.One - _weight[phase] * _aerial;
                var resistance = kept * (new Lanes(_aerial) + kept * _perTotal * _mutual);
                var openVoltage = Voltage[phase] + resistance * _drawn[phase];

                var change = arrester.Current(openVoltage, resistance) - _drawn[phase];
                _drawn[phase] += change;
                moved += Vector.Abs(change);
                for (var other = 0; other < 3; other++)
                    _open[other] -= change * (other == phase ? _aerial + _mutual : _mutual);
                _voltage = SolveSource(new(_open[0], _open[1], _open[2]));
            }

            if (!Vector.GreaterThanAny(moved, new Lanes(Arrester.Settled)))
                break;
        }

        for (var phase = 0; phase < 3; phase++)
            ArresterWork[phase] += Voltage[phase] * _drawn[phase] * counts;
    }
}
