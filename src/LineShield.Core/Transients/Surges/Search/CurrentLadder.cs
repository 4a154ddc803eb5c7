using LineShield.Insulation;
using static LineShield.Transients.CriticalCurrentSearch;

namespace LineShield.Transients;

/// <summary>
/// Critical currents by the volt-time curve, for outage rates. A coarse circuit is run for a ladder of currents,
/// which gives every string's whole curve. One run of the real circuit near the answer then shifts those curves onto
/// it. See docs/waves.md.
/// </summary>
internal sealed class CurrentLadder
{
    private const double CoarseStep = 0.05; // µs
    private const double OutlineStep = 0.1; // µs
    private const double StepsPerSpan = 3;
    private const double SettledForRates = 1e-3; // kA

    // In ln current: how near its run an answer must be, and how far above the lowest a string may still come first.
    private const double Trusted = 0.06;
    private const double Rival = 0.3;

    // In ln scale: how wrong the coarse circuit may be.
    private const double CoarseError = 0.08;
    private const double Tie = 1e-6;
    private const int MostRuns = 8;
    private const int Rungs = 4;

    // How far, in ln current, the close rungs reach past the answers of the first ladder.
    private const double Margin = 0.12;

    // Other angles lie between these, and differ from them only in what the arresters conduct.
    private static readonly double?[] RunAngles = [0, 45, 90, 135, 180, 225, 270, 315];

    private readonly SurgeLayout _coarse;
    private readonly SurgeCircuit _circuit;
    private readonly ScaleCurve[] _curves;
    private readonly CancellationToken _cancellation;
    private readonly SurgeCase _surge;
    private readonly WaveStore _store;

    /// <summary>An outline has half the rungs and twice the step. It only ranks the choices of a work list.</summary>
    public CurrentLadder(SurgeCase surge, bool isOutline, WaveStore store, CancellationToken cancellation)
    {
        _store = store;
        _surge = surge with
        {
            Settled = SettledForRates,
            SmoothsGaps = surge.Structures.Any(each => each.Head.Arresters.Any(arrester => arrester?.Gap is not null)),
        };
        _cancellation = cancellation;
        var shortest = surge.TimeOver(surge.ShortestSpan);
        var step =
            surge.FrontTime
            / Ceiling(surge.FrontTime / Min(isOutline ? OutlineStep : CoarseStep, shortest / StepsPerSpan));
        _coarse = new(
            _surge with
            {
                TowerModel = TowerModel.Inductance,
                TimeStep = step,
                Settled = 10 * SettledForRates,
            }
        );
        _circuit = new(_coarse, store);

        var lowest = surge.Target == StrokeTarget.Phase ? 3 : 12;
        var isBrief = isOutline || surge.Target == StrokeTarget.Phase;
        _curves = Climb(Log(lowest), Log(isOutline ? Largest / 2 : Largest), isBrief ? Rungs : 2 * Rungs, onRun: null);
    }

    /// <summary>
    /// By the coarse circuit alone, for the strings of the struck tower and of one side: −1 is behind, and 0 both.
    /// </summary>
    public Answer Outline(double? angle, int side) =>
        First(s =>
            side * (_circuit.Strings[s].Place - _coarse.Home) < 0
                ? double.PositiveInfinity
                : _curves[s].Root(SineOf(s, angle))
        );

    /// <param name="angles">Power angles, or null for no power-frequency voltage.</param>
    /// <param name="largest">In kA, where no larger stroke can come. An answer well above it is left rough.</param>
    public Answer[] Find(IReadOnlyList<double?> angles, double? largest)
    {
        double?[] runAngles = angles.All(angle => angle is null) ? [null] : RunAngles;
        if (Enumerable.Range(0, _curves.Length).All(s => double.IsInfinity(_curves[s].Root(sine: 1, -CoarseError))))
            return [.. angles.Select(_ => new Answer(Current: null, Phases: []))];

        if (largest is { } current && runAngles.Min(FirstAt) > Log(current) + Rival)
            return [.. angles.Select(angle => Outline(angle, side: 0))];

        var rivals = Rivals(runAngles);
        _circuit.RecordOnly(rivals.Select(s => _circuit.Strings[s]));
        var lastThreat = ClimbClosely(angles, rivals);
        var runs = Array.ConvertAll(runAngles, angle => new Run(angle, _curves.Length) { LogCurrent = FirstAt(angle) });

        // The tower's body has no say in the voltage across an arrester that takes a stroke to its own phase.
        var isOfArrester =
            _surge.Target == StrokeTarget.Phase && rivals.All(s => _circuit.Strings[s].ArresterCurrent is not null);
        var real = isOfArrester ? _circuit : new SurgeCircuit(new(_surge with { EndTime = lastThreat }), _store);
        real.RecordOnly(rivals.Select(s => real.Strings[s]));
        foreach (var batch in Simd.InBatches(runs))
            Converge(real, batch, rivals);

        return [.. angles.Select(angle => First(s => runs.Sum(run => Weighted(run, s, angle, runs.Length))))];
    }

    private double SineOf(int s, double? angle) =>
        angle is { } degrees ? Sin(Numerics.Angle.Radians(degrees) - _coarse.Phases[_circuit.Strings[s].Phase].Lag) : 0;

    private double LowestRoot(Func<int, double> rootOf) => Enumerable.Range(0, _curves.Length).Min(rootOf);

    private double FirstAt(double? angle) => Min(Log(Largest), LowestRoot(s => _curves[s].Root(SineOf(s, angle))));

    private ScaleCurve[] Climb(double from, double to, int count, Action? onRun)
    {
        var rungs = MathNet.Numerics.Generate.LinearSpaced(count, from, to);
        var curves = Array.ConvertAll(_circuit.Strings, _ => new ScaleCurve(rungs));
        var noPower = new Lanes[_coarse.Phases.Length];
        foreach (var batch in Simd.InBatches([.. Enumerable.Range(0, count)]))
        {
            _circuit.Run(Simd.Across(batch, rung => Exp(rungs[rung])), noPower, _cancellation);
            onRun?.Invoke();
            for (var s = 0; s < curves.Length; s++)
            {
                var scales = ScalesOf(_circuit.Strings[s], Lanes.Zero);
                for (var lane = 0; lane < batch.Length; lane++)
                    curves[s].Set(batch[lane], scales(lane));
            }
        }

        return curves;
    }

    private int[] Rivals(double?[] runAngles)
    {
        var highest = runAngles.Max(FirstAt) + Rival;
        return
        [
            .. Enumerable
                .Range(0, _curves.Length)
                .Where(s => _curves[s].Root(runAngles.Length > 1 ? 1 : 0, -CoarseError) < highest),
        ];
    }

    // Redraws the rivals' curves round the answers, and gives the time after which none comes near flashover any more.
    private double ClimbClosely(IReadOnlyList<double?> angles, int[] rivals)
    {
        var last = _surge.FrontTime;
        void FindLastThreat()
        {
            foreach (var waves in rivals.Select(s => _circuit.Strings[s]))
            {
                var crest = _surge.Tower.PeakVoltageOf(_coarse.Phases[waves.Phase]);
                foreach (var power in new Lanes[] { Lanes.Zero, new(crest) })
                {
                    var critical = waves.Criterion.CriticalScale(waves, power, new(double.PositiveInfinity));
                    last = Max(
                        last,
                        ((VoltTimeCurve)waves.Criterion).LastTouch(waves, critical * Exp(CoarseError), power)
                    );
                }
            }
        }

        var firsts = angles.Select(FirstAt).ToList();
        var close = Climb(firsts.Min() - Margin, firsts.Max() + Margin, Rungs, FindLastThreat);
        foreach (var s in rivals)
            _curves[s] = close[s];
        return last + 4 * _coarse.TimeStep;
    }

    private void Converge(SurgeCircuit real, Run[] runs, int[] rivals)
    {
        var power = Array.ConvertAll(_coarse.Phases, phase =>
            Simd.Across(runs, run => _surge.PowerVoltage(phase, run.Angle))
        );
        for (var round = 0; round < MostRuns && runs.Any(run => !run.IsSettled); round++)
        {
            real.Run(Simd.Across(runs, run => Exp(run.Next ?? run.LogCurrent)), power, _cancellation);
            var scales = rivals.Select(s => ScalesOf(real.Strings[s], power[real.Strings[s].Phase])).ToList();
            for (var lane = 0; lane < runs.Length; lane++)
            {
                var run = runs[lane];
                if (run.IsSettled)
                    continue;

                run.LogCurrent = run.Next ?? run.LogCurrent;
                for (var i = 0; i < rivals.Length; i++)
                    run.Scales[rivals[i]] = scales[i](lane);
                run.Next = Min(Log(Largest), LowestRoot(s => Shifted(run, s, run.Angle)));
                run.IsSettled = Abs(run.Next.Value - run.LogCurrent) < Trusted;
            }
        }
    }

    // An arrester holds the whole voltage across its string, so only the power voltage of the run itself goes with
    // those waves.
    private Func<int, double[]> ScalesOf(StringWaves waves, Lanes powerOfTheRun)
    {
        Lanes At(Lanes power) => waves.Criterion.CriticalScale(waves, power, new(double.PositiveInfinity));
        if (waves.ArresterCurrent is not null)
        {
            var held = At(powerOfTheRun);
            return lane => [.. ScaleCurve.Sines.Select(_ => held[lane])];
        }

        var crest = _surge.Tower.PeakVoltageOf(_coarse.Phases[waves.Phase]);
        var scales = ScaleCurve.Sines.Select(sine => At(new(sine * crest))).ToArray();
        return lane => Array.ConvertAll(scales, scale => scale[lane]);
    }

    private double Shifted(Run run, int s, double? angle)
    {
        var sine = SineOf(s, angle);
        var shift = run.Scales[s] is { } real
            ? ScaleCurve.LogScale(real, sine) - _curves[s].At(run.LogCurrent, sine)
            : 0;
        return _curves[s].Root(sine, shift);
    }

    private double Weighted(Run run, int s, double? angle, int runCount)
    {
        var weight = angle - run.Angle is { } apart
            ? Max(0, 1 - Abs(IEEERemainder(apart, 360)) * runCount / 360)
            : 1.0 / runCount;
        return weight == 0 ? 0 : weight * Shifted(run, s, angle);
    }

    private Answer First(Func<int, double> rootOf)
    {
        var roots = Enumerable.Range(0, _curves.Length).Select(rootOf).ToList();
        var lowest = roots.Min();
        if (lowest > Log(Largest))
            return new(Current: null, Phases: []);

        var first = _circuit
            .Strings.Where((_, s) => roots[s] <= lowest + Tie)
            .OrderBy(waves => Abs(waves.Place - _coarse.Home))
            .ToList();
        return new(Exp(lowest), [.. first.Select(waves => waves.Phase).Distinct()])
        {
            Tower = _coarse.Structures[first[0].Place]!.Tower,
        };
    }

    /// <summary>One lane of the real circuit, and what its last run found for each rival.</summary>
    private sealed class Run(double? angle, int strings)
    {
        public double? Angle { get; } = angle;
        public double LogCurrent { get; set; }
        public double? Next { get; set; }
        public bool IsSettled { get; set; }
        public double[]?[] Scales { get; } = new double[strings][];
    }
}
