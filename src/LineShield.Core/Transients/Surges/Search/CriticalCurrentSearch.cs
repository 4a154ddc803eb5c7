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

    private bool _hasUnitResponse;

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
        double FirstTrial(Question question) => layout.Case.IsLinear ? 1 : Min(question.Guess ?? guess, Largest);
        var brackets = Array.ConvertAll(questions, question => new CurrentBracket(FirstTrial(question), tolerance));
        var answers = new Answer?[questions.Length];
        for (var run = 1; answers.Contains(null); run++)
        {
            if (!_hasUnitResponse)
                Circuit.Run(Simd.Across(brackets, bracket => bracket.Trial), power, cancellation);
            _hasUnitResponse = layout.Case.IsLinear;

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
        var isSettled = layout.Case.IsLinear || bracket.IsSettledBy(scale) || isLastRun;
        if (!isSettled)
            return null;
        if (trial * scale > Largest)
            return new Answer(Current: null, Phases: [], trial, scale);

        var current = layout.Case.IsLinear ? scale : bracket.Root;
        var firstToGo = strings.Where(each => each.Scale <= scale * (1 + Tie));
        var nearest = firstToGo.OrderBy(each => Abs(each.Place - layout.Home)).First();
        return new Answer(current, [.. firstToGo.Select(each => each.Phase).Distinct()], trial, scale)
        {
            Tower = layout.Structures[nearest.Place]!.Tower,
        };
    }

    // The lowest phase is the least coupled and most often goes first, which spares the others most of their search.
    private Lanes[] Scales(Lanes[] power, bool lowestOnly)
    {
        var scales = new Lanes[Circuit.Strings.Length];
        var ceiling = new Lanes(double.PositiveInfinity);
        var lowestFirst = Enumerable.Range(0, scales.Length).OrderBy(i => layout.Phases[Circuit.Strings[i].Phase].Y);
        foreach (var i in lowestFirst)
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
