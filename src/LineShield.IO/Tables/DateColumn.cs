using System.Globalization;
using System.Text.RegularExpressions;

namespace LineShield.IO;

/// <summary>Reads the dates of one column. Its cells together show whether the day or the month comes first.</summary>
internal sealed class DateColumn
{
    private static readonly Regex Numeric = new(@"^(\d\d?)[-/.](\d\d?)[-/.](\d\d|\d{4})(?!\d)");
    private static readonly Regex HasYear = new(@"\d{4}|\p{L}{3,}\W+\d\d|^\d+\W\d+\W\d\d");
    private static readonly CultureInfo MonthFirst = CultureInfo.InvariantCulture;

    // Excel counts days from 1900. These are 1954 and 2064.
    private const double FirstSerial = 20_000;
    private const double LastSerial = 60_000;

    private readonly TableColumn _column;
    private readonly bool _isMonthFirst;

    public DateColumn(Table table, TableColumn column)
    {
        _column = column;
        var dates = table
            .Rows()
            .Select(row => Numeric.Match(row.Text(column.Index)))
            .Where(match => match.Success)
            .ToList();
        bool Exceeds(int part) => dates.Exists(date => int.Parse(date.Groups[part].Value, MonthFirst) > 12);
        _isMonthFirst = Exceeds(2) && !Exceeds(1);
        IsAmbiguous = !Exceeds(1) && !Exceeds(2) && dates.Exists(date => date.Groups[1].Value != date.Groups[2].Value);
    }

    /// <summary>Whether the day was only taken to come first.</summary>
    public bool IsAmbiguous { get; }

    public DateTime? Of(SheetRow row)
    {
        var text = row.Text(_column.Index);
        if (text.Length == 0)
            return null;
        if (
            double.TryParse(text, NumberStyles.Float, MonthFirst, out var number)
            && number is > FirstSerial and < LastSerial
        )
        {
            return DateTime.FromOADate(number);
        }

        var written = Numeric.Replace(text, _isMonthFirst ? "$1/$2/$3" : "$2/$1/$3");
        written = Regex.Replace(Regex.Replace(written, @"^(\d{4})(\d\d)(\d\d)$", "$1-$2-$3"), @"^\d{4}$", "$0-01-01");
        return
            HasYear.IsMatch(written)
            && DateTime.TryParse(written, MonthFirst, DateTimeStyles.AdjustToUniversal, out var date)
            && date.Year > 1900
            ? date
            : throw new InputException(
                ErrorIds.InvalidFile,
                _column.Name,
                "That is no date. Write it year first, as in 2026-03-31."
            );
    }
}
