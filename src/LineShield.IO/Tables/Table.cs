using System.Text.RegularExpressions;

namespace LineShield.IO;

/// <summary>
/// The data rows of a table as people save it. A first pass finds their number, the decimal mark and the rows that are
/// no data, so that the second can stream.
/// </summary>
internal sealed class Table
{
    private const int MostListed = 10;
    private const int RowsPerProgress = 4096;
    private const int LongestTotalLabel = 99; // letters

    // With fewer rows and no labels, a last row may be the sum of the others by chance.
    private const int LeastRowsForBareTotal = 5;
    private const double TotalTolerance = 1e-4; // relative

    private static readonly char[] Marks = [',', '.'];

    private static readonly Regex TotalLabel = new(
        // Media and Mean also start names, so only a known word may follow them.
        @"^((grand|gran|line|longitud|longueur|comprimento)\s+)?(sub-?|sous-)?(totals?|totale?s?|suma?|soma)(\s*[:=(].*|\s+\D.*)?$"
            + @"|^(average|mean|promedio|m[eé]dia|moyenne)(\s*[:=(].*|\s+(of|de|del|da|des|spans?|vanos?|values?|footing|resist|gen|ger).*)?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    // A mark or word that starts a note, or four words or more.
    private static readonly Regex Note = new(
        @"^(#\s|#\D|\*|//|```|(notes?|notas?|source|fuente)\b)|^(\S+\s+){3}",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    private readonly TableHeader _header;
    private readonly int _lastHeaderRow,
        _width;
    private readonly int? _unlabelledTotal;
    private readonly bool _includesHidden;
    private readonly bool _keepsRepeats;
    private readonly HashSet<int> _repeats = [];
    private readonly HashSet<int> _remarks = [];

    public Table(string path, TableOptions options, Vocabulary vocabulary, StudyContext context)
    {
        _includesHidden = options.IncludeHidden;
        _keepsRepeats = vocabulary.KeepsRepeats;
        _header = TableHeader.Find(path, options, vocabulary, context);
        Place = _header.Sheet.Name is { } sheet ? Say($"'{path}', sheet '{sheet}'") : Say($"'{path}'");
        var (columns, hasUnitRow) = _header.Resolve(vocabulary, Place, context);
        Columns = columns;
        _lastHeaderRow = (hasUnitRow ? _header.Below! : _header.Row).Number;
        _width = _header.Row.Width;

        var (leftOut, last) = FirstPass(path, context);
        if (Count > 2 && SumsTheOthers(last!))
        {
            _unlabelledTotal = last!.Number;
            leftOut.Add(last.Number);
            Count--;
        }

        if (leftOut.Count > 0)
            context.Warn(WarningId.RowsLeftOut, $"{Place}: left out as totals or notes: {Listed(leftOut)}.");
        if (_repeats.Count > 0)
        {
            context.Warn(
                WarningId.RowsRepeated,
                $"{Place}: left out as repeats of a structure at the same place, whose first row was used: {Listed(_repeats)}."
            );
        }

        if (Count == 0)
        {
            throw new InputException(
                ErrorIds.InvalidFile,
                "Path",
                $"{Place} has a header in row {_header.Row.Number}, but no rows under it."
            );
        }
    }

    /// <summary>The file and the sheet, for messages.</summary>
    public Message Place { get; }

    public string? SheetName => _header.Sheet.Name;

    public bool IsAMap => _header.Sheet.IsAMap;

    public CoordinateSystem? DeclaredSystem => _header.Sheet.DeclaredSystem;

    public Dictionary<string, TableColumn> Columns { get; }

    public int Count { get; private set; }

    public IEnumerable<SheetRow> Rows() =>
        Body()
            .Where(row =>
                row.Number != _unlabelledTotal
                && !IsLeftHidden(row)
                && !_repeats.Contains(row.Number)
                && !_remarks.Contains(row.Number)
            );

    /// <summary>As in "row 4, 7, 9 and 12 more".</summary>
    public Message Listed(IReadOnlyCollection<int> rows)
    {
        var first = Say($"{_header.Sheet.RowWord} {string.Join(", ", rows.Take(MostListed))}");
        return rows.Count > MostListed ? Say($"{first} and {rows.Count - MostListed} more") : first;
    }

    public string? Text(SheetRow row, string name) =>
        Columns.TryGetValue(name, out var column) && row[column.Index] is not null ? row.Text(column.Index) : null;

    /// <summary>The row's value for a field, checked; null for an empty cell or a column that is not there.</summary>
    public object? Value<T>(SheetRow row, Field<T> field)
    {
        if (!Columns.TryGetValue(field.Name, out var column))
            return null;
        if (field.Quantity is { } quantity)
            return quantity.Check(column.Number(row));
        return row[column.Index] is null ? null : field.Parse(row.Text(column.Index));
    }

    /// <summary>For a look at another row, whose bad cell is the error of that row.</summary>
    public static double? IfReadable(Func<double?> read)
    {
        try
        {
            return read();
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>Makes something of a row, and says of any error where it is.</summary>
    public T Read<T>(SheetRow row, Func<T> read)
    {
        try
        {
            // A decimal comma in a file of commas shifts every later cell.
            var isText = _header.Sheet.Name is null;
            if (isText && row.Width > _width)
            {
                throw new InputException(
                    ErrorIds.InvalidFile,
                    null,
                    $"There are {row.Width} cells under {_width} headers; the last is '{row.Text(row.Width - 1)}'. "
                        + "Put quotes around a value that holds the separator."
                );
            }

            return read();
        }
        catch (InputException e)
        {
            var cell =
                e.Parameter is { } name && Columns.TryGetValue(name, out var column)
                    ? $", column '{column.Header}', value '{row.Text(column.Index)}'"
                    : "";
            throw e.At($"{Place}, {_header.Sheet.RowWord} {row.Number}{cell}");
        }
    }

    private static DecimalMark MarkOf(HashSet<DecimalMark> shown, DecimalMark otherwise) =>
        shown.Count switch
        {
            0 => otherwise,
            1 => shown.First(),
            _ => DecimalMark.Unknown,
        };

    private static DecimalMark MarkShownBy(object? cell) =>
        cell is string text && text.IndexOfAny(Marks) >= 0 ? NumberText.MarkShownBy(text) : DecimalMark.Unknown;

    // Counts the data rows, and gives each column of numbers its decimal mark.
    private (List<int> Remarks, SheetRow? Last) FirstPass(string path, StudyContext context)
    {
        var numbers = Columns.Values.Where(column => column.Quantity is not null).ToArray();
        var marks = Array.ConvertAll(numbers, _ => new HashSet<DecimalMark>());

        var hidden = new List<int>();
        var seen = new HashSet<string>();
        SheetRow? last = null;
        foreach (var row in Body())
        {
            context.Cancellation.ThrowIfCancellationRequested();
            if (IsLeftHidden(row))
            {
                hidden.Add(row.Number);
                continue;
            }

            if (IsRemark(row))
            {
                _remarks.Add(row.Number);
                continue;
            }

            if (!_keepsRepeats && IdentityOf(row) is { } identity && !seen.Add(identity))
            {
                _repeats.Add(row.Number);
                continue;
            }

            Count++;
            if (Count > Sheet.MostRows)
                throw Sheet.TooLarge(path, "too many rows");
            if (Count % RowsPerProgress == 0)
                context.Progress?.Invoke(Invariant($"Checking row {Count:N0}"), 0);
            for (var i = 0; i < numbers.Length; i++)
            {
                var mark = MarkShownBy(row[numbers[i].Index]);
                if (mark != DecimalMark.Unknown)
                    marks[i].Add(mark);
            }

            last = row;
        }

        if (hidden.Count > 0)
        {
            context.Warn(
                WarningId.HiddenCellsLeftOut,
                $"{Place}: left out as hidden or filtered: {Listed(hidden)}.",
                hint: "-IncludeHidden reads them."
            );
        }

        var fileMark = MarkOf([.. marks.SelectMany(shown => shown)], _header.Sheet.Mark);
        for (var i = 0; i < numbers.Length; i++)
            Columns[numbers[i].Name] = numbers[i] with { Mark = MarkOf(marks[i], fileMark) };
        return ([.. _remarks.OrderBy(number => number)], last);
    }

    private IEnumerable<SheetRow> Body() =>
        _header.Sheet.Rows().Where(row => row.Number > _lastHeaderRow && row.Width > 0 && !RepeatsHeader(row));

    private bool IsLeftHidden(SheetRow row) => row.IsHidden && !_includesHidden;

    // A design program lists a structure once for each of its attachments. Null where the row does not say where it is.
    private string? IdentityOf(SheetRow row)
    {
        var place = Text(row, nameof(Tower.Station))
            ?? Text(row, nameof(Tower.Latitude))
                + Text(row, nameof(Tower.Longitude))
                + Text(row, nameof(Tower.Easting))
                + Text(row, nameof(Tower.Northing));
        return place.Length == 0
            ? null
            : $"{Text(row, nameof(Tower.Line))}\n{Text(row, nameof(Tower.Section))}\n{Text(row, nameof(Tower.Name))}\n{place}";
    }

    // A printed table repeats its header on each page.
    private bool RepeatsHeader(SheetRow row)
    {
        foreach (var column in Columns.Values)
        {
            if (!Equals(row[column.Index], _header.Row[column.Index]))
                return false;
        }

        return true;
    }

    private bool IsRemark(SheetRow row)
    {
        var first = Array.FindIndex(row.Cells, cell => cell is not null);
        if (row[first] is not string text)
            return false;
        if (text.Length <= LongestTotalLabel && char.IsLetter(text[0]) && TotalLabel.IsMatch(text))
            return true;
        var standsAlone = _width > 1 && row.Filled == 1;
        return standsAlone && Note.IsMatch(text);
    }

    // A last row that has no name where the first has one, and that holds a column's sum.
    private bool SumsTheOthers(SheetRow last)
    {
        var labels = Columns.Values.Where(column => column.Quantity is null).ToList();
        var hasLabel = labels.Any(column => last[column.Index] is not null);
        if (hasLabel || (labels.Count == 0 && Count < LeastRowsForBareTotal))
            return false;
        try
        {
            return Columns.Values.Any(column => HoldsSum(last, column));
        }
        catch (InputException)
        {
            return false;
        }
    }

    private bool HoldsSum(SheetRow last, TableColumn column)
    {
        if (column.Quantity is not { IsWhole: false, Minimum: >= 0 })
            return false;
        if (column.Number(last) is not ({ } total and > 0))
            return false;

        // The rows still include the last, so a total is counted twice.
        var sum = Rows().Sum(row => column.Number(row) ?? 0);
        return Abs(sum - 2 * total) <= TotalTolerance * total;
    }
}
