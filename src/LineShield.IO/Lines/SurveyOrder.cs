namespace LineShield.IO;

/// <summary>The rows of a survey line by line, each with its neighbours in the same line.</summary>
internal sealed class SurveyOrder(Table table, Func<SheetRow, string?> lineOf)
{
    private readonly bool _needsPlaces =
        table.IsAMap
        && !new[] { nameof(Tower.Span), nameof(Tower.BackSpan), nameof(Tower.Station) }.Any(table.Columns.ContainsKey);

    /// <summary>Whether it is a feature of a map that has no point, and no span can be found without one.</summary>
    public bool IsUnplaced(SheetRow row) =>
        _needsPlaces && (table.Text(row, nameof(Tower.Latitude)) ?? table.Text(row, nameof(Tower.Easting))) is null;

    /// <summary>A row with no place is no neighbour of any other.</summary>
    public IEnumerable<(SheetRow? Previous, SheetRow Row, SheetRow? Next)> WithNeighbours()
    {
        SheetRow? previous = null;
        SheetRow? row = null;
        var unplaced = new List<SheetRow>();
        foreach (var next in ByLine().Append<SheetRow?>(null))
        {
            if (next is not null && IsUnplaced(next))
            {
                unplaced.Add(next);
                continue;
            }

            SheetRow? InLine(SheetRow? other) => other is not null && lineOf(other) == lineOf(row!) ? other : null;
            if (row is not null)
                yield return (InLine(previous), row, InLine(next));
            foreach (var each in unplaced)
                yield return (null, each, null);
            unplaced.Clear();
            previous = row;
            row = next;
        }
    }

    // Only a table whose lines take turns is held in memory.
    private IEnumerable<SheetRow> ByLine()
    {
        if (!table.Columns.ContainsKey(nameof(Tower.Line)))
            return table.Rows();

        var seen = new HashSet<string>();
        string? last = null;
        foreach (var line in table.Rows().Select(lineOf).OfType<string>())
        {
            if (line != last && !seen.Add(line))
                return table.Rows().GroupBy(lineOf).SelectMany(rows => rows);
            last = line;
        }

        return table.Rows();
    }
}
