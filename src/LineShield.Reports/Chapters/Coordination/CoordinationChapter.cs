using LineShield.Overvoltages;
using Row = LineShield.Overvoltages.CoordinationResult;

namespace LineShield.Reports;

/// <summary>The verdicts on towers' insulation.</summary>
internal sealed class CoordinationChapter(List<Row> rows) : StudyChapter<Row>(rows)
{
    private List<CoordinationCase>? _cases;

    public override Message Title => $"Insulation coordination";

    public override IEnumerable<Message> References =>
        [
            Sources.Notes,
            Sources.Iec60071,
            Sources.Iec60815,
            Sources.Velandia,
            Sources.Ieee1243,
            .. Rows.Exists(row => row.Conductors is not null) ? new[] { Sources.SpanRules } : [],
            .. ChecksArresters ? new[] { Sources.Arresters } : [],
        ];

    public override IEnumerable<string> Tabled => [];

    protected override IEnumerable<Message> Method =>
        [
            Say(
                $"The string is checked against pollution by IEC 60815. The shortest gap, swung by the wind that goes "
                    + $"with each stress, is checked against operating, temporary and switching voltages by IEC 60071-2, and "
                    + $"sets the lightning strength. A check that lacks data is not evaluated, and does not pass."
            ),
            .. Rows.Exists(row => row.Conductors is not null)
                ? new[]
                {
                    Say(
                        $"Between phases the same stresses are checked on the least distance at rest. The distances in mid-span and to the "
                            + $"ground follow the rule that each check names, at the given sag. National rules differ."
                    ),
                }
                : [],
            .. ChecksArresters ? new[] { ArresterChapter.Rule } : [],
            .. Rows.Exists(row => row.IsCombined)
                ? new[]
                {
                    Say(
                        $"For a line, each check is that of the structure that governs: one that fails, then one that lacks data, "
                            + $"then the least relative margin. The pollution risks of its sections are combined."
                    ),
                }
                : [],
        ];

    protected override string[] Names => [nameof(Row.Tower), nameof(Row.Check), nameof(Row.Circuit)];

    protected override string[] Inputs =>
        [nameof(Row.CrossarmDistance), nameof(Row.BodyDistance), nameof(Row.Overvoltage), nameof(Row.Wind)];

    protected override string[] Results => [nameof(Row.Required), nameof(Row.Actual), nameof(Row.Margin)];

    protected override string Headline => nameof(Row.Margin);

    private bool ChecksArresters => Rows.Exists(row => row.Check == CoordinationCheck.Arrester);

    private List<CoordinationCase> AllCases => _cases ??= CoordinationCase.Of(Rows);

    // Of many, the worst.
    private List<CoordinationCase> Shown =>
        AllCases.Count <= MostApart
            ? AllCases
            :
            [
                .. AllCases
                    .OrderBy(each => each.Status == CheckStatus.Passed)
                    .ThenBy(each => each.Status != CheckStatus.Failed)
                    .ThenBy(each => each.Checks.Min(Reserve))
                    .Take(MostApart),
            ];

    public override IEnumerable<Message> Findings(IReadOnlyList<object> piped, StudyContext context)
    {
        if (AllCases.Count > MostApart)
        {
            var count = AllCases.ToLookup(each => each.Status);
            yield return $"Of {AllCases.Count} cases, {count[CheckStatus.Passed].Count()} pass all coordination checks, "
                + $"{count[CheckStatus.Failed].Count()} FAIL and {count[CheckStatus.NotEvaluated].Count()} lack data.";
            yield return $"The {MostApart} worst are described, and the table of results has them all.";
        }

        var agreement = new Agreement(piped);
        var shown = Shown;
        foreach (var each in AllCases)
        {
            var doubts = each.Checks.Select(agreement.DoubtOf).OfType<Message>().Distinct().ToList();
            if (doubts.Count == 0 && !shown.Contains(each))
                continue;
            var passed = each.Checks.Count(check => check.Passed == true);
            yield return Paragraph([
                Say($"{each.Name} passes {passed} of {each.Checks.Count} coordination checks."),
                each.LeftOut == 0
                    ? null
                    : Say(
                        $"THE VERDICT IS INCOMPLETE: {each.LeftOut} more checks were made, and are not in this report."
                    ),
                .. doubts,
            ]);
            foreach (var check in each.Checks.Where(check => check.Passed != true))
                yield return Named(AllCases.Count == 1 ? null : each.Name, Shortfall(check));
        }
    }

    public override void AddWarnings(WarningTally tally, ReportLocale locale)
    {
        foreach (var each in AllCases)
            each.Checks.ForEach(check => tally.Add(check.Raised, locale.Sentence(each.Name)));
    }

    public override void Write(ReportPages pages, StudyContext context)
    {
        WriteMethod(pages);
        if (AllCases.Count > 1)
        {
            pages.Part($"Results");
            var all = AllChecks();
            pages.Table(Title, [.. all.Take(3)], [.. all.Skip(3)]);
        }

        foreach (var each in Shown)
            WriteCase(pages, each);
    }

    public override List<Func<Figure?>> Figures(StudyContext context) =>
        Each(AllCases.SelectMany(Windows), SwingFigure.Of);

    // A string is sized to its creepage, so pollution nearly always has the least reserve and would hide the gaps.
    public override IEnumerable<WorkedCase> AllWorked(StudyContext context)
    {
        var ranked = Rows.OrderBy(Reserve).ToList();
        var gap = ranked.Where(IsOfAGap).Take(1);
        return ranked.Take(1).Union(gap).Select(WorkedOf);
    }

    public override IEnumerable<Sheet> Sheets() =>
        [Sheet.Of(Title, AllChecks(), [.. AllCases.SelectMany(each => each.Checks)])];

    private static double Reserve(Row check) =>
        check is { Margin: { } margin, Required: > 0 and { } required } ? margin / required : double.MaxValue;

    private static bool IsOfAGap(Row check) =>
        check.Margin is not null
        && check.Check
            is CoordinationCheck.OperatingVoltage
                or CoordinationCheck.TemporaryOvervoltage
                or CoordinationCheck.SwitchingOvervoltage
                or CoordinationCheck.PhaseToPhase;

    private static Message Shortfall(Row check)
    {
        var name = CoordinationCase.NameOf(check);
        var (actual, required) = (
            CoordinationCase.InItsUnit(check, check.Actual),
            CoordinationCase.InItsUnit(check, check.Required)
        );
        var verdict = check.Passed is null ? Say($"{name}:") : Say($"{name} FAILS, with {actual} against {required}.");
        return Paragraph(verdict, check.AdviceWords);
    }

    private static IEnumerable<List<Row>> Windows(CoordinationCase each) =>
        each.Checks.GroupBy(
            check => (check.Tower, check.Circuit, check.CrossarmDistance, check.BodyDistance),
            (_, same) => same.ToList()
        );

    private static List<Column> Verdicts(List<Row> checks)
    {
        Column Measured(string name, Func<Row, double?> value) =>
            new(new Term(name), [.. checks.Select(check => CoordinationCase.InItsUnit(check, value(check)))]);

        return
        [
            new(new Term(nameof(Row.Check)), [.. checks.Select(CoordinationCase.NameOf)]),
            Properties.Named(checks, nameof(Row.Status)),
            Measured(nameof(Row.Required), check => check.Required),
            Measured(nameof(Row.Actual), check => check.Actual),
            Measured(nameof(Row.Margin), check => check.Margin),
        ];
    }

    private static void WriteCase(ReportPages pages, CoordinationCase each)
    {
        pages.Part(each.Name);
        var columns = Verdicts(each.Checks);
        string[] conditions = [nameof(Row.Overvoltage), nameof(Row.Wind)];
        columns.AddRange(
            conditions.Select(name => Properties.Named(each.Checks, name)).Where(column => column.Applies)
        );
        var caption = each.Checks[0].IsCombined ? Say($"The checks that govern") : Say($"The checks of {each.Name}");
        pages.Table(caption, [.. columns.Take(2)], [.. columns.Skip(2)]);

        var based = each.Checks.FindAll(check => check.BasisWords is not null);
        if (based.Count > 0)
            pages.Table($"What the checks rest on", [Verdicts(based)[0]], [Properties.Named(based, nameof(Row.Basis))]);
        foreach (var figure in Windows(each).Select(SwingFigure.Of).OfType<Figure>())
        {
            pages.Picture(
                figure with
                {
                    Title = each.Name.Values.Count > 1 ? Say($"{each.Name}: swing and clearances") : figure.Title,
                }
            );
        }
    }

    private WorkedCase WorkedOf(Row check)
    {
        var name = AllCases.First(each => each.Checks.Contains(check)).Name;

        // The label parts the checks in the verbose stream. Here the heading does.
        Formula label = $"{check.Check}:";
        var steps = check.Working?.Where(step => !step.Equals(label)).ToList();
        return new($"{name}, {CoordinationCase.NameOf(check)}", steps);
    }

    private List<Column> AllChecks()
    {
        var names = AllCases.SelectMany(each => each.Checks.Select(_ => each.Name));
        return
        [
            new(new Term(nameof(Row.Tower)), [.. names]),
            .. Verdicts([.. AllCases.SelectMany(each => each.Checks)]),
        ];
    }
}
