using LineShield.Insulation;
using LineShield.LineModel;

namespace LineShield.Transients;

/// <summary>
/// What stays the same over all runs of a case: the places along the line, the conductors and the time step. See
/// docs/waves.md.
/// </summary>
internal sealed class SurgeLayout
{
    private const double StepsPerFront = 400;
    private const double StepsPerSpan = 40;
    private const double LongestStep = 0.01; // µs

    // Far along an endless line over poor soil the voltage turns round and grows without limit, which the losses and
    // ends of a real line prevent. So strings are watched only up to so many metres from the stroke's place.
    private const double WatchedBeside = 500;
    private const double MostBytes = 400e6;

    public SurgeLayout(SurgeCase surge)
    {
        if (!surge.CountsCharge)
            surge.Check();
        Case = surge;
        Phases = surge.Structure.Phases;
        Span = new SpanConductors(surge);

        // Travel times from the stroke. A struck tower counts as the one on the left.
        var toLeftTower =
            surge.Target == StrokeTarget.MidSpan || surge.PhaseInSpan ? surge.Position * surge.StruckSpanTime : 0;
        var isAtTower = toLeftTower == 0;

        // A line that is the same both ways from the stroke is solved on one side only.
        IsMirrored = surge.Neighbours is null && (isAtTower || surge.Position == 0.5);
        var places = PlacesAlongTheLine(toLeftTower, isAtTower);
        Places = [.. places.Select(place => place.Time)];
        Structures = [.. places.Select(place => place.Structure)];
        Levels = Array.ConvertAll(Structures, each => each is null ? null : new TowerLevels(each, surge.MayShort));
        Struck = Array.IndexOf(Places, 0);
        Home =
            isAtTower ? Struck
            : IsMirrored ? Struck + 1
            : Struck - 1;

        var watchesAll = surge.Neighbours is not null || surge.OthersConduct;
        bool IsWatched(int place) =>
            surge.Target == StrokeTarget.Ground
                ? Abs(MetresAlong(Places[place])) <= WatchedBeside
                : Structures[place] is not null && (watchesAll || Abs(place - Struck) <= (isAtTower ? 0 : 1));
        Watched = surge.CountsCharge ? [] : [.. Enumerable.Range(0, Places.Length).Where(IsWatched)];

        var shortestSpan = Places
            .Zip(Places.Skip(1), (left, right) => right - left)
            .DefaultIfEmpty(surge.SpanTime)
            .Min();
        var shortest = ShortestLine(shortestSpan);
        ConvergedStep = DefaultStep(shortest.TravelTime);
        TimeStep = surge.TimeStep ?? ConvergedStep;
        Delay.CheckStep(TimeStep, shortest.TravelTime, Unit.Microsecond, shortest.Name);
        Steps = CountSteps();

        var shape = StrokeShape.Of(surge.Waveform, surge.FrontTime, surge.TailTime);
        Shape = new double[Steps];
        for (var step = 0; step < Steps; step++)
            Shape[step] = shape(step * TimeStep);
        Criteria = Array.ConvertAll(Watched, CriterionAt);
        Induced = surge.Target == StrokeTarget.Ground ? OpenLineVoltages.Of(this) : null;
    }

    public SurgeCase Case { get; }

    public Conductor[] Phases { get; }

    public SpanConductors Span { get; }

    /// <summary>At each place; null at a stroke to the span, like its levels.</summary>
    public Structure?[] Structures { get; }

    public TowerLevels?[] Levels { get; }

    /// <summary>
    /// The travel time from the stroke to each tower, and to the stroke itself. Past the last, the line is matched.
    /// </summary>
    public double[] Places { get; }

    public int Struck { get; }

    /// <summary>The place of the case's own tower.</summary>
    public int Home { get; }

    public bool IsMirrored { get; }

    /// <summary>
    /// The places whose strings are watched. Among equal towers, those next to the stroke are the most stressed.
    /// </summary>
    public int[] Watched { get; }

    /// <summary>For each watched tower.</summary>
    public FlashoverCriterion[] Criteria { get; }

    /// <summary>The default step.</summary>
    public double ConvergedStep { get; }

    public double TimeStep { get; }

    public int Steps { get; }

    /// <summary>The stroke's current over its crest, at each step.</summary>
    public double[] Shape { get; }

    /// <summary>Those of <see cref="OpenLineVoltages"/>; null for a stroke to the line.</summary>
    public double[][][]? Induced { get; }

    public double MetresAlong(double travelTime) => Round(travelTime / Case.TimeOver(1), 6);

    /// <summary>When a place first feels the stroke.</summary>
    public double ArrivalAt(int place)
    {
        if (Case.Distance is not { } distance)
            return Abs(Places[place]);

        var (x, y) = (MetresAlong(Places[place]), Case.Tower.Conductors.Min(c => Abs(distance - c.X)));
        return Sqrt(x * x + y * y) / SurgeCase.LightSpeed;
    }

    private List<(double Time, Structure? Structure)> PlacesAlongTheLine(double toLeftTower, bool isAtTower)
    {
        var like = new Neighbours.Neighbour(Case.Structure, Case.Structure.Span);
        var count = Case.Reach.CountOver(like.Span);
        var behind = Case.Neighbours?.Behind ?? Enumerable.Repeat(like, IsMirrored ? 0 : count - 1);
        var ahead = Case.Neighbours?.Ahead ?? Enumerable.Repeat(like, count);

        List<(double Time, Structure? Structure)> places =
            isAtTower || !IsMirrored ? [(isAtTower ? 0 : -toLeftTower, Case.Structure)] : [];
        var time = -toLeftTower;
        foreach (var (structure, span) in behind)
        {
            time -= Case.TimeOver(span);
            places.Add((time, structure));
        }

        time = -toLeftTower;
        foreach (var (structure, span) in ahead)
        {
            time += Case.TimeOver(span);
            places.Add((time, structure));
        }

        if (!isAtTower)
            places.Add((0, null));
        return [.. places.OrderBy(place => place.Time)];
    }

    private (double TravelTime, string Name) ShortestLine(double shortestSpan)
    {
        if (Case.TowerModel == TowerModel.Line)
        {
            var towers = Levels.OfType<TowerLevels>().ToList();
            var shortestSection = towers.Min(levels => Enumerable.Range(0, levels.Count).Min(levels.LengthUnder));
            var travelTime = shortestSection / SurgeCase.LightSpeed;
            if (travelTime < shortestSpan)
            {
                return (
                    travelTime,
                    towers.Exists(levels => levels.Count > 1)
                        ? "the tower between two arresters' crossarms"
                        : "the tower"
                );
            }
        }

        return (shortestSpan, "the span");
    }

    private double DefaultStep(double shortestTravel)
    {
        // The concave front does most of its rise in its last third.
        var fewestSteps = Case.Waveform == Waveform.Cigre ? 3 * StepsPerFront : StepsPerFront;

        // An induced voltage does not ring between the poles.
        var stepsPerSpan = Case.Target == StrokeTarget.Ground ? 1 : StepsPerSpan;
        var longestStep = Min(Min(LongestStep, Case.SpanTime / stepsPerSpan), shortestTravel);

        // The crest falls on a step.
        var stepsToCrest = Ceiling(Max(fewestSteps, Case.FrontTime / longestStep));
        return Case.FrontTime / stepsToCrest;
    }

    private int CountSteps()
    {
        var lastArrival = Watched.Select(ArrivalAt).DefaultIfEmpty().Max();
        var steps = Ceiling(Round(Min(lastArrival + Case.Duration, Case.EndTime ?? double.MaxValue) / TimeStep, 6)) + 1;

        // Waves run both ways, and a delay line's buffer may be twice its length.
        var recordedSamples = steps * 2 * (1 + Watched.Length * Phases.Length);
        var travelPerPlace = Span.Count * Case.SpanTime + Case.Tower.Height / SurgeCase.LightSpeed;
        var travellingSamples = 4 * Places.Length * travelPerPlace / TimeStep;
        var inducedSamples = Case.Target == StrokeTarget.Ground ? steps * Places.Length * (1 + Phases.Length) : 0;
        var bytes = sizeof(double) * (Lanes.Count * (recordedSamples + travellingSamples) + inducedSamples);
        if (bytes > MostBytes)
        {
            throw new InputException(
                ErrorIds.TooLarge,
                nameof(TimeStep),
                Invariant(
                    $"{steps:N0} steps of {TimeStep:G3} µs would need {bytes / 1e6:N0} MB, "
                        + $"and the limit is {MostBytes / 1e6} MB. Give a longer TimeStep or a shorter Duration."
                )
            );
        }

        return (int)steps;
    }

    private FlashoverCriterion CriterionAt(int place)
    {
        var clock = new FlashoverCriterion.Clock(TimeStep, Steps, Arrival: ArrivalAt(place));
        return FlashoverCriterion.For(Case.Flashover, Case.LeaderConstant, Case.LeaderGradient, clock);
    }
}
