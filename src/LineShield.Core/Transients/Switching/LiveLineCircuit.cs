using System.Numerics;

namespace LineShield.Transients;

/// <summary>
/// A line with a source at each end, on which one pole closes or a fault begins. The waves hold only the change from
/// the steady state, which is added wherever a voltage is solved or read. See docs/waves.md.
/// </summary>
internal sealed class LiveLineCircuit : IShotCircuit
{
    private const int Middle = TransposedLine.Quarters / 2;
    private const int Far = TransposedLine.Quarters;
    private const double Closed = double.NegativeInfinity;
    private const double Open = double.PositiveInfinity;

    private readonly SwitchingCase _case;
    private readonly double _timeStep;
    private readonly bool _isFault;
    private readonly TransposedLine _nearHalf;
    private readonly TransposedLine _farHalf;
    private readonly LineEnd _sending;
    private readonly LineEnd _middle;
    private readonly LineEnd _far;

    // At each place: the phases' phasors in per unit, and the modes' voltages in kV at ωt = 0 and at 90°.
    private readonly Complex[][] _phasors;
    private readonly Triple[] _inPhase;
    private readonly Triple[] _inQuadrature;

    // The modes' steady voltages in this step.
    private readonly Triple[] _steady = new Triple[Far + 1];

    public LiveLineCircuit(SwitchingCase closing, double timeStep)
    {
        _case = closing;
        _timeStep = timeStep;
        _isFault = closing.Operation == SwitchingOperation.FaultInitiation;
        _nearHalf = new TransposedLine(closing, Middle, timeStep);
        _farHalf = new TransposedLine(closing, Middle, timeStep);
        (_sending, _far) = LineEnd.BothOf(closing, _nearHalf, timeStep);
        _middle = new LineEnd(_nearHalf.GroundImpedance / 2, _nearHalf.AerialImpedance / 2, 0, null, timeStep);

        var crest = SystemVoltage.PeakToEarth(closing.Line.Voltage);
        Triple Modes(Complex[] phases, Func<Complex, double> part) =>
            new Triple(new(part(phases[0])), new(part(phases[1])), new(part(phases[2]))).ToModes() * crest;
        _phasors = SteadyState.Of(closing);
        _inPhase = Array.ConvertAll(_phasors, phases => Modes(phases, phasor => phasor.Real));
        _inQuadrature = Array.ConvertAll(_phasors, phases => Modes(phases, phasor => -phasor.Imaginary));
    }

    private LineEnd Judged => _isFault ? _middle : _far;

    public ShotPeaks[] Run(Shot[] shots, CancellationToken cancellation, List<SwitchingSample>? trace = null)
    {
        _nearHalf.Charge(default);
        _farHalf.Charge(default);
        _sending.Reset(default);
        _middle.Reset(default);
        _far.Reset(default);

        var breakers = Breakers(shots);
        foreach (var breaker in breakers)
            breaker.StartAt(0);
        var meter = new PeakMeter(_case, shots, _timeStep);
        for (var step = 0; step <= meter.LastStep; step++)
        {
            cancellation.ThrowIfCancellationRequested();
            TurnTo(step);
            Solve(breakers, step, meter.Counts(step));
            Record(meter, step);
            trace?.Add(meter.Sample(step, Judged, _sending));
        }

        return meter.Peaks(_sending, _far);
    }

    // A pole that was closed all along carries only the change of its current, so its emf is its steady voltage.
    private Breaker[] Breakers(Shot[] shots)
    {
        Shot[] Poles(double a) => [new Shot([a, Closed, Closed], End: 0)];
        if (!_isFault)
        {
            var reclosing = Array.ConvertAll(shots, shot => shot with { Closing = [shot.Closing[0], Closed, Closed] });
            Complex[] emfs = [Breaker.Balanced[0], _phasors[0][1], _phasors[0][2]];
            return
            [
                new(_case, _sending, reclosing, emfs, _timeStep),
                new(_case, _far, Poles(Open), _phasors[Far], _timeStep),
            ];
        }

        // The fault is a pole to a source with no voltage and no impedance.
        var earth = _case.Line with { SourceResistance = 0, SourceInductance = 0, ShortCircuitPower = null };
        var faults = Array.ConvertAll(shots, shot => shot with { Closing = [shot.Closing[0], Open, Open] });
        return
        [
            new(_case, _sending, Poles(Closed), _phasors[0], _timeStep),
            new(_case, _far, Poles(Closed), _phasors[Far], _timeStep),
            new(_case with { Line = earth }, _middle, faults, new Complex[3], _timeStep),
        ];
    }

    [MethodImpl(Simd.Kernel)]
    private void TurnTo(int step)
    {
        var angle = 2 * PI * step * _timeStep / _case.Cycle;
        var (cos, sin) = (Cos(angle), Sin(angle));
        for (var place = 0; place <= Far; place++)
            _steady[place] = _inPhase[place] * cos + _inQuadrature[place] * sin;
    }

    [MethodImpl(Simd.Kernel)]
    private void Solve(Breaker[] breakers, int step, Lanes counts)
    {
        _nearHalf.Travel();
        _farHalf.Travel();
        foreach (var breaker in breakers)
            breaker.Begin(step);

        var fromBothHalves = (_nearHalf.OpenAtFar() + _farHalf.OpenAtNear()) * 0.5;
        var sending = _sending.SolveChange(_nearHalf.OpenAtNear(), _steady[0], counts);
        var middle = _middle.SolveChange(fromBothHalves, _steady[Middle], counts);
        var far = _far.SolveChange(_farHalf.OpenAtFar(), _steady[Far], counts);

        foreach (var breaker in breakers)
            breaker.Finish();
        _nearHalf.Launch(sending, middle);
        _farHalf.Launch(middle, far);
    }

    [MethodImpl(Simd.Kernel)]
    private void Record(PeakMeter meter, int step)
    {
        var counts = meter.Counts(step);
        meter.RecordAt(0, _sending.Voltage.Largest(), counts);
        meter.RecordAt(1, (_nearHalf.After(1) + _steady[1]).LargestPhase(), counts);
        meter.RecordAt(Middle, _middle.Voltage.Largest(), counts);
        meter.RecordAt(Middle + 1, (_farHalf.After(1) + _steady[Middle + 1]).LargestPhase(), counts);
        meter.RecordAt(Far, _far.Voltage.Largest(), counts);

        var phases = Judged.Voltage;
        var judged = _isFault ? Simd.Larger(Vector.Abs(phases.B), Vector.Abs(phases.C)) : Vector.Abs(phases.A);
        meter.RecordJudged(step, judged, phases, counts);
    }
}
