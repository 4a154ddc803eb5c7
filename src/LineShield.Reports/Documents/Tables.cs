namespace LineShield.Reports;

/// <summary>Columns as lists of values and as tables that fit a page.</summary>
internal static class Tables
{
    // In letters of a table's type across an A4 page.
    private const int PageWidth = 118, WidestText = 34, Gap = 3;

    public static IEnumerable<Block> Values(IEnumerable<Column> columns) =>
        columns.Select(column => (column.Words, column.WithUnit(0))).ToList() is [_, ..] pairs ? [new Block.Values(pairs)] : [];

    /// <summary>Columns that do not fit go on in a further table, under the same row numbers.</summary>
    public static IEnumerable<Block> Of(IReadOnlyList<Column> columns)
    {
        if (columns.Count == 0)
            return [];
        var rows = Enumerable.Range(0, columns[0].Values.Count).ToList();
        int WidthOf(Column column) => Gap + Max(column.Label.Split(' ').Max(word => word.Length) + 1, Min(WidestText, rows.Max(row => column.Text(row).Length)));
        var number = new Column("No.", [.. rows.Select(row => (object)(row + 1))]);
        List<List<Column>> parts = [[]];
        foreach (var column in columns)
        {
            if (parts[^1].Count > 0 && parts[^1].Append(column).Append(number).Sum(WidthOf) > PageWidth)
                parts.Add([]);
            parts[^1].Add(column);
        }

        return parts.Select(part => parts.Count > 1 ? [number, .. part] : part).Select(part =>
            new Block.Table([.. part.Select(column => column.Label)], [.. part.Select(column => column.IsNumeric)], [.. rows.Select(row => part.Select(column => column.Text(row)).ToArray())]));
    }
}
