using LineShield.Lightning;
using Row = LineShield.Lines.LineAction;

namespace LineShield.Reports;

/// <summary>One work list, as a specification of what to install and where.</summary>
internal sealed class WorkListChapter(List<Row> rows) : StudyChapter<Row>(rows)
{
    public override Message Title => Number is null ? Say($"Work list") : Say($"Work list {Number}");

    public override IEnumerable<InputFile> Files => Rows.SelectMany(row => row.Files ?? Enumerable.Empty<InputFile>());

    public override IEnumerable<Message> References =>
        LightningMethods
            .SourcesOf([Rows[0].LightningMethod])
            .Concat(Rows[0].PollutionRate is null ? [] : [Sources.GomezFlores]);

    public override IEnumerable<string> Tabled => [];

    protected override IEnumerable<Message> Method =>
        [
            Paragraph(
                Say(
                    $"The list holds the remedies that meet the target at the least cost, or that save the most outages within the budget."
                ),
                UsesNeighbours
                    ? Say(
                        $"Each step is simulated with the structure's real neighbours, as the steps before it leave them."
                    )
                    : null,
                Order
            ),
            .. Rows[0].PollutionRate is null
                ? []
                : new[]
                {
                    Say(
                        $"With pollution that order is by each structure's own risk. Strings that get wet together make one outage, "
                            + $"so the line gains most from the last steps on a polluted stretch."
                    ),
                },
            .. Rows.Exists(row => row.CostPerYear is not null) ? new[] { PollutionChapter.Cycle } : [],
            .. LightningMethods.Described([Rows[0].LightningMethod]),
            .. LightningMethods.Duty([Rows[0].ArresterOverloadRate]),
        ];

    protected override string[] Names => [nameof(Row.Step), nameof(Row.Tower)];

    protected override string[] Inputs =>
        [nameof(Row.Line), nameof(Row.LightningMethod), nameof(Row.Budget), nameof(Row.TargetOutageRate)];

    protected override string[] Results =>
        [
            nameof(Row.Specification),
            nameof(Row.Cost),
            nameof(Row.ResistanceBefore),
            nameof(Row.ResistanceAfter),
            nameof(Row.OutagesSaved),
            nameof(Row.TotalCost),
            nameof(Row.OutageRate),
            nameof(Row.ArresterOverloadRate),
        ];

    protected override string Headline => nameof(Row.OutagesSaved);

    private int? Number { get; init; }

    private bool UsesNeighbours => Rows[0].LightningMethod?.Can(Capability.Neighbours) == true;

    private Message Order =>
        UsesNeighbours && Rows.Exists(row => row.Method == nameof(Lines.Remedy.Arrester))
            ? Say(
                $"A run of arresters on neighbouring structures pays only together, because part of it may just move the flashovers next door. "
                    + $"So a run is ranked as a whole by the outages saved for the money, and its steps follow the line. "
                    + $"One of them alone may save little, or even add outages."
            )
            : Say($"The steps are in the order of the outages saved for the money.");

    // Rows that were saved without the count show only the gaps before their last step.
    private int StepCount => Max(Rows[0].StepCount, Rows[^1].Step);

    private bool IsWhole => StepCount == Rows.Count;

    private bool HasGaps => Rows[^1].Step != Rows.Count;

    /// <summary>Alternative lists are numbered.</summary>
    public static IEnumerable<Chapter> Of(List<Row> steps)
    {
        var lists = Cases.Split(
            steps,
            step => (step.Budget, step.TargetOutageRate, step.LightningMethod, step.Length, step.StepCount),
            step => step.Step
        );
        return lists.Select(
            (list, i) =>
                new WorkListChapter([.. list.OrderBy(step => step.Step)]) { Number = lists.Count == 1 ? null : i + 1 }
        );
    }

    public override IEnumerable<Message> Findings(IReadOnlyList<object> piped, StudyContext context)
    {
        var cost = Rows.Sum(step => step.Cost).In(Unit.Money);
        var work = Rows.GroupBy(RemedyTotals.OfferOf).Select(same => Say($"{same.Key} at {Places(same)}"));
        var listed = work.Aggregate((first, next) => Say($"{first}; {next}"));
        var cut = IsWhole
            ? null
            : Say($"THE LIST IS INCOMPLETE: this report has {Rows.Count} of its {StepCount} steps.");
        var last = Rows[^1];
        var overloads = IsWhole
            ? LightningMethods.Overloads(last.ArresterOverloadRate, last.TargetOverloadRate, last.RequiredArresterClass)
            : null;
        return [Paragraph(Say($"{Title}: {listed}. It costs {cost}."), cut, Washing(), Aim(), Effect(), overloads)];
    }

    public override void AddWarnings(WarningTally tally, ReportLocale locale)
    {
        foreach (var step in Rows)
        {
            tally.Add(step.LineWarnings, subject: null);
            tally.Add(step.Raised, step.Tower.Name);
        }
    }

    // Each step is worked on its own, and the first builds on no other.
    public override WorkedCase Worked(StudyContext context) => new(Name: null, Rows[0].Working);

    public override IEnumerable<Sheet> Sheets() =>
        [
            Sheet.Of(Title, Applying([.. Names, nameof(Row.Remedy), .. Results]), Rows),
            new($"Totals by remedy", RemedyTotals.Of(Rows), []),
        ];

    protected override void WriteResults(ReportPages pages)
    {
        var totals = RemedyTotals.Of(Rows);
        pages.Table($"Totals by remedy", [totals[0]], [.. totals.Skip(1)]);
        List<Column> places = [.. Applying(Names), .. Table.Varied];
        pages.Table(
            $"What to install, and where",
            places,
            Applying([nameof(Row.Remedy), nameof(Row.Specification), nameof(Row.Cost)])
        );
        pages.Table(
            $"What each step gains",
            places,
            Applying([
                nameof(Row.ResistanceBefore),
                nameof(Row.ResistanceAfter),
                nameof(Row.OutagesSaved),
                nameof(Row.TotalCost),
                nameof(Row.OutageRate),
                nameof(Row.ArresterOverloadRate),
            ])
        );
    }

    protected override void WriteFigures(ReportPages pages, StudyContext context) { }

    private static Message Places(IEnumerable<Row> steps)
    {
        var names = steps.Select(step => step.Tower.Name).ToList();
        return names.Count <= MostApart ? Listed(names.Select(Verbatim)) : Say($"{names.Count} structures");
    }

    private Message? Washing()
    {
        if (RemedyTotals.CostPerYear(Rows).In(Unit.Money) is not { } yearly)
            return null;
        var years = Rows.Max(step => step.Years).In(Unit.Year);
        return Say($"That includes {yearly} a year for {years} of washing, undiscounted.");
    }

    private Message Aim()
    {
        var (budget, target) = (Rows[0].Budget.In(Unit.Money), Rows[0].TargetOutageRate.In(Unit.LineRate));
        var ofBudget = budget is null ? null : Say($"The budget is {budget}.");
        if (target is null || !IsWhole)
            return Paragraph(ofBudget);
        var isMet = Rows[^1].OutageRate <= target.Value;
        return Paragraph(
            ofBudget,
            isMet ? Say($"The target of {target} is met.") : Say($"The target of {target} is NOT met.")
        );
    }

    private Message Effect()
    {
        if (HasGaps)
            return $"Some steps of the list are not in this report, and its rates count on them.";
        var before = Rows[0].OutageRateBefore.In(Unit.LineRate).Number;
        var after = Rows[^1].OutageRate.In(Unit.LineRate).Number;
        var causes = Rows[0].PollutionRate is null ? Say($"lightning alone") : Say($"lightning and pollution");
        return $"The work brings the line from {before} to {after} outages per {Measure.Per(Unit.LineRate)}, from {causes}.";
    }
}
