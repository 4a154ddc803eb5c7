using LineShield.Insulation;
using LineShield.LineModel;
using LineShield.Storms;

namespace LineShield.Transients;

/// <summary>One stroke, or the search for the critical one, as a result or as its waveforms.</summary>
internal sealed class SurgeSimulation
{
    // A step of more than this many default ones gets a warning; exactly four must not.
    private const double CoarseStep = 4.001;

    // The part of its peak current above which an arrester has not finished.
    private const double StillConducting = 0.05;

    // The critical waves only touch the string's strength, and rounding must not leave them short of it.
    private const double JustOver = 1 + 1e-9;

    private readonly SurgeLayout _layout;
    private readonly SurgeCircuit _circuit;
    private readonly double? _given;
    private readonly double? _powerAngle;

    // The given or the critical current, and what takes the waves of the circuit's last run to it.
    private readonly double? _crest;
    private readonly double _scale = 1;

    private readonly double[] _power; // for each phase
    private readonly double[] _flashoverTimes; // for each string
    private readonly double? _charge;
    private readonly StudyContext _context;

    /// <param name="surge">The case.</param>
    /// <param name="current">The crest in kA, or null to search.</param>
    /// <param name="powerAngle">In degrees, or null for no power-frequency voltage.</param>
    /// <param name="context">Takes the warnings.</param>
    /// <param name="guess">Where a search starts, in kA.</param>
    /// <param name="store">Lends the waves, which are then good only as long as it is.</param>
    public SurgeSimulation(
        SurgeCase surge,
        double? current,
        double? powerAngle,
        StudyContext context,
        double? guess = null,
        WaveStore? store = null
    )
    {
        context.Repeat(surge.Structure.FootingWarnings);
        surge.Structure.CheckHoldsOperatingVoltage();
        StringRoom.Question(surge.Tower, context);
        surge.Structure.QuestionArresters(context);
        _layout = new SurgeLayout(surge);
        if (Abs(surge.Distance ?? double.PositiveInfinity) < SurgeCase.NearField)
        {
            context.Warn(
                WarningId.StrokeTooNear,
                $"Within {SurgeCase.NearField.In(Unit.Metre)} of a line an induced voltage is only rough, and most strokes end on the line itself."
            );
        }

        _given = Quantities.Current.Check(current);
        _powerAngle = Quantities.PowerAngle.Check(powerAngle);
        _context = context;
        _power = Array.ConvertAll(_layout.Phases, phase => surge.PowerVoltage(phase, powerAngle));
        context.Steps?.ShowModel(_layout, _powerAngle);
        if (_layout.TimeStep > CoarseStep * _layout.ConvergedStep)
        {
            context.Warn(
                WarningId.TimeStepCoarse,
                $"TimeStep is much longer than the default, so peaks and currents may be off by more than 1 %.",
                hint: "Halve it to check."
            );
        }

        var search = new CriticalCurrentSearch(_layout, context.Cancellation, store);
        var flashoverScale = 1.0;
        _circuit = search.Circuit;
        if (current is { } crest)
        {
            var power = Array.ConvertAll(_power, voltage => new Lanes(voltage));
            _circuit.Run(new Lanes(crest), power, context.Cancellation);
            _crest = crest;
        }
        else
        {
            var answer =
                surge.IsLinear || surge.OthersConduct
                    ? search.Find([new CriticalCurrentSearch.Question(powerAngle, Guess: guess)])[0]
                    : search.FindOne(powerAngle);
            _crest = answer.Current;
            _scale = (answer.Current / answer.Trial) ?? 0;
            flashoverScale = answer.Current is null ? 0 : answer.Scale * JustOver;
            if (_crest is null)
            {
                context.Warn(
                    WarningId.NoCriticalCurrent,
                    $"No stroke up to {CriticalCurrentSearch.Largest} kA flashes a string over, "
                        + $"so there is no critical current."
                );
            }
        }

        _flashoverTimes = Array.ConvertAll(_circuit.Strings, waves => FlashoverTime(waves, flashoverScale));
        _charge = HighestCharge();
        if (context.Steps is { } steps)
            ShowOutcome(steps);
    }

    /// <summary>A circuit's own flashover, whatever has flashed over before it.</summary>
    public static SurgeSimulation OfCircuit(
        SurgeCase surge,
        int circuit,
        double? current,
        double? powerAngle,
        StudyContext context
    )
    {
        var asked = surge with
        {
            AskedCircuit = circuit,
            OthersConduct = surge.Structure.Phases.Any(phase => phase.Circuit != circuit),
        };
        if (current is not null || !asked.OthersConduct)
            return new(asked, current, powerAngle, context);

        var first = new CriticalCurrentSearch(new(surge), context.Cancellation).Find([new(powerAngle)])[0];
        var goesFirst =
            first.Current is null || first.Phases.Any(phase => surge.Structure.Phases[phase].Circuit == circuit);
        return goesFirst
            ? new(asked with { OthersConduct = false }, null, powerAngle, context)
            : new(asked, null, powerAngle, context, CriticalCurrentSearch.JustAbove * first.Current);
    }

    /// <summary>The waves behind a result; none where it needed neighbours or circuits that it does not hold.</summary>
    public static List<SurgeSample> TraceOf(SurgeResult r, StudyContext context)
    {
        if (r.AlongLine || r.PerCircuit)
            return [];

        var line = new SurgeCase(Structure.Of(r.Tower));
        var surge = (r.Distance is { } distance ? line.Beside(distance) : line) with
        {
            Target = r.Target,
            StruckPhase = r.Target == StrokeTarget.Phase ? StruckPhase(r.Tower, r.Phase, r.Circuit) : 0,
            Waveform = r.Waveform,
            FrontTime = r.FrontTime,
            TailTime = r.TailTime,
            Flashover = r.Flashover,
            LeaderConstant = r.LeaderConstant,
            LeaderGradient = r.LeaderGradient,
            TowerModel = r.TowerModel,
            NoCorona = r.NoCorona,
            SpanVelocity = r.SpanVelocity,
            TimeStep = r.TimeStep,
            GivenDuration = r.Duration,
        };
        return [.. new SurgeSimulation(surge, r.Current, r.PowerAngle, context).Trace(everyPhase: false)];
    }

    /// <summary>Which of the tower's phases a stroke hits: the one named, or else the one most exposed.</summary>
    public static int StruckPhase(Tower tower, Phase? phase, double? circuit)
    {
        bool IsNamed(Conductor c) => (phase is null || c.Phase == phase) && (circuit is null || c.Circuit == circuit);

        var exposure = new Exposure(tower);
        var named = Enumerable.Range(0, exposure.Phases.Length).Where(i => IsNamed(exposure.Phases[i])).ToList();
        if (named.Count == 0)
        {
            var labels = string.Join(", ", tower.Phases.Select(c => c.Label));
            throw InputException.Conflict(
                nameof(Phase),
                $"Tower '{tower}' has no such Phase and Circuit. It has {labels}."
            );
        }

        // Rounded, so that of two mirrored phases the first is taken.
        var distance = Exposure.StrikingDistance(StrokeCurrents.LowestCurrent);
        double ExposedWidth(int i) => Round(exposure.Width(i, distance, exposure.GroundFactor(exposure.Phases[i])), 6);
        return named.OrderByDescending(ExposedWidth).First();
    }

    public SurgeResult Result()
    {
        var surge = _layout.Case;
        var first = FirstToFlashOver();
        var path = surge.Structure.Head.Weakest;
        var struck = surge.Target == StrokeTarget.Phase ? _layout.Phases[surge.StruckPhase] : null;
        var flashed = first is null ? null : _layout.Phases[first.Phase];
        var arresters = Array.FindAll(_circuit.Strings, waves =>
            _crest is not null && waves.ArresterCurrent is not null
        );
        if (arresters.Any(StillConducts))
        {
            _context.Warn(
                WarningId.RunTooShort,
                $"An arrester still conducts when the run ends, so ArresterEnergy is not that of the whole stroke.",
                hint: "Give a longer -Duration, such as 200."
            );
        }

        return new()
        {
            Tower = surge.Tower,
            Target = surge.Target,
            Distance = surge.Distance,
            Phase = struck?.Phase,
            Circuit = struck?.Circuit ?? surge.AskedCircuit,
            AlongLine = surge.Neighbours is not null,
            PerCircuit = surge.AskedCircuit is not null,
            FlashoverTower = first is null ? null : _layout.Structures[first.Place]!.Tower.Name,
            FootingResistance = surge.Tower.FootingResistance,
            SoilResistivity = surge.Tower.SoilResistivity,
            ImpulseImpedance = surge.Structure.Footing.ImpulseImpedance,
            InsulatorLength = surge.Tower.InsulatorLength,
            Waveform = surge.Waveform,
            FrontTime = surge.FrontTime,
            TailTime = surge.TailTime,
            Flashover = surge.Flashover,
            LeaderConstant = surge.LeaderConstant,
            LeaderGradient = surge.LeaderGradient,
            PowerAngle = _powerAngle,
            TowerModel = surge.TowerModel,
            NoCorona = surge.NoCorona,
            SpanVelocity = surge.SpanVelocity,
            TimeStep = _layout.TimeStep,
            Duration = surge.Duration,
            FlashoverPath = path.Path,
            FlashoverDistance = path.Distance,
            AltitudeFactor = surge.Structure.Head.AltitudeFactor,
            Current = _given,
            CriticalCurrent = _given is null ? _crest : null,
            PeakTowerVoltage = _crest is null ? null : Peak(_circuit.TowerVoltage, 0),
            PeakInsulatorVoltage = _crest is null ? null : _circuit.Strings.Max(PeakVoltage),
            FlashoverPhase = flashed?.Phase,
            FlashoverCircuit = flashed?.Circuit,
            FlashoverTime = first is null ? null : _flashoverTimes.Min(),
            PeakArresterCurrent = arresters.Max(waves => (double?)Peak(waves.ArresterCurrent!, 0)),
            ArresterEnergy = arresters.Max(waves => (double?)Energy(waves)),
            ArresterCharge = _charge,
            Raised = _context.TakeWarnings(),
        };
    }

    /// <summary>For every string, or for the one that flashes over first or else has the highest voltage.</summary>
    public IEnumerable<SurgeSample> Trace(bool everyPhase)
    {
        _context.TakeWarnings();
        var strings = everyPhase
            ? Array.FindAll(_circuit.Strings, waves => waves.Place == _layout.Home)
            : [MostStressed()];
        var steps = Enumerable.Range(0, _crest is null ? 0 : _layout.Steps);
        return steps.SelectMany(_ => strings, Sample);
    }

    private void ShowOutcome(Steps steps)
    {
        steps.ShowCriterion(_layout.Case.Flashover);
        if (_given is null)
            steps.Say($"A search finds the smallest crest I that flashes a string over.");
        if (_crest is null)
        {
            steps.Show($"I > {CriticalCurrentSearch.Largest} kA");
            return;
        }

        steps
            .Say($"A stroke of crest I gives the peak voltages VT at the tower's top and VI across a string.")
            .Show(
                $"I = {_crest:F2} kA; VT = {Peak(_circuit.TowerVoltage, 0):F1} kV; "
                    + $"VI = {_circuit.Strings.Max(PeakVoltage):F1} kV"
            );
        if (FirstToFlashOver() is { } first)
        {
            steps.Say(
                $"The first to flash over is {_layout.Phases[first.Phase].Label}, "
                    + $"at {_flashoverTimes.Min():F2} µs."
            );
        }

        if (
            _circuit.Strings.Where(waves => waves.ArresterCurrent is not null).Max(waves => (double?)Energy(waves)) is
            { } energy
        )
        {
            steps
                .Say($"E is the most energy that an arrester takes from its voltage v and current i.")
                .Show($"E = ∫ v·i dt = {energy:G4} kJ");
        }

        if (_charge is not null)
        {
            steps
                .Say($"Q is the most charge that an arrester passes over the whole stroke.")
                .Show($"Q = ∫ |i| dt = {_charge:G2} C");
        }
    }

    private double? HighestCharge()
    {
        var surge = _layout.Case;
        if (_given is not { } crest)
            return null;

        // An induced surge is over within the run.
        if (surge.Target == StrokeTarget.Ground)
        {
            var currents = _circuit.Strings.Select(waves => waves.ArresterCurrent).OfType<Lanes[]>();
            return currents.Max(current => (double?)current.Sum(sample => Abs(sample[0]))) * _layout.TimeStep / 1000;
        }

        if (!(surge with { Reach = Reach.Charge }).Structures.Any(each => each.HasArresters))
            return null;
        var power = Array.ConvertAll(_power, voltage => new Lanes(voltage));
        return new StrokeCharge(surge)
            .Of(new(crest), power, _context.Cancellation)
            .Max(each => (double?)each.Charge[0]);
    }

    private SurgeSample Sample(int step, StringWaves waves)
    {
        var crest = _crest!.Value;
        var phase = _layout.Phases[waves.Phase];
        var flashover = _flashoverTimes[Array.IndexOf(_circuit.Strings, waves)];
        return new SurgeSample
        {
            Tower = _layout.Case.Tower,
            Target = _layout.Case.Target,
            Distance = _layout.Case.Distance,
            Crest = crest,
            Time = Round(step * _layout.TimeStep, 9),
            Current = crest * _layout.Shape[step],
            TowerVoltage = _scale * _circuit.TowerVoltage[step][0],
            Phase = phase.Phase!.Value,
            Circuit = phase.Circuit!.Value,
            InsulatorVoltage = _scale * waves.Voltage[step][0] + _power[waves.Phase],
            FlashoverVoltage = (waves.Criterion as VoltTimeCurve)?.Strength(step, waves.Length),
            ArresterCurrent = waves.ArresterCurrent?[step][0],
            FlashoverTime = double.IsInfinity(flashover) ? null : flashover,
        };
    }

    private double FlashoverTime(StringWaves waves, double scale)
    {
        var times = waves.Criterion.FlashoverTime(waves, new Lanes(scale), new Lanes(_power[waves.Phase]));
        return times[0];
    }

    private StringWaves MostStressed() => FirstToFlashOver() ?? _circuit.Strings.OrderByDescending(PeakVoltage).First();

    // Of strings that go in the same step, the one under the higher voltage.
    private StringWaves? FirstToFlashOver()
    {
        var earliest = _flashoverTimes.Min();
        if (double.IsInfinity(earliest))
            return null;

        var together = _circuit.Strings.Where((_, i) => _flashoverTimes[i] == earliest);
        return together
            .OrderByDescending(waves => Round(PeakVoltage(waves) / waves.Length, 6))
            .ThenBy(waves => Abs(waves.Place - _layout.Home))
            .FirstOrDefault();
    }

    private bool StillConducts(StringWaves waves)
    {
        var current = waves.ArresterCurrent!;
        return Abs(current[_layout.Steps - 1][0]) > StillConducting * Peak(current, 0);
    }

    private double PeakVoltage(StringWaves waves) => Peak(waves.Voltage, _power[waves.Phase]);

    [MethodImpl(Simd.Kernel)]
    private double Peak(Lanes[] wave, double offset)
    {
        var peak = Lanes.Zero;
        for (var step = 0; step < _layout.Steps; step++)
            peak = Simd.Larger(Vector.Abs(wave[step] * _scale + new Lanes(offset)), peak);
        return peak[0];
    }

    // In kJ: kV × kA × µs is joules.
    [MethodImpl(Simd.Kernel)]
    private double Energy(StringWaves waves)
    {
        var sum = 0.0;
        for (var step = 0; step < _layout.Steps; step++)
        {
            var voltage = waves.Voltage[step][0] + _power[waves.Phase];
            sum += voltage * waves.ArresterCurrent![step][0];
        }

        return sum * _layout.TimeStep / 1000;
    }
}
