using LineShield.Insulation;

namespace LineShield.Transients;

/// <summary>
/// Finds the smallest strokes that flash a string over. A run tells by what scale its waves fall short of that. A
/// linear circuit needs one run; any other is run again until the scale is 1.
/// </summary>
internal sealed class CriticalCurrentSearch(SurgeLayout layout, CancellationToken cancellation, WaveStore? store = null)
{
    /// <summary>In kA. No stroke on record comes near it.</summary>
    public const double Largest = 1000;

    /// <summary>A search for a later circuit starts this many times above the current of the first.</summary>
    public const double JustAbove = 1.02;

    // Strings whose scales differ by less than this part flash over together.
    private const double Tie = 1e-6;

    // The tolerance in ln current that is enough for an outage rate.
    private const double ForRates = 1e-2;
    private const int MostRuns = 40;

    // The fans of one question: their spacings in ln current, and the coarse circuit of the first.
    private const double UsualCurrent = 50; // kA
    private const double WideFan = 0.6;
    private const double RoughFan = 0.15;
    private const double CloseFan = 0.012;
    private const double RoughStepsPerFront = 40;
    private const double RoughlySettled = 1e-2; // kA

    private readonly bool _isLinear = layout.Case.IsLinear;
    private bool _hasUnitResponse;
    private int[]? _mostStressedFirst;

    public SurgeCircuit Circuit { get; } = new(layout, store);

    /// <summary>
    /// The answers to many questions, in lanes and on all cores. They do not depend on the number of cores.
    /// </summary>
    public static Answer[] Find(
        SurgeLayout layout,
        IReadOnlyList<Question> questions,
        StudyContext context,
        double guess = Largest
    )
    {
        var batches = Simd.InBatches(questions);
        var workers = layout.Case.IsLinear ? 1 : Min(batches.Count, context.Threads);

        // The batches are dealt out in turn, so that each worker needs one circuit only.
        List<Answer[]> ShareOf(int worker, StudyContext _)
        {
            using var store = new WaveStore();
            var search = new CriticalCurrentSearch(layout, context.Cancellation, store);
            var answers = new List<Answer[]>();
            for (var i = worker; i < batches.Count; i += workers)
                answers.Add(search.Find(batches[i], guess, ForRates));
            return answers;
        }

        var shares = AllCores.Map(workers, ShareOf, "Searching for critical currents", context);
        return [.. batches.SelectMany((_, i) => shares[i % workers][i / workers])];
    }

    /// <summary>
    /// At most one question for each lane. <see cref="Circuit"/> is left with the waves of the last run.
    /// </summary>
    public Answer[] Find(Question[] questions, double guess = Largest, double tolerance = CurrentBracket.Exact)
    {
        Lanes PowerVoltage(Conductor phase) =>
            Simd.Across(questions, question => layout.Case.PowerVoltage(phase, question.PowerAngle));

        var power = Array.ConvertAll(layout.Phases, PowerVoltage);
        var lowestOnly = questions.All(question => question.Phase is null);
        double FirstTrial(Question question) => _isLinear ? 1 : Min(question.Guess ?? guess, Largest);
        var brackets = Array.ConvertAll(questions, question => new CurrentBracket(FirstTrial(question), tolerance));
        var answers = new Answer?[questions.Length];
        for (var run = 1; answers.Contains(null); run++)
        {
            if (!_hasUnitResponse)
                Circuit.Run(Simd.Across(brackets, bracket => bracket.Trial), power, cancellation);
            _hasUnitResponse = _isLinear;

            var scales = Scales(power, lowestOnly);
            for (var lane = 0; lane < questions.Length; lane++)
            {
                if (answers[lane] is not null)
                    continue;
                var strings = StringsAskedFor(questions[lane], scales, lane);
                answers[lane] = Settle(brackets[lane], strings, isLastRun: run == MostRuns);
            }
        }

        return answers!;
    }

    /// <summary>
    /// One question about a circuit that is not linear and in which nothing shorts. A coarse copy tells where to look,
    /// so the circuit itself is mostly run once. It is left with the waves of the answer.
    /// </summary>
    public Answer FindOne(double? powerAngle)
    {
        var surge = layout.Case;
        var longestStep = Min(surge.FrontTime / RoughStepsPerFront, surge.TimeOver(surge.ShortestSpan) / 2);
        var rough = surge with
        {
            TowerModel = surge.TowerModel == TowerModel.None ? TowerModel.None : TowerModel.Inductance,
            TimeStep = surge.FrontTime / Ceiling(surge.FrontTime / longestStep),
            Settled = RoughlySettled,
        };
        using var roughStore = new WaveStore();
        var first = new CriticalCurrentSearch(new(rough), cancellation, roughStore);
        var guess = first.Find(powerAngle, new CurrentFan(UsualCurrent, WideFan, RoughFan)).Current;
        return Find(powerAngle, new CurrentFan(guess ?? Largest, CloseFan, CloseFan));
    }

    /// <summary>The same from a given start.</summary>
    public Answer Find(double? powerAngle, CurrentFan fan)
    {
        var power = Array.ConvertAll(layout.Phases, phase => new Lanes(layout.Case.PowerVoltage(phase, powerAngle)));
        for (var run = 1; run <= MostRuns; run++)
        {
            Circuit.Run(fan.Trials, power, cancellation);
            if (fan.IsSettledBy(Scales(power, lowestOnly: true).Aggregate(Simd.Smaller)))
                break;
        }

        if (fan.Root is not { } root)
            return new Answer(Current: null, Phases: [], Largest, double.PositiveInfinity);

        Circuit.Mix(fan.Weights);
        var strings = StringsAskedFor(new(powerAngle), Scales(power, lowestOnly: true), lane: 0);
        return FirstOf(strings, root, trial: root);
    }

    private List<(int Phase, int Place, double Scale)> StringsAskedFor(Question question, Lanes[] scales, int lane)
    {
        var strings = Circuit.Strings.Select((waves, i) => (waves.Phase, waves.Place, Scale: scales[i][lane]));
        return [.. strings.Where(each => question.Phase is null || each.Phase == question.Phase)];
    }

    // Null while another run is needed.
    private Answer? Settle(CurrentBracket bracket, List<(int Phase, int Place, double Scale)> strings, bool isLastRun)
    {
        var trial = bracket.Trial;
        var scale = strings.Min(each => each.Scale);
        var isSettled = _isLinear || bracket.IsSettledBy(scale) || isLastRun;
        if (!isSettled)
            return null;
        if (trial * scale > Largest)
            return new Answer(Current: null, Phases: [], trial, scale);

        return FirstOf(strings, _isLinear ? scale : bracket.Root, trial);
    }

    private Answer FirstOf(List<(int Phase, int Place, double Scale)> strings, double current, double trial)
    {
        var scale = strings.Min(each => each.Scale);
        var firstToGo = strings.Where(each => each.Scale <= scale * (1 + Tie));
        var nearest = firstToGo.OrderBy(each => Abs(each.Place - layout.Home)).First();
        return new Answer(current, [.. firstToGo.Select(each => each.Phase).Distinct()], trial, scale)
        {
            Tower = layout.Structures[nearest.Place]!.Tower,
        };
    }

    // The string under the most stress most often goes first, which spares the others most of their search.
    private Lanes[] Scales(Lanes[] power, bool lowestOnly)
    {
        var scales = new Lanes[Circuit.Strings.Length];
        var ceiling = new Lanes(double.PositiveInfinity);
        double Stress(StringWaves waves) =>
            lowestOnly && waves.Criterion is GrowingDischarge ? waves.Peak()[0] / waves.Length : 0;
        _mostStressedFirst ??=
        [
            .. Enumerable.Range(0, scales.Length).OrderByDescending(i => Stress(Circuit.Strings[i])),
        ];
        foreach (var i in _mostStressedFirst)
        {
            var waves = Circuit.Strings[i];
            scales[i] = waves.Criterion.CriticalScale(waves, power[waves.Phase], ceiling);
            if (lowestOnly)
                ceiling = Simd.Smaller(scales[i] * (1 + Tie), ceiling);
        }

        return scales;
    }

    /// <summary>
    /// At a power angle in degrees or with no power-frequency voltage; for one phase's string or for any.
    /// </summary>
    internal readonly record struct Question(double? PowerAngle = null, int? Phase = null, double? Guess = null);

    /// <summary>
    /// The current, null if none flashes over, and the phases that go first. The last run was of <c>Trial</c> kA, and
    /// just flashes over at <c>Scale</c> times its waves.
    /// </summary>
    internal sealed record Answer(double? Current, int[] Phases, double Trial = 0, double Scale = 0)
    {
        /// <summary>Where it flashes over.</summary>
        public Tower? Tower { get; init; }
    }
}
