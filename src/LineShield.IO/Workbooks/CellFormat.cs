using System.Globalization;
using System.Text.RegularExpressions;
using ExcelNumberFormat;

namespace LineShield.IO;

/// <summary>A number format of a workbook. It may give a number a unit, or turn it into a name or a date.</summary>
internal sealed class CellFormat
{
    private const int LongestCode = 255;
    private const double LastDate = 2_958_465; // 31 December 9999

    // Quoted and escaped letters, padding, colours and conditions.
    private static readonly Regex Literals = new(@"""[^""]*""|\\.|[_*].|\[[^\]]*\]");
    private static readonly Regex Thousands = new("[0#](?<commas>,+)(?![,0#])");
    private static readonly Regex NumberThenUnit = new(
        @"^[-+(\s]*(?<number>[0-9.](?:[0-9.,+\s]|/(?=\s*[0-9]))*)(?<exponent>E[-+]?[0-9]+)?\)?(?<unit>\D.*)?$"
    );

    private readonly NumberFormat? _format;
    private readonly bool _isFrom1904;
    private readonly bool _isPlain;

    // What each section of the format multiplies a number by. The library chooses the section.
    private readonly double[] _scales = [1];

    public CellFormat(string code, bool isFrom1904 = false)
    {
        var isGeneral = code is "" or "General" or "@" || code.Length > LongestCode;
        if (isGeneral || new NumberFormat(code) is not { IsValid: true } format)
            return;

        _format = format;
        _isFrom1904 = isFrom1904;
        _isPlain = code.All(symbol => symbol is '0' or '#' or '.' or ',');
        var sections = Literals
            .Replace(code, "")
            .Split(';')
            .Where((symbols, i) => i == 0 || symbols.IndexOfAny(['0', '#', '?']) >= 0);
        _scales = [.. sections.Select(ScaleOf).Distinct()];
    }

    /// <summary>A double, a <see cref="ShownNumber"/>, or the text that the cell shows.</summary>
    public object? Cell(double value)
    {
        if (_format is null)
            return value;
        if (_format.IsDateTimeFormat || _format.IsTimeSpanFormat)
            return value is >= 0 and <= LastDate ? SheetRow.Clean(Show(value)) : "########";
        if (_isPlain)
            return new ShownNumber(value * _scales[0], Unit: null, () => Show(value));

        var shown = Show(value);
        var match = NumberThenUnit.Match(shown);
        if (!match.Success)
            return shown.Any(char.IsLetterOrDigit) ? shown : value;
        var unit = SheetRow.Clean(match.Groups["unit"].Value);
        return new ShownNumber(NumberText.Convert(value, ScaleShown(value, match)), unit, () => shown);
    }

    private static double ScaleOf(string symbols) =>
        (symbols.Contains('%') ? 100 : 1) / Pow(1000, Thousands.Match(symbols).Groups["commas"].Length);

    private double ScaleShown(double value, Match shown)
    {
        var digits = shown.Groups["number"].Value.Replace(",", "").Trim() + shown.Groups["exponent"].Value;
        if (!double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out var number))
            return _scales[0];

        // What is shown as 0 is below 1, and the largest such reading is meant.
        double Misfit(double scale) =>
            number == 0 ? (Abs(value) * scale < 1 ? -scale : scale) : Abs(Log(Abs(value) * scale / number));
        return _scales.OrderBy(Misfit).First();
    }

    private string Show(double value) => _format!.Format(value, CultureInfo.InvariantCulture, _isFrom1904).Trim();
}
