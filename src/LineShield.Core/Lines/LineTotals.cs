using LineShield.Lightning;
using LineShield.LineModel;
using LineShield.Pollution;
using Study = (LineShield.Lightning.LightningMethod Method, int? Circuit);

namespace LineShield.Lines;

/// <summary>
/// Adds the results of structures up to lines. Each lightning method and circuit has a total of its own.
/// </summary>
internal sealed class LineTotals(LineGrouping? grouping, int top)
{
    private const double LengthTolerance = 0.01;
    private static readonly Message PollutionStudy = $"pollution";
    private static readonly StudyWarning Overcounted = new(
        WarningId.PollutionOvercounted,
        $"A surveyed structure's pollution result stands for more than its own span, so the total is too high.",
        "Leave Length and StringCount out of Get-PollutionRisk."
    );

    private readonly Dictionary<(string? Line, string? Section), Group> _groups = [];
    private readonly SurveyCoverage _coverage = new();
    private readonly TripPlaces _places = new();

    public FaultLog? Log { get; init; }

    /// <summary>The factor by which the prediction may be off.</summary>
    public double? Uncertainty { get; init; }

    /// <summary>The piped objects that could not be added.</summary>
    public int Refused { get; set; }

    public void Add(object result)
    {
        var tower = result switch
        {
            LightningResult lightning => lightning.Tower,
            PollutionResult pollution => pollution.Tower,
            _ => throw new InputException(
                ErrorIds.IncompleteInput,
                "InputObject",
                $"A {result.GetType().Name} cannot be totalled. "
                    + $"Pipe the results of Invoke-ShieldingAnalysis (without -PerPhase) or Get-PollutionRisk."
            ),
        };
        var line = SurveyCoverage.LineOf(tower);
        var section = tower is null ? (result as PollutionResult)?.Name : tower.Section;
        var key = (Line: grouping is null ? null : line, Section: grouping == LineGrouping.Section ? section : null);
        var group = _groups.TryGetValue(key, out var known) ? known : new Group(top);
        var isFurtherCircuit = result is PollutionResult circuit && group.Pollution.Continues(circuit);
        var (cause, outages) = result is LightningResult strokes
            ? group.Add(strokes)
            : group.Add((PollutionResult)result);
        if (Log is not null)
        {
            cause.Posts.Add(
                (
                    _places.Of(
                        tower ?? throw InputException.Missing(nameof(Tower), "leave FaultLog out"),
                        (int)cause.Count
                    ),
                    outages
                )
            );
        }

        if (result is PollutionResult polluted && DiffersFromSurveyedSpan(polluted))
            group.IsOvercounted = true;

        _groups[key] = group;
        group.Lines.Add(line);
        group.Surveys.Add(tower?.Survey);
        if (tower?.Files is { } files)
            group.Files.Add(files);
        group.Warnings.Add(tower?.ReadingWarnings, tower?.Name);
        group.Warnings.Add(((StudyResult)result).Raised, tower?.Name ?? section);
        if (!isFurtherCircuit)
            _coverage.Add(tower, result is LightningResult own ? group.NameOf(own) : PollutionStudy);
    }

    public List<LineOutageResult> Results(double? observed, double? years, StudyContext context)
    {
        if (_groups.Count == 0)
        {
            throw new InputException(
                ErrorIds.MissingValue,
                "InputObject",
                "No lightning or pollution result was piped, so there is no total."
            );
        }

        if (observed is not null && _groups.Count > 1)
        {
            throw InputException.Conflict(
                nameof(Quantities.ObservedOutages),
                $"ObservedOutages is one record, but GroupBy makes {_groups.Count} totals. Leave one of the two out."
            );
        }

        InputException.ThrowIfBoth(observed, nameof(Quantities.ObservedOutages), Log, nameof(FaultLog));
        var unplaced = Log is null ? [] : PlaceTheTrips(Log, context);
        years = Log?.YearsOf(years, context) ?? years;
        var ofTheLog = WarningList.Merge(Log?.Warnings, context.TakeWarnings());

        var totals = new List<LineOutageResult>();
        foreach (var entry in _groups)
        {
            // A group with pollution alone has one total, of no method.
            var methods = entry.Value.Lightning.Keys.Cast<Study?>().DefaultIfEmpty();
            foreach (var method in methods)
            {
                var total = Total(entry.Value, method, context) with { Section = entry.Key.Section };
                context.Steps?.ShowTotal(
                    total,
                    method is { } own ? entry.Value.Lightning[own] : null,
                    entry.Value.Pollution
                );
                if (Log is not null)
                {
                    var shares = Shares(entry.Value.Pollution);
                    if (method is { } study)
                        shares = Shares(entry.Value.Lightning[study]).Concat(shares);
                    total = RecordByPlace.Compared(total, shares, unplaced, years!.Value, context);
                    total = total with
                    {
                        Files = new(total.Files!.Append(Log.Source)),
                        Raised = WarningList.Merge(total.Raised, WarningList.Merge(ofTheLog, context.TakeWarnings())),
                    };
                }
                else if (observed is not null || years is not null)
                {
                    var outages = Quantities.ObservedOutages.Require(observed);
                    total = RecordTest.Compared(total, outages, Quantities.Years.Require(years), context.Steps);
                }

                totals.Add(total with { Working = context.Steps?.Take() });
            }
        }

        return totals;
    }

    private static Message NameOf(Study study) =>
        study.Circuit is null ? Say($"{study.Method}") : Say($"{study.Method} for circuit {study.Circuit}");

    private static bool DiffersFromSurveyedSpan(PollutionResult result) =>
        result is { Tower: { Survey: not null } tower, Length: { } kilometres }
        && Abs(1000 * kilometres / tower.Spans.Mean - 1) > LengthTolerance;

    // A structure's share is its part of its cause, times that cause's part of all outages.
    private static IEnumerable<StructureOutage> WorstWithShares(CauseTally cause, double allOutages)
    {
        foreach (var structure in cause.Worst)
        {
            var partOfCause = structure.OutagesPerYear / cause.OutagesApart;
            yield return structure with
            {
                Share = partOfCause * cause.Outages / allOutages,
            };
        }
    }

    private static IEnumerable<(TripPlaces.Post, double)> Shares(CauseTally cause) =>
        cause.Posts.Select(each =>
            (each.Post, each.Outages == 0 ? 0 : each.Outages * cause.Outages / cause.OutagesApart)
        );

    private List<Trip> PlaceTheTrips(FaultLog log, StudyContext context)
    {
        var unplaced = _places.Place(log, context);
        if (unplaced.Count > 0)
        {
            context.Warn(
                WarningId.TripsLeftOut,
                $"{unplaced.Count} trips have no place on the piped structures, the first in row {unplaced[0].Row:0} of '{log.Source.Name}'. "
                    + $"They count for a total of the whole, and in no section.",
                hint: "Check their names and the unit of their distances."
            );
        }

        return _groups.Count == 1 ? unplaced : [];
    }

    private LineOutageResult Total(Group group, Study? method, StudyContext context)
    {
        var lightning = method is { } known ? group.Lightning[known] : null;
        var pollution = group.Pollution.Count > 0 ? group.Pollution : null;
        var tallies = new[] { lightning, pollution }.OfType<CauseTally>().ToList();
        var length = tallies.Max(tally => tally.Kilometres);
        var outages = tallies.Sum(tally => tally.Outages);
        if (tallies.Any(tally => tally.Kilometres < (1 - LengthTolerance) * length))
        {
            context.Warn(
                WarningId.CausesCoverDifferentLengths,
                $"The lightning and pollution results cover different lengths. The rates are over the longer one."
            );
        }

        if (method?.Circuit is not null && pollution is not null)
        {
            context.Warn(
                WarningId.CircuitsTakenAlike,
                $"The lightning outages are those of one circuit, and the pollution outages those of all that were piped."
            );
        }

        if (method?.Method.Can(Capability.Draws) == true)
        {
            context.Warn(
                WarningId.SharedSeed,
                $"Structures drawn with one Seed share their error, "
                    + $"so the total is no more precise than each structure's limits."
            );
        }

        if (group.IsSwept || group.HasAlternatives)
        {
            context.Warn(
                WarningId.CountedTwice,
                $"The same tower came with different study settings, and each was added as a span of its own.",
                hint: "Total each case of a sweep apart."
            );
        }

        if (group.IsOvercounted)
            context.Warn(Overcounted);
        if (Refused > 0)
            context.Warn(WarningId.TotalIncomplete, $"The total is incomplete: {Refused} piped rows were refused.");

        bool IsInThisTotal(string survey, Message study) =>
            group.Surveys.Contains(survey)
            && (study.Equals(PollutionStudy) || (method is { } own && study.Equals(NameOf(own))));
        var covered = _coverage.Check(IsInThisTotal, context);

        var overloads = lightning?.Overloads?.Times(100 / length);
        if (overloads is not null && lightning!.LacksOverloads)
        {
            context.Warn(
                WarningId.TotalIncomplete,
                $"The duty of some structures' arresters was not studied, so the overloads are too few.",
                hint: "Give -ArresterDuty for all of them."
            );
        }

        var worst = tallies
            .SelectMany(tally => WorstWithShares(tally, outages))
            .OrderByDescending(each => each.Share)
            .Take(top)
            .ToList();
        return new()
        {
            Line = group.Lines.Count == 1 ? group.Lines.First() : null,
            Method = method?.Method,
            Circuit = method?.Circuit,
            InducedFlashoverRate = 100 * lightning?.InducedFlashovers / length,
            MultiCircuitRate = 100 * lightning?.MultiCircuitOutages / length,
            Length = length,
            TowerCount = tallies.Max(tally => tally.Count),
            ShieldingFlashoverRate = 100 * lightning?.ShieldingFlashovers / length,
            BackflashRate = 100 * lightning?.Backflashovers / length,
            LightningRate = 100 * lightning?.Outages / length,
            PollutionRate = 100 * pollution?.Outages / length,
            OutageRate = 100 * outages / length,
            LightningOutagesPerYear = lightning?.Outages,
            PollutionOutagesPerYear = pollution?.Outages,
            OutagesPerYear = outages,
            Uncertainty = Uncertainty,
            RouteProfile = new(tallies[0].Profile.Points),
            ArresterOverloadRate = overloads?.AsFitted,
            ArresterOverloadsPerYear = lightning?.Overloads?.AsFitted,
            TargetOverloadRate = lightning?.TargetOverloadRate,
            RequiredArresterClass = overloads?.LightestFor(lightning!.TargetOverloadRate!.Value),
            Complete = covered && Refused == 0 && !group.HasAlternatives,
            Worst = new(worst),
            WorstShare = worst.Count == 0 ? null : Min(1, worst.Sum(each => each.Share)),
            RouteDistance = new(tallies[0].Route.Select(stretch => stretch.End)),
            Files = new(group.Files.SelectMany(files => files).Distinct()),
            RoutePoints = new(tallies[0].Points),
            RouteRate = new(tallies[0].Route.Select(stretch => stretch.Rate)),
            Raised = WarningList.Merge(context.TakeWarnings(), WarningList.Of([.. group.Warnings.All])),
        };
    }

    private sealed class Group(int top)
    {
        private readonly Dictionary<Study, LightningResult> _last = [];

        private readonly Dictionary<Study, Message> _names = [];

        private readonly Dictionary<int, PollutionResult> _lastPolluted = [];

        public Dictionary<Study, CauseTally> Lightning { get; } = [];

        public CauseTally Pollution { get; } = new(top);

        public HashSet<string?> Lines { get; } = [];

        public HashSet<string?> Surveys { get; } = [];

        public HashSet<ValueList<InputFile>> Files { get; } = [];

        public WarningTally Warnings { get; } = new();

        public bool IsOvercounted { get; set; }

        public bool IsSwept { get; private set; }

        public bool HasAlternatives { get; private set; }

        public Message NameOf(LightningResult result) => _names[(result.Method, result.Circuit)];

        public (CauseTally Cause, double Outages) Add(LightningResult result)
        {
            var study = (result.Method, result.Circuit);
            if (_last.TryGetValue(study, out var last))
            {
                IsSwept |= last.Tower == result.Tower && last != result;
            }
            else
            {
                Lightning[study] = new(top);
                _names[study] = LineTotals.NameOf(study);
            }

            _last[study] = result;
            Lightning[study].Add(result);
            return (Lightning[study], result.OutageRate * result.Tower.Stretch / 1000 / 100);
        }

        public (CauseTally Cause, double Outages) Add(PollutionResult result)
        {
            Pollution.Add(result, result.Tower?.Line ?? result.Tower?.Survey);
            if (_lastPolluted.TryGetValue(result.Circuit ?? 0, out var last))
                HasAlternatives |= AreAlternatives(last, result);
            _lastPolluted[result.Circuit ?? 0] = result;
            return (Pollution, result.OutagesPerYear!.Value);
        }

        // Two stretches of a line differ in their names or places. The cases of a sweep differ in one setting.
        private static bool AreAlternatives(PollutionResult a, PollutionResult b)
        {
            var isSamePlace =
                a.Name == b.Name
                && a.Tower?.SurveyPosition == b.Tower?.SurveyPosition
                && a.Tower?.Station == b.Tower?.Station;
            if (!isSamePlace || a == b)
                return false;

            var hasOtherString = a.InsulatorLength != b.InsulatorLength || a.Creepage != b.Creepage;
            if (a.Name is null)
                return a.Length == b.Length && a.Esdd == b.Esdd && hasOtherString;
            return a.Length == b.Length || (a.Esdd == b.Esdd && !hasOtherString);
        }
    }
}
