namespace LineShield.Transients;

/// <summary>
/// A source, a breaker and an open transposed line, with another shot in each lane. docs/waves.md has the layout and
/// the order of a step.
/// </summary>
internal sealed class OpenLineCircuit : IShotCircuit
{
    private readonly SwitchingCase _case;
    private readonly double _timeStep;
    private readonly TransposedLine _line;
    private readonly LineEnd _sending;
    private readonly LineEnd _open;

    public OpenLineCircuit(SwitchingCase closing, double timeStep)
    {
        _case = closing;
        _timeStep = timeStep;
        _line = new TransposedLine(closing, TransposedLine.Quarters, timeStep);
        (_sending, _open) = LineEnd.BothOf(closing, _line, timeStep);
    }

    public ShotPeaks[] Run(Shot[] shots, CancellationToken cancellation, List<SwitchingSample>? trace = null)
    {
        Reset();
        var breaker = new Breaker(_case, _sending, shots, Breaker.Balanced, _timeStep);
        var meter = new PeakMeter(_case, shots, _timeStep);
        Simulate(breaker, meter, trace, cancellation);
        return meter.Peaks(_sending, _open);
    }

    private void Reset()
    {
        var perUnit = SystemVoltage.PeakToEarth(_case.Line.Voltage);
        var trapped = Array.ConvertAll(_case.Trapped, charge => new Lanes(charge * perUnit));
        var modes = new Triple(trapped[0], trapped[1], trapped[2]).ToModes();
        _line.Charge(modes);
        _sending.Reset(modes);
        _open.Reset(modes);
    }

    [MethodImpl(Simd.Kernel)]
    private void Simulate(
        Breaker breaker,
        PeakMeter meter,
        List<SwitchingSample>? trace,
        CancellationToken cancellation
    )
    {
        // Nothing moves before the first pole closes, unless the line rings.
        var first = trace is null && !_case.Rings ? breaker.LastOpenStep : 0;
        breaker.StartAt(first);
        for (var step = first; step <= meter.LastStep; step++)
        {
            cancellation.ThrowIfCancellationRequested();
            _line.Travel();
            SolveEnds(breaker, meter, step);
            Record(meter, step);
            trace?.Add(meter.Sample(step, _open, _sending));
        }
    }

    [MethodImpl(Simd.Kernel)]
    private void SolveEnds(Breaker breaker, PeakMeter meter, int step)
    {
        var counts = meter.Counts(step);
        breaker.Begin(step);
        var sending = _sending.Solve(_line.OpenAtNear(), counts);
        var open = _open.Solve(_line.OpenAtFar(), counts);
        breaker.Finish();
        _line.Launch(sending, open);
    }

    [MethodImpl(Simd.Kernel)]
    private void Record(PeakMeter meter, int step)
    {
        var counts = meter.Counts(step);
        meter.RecordAt(0, _sending.Voltage.Largest(), counts);
        meter.RecordAt(1, _line.After(1).LargestPhase(), counts);
        meter.RecordAt(2, _line.After(2).LargestPhase(), counts);
        meter.RecordAt(3, _line.After(3).LargestPhase(), counts);

        var atOpenEnd = _open.Voltage.Largest();
        meter.RecordAt(TransposedLine.Quarters, atOpenEnd, counts);
        meter.RecordJudged(step, atOpenEnd, _open.Voltage, counts);
    }
}
