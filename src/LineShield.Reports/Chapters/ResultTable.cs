namespace LineShield.Reports;

/// <summary>The columns that a chapter chose, sorted by whether its rows differ in them.</summary>
internal sealed class ResultTable
{
    private readonly Alternatives _alternatives;
    private readonly int _count;

    /// <summary>Columns that do not apply to any row are left out.</summary>
    public ResultTable(IReadOnlyList<object> rows, List<Column> names, Column? verdict, List<Column> inputs)
    {
        _count = rows.Count;
        names = names.FindAll(column => column.Applies);
        inputs = inputs.FindAll(column => column.Applies);
        _alternatives = new(rows, names, inputs);
        Names = names.FindAll(column => column.Varies);
        Column[] verdicts = verdict is null ? [] : [verdict];
        Leading = Names.Count > 0 ? [.. Names, .. verdicts, .. Telling] : [.. Telling, .. verdicts];
        Varied = [.. inputs.Where(column => column.Varies).Except(Telling)];
        Shared = [.. names.Concat(inputs).Where(column => !column.Varies)];
    }

    /// <summary>The names in which rows differ.</summary>
    public List<Column> Names { get; }

    /// <summary>What tells alternatives of one name apart.</summary>
    public List<Column> Telling => _alternatives.Telling;

    /// <summary>What starts every part of a table: the names, the verdict and what tells alternatives apart.</summary>
    public List<Column> Leading { get; }

    /// <summary>The other inputs in which rows differ.</summary>
    public List<Column> Varied { get; }

    public List<Column> Shared { get; }

    /// <summary>Null for a lone row of no subject.</summary>
    public Message? NameOf(int row, Message? subject) =>
        subject is null && Telling.Count == 0 ? null : _alternatives.NameOf(row, subject);

    /// <summary>Null unless the rows are a few alternatives, and the first has a value to compare with.</summary>
    public Column? ChangeIn(Column headline)
    {
        var areAlternatives = Telling.Count > 0 && Names.Count == 0 && _count <= ReportPages.LongTable;
        if (!areAlternatives || !headline.Varies || headline.Values[0] is not (double first and > 0))
            return null;
        object? Change(object? value, int row) => row == 0 ? null : 100 * ((double?)value / first - 1);
        var change = new Column(Say($"change from the first row"), headline.Values.Select(Change));
        return change with { Kind = new(Unit.Percent) { Format = "+0.#;-0.#;0" } };
    }
}
