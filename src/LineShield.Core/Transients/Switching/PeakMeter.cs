namespace LineShield.Transients;

/// <summary>Keeps the peaks of one run, with another shot in each lane. It is given the phases' voltages, in kV.</summary>
internal sealed class PeakMeter
{
    // A peak that grows by this factor in the last half cycle is still rising.
    private const double Rising = 1.01;

    private readonly SwitchingCase _case;
    private readonly double _timeStep;
    private readonly double _perUnit; // kV
    private readonly int _shots;
    private readonly Lanes _lastSteps;
    private readonly Lanes _earlySteps;

    // The highest voltage to earth so far, at the breaker and after each quarter.
    private readonly Lanes[] _alongLine = new Lanes[TransposedLine.Quarters + 1];

    // Where the operation is judged: its peak, and that before the last half cycle.
    private Lanes _peak;
    private Lanes _earlyPeak;

    // There too: the highest voltage between phases, and the negative phase's part of it.
    private Lanes _between;
    private Lanes _negative;

    public PeakMeter(SwitchingCase closing, Shot[] shots, double timeStep)
    {
        _case = closing;
        _timeStep = timeStep;
        _perUnit = SystemVoltage.PeakToEarth(closing.Line.Voltage);
        _shots = shots.Length;
        _lastSteps = Simd.Across(shots, shot => Round(shot.End / timeStep));
        _earlySteps = _lastSteps - new Lanes(closing.Cycle / 2 / timeStep);
        LastStep = (int)Round(shots.Max(shot => shot.End) / timeStep);
    }

    public int LastStep { get; }

    /// <summary>1, or 0 for a shot that is over while its neighbours go on.</summary>
    [MethodImpl(Simd.Inline)]
    public Lanes Counts(int step) =>
        Vector.ConditionalSelect(Vector.LessThanOrEqual(new Lanes(step), _lastSteps), Lanes.One, Lanes.Zero);

    [MethodImpl(Simd.Inline)]
    public void RecordAt(int place, Lanes highest, Lanes counts) =>
        _alongLine[place] = Simd.Larger(highest * counts, _alongLine[place]);

    /// <summary>The voltage that the operation is judged by, and the three phases at its place.</summary>
    [MethodImpl(Simd.Inline)]
    public void RecordJudged(int step, Lanes judged, in Triple phases, Lanes counts)
    {
        _peak = Simd.Larger(judged * counts, _peak);
        var isEarly = Vector.LessThanOrEqual(new Lanes(step), _earlySteps);
        _earlyPeak = Vector.ConditionalSelect(isEarly, _peak, _earlyPeak);

        var highest = Simd.Larger(phases.A, Simd.Larger(phases.B, phases.C));
        var lowest = Simd.Smaller(phases.A, Simd.Smaller(phases.B, phases.C));
        var between = highest - lowest;
        var isHigher = Vector.GreaterThan(between * counts, _between);
        _between = Vector.ConditionalSelect(isHigher, between, _between);
        _negative = Vector.ConditionalSelect(isHigher, -lowest, _negative);
    }

    /// <summary>Of the first lane.</summary>
    public SwitchingSample Sample(int step, LineEnd judged, LineEnd sending) =>
        new()
        {
            Operation = _case.Operation,
            Time = Round(step * _timeStep, 9),
            VoltageA = judged.Voltage[0][0] / _perUnit,
            VoltageB = judged.Voltage[1][0] / _perUnit,
            VoltageC = judged.Voltage[2][0] / _perUnit,
            SendingVoltageA = sending.Voltage[0][0] / _perUnit,
            SendingVoltageB = sending.Voltage[1][0] / _perUnit,
            SendingVoltageC = sending.Voltage[2][0] / _perUnit,
        };

    public ShotPeaks[] Peaks(LineEnd sending, LineEnd far)
    {
        Lanes[] work = [.. sending.ArresterWork, .. far.ArresterWork];
        return [.. Enumerable.Range(0, _shots).Select(lane => PeaksOf(lane, work))];
    }

    private ShotPeaks PeaksOf(int lane, Lanes[] arresterWork)
    {
        var between = _between[lane];
        return new ShotPeaks(
            Peak: _peak[lane] / _perUnit,
            AlongLine: Array.ConvertAll(_alongLine, peak => peak[lane] / _perUnit),
            BetweenPhases: between / _perUnit,
            Alpha: between > 0 ? Max(0, _negative[lane] / between) : 0,
            ArresterEnergy: arresterWork.Max(work => work[lane]) * _timeStep,
            IsRising: _peak[lane] > Rising * _earlyPeak[lane]
        );
    }
}
