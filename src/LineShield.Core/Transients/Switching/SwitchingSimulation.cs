using LineShield.LineParameters;
using MathNet.Numerics.Statistics;

namespace LineShield.Transients;

/// <summary>Runs the shots of an operation at a step that is shown to be short enough, and sums them up.</summary>
internal sealed class SwitchingSimulation
{
    private const double StepsPerCycle = 4000;
    private const double CoarseStep = 4; // default steps, above which a given one gets a warning
    private const double Converged = 0.007; // the most by which halving the step may move a peak
    private const int MostHalvings = 5;

    // The highest of so many shots lies above the true 2 % value seven times in eight, so a fit beyond it is skewed.
    private const int ManyShots = 100;

    private const double MostShotSteps = 5e10; // over all shots
    private const double MostDelaySteps = 2e5; // along a section
    private const double MostSteps = 1e9; // in a shot
    private const double MostTraceRows = 2e6;

    private readonly SwitchingCase _case;
    private readonly StudyContext _context;
    private readonly Shot[] _shots;

    public SwitchingSimulation(SwitchingCase closing, StudyContext context)
    {
        _case = closing.Resolved(context);
        _context = context;
        _case.Check(context);
        CheckOpenPhase();

        // The aerial modes keep their sharp fronts for longest, so their travel time is made a whole number of steps.
        var aerial = AerialQuarterTime;
        var ground = GroundQuarterTime;
        var longestStep = Min(_case.Cycle / StepsPerCycle, ground);
        var sections = _case.Fitted is null || aerial <= longestStep ? 1 : TransposedLine.AerialSections;
        var usual = aerial / sections / Ceiling(aerial / sections / longestStep);
        var step = Quantities.SwitchingTimeStep.Check(_case.TimeStep) ?? usual;
        Delay.CheckStep(step, Min(aerial, ground), Unit.Millisecond, "a quarter of the line");

        // Controlled closing is planned on traces, and its window may be ten cycles.
        CheckSize(usual, end: _case.Cycle * 10, _case.Controlled ? MostTraceRows : MostSteps);
        _shots = ShotPlan.Of(_case, usual, context);
        context.Steps?.ShowLine(_case);
        if (step > CoarseStep * usual)
        {
            context.Warn(
                WarningId.TimeStepCoarse,
                $"TimeStep is much longer than the default, so the peaks may be off by more than 1 %.",
                hint: "Halve it to check."
            );
        }

        var result = Run(step);
        if (_case.TimeStep is null)
            result = Refine(result);
        result = WithFaultFloor(result);
        context.Steps?.ShowPeaks(result);
        Result = result with { Raised = context.TakeWarnings() };
    }

    public SwitchingResult Result { get; }

    private double AerialQuarterTime => _case.Aerial.TravelTime(_case.Line.Kilometres / TransposedLine.Quarters);

    private double GroundQuarterTime => _case.Ground.TravelTime(_case.Line.Kilometres / TransposedLine.Quarters);

    private double LatestEnd => _shots.Max(shot => shot.End);

    /// <summary>The shot that gave a result its highest peak.</summary>
    public static SwitchingSimulation RepeatWorst(SwitchingResult r, StudyContext context)
    {
        var line = new FedLine
        {
            HighestVoltage = r.HighestVoltage,
            Frequency = r.Frequency,
            Length = r.Length,
            SourceResistance = r.SourceResistance,
            SourceInductance = r.SourceInductance,
            ShuntCompensation = r.ShuntCompensation,
            ReactorPosition = r.ReactorPosition ?? default,
        };
        line = r.ConstantLosses
            ? line with
            {
                R1 = r.R1,
                L1 = r.L1,
                C1 = r.C1,
                R0 = r.R0,
                L0 = r.L0,
                C0 = r.C0,
            }
            : line with
            {
                Tower = r.Tower,
                Circuit = r.Circuit,
            };
        var closing = new SwitchingCase(line)
        {
            Operation = r.Operation,
            ClosingTime = r.ClosingTime,
            TrappedCharge = r.TrappedCharge,
            ClosingResistor = r.ClosingResistor,
            InsertionTime = r.InsertionTime,
            ArresterRating = r.ArresterRating,
            Duration = r.Duration,
            TimeStep = r.TimeStep,
        };
        return new(closing, context);
    }

    /// <summary>Of the shot with the highest peak.</summary>
    public List<SwitchingSample> Trace()
    {
        CheckSize(Result.TimeStep, Result.Duration, MostTraceRows);
        var rows = new List<SwitchingSample>();
        var worst = new Shot([.. Result.ClosingTime], Result.Duration);
        var circuit = _case.Circuit(Result.TimeStep);
        circuit.Run([worst], _context.Cancellation, rows);
        return rows;
    }

    private static IEnumerable<double> Reported(SwitchingResult r) =>
        [r.Mean, r.Ue2 ?? r.Mean, r.Maximum, r.PhaseToPhaseMean, r.PhaseToPhaseMaximum, .. r.Profile];

    private static double? Deviation(double[] peaks) => peaks.Length > 1 ? peaks.StandardDeviation() : null;

    private static double TwoPercent(double[] peaks) => peaks.Mean() + Probability.TwoPercent * (Deviation(peaks) ?? 0);

    private static double? Ue2(double[] peaks) =>
        peaks.Length switch
        {
            1 => null,
            < ManyShots => TwoPercent(peaks),
            _ => Min(TwoPercent(peaks), peaks.Max()),
        };

    // The fitted 2 % value at each place along the line, over that of the peaks.
    private static IEnumerable<double> Profile(ShotPeaks[] shots)
    {
        double Ue2At(int place) => TwoPercent(Array.ConvertAll(shots, shot => shot.AlongLine[place]));

        var alongLine = Enumerable.Range(0, shots[0].AlongLine.Length).Select(Ue2At).ToArray();
        var judged = TwoPercent(Array.ConvertAll(shots, shot => shot.Peak));
        return alongLine.Select(ue2 => ue2 / judged);
    }

    // Reactors can tune the open phase to the power frequency, which the other two then drive.
    private void CheckOpenPhase()
    {
        if (_case.Operation != SwitchingOperation.SinglePoleReclosing)
            return;

        var induced = SteadyState.Of(_case).Max(phases => phases[0].Magnitude);
        _context.Steps?.Say($"Before it closes, the other phases induce up to {induced.In(Unit.PerUnit)} on phase A.");
        if (induced > 1)
        {
            _context.Warn(
                WarningId.OpenPhaseResonates,
                $"The open phase is near resonance, at {induced.In(Unit.PerUnit)} before it closes. "
                    + $"Saturation, corona and a neutral reactor would lower that, and are not modelled."
            );
        }
    }

    // No breaker can soften a fault, so it is the floor under what resistors and controlled closing buy.
    private SwitchingResult WithFaultFloor(SwitchingResult result)
    {
        var isSoftened = _case.Resistor > 0 || _case.Controlled;
        if (!isSoftened || result.Ue2 is not { } ue2)
            return result;

        var fault = _case with
        {
            Operation = SwitchingOperation.FaultInitiation,
            Shots = ManyShots,
            Duration = null,
            TimeStep = result.TimeStep,
        };
        var faulted = new SwitchingSimulation(fault, _context.Silent()).Result;

        // Its waves double at an inductive source, so the ends can lie well above mid-line.
        var floor = faulted.Ue2!.Value * faulted.Profile.Max();
        if (ue2 < floor)
        {
            _context.Warn(
                WarningId.FaultGoverns,
                $"Ue2 is {ue2.In(Unit.PerUnit)}, but a fault at mid-line gives {floor.In(Unit.PerUnit)} at the worst place. "
                    + $"The fault then governs, and a design for this operation alone is too weak.",
                hint: "Study -Operation FaultInitiation too."
            );
        }

        return result with
        {
            FaultUe2 = floor,
        };
    }

    private SwitchingResult Refine(SwitchingResult coarse)
    {
        for (var halvings = 0; halvings < MostHalvings; halvings++)
        {
            var halfStep = coarse.TimeStep / 2;
            if (!Fits(halfStep, LatestEnd, MostSteps))
                break;

            var fine = Run(halfStep);
            var moved = Reported(coarse).Zip(Reported(fine), (a, b) => Abs(a - b) / Max(b, 1e-9)).Max();
            _context.Steps?.Say(
                $"Halving a step of {1000 * coarse.TimeStep:G4} µs moves the peaks by up to {100 * moved:F2} %."
            );
            if (moved < Converged)
                return coarse;
            coarse = fine;
        }

        _context.Warn(
            WarningId.NotConverged,
            $"The peaks could not be shown to be within 1 % of those at a shorter step. "
                + $"A very strong source on a line with little loss gives spikes that a real line would damp."
        );
        return coarse;
    }

    private bool Fits(double step, double end, double mostSteps)
    {
        var steps = end / step;
        var delaySteps = Max(GroundQuarterTime, AerialQuarterTime) / step;
        return steps <= mostSteps && steps * _case.ShotCount <= MostShotSteps && delaySteps <= MostDelaySteps;
    }

    private void CheckSize(double step, double end, double mostSteps)
    {
        if (!Fits(step, end, mostSteps))
        {
            throw new InputException(
                ErrorIds.TooLarge,
                nameof(_case.TimeStep),
                Invariant(
                    $"{_case.ShotCount} shots of {end / step:N0} steps of {1000 * step:G3} µs would need "
                        + $"gigabytes or hours. The limits are {mostSteps:N0} steps in a shot, "
                        + $"{MostDelaySteps:N0} along a quarter of the line and {MostShotSteps:G1} in all. "
                        + $"Give a longer TimeStep or Length, a shorter Duration or fewer Shots."
                )
            );
        }
    }

    private SwitchingResult Run(double step)
    {
        CheckSize(step, LatestEnd, MostSteps);

        // Shots that end together share a batch, so that no lane idles.
        var order = Enumerable.Range(0, _shots.Length).OrderBy(i => _shots[i].End).ToArray();
        var batches = Simd.InBatches(Array.ConvertAll(order, i => _shots[i]));
        using var circuits = new ThreadLocal<IShotCircuit>(() => _case.Circuit(step));
        ShotPeaks[] RunBatch(int i, StudyContext _) => circuits.Value.Run(batches[i], _context.Cancellation);
        var peaksByBatch = AllCores.Map(batches.Count, RunBatch, "Closing the breaker", _context);

        // Back to the order in which they were drawn.
        var shots = peaksByBatch.SelectMany(batch => batch).ToArray();
        Array.Sort(keys: order, items: shots);
        return Summary(shots, step);
    }

    private SwitchingResult Summary(ShotPeaks[] shots, double step)
    {
        var line = _case.Line;
        var drawn = _case.ClosingTime is null;
        var peaks = Array.ConvertAll(shots, shot => shot.Peak);
        var between = Array.ConvertAll(shots, shot => shot.BetweenPhases);
        var highest = Array.IndexOf(peaks, peaks.Max());
        var worst = _shots[highest];
        if (shots[highest].IsRising)
        {
            _context.Warn(
                WarningId.RunTooShort,
                $"The highest peak comes in the last half cycle of its run, so the voltage may still be rising.",
                hint: "Give a longer -Duration, and check for resonance with Get-TemporaryOvervoltage."
            );
        }

        if (peaks.Max() == 0)
        {
            throw InputException.Conflict(
                nameof(_case.Duration),
                $"The run ends before the first wave reaches the open end. Give a longer Duration."
            );
        }

        return new()
        {
            Tower = line.Tower,
            Circuit = line.CircuitNumber,
            Operation = _case.Operation,
            ConstantLosses = _case.Fitted is null,
            HighestVoltage = line.Voltage,
            Frequency = line.Hertz,
            Length = line.Kilometres,
            R1 = line.Positive.R,
            L1 = line.L1!.Value,
            C1 = line.C1!.Value,
            R0 = line.Zero.R,
            L0 = line.L0!.Value,
            C0 = line.C0!.Value,
            SourceResistance = line.Source.R,
            SourceInductance = line.SourceInductance ?? 1000 * line.Source.L,
            ShortCircuitPower = line.ShortCircuitPower,
            ShuntCompensation = line.ShuntCompensation,
            ReactorPosition = line.ShuntCompensation > 0 ? line.ReactorPosition : null,
            TrappedCharge = _case.TrappedCharge is null ? null : new(_case.Trapped),
            ClosingResistor = _case.ClosingResistor,
            InsertionTime = _case.Resistor > 0 ? _case.Insertion : null,
            Controlled = _case.Controlled,
            ArresterRating = _case.ArresterRating,
            Shots = shots.Length,
            PoleSpan = drawn && _case.Operation == SwitchingOperation.Closing ? _case.Span : null,
            Seed = drawn ? Draws.SeedOf(_case.Seed) : null,
            TimeStep = step,
            ClosingTime = new(worst.Closing),
            Duration = worst.End,
            Mean = peaks.Mean(),
            StandardDeviation = Deviation(peaks),
            Ue2 = Ue2(peaks),
            Maximum = peaks.Max(),
            PhaseToPhaseMean = between.Mean(),
            PhaseToPhaseDeviation = Deviation(between),
            PhaseToPhaseMaximum = between.Max(),
            Alpha = shots.Average(shot => shot.Alpha),
            ArresterEnergy = _case.ArresterRating is null ? null : shots.Max(shot => shot.ArresterEnergy),
            Profile = new(Profile(shots)),
            Peaks = new(peaks),
            PhaseToPhasePeaks = new(between),
        };
    }
}
