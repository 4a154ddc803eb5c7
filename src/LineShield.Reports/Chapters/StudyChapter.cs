using LineShield.Overvoltages;

namespace LineShield.Reports;

/// <summary>The chapter of a study whose rows are cases: its method, inputs, results and figures.</summary>
internal abstract class StudyChapter<T>(List<T> rows) : Chapter
    where T : class
{
    /// <summary>Up to this many cases get a sentence each.</summary>
    protected const int MostApart = 6;
    protected const int MostFigures = 4;

    // More inputs or details than this get a table of their own.
    private const int MostBeside = 3;

    private ResultTable? _table;

    public override IEnumerable<string> Tabled => Table.Leading.Concat(Table.Varied).Select(column => column.Name);

    protected List<T> Rows { get; } = rows;

    /// <summary>The method and its assumptions, a paragraph each.</summary>
    protected abstract IEnumerable<Message> Method { get; }

    /// <summary>The properties that say what a row is of.</summary>
    protected virtual string[] Names => [];

    protected virtual Column? Verdict => null;

    /// <summary>Alternatives are named by the first of these in which they differ, so causes come before effects.</summary>
    protected abstract string[] Inputs { get; }

    protected abstract string[] Results { get; }

    /// <summary>Further results, for a checker. A long table goes without them.</summary>
    protected virtual string[] Details => [];

    /// <summary>The result that sums a row up.</summary>
    protected abstract string Headline { get; }

    /// <summary>Whether the governing case is that of the lowest headline, as of a strength or a margin.</summary>
    protected virtual bool LowestGoverns => false;

    protected ResultTable Table => _table ??= new(Rows, Read(Names), Verdict, Read(Inputs));

    public override IEnumerable<Message> Findings(IReadOnlyList<object> piped, StudyContext context)
    {
        var few = Rows.Count <= MostApart ? Enumerable.Range(0, Rows.Count) : [];
        var each = few.Select(row => Finding(row, context)).OfType<Message>().ToList();
        return Rows.Count == 1 && each.Count == 1 ? each : [.. Range(), .. each];
    }

    // A warning of only some of a subject's cases names those cases.
    public override void AddWarnings(WarningTally tally, ReportLocale locale)
    {
        foreach (var ofSubject in Enumerable.Range(0, Rows.Count).GroupBy(row => RowSubject.NameOf(Rows[row])))
        {
            var raised = from row in ofSubject from warning in WarningsOf(Rows[row]) group row by warning;
            foreach (var same in raised)
            {
                var isOfAll = same.Count() == ofSubject.Count();
                var names = isOfAll
                    ? [ofSubject.Key ?? locale.Sentence(Title)]
                    : same.Select(row => locale.Sentence(NameOf(row) ?? Title));
                foreach (var name in names)
                    tally.Add(same.Key, name);
            }
        }
    }

    public override void Write(ReportPages pages, StudyContext context)
    {
        WriteMethod(pages);
        if (Table.Shared.Count > 0)
        {
            pages.Part(Rows.Count == 1 ? Say($"Inputs") : Say($"Inputs that all rows share"));
            pages.Values(Table.Shared);
        }

        pages.Part($"Results");
        WriteResults(pages);
        WriteFigures(pages, context);
    }

    public override WorkedCase? Worked(StudyContext context)
    {
        var ranked = LowestFirst(Read(Headline));
        var row = LowestGoverns ? ranked.FirstOrDefault() : ranked.LastOrDefault();
        return new(NameOf(row), StepsOf(Rows[row], context));
    }

    public override IEnumerable<Sheet> Sheets()
    {
        List<Column> leading = Rows.Count > 1 ? Table.Leading : [.. Applying(Names), .. Table.Leading];
        return [Sheet.Of(Title, [.. leading, .. Table.Varied, .. Applying(Results)], Rows)];
    }

    /// <summary>What one row says, without its name. It is null where the headline says it all.</summary>
    protected virtual Message? Sentence(T row) => null;

    protected virtual Message? Finding(int row, StudyContext context) =>
        Sentence(Rows[row]) is { } sentence ? Named(NameOf(row), sentence) : null;

    /// <summary>A verdict in words. A row that was not judged has none.</summary>
    protected Column Verdicts(Func<T, bool?> passed)
    {
        static object? InWords(bool? passes) =>
            passes switch
            {
                true => CheckStatus.Passed,
                false => CheckStatus.Failed,
                null => null,
            };
        return new(new Term(nameof(CheckStatus.Passed)), [.. Rows.Select(row => InWords(passed(row)))]);
    }

    protected virtual Column Read(string name) => Properties.Named(Rows, name);

    protected virtual IReadOnlyList<Message>? StepsOf(T row, StudyContext context) => (row as StudyResult)?.Working;

    protected virtual IEnumerable<StudyWarning> WarningsOf(T row) =>
        (row as StudyResult)?.Raised ?? Enumerable.Empty<StudyWarning>();

    /// <summary>As in "T12, circuit 2". A subject that all rows share is named too.</summary>
    protected virtual Message? SubjectOf(int row)
    {
        var name = RowSubject.NameOf(Rows[row]);
        var parts = Table.Names.Where(column => column.Values[row] is { } value && $"{value}" != name);
        List<Message> all =
        [
            .. name is null ? [] : new[] { RowSubject.PieceOf(Rows[row])?.NameWords ?? Verbatim(name) },
            .. parts.Select(column => column.Describe(row)),
        ];
        return all.Count == 0 ? null : Joined(all);
    }

    protected Message? NameOf(int row) => Table.NameOf(row, SubjectOf(row));

    protected static Message Named(Message? name, Message sentence) =>
        name is null ? sentence : Say($"{name}: {sentence}");

    protected List<Column> Applying(IEnumerable<string> names) => Read(names).FindAll(column => column.Applies);

    protected void WriteMethod(ReportPages pages)
    {
        pages.Part($"Method and assumptions");
        foreach (var paragraph in Method)
            pages.Method(paragraph);
    }

    protected virtual void WriteResults(ReportPages pages)
    {
        var details = Applying(Details);
        if (Rows.Count == 1)
        {
            pages.Values([.. Table.Leading, .. Applying(Results), .. details]);
            return;
        }

        var results = Applying(Results);
        var headline = results.FindIndex(column => column.Name == Headline);
        if (headline >= 0 && Table.ChangeIn(results[headline]) is { } change)
            results.Insert(headline + 1, change);

        var varied = details.FindAll(column => column.Varies);
        var further = Rows.Count <= ReportPages.LongTable ? varied : [];
        static List<Column> Few(List<Column> columns) => columns.Count <= MostBeside ? columns : [];

        pages.Table(Title, Table.Leading, [.. Few(Table.Varied), .. results, .. Few(further)]);
        if (Table.Varied.Count > MostBeside)
            pages.Table($"{Title}: the inputs that differ", Table.Leading, Table.Varied);
        if (further.Count > MostBeside)
            pages.Table($"{Title}: further results", Table.Leading, further);
        if (varied.Count == details.Count)
            return;
        pages.Part($"Results that all rows share");
        pages.Values(details.Except(varied));
    }

    // A few rows are drawn one by one, and more as a sweep where they make one.
    protected virtual void WriteFigures(ReportPages pages, StudyContext context)
    {
        var own = Figures(context.Silent());
        var figures = own.Count is > 0 and <= MostFigures ? own : [() => Sweep(context.Silent())];
        var areOfAlternatives = figures == own && own.Count == Rows.Count && Table.Telling.Count > 0;
        for (var row = 0; row < figures.Count; row++)
        {
            if (Drawn(figures[row]) is { } figure)
                pages.Picture(areOfAlternatives ? figure with { Title = Table.NameOf(row, figure.Title)! } : figure);
        }
    }

    private static List<int> LowestFirst(Column column) =>
        [
            .. Enumerable
                .Range(0, column.Values.Count)
                .Where(row => column.Values[row] is not null)
                .OrderBy(row => column.Values[row]),
        ];

    private List<Column> Read(IEnumerable<string> names) => [.. names.Select(Read)];

    private IEnumerable<Message> Range()
    {
        var headline = Read(Headline);
        if (LowestFirst(headline) is not [var lowest, ..] ranked)
            return [];
        var least = headline.Words(lowest);
        if (Rows.Count == 1)
            return [Named(NameOf(0) ?? Title, $"{headline.Heading} {least}.")];
        if (!headline.Varies)
            return [Say($"{Title}: {headline.Heading} {least} in all {Rows.Count} cases.")];

        // The other cases have no such value.
        var highest = ranked[^1];
        if (Equals(headline.Values[lowest], headline.Values[highest]))
            return [Say($"{Title}: {headline.Heading} {least} in {ranked.Count} of {Rows.Count} cases.")];
        return
        [
            Say(
                $"{Title}, {Rows.Count} cases: {headline.Heading} from {least} for {NameOf(lowest)} to {headline.Words(highest)} for {NameOf(highest)}."
            ),
        ];
    }

    // X is the input with the most values, and by choice a number.
    private Figure? Sweep(StudyContext context)
    {
        var inputs = Table
            .Telling.OrderByDescending(column => column.IsNumeric)
            .ThenByDescending(column => column.Values.Distinct().Count())
            .ToList();
        if (Rows.Count <= MostFigures || inputs.Count == 0 || inputs[0].Values.Contains(null))
            return null;
        return SweepFigure.Of(inputs[0], [Read(Headline)], [.. Table.Names, .. inputs.Skip(1)], context);
    }
}
