namespace LineShield.IO;

/// <summary>Where a table starts in a file, and what its columns are.</summary>
internal sealed record TableHeader(Sheet Sheet, SheetRow Row, SheetRow? Below, List<TableColumn> Columns)
{
    private const int RowsSearched = 50;

    /// <summary>The known columns that are hidden, and so not read.</summary>
    public List<TableColumn> Hidden { get; init; } = [];

    private (int Known, int Filled) Score => (Columns.Select(column => column.Name).Distinct().Count(), Row.Filled);

    /// <summary>The row with the most known headers, over all separators or worksheets.</summary>
    public static TableHeader Find(string path, TableOptions options, Vocabulary vocabulary, StudyContext context)
    {
        var map = MapFile.Read(path, options, vocabulary, context);
        var isWorkbook = map is null && Workbook.Is(path);
        if (map is null && options.FromVertices)
        {
            throw InputException.Conflict(
                nameof(options.FromVertices),
                $"'{path}' is a table, and FromVertices is for a map."
            );
        }

        if (map is null && !isWorkbook)
            ForeignFiles.Refuse(path);
        if (!isWorkbook && options.Worksheet is not null)
            throw InputException.Conflict(nameof(options.Worksheet), $"'{path}' is a text file and has no Worksheet.");
        List<Sheet> sheets =
            map is not null ? [map]
            : isWorkbook ? Workbook.Sheets(path, options.Worksheet, context.Cancellation)
            : DelimitedText.Readings(path, options.Encoding, context.Warn);
        InputException? fault = null;
        var headers = sheets
            .Select(sheet => Best(sheet, vocabulary, options.IncludeHidden, onFault: e => fault = e))
            .OfType<TableHeader>();
        var found = headers.OrderByDescending(header => header.Score).ToList();
        if (found.Count == 0)
        {
            throw fault
                ?? new(
                    ErrorIds.InvalidFile,
                    "Path",
                    $"'{path}' has no known header in its first {RowsSearched} rows. "
                        + $"Name the columns as {string.Join(", ", vocabulary.Names)}, or map them with -Column."
                );
        }

        if (isWorkbook && found.Count > 1)
            CheckOtherSheets(path, found, context);
        return found[0];
    }

    /// <summary>The columns by name, each with its unit's factor, and whether the row below holds the units.</summary>
    public (Dictionary<string, TableColumn> Columns, bool HasUnitRow) Resolve(
        Vocabulary vocabulary,
        Message place,
        StudyContext context
    )
    {
        var hasUnitRow = HasUnitRow();
        TableColumn WithUnit(TableColumn column)
        {
            var unitBelow = hasUnitRow ? UnitBelow(column) : null;
            var withUnit = column with { Unit = unitBelow is null or "-" ? column.Unit : unitBelow };
            return withUnit with { Factor = FactorOf(withUnit, place, context) };
        }

        var columns = new Dictionary<string, TableColumn>();
        foreach (var claims in Columns.Where(IsWhole).GroupBy(column => column.Name))
        {
            var combination = vocabulary.Chosen.TryGetValue(claims.Key, out var choice) ? choice.Combination : null;
            var used = Strongest(claims, combination is not null, place).ConvertAll(WithUnit);
            columns[claims.Key] = used[0] with
            {
                Others = [.. used.Skip(1)],
                Combination = combination.GetValueOrDefault(),
            };
        }

        if (Hidden.Count > 0)
        {
            var names = string.Join(", ", Hidden.Select(column => column.Header));
            context.Warn(
                WarningId.HiddenCellsLeftOut,
                $"{place}: hidden columns were left out: {names}.",
                hint: "-IncludeHidden reads them."
            );
        }

        CheckMapped(columns, vocabulary, place);
        WarnOfUnused(columns, vocabulary, place, context);
        return (columns, hasUnitRow);
    }

    private static void CheckOtherSheets(string path, List<TableHeader> bestFirst, StudyContext context)
    {
        var best = bestFirst[0].Score.Known;
        var second = bestFirst[1].Score.Known;
        var tables = bestFirst.Where(header => header.Score.Known >= Min(2, best));
        var rivals = string.Join(", ", tables.Select(header => $"'{header.Sheet.Name}'"));
        if (second == best)
        {
            throw InputException.Conflict(
                nameof(TableOptions.Worksheet),
                $"'{path}' has tables on the sheets {rivals}. Choose one with -Worksheet."
            );
        }

        if (second > 1)
        {
            context.Warn(
                WarningId.SeveralSheets,
                $"'{path}' has tables on the sheets {rivals}. The first of these was read.",
                hint: "-Worksheet chooses another."
            );
        }
    }

    private static List<TableColumn> Strongest(IGrouping<string, TableColumn> claims, bool combines, Message place)
    {
        var rank = claims.Max(column => column.Rank);
        var best = claims.Where(column => column.Rank == rank).ToList();
        var isNumber = best[0].Quantity is not null;
        if (combines && isNumber)
            return best;
        if (best.Count == 1 || (rank == HeaderRank.Vague && claims.Key != nameof(Tower.FootingResistance)))
            return [best[0]];

        var quoted = best.ConvertAll(column => $"'{column.Header}'");
        var listed =
            $"{string.Join(", ", quoted.Take(best.Count - 1))} and {quoted[^1]} {(best.Count == 2 ? "both" : "all")}";
        var orCombine = isNumber
            ? $", or combine them with @{{ {claims.Key} = @{{ Highest = {string.Join(", ", quoted)} }} }} (or Lowest, Mean, Parallel)"
            : "";
        throw InputException.Conflict(
            claims.Key,
            $"{place}: the columns {listed} stand for {claims.Key}. Which is meant? "
                + $"Choose with -Column @{{ {claims.Key} = {quoted[^1]} }}{orCombine}."
        );
    }

    private static double FactorOf(TableColumn column, Message place, StudyContext context)
    {
        var unit = column.Unit;
        if (column.IsGrade || column.Quantity?.Hemispheres is not null)
            return 1;
        if (column.Quantity is not { Unit: not Unit.None } quantity || string.IsNullOrWhiteSpace(unit))
            return 1;
        if (HeaderBracket.FactorOf(quantity.Unit, unit!) is { } factor)
            return factor;
        if (column.Rank == HeaderRank.Mapped && !UnitTable.IsAUnit(unit!))
        {
            context.Warn(
                WarningId.UnitAssumed,
                $"{place}, column '{column.Header}': '{unit}' is no known unit, so the numbers were taken to be in {quantity.Unit.Symbol()}."
            );
            return 1;
        }

        throw new InputException(
            ErrorIds.WrongUnit,
            column.Name,
            $"{place}, column '{column.Header}': {column.Name} cannot be in '{unit}'. "
                + $"It is in {quantity.Unit.Symbol()} or a unit of the same kind."
                + (UnitTable.IsAUnit(unit!) ? "" : " If that is no unit, map the column with -Column.")
        );
    }

    private static TableHeader? Best(
        Sheet sheet,
        Vocabulary vocabulary,
        bool includeHidden,
        Action<InputException> onFault
    )
    {
        var rows = new List<SheetRow>();
        try
        {
            foreach (
                var row in sheet
                    .Rows()
                    .Where(row => row.Filled > 0 && (includeHidden || !row.IsHidden))
                    .Take(RowsSearched)
            )
            {
                rows.Add(row);
            }
        }
        catch (InputException e)
        {
            // Under the wrong separator a sound file can look broken. Under the right one, reading it says so again.
            onFault(e);
        }

        var hidden = includeHidden ? [] : sheet.HiddenColumns();
        TableHeader At(SheetRow row, int next, SheetRow? lower)
        {
            var matches = row.Cells.Select(
                (cell, index) => cell is string text ? vocabulary.Match(text, index, lower?.Text(index)) : null
            );
            var visible = WithAxes([.. matches.OfType<TableColumn>()], vocabulary)
                .ToLookup(column => !hidden.Contains(column.Index));
            return new(sheet, row, Below: rows.ElementAtOrDefault(next), [.. visible[true]])
            {
                Hidden = [.. visible[false]],
            };
        }

        var headers = new List<TableHeader>();
        for (var i = 0; i < rows.Count; i++)
        {
            var single = At(rows[i], i + 1, lower: null);
            var stacked = i + 1 < rows.Count ? StackedHeader.Join(rows[i], rows[i + 1]) : null;
            headers.Add(stacked is not null && single.Columns.Count > 0 ? At(stacked, i + 2, rows[i + 1]) : single);
        }

        return headers
            .Where(header => header.Columns.Count > 0)
            .OrderByDescending(header => header.Score.Known)
            .FirstOrDefault();
    }

    // Beside an easting, N is the northing and no number.
    private static IEnumerable<TableColumn> WithAxes(List<TableColumn> columns, Vocabulary vocabulary)
    {
        var lacksNorthing =
            columns.Exists(each => each.Name == nameof(Tower.Easting))
            && !columns.Exists(each => each.Name == nameof(Tower.Northing));
        TableColumn Read(TableColumn column) =>
            lacksNorthing
            && column is { Rank: HeaderRank.Vague, Header: ['N' or 'n'] or ['N' or 'n', ' ' or '(' or '[', ..] }
            && vocabulary.Match(nameof(Tower.Northing) + column.Header.Substring(1), column.Index) is { } northing
                ? northing with
                {
                    Header = column.Header,
                }
                : column;
        return columns.Select(Read);
    }

    private static string PartnerOf(TableColumn column) =>
        column.Name switch
        {
            nameof(Tower.Latitude) => nameof(Tower.Longitude),
            nameof(Tower.Longitude) => nameof(Tower.Latitude),
            nameof(Tower.Easting) => nameof(Tower.Northing),
            nameof(Tower.Northing) => nameof(Tower.Easting),
            _ => column.Name,
        };

    // One coordinate is of no use without the other, and Longitud alone is a length.
    private bool IsWhole(TableColumn column) =>
        column.Rank == HeaderRank.Mapped || Columns.Exists(other => other.Name == PartnerOf(column));

    private string? UnitBelow(TableColumn column) =>
        Below?[column.Index] is string text && text != column.Header ? text.Trim('(', ')', '[', ']') : null;

    // Some column of numbers has a unit under its header, and none has a number there.
    private bool HasUnitRow()
    {
        var numbers = Columns.FindAll(column => column.Quantity is not null);
        return numbers.Any(HasUnitBelow) && !numbers.Any(column => Below!.HoldsNumber(column.Index));
    }

    private bool HasUnitBelow(TableColumn column) =>
        UnitBelow(column) is { } unit
        && (column.Quantity!.Unit.FactorFrom(unit) is not null || (column with { Unit = unit }).IsGrade);

    private void CheckMapped(Dictionary<string, TableColumn> columns, Vocabulary vocabulary, Message place)
    {
        foreach (var mapping in vocabulary.Chosen)
        {
            if (
                columns.TryGetValue(mapping.Key, out var column)
                && column.Rank == HeaderRank.Mapped
                && column.Others.Length + 1 == mapping.Value.Values.Length
            )
            {
                continue;
            }

            var headers = string.Join(", ", Row.Cells.OfType<string>());
            throw new InputException(
                ErrorIds.UnknownName,
                "Column",
                $"{place} has no column '{string.Join("' or '", mapping.Value.Values)}', "
                    + $"which -Column gives for {mapping.Key}. It has {headers}."
            );
        }
    }

    private void WarnOfUnused(
        Dictionary<string, TableColumn> columns,
        Vocabulary vocabulary,
        Message place,
        StudyContext context
    )
    {
        var filled = Enumerable.Range(0, Row.Cells.Length).Where(i => Row[i] is not null);
        var used = columns
            .Values.SelectMany(column => column.Others.Append(column))
            .Concat(Hidden)
            .Select(column => column.Index);
        var unused = filled.Except(used).Select(Row.Text).Where(header => !vocabulary.IsIgnored(header)).ToList();
        foreach (var lone in Columns.Where(column => column.Rank == HeaderRank.Known && !IsWhole(column)))
        {
            context.Warn(
                WarningId.ColumnsNotUsed,
                $"{place}: the column '{lone.Header}' is not used, because there is none for the {new Term(PartnerOf(lone))}.",
                hint: $"Check the header of the {PartnerOf(lone)}, or map it with -Column."
            );
            unused.Remove(lone.Header);
        }

        foreach (var header in unused.Where(header => !Columns.Exists(column => column.Header == header)))
        {
            if (vocabulary.NearMiss(header) is { } meant && !columns.ContainsKey(meant))
            {
                context.Warn(
                    WarningId.ColumnLooksMisspelt,
                    $"{place}: the column '{header}' is not used.",
                    hint: $"If it is meant as {meant}, rename it or give -Column @{{ {meant} = '{header}' }}."
                );
            }
        }

        if (unused.Count > 0)
            context.Warn(WarningId.ColumnsNotUsed, $"{place}: unused columns: {string.Join(", ", unused)}.");
    }
}
