namespace LineShield.Reports;

/// <summary>The legend, schedules and notes of a sheet, as lines that flow down columns. Sizes are in pixels.</summary>
internal sealed class SidePanel
{
    public const double TextSize = 9;
    public const double LineHeight = 12.5;
    public const double Padding = 8;

    private const double NarrowestColumn = 330;
    private const double WidestCell = 170;
    private const double CellGap = 9;
    private const double SymbolWidth = 30;
    private const EdgeRenderingMode Edges = EdgeRenderingMode.PreferGeometricAccuracy;

    private readonly ReportLocale _locale;
    private readonly List<Item> _items = [];

    public SidePanel(SheetContent content, ReportLocale locale)
    {
        _locale = locale;
        AddHeading($"Legend");
        foreach (var entry in content.Legend)
            AddLegend(entry);
        foreach (var schedule in content.Schedules)
            AddTable(schedule);
        AddHeading($"Notes");
        var lines = content.Notes.SelectMany(note =>
            Typeface.Wrap(locale.Sentence(note), Width - 2 * Padding, TextSize)
        );
        foreach (var line in lines)
            _items.Add(new(LineHeight, (canvas, at) => Write(canvas, at, line)));
    }

    /// <summary>Of one column.</summary>
    public double Width { get; private set; } = NarrowestColumn;

    public static void Write(
        IRenderContext canvas,
        ScreenPoint at,
        string text,
        double size = TextSize,
        bool bold = false
    ) =>
        canvas.DrawText(
            at,
            UserText.ForPlot(text, int.MaxValue),
            Ink.Black,
            Typeface.Families,
            size,
            bold ? FontWeights.Bold : FontWeights.Normal
        );

    /// <summary>The columns that it takes, where all end at one height. A table that goes on repeats its header.</summary>
    public List<List<Item>> Columns(double height)
    {
        List<List<Item>> columns =
        [
            [],
        ];
        var used = 0.0;
        foreach (var item in _items)
        {
            if (used + item.Height + item.KeepsFree > height && columns[^1].Count > 0)
            {
                columns.Add(item.Header is null ? [] : [item.Header]);
                used = item.Header?.Height ?? 0;
            }

            columns[^1].Add(item);
            used += item.Height;
        }

        return columns;
    }

    private static void DrawSymbol(IRenderContext canvas, ScreenPoint at, LegendEntry entry)
    {
        var middle = at.Y + TextSize / 2 + 1;
        if (entry.Dash is { } dash)
        {
            canvas.DrawLine(
                [new(at.X, middle), new(at.X + SymbolWidth, middle)],
                entry.Colour,
                1.3,
                Edges,
                Sketch.Dashes(dash)
            );
        }
        else if (entry.IsBox)
        {
            canvas.DrawRectangle(new(at.X + 6, middle - 4, SymbolWidth - 12, 8), entry.Colour, Ink.Blue, 1, Edges);
        }
        else
        {
            canvas.DrawEllipse(new(at.X + SymbolWidth / 2 - 4, middle - 4, 8, 8), entry.Colour, Ink.Black, 1.3, Edges);
        }
    }

    private void AddHeading(Message heading)
    {
        const double above = 7;
        var text = _locale.Sentence(heading);
        _items.Add(
            new(LineHeight + above + 2, (canvas, at) =>
                Write(canvas, new(at.X, at.Y + above), text, TextSize + 1, bold: true)
            )
            {
                KeepsFree = 3 * LineHeight,
            }
        );
    }

    private void AddLegend(LegendEntry entry)
    {
        var text = _locale.Sentence(entry.Title);
        Width = Max(Width, SymbolWidth + 3 * Padding + Typeface.Width(text, TextSize));
        void Draw(IRenderContext canvas, ScreenPoint at)
        {
            DrawSymbol(canvas, at, entry);
            Write(canvas, new(at.X + SymbolWidth + Padding, at.Y), text);
        }

        _items.Add(new(LineHeight, Draw));
    }

    private void AddTable(Schedule schedule)
    {
        var columns = schedule.Columns;
        List<string>[] RowOf(int row) =>
            [.. columns.Select(column => Typeface.Wrap(_locale.Sentence(column.Cell(row)), WidestCell, TextSize))];
        List<string> HeaderOf(Column column) =>
            column.Unit == Unit.None
                ? [_locale.Sentence(column.Heading)]
                : [_locale.Sentence(column.Heading), $"({_locale.Symbol(column.Unit)})"];

        var header = columns.Select(HeaderOf).ToArray();
        var rows = Enumerable.Range(0, columns[0].Values.Count).Select(RowOf).ToList();
        double WidthOf(int column) =>
            CellGap
            + Max(
                header[column].Max(line => Typeface.Width(line, TextSize, bold: true)),
                rows.SelectMany(row => row[column]).Max(line => Typeface.Width(line, TextSize))
            );
        var widths = Enumerable.Range(0, columns.Count).Select(WidthOf).ToArray();
        Width = Max(Width, widths.Sum() - CellGap + 2 * Padding);

        Item Row(List<string>[] cells, bool bold)
        {
            var height = LineHeight * cells.Max(cell => cell.Count);
            void Draw(IRenderContext canvas, ScreenPoint at)
            {
                var left = at.X;
                for (var i = 0; i < cells.Length; left += widths[i], i++)
                {
                    for (var line = 0; line < cells[i].Count; line++)
                    {
                        var text = cells[i][line];
                        var inset = columns[i].IsNumeric
                            ? widths[i] - CellGap - Typeface.Width(text, TextSize, bold)
                            : 0;
                        Write(canvas, new(left + inset, at.Y + line * LineHeight), text, TextSize, bold);
                    }
                }

                var rule = at.Y + height - 1;
                canvas.DrawLine([new(at.X, rule), new(left - CellGap, rule)], bold ? Ink.Dark : Ink.Faint, 0.6, Edges);
            }

            return new(height, Draw);
        }

        AddHeading(schedule.Title);
        var head = Row(header, bold: true);
        _items.Add(head);
        _items.AddRange(rows.Select(cells => Row(cells, bold: false) with { Header = head }));
    }

    /// <summary>It is drawn from its top left corner.</summary>
    internal sealed record Item(double Height, Action<IRenderContext, ScreenPoint> Draw)
    {
        /// <summary>The room that must follow it in its column.</summary>
        public double KeepsFree { get; init; }

        public Item? Header { get; init; }
    }
}
