namespace LineShield.Reports;

/// <summary>The blocks of a report as it grows, with their numbers. A long table goes to the appendix.</summary>
internal sealed class ReportPages(ReportLocale locale, CancellationToken cancellation)
{
    public const int LongTable = 30; // rows

    private readonly PageTables _tables = new(locale, cancellation);
    private readonly List<Block> _body = [];
    private readonly List<Block> _longTables = [];
    private readonly Dictionary<Message, string> _describedIn = [];
    private string _section = "";
    private int _sections;
    private int _appendices;
    private int _parts;
    private int _tableCount;
    private int _longTableCount;
    private int _figureCount;

    public ReportLocale Locale => locale;

    public IReadOnlyList<Block> Blocks => _body;

    public string PartNumber => Invariant($"{_section}.{_parts}");

    public void Section(Message heading)
    {
        _sections++;
        Open(Invariant($"{_sections}"), heading);
    }

    public void Appendix(Message heading)
    {
        Open($"{(char)('A' + _appendices)}", $"Appendix: {heading}");
        _appendices++;
    }

    public void Part(Message heading)
    {
        _parts++;
        _body.Add(new Block.Heading(PartNumber, locale.Sentence(heading), Level: 3));
    }

    public void Add(Block block) => _body.Add(block);

    public void Paragraph(Message text) => _body.Add(new Block.Paragraph(locale.Sentence(text)));

    /// <summary>A method that several sections share is described in the first of them.</summary>
    public void Method(Message description)
    {
        if (_describedIn.TryGetValue(description, out var section))
            Paragraph($"The method is described in section {section}.");
        else
            Paragraph(description);
        _describedIn[description] = section ?? _section;
    }

    public void Bullets(IEnumerable<Message> items, Message none)
    {
        var texts = items.Select(locale.Sentence).Distinct().ToList();
        if (texts.Count == 0)
            Paragraph(none);
        else
            _body.Add(new Block.Bullets(texts));
    }

    /// <summary>The first value of each column.</summary>
    public void Values(IEnumerable<Column> columns)
    {
        var pairs = columns
            .Select(column => (locale.Sentence(column.Heading), locale.Sentence(column.WithUnit(0))))
            .ToList();
        if (pairs.Count > 0)
            _body.Add(new Block.Values(pairs));
    }

    public void Picture(Figure figure)
    {
        _figureCount++;
        var numbered = figure with { Title = $"Figure {_figureCount}. {locale.Sentence(figure.Title)}" };
        _body.Add(new Block.Picture(numbered.In(locale)));
    }

    /// <summary>The <paramref name="names"/> lead every part of a table that is too wide for one.</summary>
    public void Table(Message caption, IReadOnlyList<Column> names, IReadOnlyList<Column> others)
    {
        var parts = _tables.Of(names, others);
        var rows = parts[0].Rows.Count;
        var isLong = rows > LongTable;
        if (isLong)
            _longTableCount++;
        else
            _tableCount++;

        var number = isLong ? Invariant($"A{_longTableCount}") : Invariant($"{_tableCount}");
        var title = locale.Sentence(caption);
        string CaptionOf(int part) =>
            locale.Sentence(part == 0 ? Say($"Table {number}. {title}") : Say($"Table {number}, continued. {title}"));
        (isLong ? _longTables : _body).AddRange(parts.Select((part, i) => part with { Caption = CaptionOf(i) }));
        if (isLong)
            Paragraph($"Table {number} in the appendix lists all {rows} rows: {title}.");
    }

    /// <summary>It must be the first appendix, as its tables are numbered A.</summary>
    public void AppendLongTables()
    {
        if (_longTables.Count == 0)
            return;
        Appendix($"long tables");
        _body.AddRange(_longTables);
    }

    private void Open(string number, Message heading)
    {
        cancellation.ThrowIfCancellationRequested();
        _section = number;
        _parts = 0;
        _body.Add(new Block.Heading(number, locale.Sentence(heading), Level: 2));
    }
}
