using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;

namespace LineShield.IO;

/// <summary>CSV and its relatives.</summary>
internal static class DelimitedText
{
    private const int LongestCell = 1 << 16;
    private const int LongestSeparatorLine = 64;

    // Blank rows and titles get some room, and the table counts exactly.
    private const double MostLines = 1.2 * Sheet.MostRows;

    private static readonly char[] LineBreaks = ['\n', '\r'];

    // Excel's first line, as in sep=;
    private static readonly Regex SeparatorLine = new("^\uFEFF*\"?sep=([^\"])\"?[,;\t]*$", RegexOptions.IgnoreCase);

    /// <summary>The file under each separator that it may have.</summary>
    public static List<Sheet> Readings(string path, string? encoding, Action<StudyWarning> warn)
    {
        using var first = TextFile.Open(path, Sheet.MostBytes, encoding, warn);
        var declared = DeclaredSeparator(first);
        var chosen = first.CurrentEncoding;
        if (HasTooManyLines(first))
            throw Sheet.TooLarge(path, "too many rows");

        Sheet Reading(string separator)
        {
            var linesSkipped = declared is null ? 0 : 1;
            var mark = separator == ";" ? DecimalMark.LikelyComma : DecimalMark.Unknown;
            return new(Name: null, () => Rows(path, chosen, separator).Skip(linesSkipped), mark);
        }

        string[] separators = declared is null ? ["\t", ";", ",", "|"] : [declared];
        return [.. separators.Select(Reading)];
    }

    private static string? DeclaredSeparator(TextReader reader)
    {
        var start = new char[LongestSeparatorLine];
        var count = reader.ReadBlock(start, 0, start.Length);
        var firstLine = new string(start, 0, count).Split('\r', '\n')[0];
        var match = SeparatorLine.Match(firstLine);
        return match.Success ? match.Groups[1].Value : null;
    }

    // Counting is far quicker than parsing.
    private static bool HasTooManyLines(TextReader reader)
    {
        var buffer = new char[1 << 16];
        var lines = 0;
        var followsBreak = true;
        while (lines <= MostLines)
        {
            var count = reader.Read(buffer, 0, buffer.Length);
            if (count == 0)
                return false;
            for (var i = 0; i < count; i++)
            {
                var isBreak = buffer[i] is '\n' or '\r';
                if (isBreak && !followsBreak)
                    lines++;
                followsBreak = isBreak;
            }
        }

        return true;
    }

    private static IEnumerable<SheetRow> Rows(string path, Encoding encoding, string separator)
    {
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator,
            IgnoreBlankLines = false,
            BadDataFound = null, // 18" is a length, not a broken quote
            MaxFieldSize = LongestCell,
            TrimOptions = TrimOptions.Trim,
            WhiteSpaceChars = separator == " " ? [] : [' '],
        };
        using var reader = new StreamReader(TextFile.OpenBytes(path, Sheet.MostBytes), encoding);
        using var metered = new MeteredReader(reader, () => Sheet.TooLarge(path, "a row that is too long"));
        using var parser = new CsvParser(metered, configuration);
        while (Next(parser, path))
        {
            metered.StartRecord();
            var cells = Array.ConvertAll(parser.Record!, text => (object?)SheetRow.Clean(text));
            if (Array.FindLastIndex(cells, cell => cell is not null) >= Sheet.MostColumns)
                throw Sheet.TooLarge(path, $"too many columns in row {parser.Row}");
            if (
                Array.Exists(cells, RunsOverLines)
                && cells.OfType<string>().Any(text => SwallowsRows(text, separator, parser.RawRecord))
            )
            {
                throw new InputException(
                    ErrorIds.InvalidFile,
                    "Path",
                    $"'{path}', row {parser.Row}: a quote opens a cell and is not closed in that row, "
                        + $"so the cell runs on into the next rows."
                );
            }

            yield return new(parser.Row, cells);
        }
    }

    private static bool RunsOverLines(object? cell) => cell is string text && text.IndexOfAny(LineBreaks) >= 0;

    // A cell of several lines and separators that no quote closes, or only one in a later row, as in 18".
    private static bool SwallowsRows(string cell, string separator, string record)
    {
        if (!RunsOverLines(cell) || !cell.Contains(separator))
            return false;
        var asWritten = cell.Replace("\"", "\"\"");
        var isClosed = record.Contains(asWritten + '"') || Regex.IsMatch(record, Regex.Escape(asWritten) + "\\s*\"");
        return !isClosed || AreRowsOfATable(record, separator);
    }

    private static bool AreRowsOfATable(string record, string separator)
    {
        var lines = record.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        var rows = Array.ConvertAll(lines, line => line.Split([separator], StringSplitOptions.None));
        static bool IsNumber(string cell) => cell.Any(char.IsDigit) && !cell.Any(char.IsLetter);
        bool IsLikeTheFirst(string[] row) =>
            row.Length > 1 && Abs(row.Length - rows[0].Length) <= rows[0].Length / 3 && row.Any(IsNumber);
        return rows[0].Any(IsNumber) && rows.Skip(1).Any(IsLikeTheFirst);
    }

    private static bool Next(CsvParser parser, string path)
    {
        try
        {
            return parser.Read();
        }
        catch (CsvHelperException e)
        {
            throw new InputException(
                ErrorIds.InvalidFile,
                "Path",
                $"'{path}', row {parser.Row}: a cell is longer than {LongestCell} characters. "
                    + $"Look for a quote that is not closed.",
                e
            );
        }
    }
}
