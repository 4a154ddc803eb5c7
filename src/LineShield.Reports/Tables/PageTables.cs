namespace LineShield.Reports;

/// <summary>Sets columns out as tables that fit a page.</summary>
internal sealed class PageTables(ReportLocale locale, CancellationToken cancellation)
{
    // In letters of a table's type across an A4 page.
    private const int PageWidth = 122;
    private const int WidestText = 24;
    private const int Gap = 2;

    /// <summary>Columns that do not fit go on in a further table, which starts with the same names.</summary>
    public List<Block.Table> Of(IReadOnlyList<Column> names, IReadOnlyList<Column> others)
    {
        var leading = names.Select(Print).ToList();
        List<List<Printed>> parts =
        [
            [.. leading],
        ];
        foreach (var printed in others.Select(Print))
        {
            var isFull = parts[^1].Sum(each => each.Width) + printed.Width > PageWidth;
            if (isFull && parts[^1].Count > leading.Count)
                parts.Add([.. leading]);
            parts[^1].Add(printed);
        }

        return parts.ConvertAll(TableOf);
    }

    private static Block.Table TableOf(List<Printed> columns)
    {
        string[] Row(int row) => [.. columns.Select(each => each.Cells[row])];

        var rows = Enumerable.Range(0, columns[0].Cells.Count).Select(Row).ToList();
        return new(columns.ConvertAll(each => each.Label), columns.ConvertAll(each => each.IsNumeric), rows);
    }

    private Printed Print(Column column)
    {
        cancellation.ThrowIfCancellationRequested();
        var cells = column.Values.Select((_, row) => locale.Sentence(column.Cell(row))).ToList();
        var hasFixedDecimals = column.Kind?.Format.Contains('#') == true && locale.Factor(column.Unit) == 1;
        if (hasFixedDecimals && column.Values.All(value => value is null or double))
        {
            cells = Digits.Aligned(cells, locale.Marks);
        }
        var label = column.Label(locale);

        // A heading is bold, and wraps between its words.
        var headerWidth = Typeface.Words(label).Max(word => word.Length) * 8 / 7;
        var cellWidth = Min(WidestText, cells.Max(cell => cell.Length));
        return new(label, column.IsNumeric, cells, Gap + Max(headerWidth, cellWidth));
    }

    private sealed record Printed(string Label, bool IsNumeric, List<string> Cells, int Width);
}
