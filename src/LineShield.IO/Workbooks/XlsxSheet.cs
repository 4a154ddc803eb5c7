using System.Globalization;
using System.Xml;

namespace LineShield.IO;

/// <summary>
/// Streams the rows of one sheet of an xlsx file. An empty cell costs nothing, however it is formatted.
/// </summary>
internal sealed class XlsxSheet(XlsxBook book, string part, string name)
{
    private const string Uncalculated = "(a formula with no saved value)";
    private const int LettersInAlphabet = 26;

    private List<(int FirstRow, int LastRow, int Column)>? _merges;

    public HashSet<int> HiddenColumns { get; } = [];

    public IEnumerable<SheetRow> Rows()
    {
        using var archive = Archive.Open(book.Path);

        // The merges stand after the cells, and so need a pass of their own.
        _merges ??= ReadLayout(archive.Part(part).Nodes());
        var merged = new MergedCells();
        _merges.ForEach(range => merged.Add(range.FirstRow, range.LastRow, range.Column));

        var buffer = new char[XlsxBook.LongestText];
        var cells = new List<object?>();
        var (number, column, isHidden) = (0, -1, false);
        foreach (var xml in archive.Part(part).Nodes())
        {
            if (xml.Starts("row"))
            {
                book.Cancellation.ThrowIfCancellationRequested();
                number = XlsxBook.Whole(xml.GetAttribute("r")) ?? number + 1;
                isHidden = XlsxBook.IsOn(xml.GetAttribute("hidden")) || xml.GetAttribute("ht") == "0";
                column = -1;
            }
            else if (xml.Starts("c"))
            {
                column = xml.GetAttribute("r") is { } reference ? ColumnOf(reference) : column + 1;
                if (!xml.IsEmptyElement && ReadCell(xml, buffer) is { } value)
                    Put(cells, column, value);
            }

            if (xml.Ends("row") && cells.Count > 0)
            {
                yield return new(number, merged.Fill(number, cells)) { IsHidden = isHidden };
                cells.Clear();
            }
        }
    }

    // A1 is in column 0, and AA1 in 26.
    private static int ColumnOf(string reference)
    {
        var number = 0;
        for (var i = 0; i < reference.Length && char.IsLetter(reference[i]); i++)
            number = checked(LettersInAlphabet * number + char.ToUpperInvariant(reference[i]) - 'A' + 1);
        return number - 1;
    }

    private static int RowOf(string reference) => XlsxBook.Whole(string.Concat(reference.Where(char.IsDigit))) ?? 0;

    private List<(int, int, int)> ReadLayout(IEnumerable<XmlReader> nodes)
    {
        var merges = new List<(int, int, int)>();
        foreach (var xml in nodes)
        {
            book.Cancellation.ThrowIfCancellationRequested();
            if (xml.Starts("mergeCell") && xml.GetAttribute("ref")?.Split(':') is [var first, var last])
                merges.Add((RowOf(first), RowOf(last), ColumnOf(first)));
            if (!xml.Starts("col") || !XlsxBook.IsOn(xml.GetAttribute("hidden")))
                continue;

            var lastHidden = Min(Sheet.MostColumns, XlsxBook.Whole(xml.GetAttribute("max")) ?? 0);
            for (var column = XlsxBook.Whole(xml.GetAttribute("min")) ?? 1; column <= lastHidden; column++)
                HiddenColumns.Add(column - 1);
        }

        return merges;
    }

    private void Put(List<object?> cells, int column, object value)
    {
        if (column >= Sheet.MostColumns)
            throw Sheet.TooLarge(book.Path, $"too many columns in sheet '{name}'");
        while (cells.Count <= column)
            cells.Add(null);
        cells[column] = value;
    }

    // Reads to the end of the cell.
    private object? ReadCell(XmlReader xml, char[] buffer)
    {
        var type = xml.GetAttribute("t");
        var style = XlsxBook.Whole(xml.GetAttribute("s")) ?? 0;
        var depth = xml.Depth;
        var (text, hasFormula, isInValue) = ("", false, false);
        while (xml.Read() && xml.Depth > depth)
        {
            hasFormula |= xml.Starts("f");
            if (xml.LocalName is "v" or "t")
                isInValue = !xml.Ends(xml.LocalName);
            else if (isInValue && xml.IsText() && text.Length < XlsxBook.LongestText)
                text += xml.Text(buffer);
        }

        // A writer that cannot calculate saves 0 or nothing. Only a formula for text may truly be empty.
        var isStale = book.AwaitsCalculation ? text is "" or "0" : text == "" && type is not ("str" or "inlineStr");
        if (hasFormula && isStale)
            return Uncalculated;
        return text == "" ? null : ValueOf(text, type, style);
    }

    private object? ValueOf(string text, string? type, int style)
    {
        if (type == "s")
            return book.Strings[int.Parse(text, CultureInfo.InvariantCulture)];
        if (type == "b")
            return XlsxBook.IsOn(text) ? "True" : "False";
        if (type is not (null or "n" or "d"))
            return XlsxBook.Text(text);

        var number =
            type == "d"
                ? DateTime.Parse(text, CultureInfo.InvariantCulture).ToOADate()
                : double.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture);
        return style < book.Formats.Count ? book.Formats[style].Cell(number) : number;
    }
}
