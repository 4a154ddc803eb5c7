using System.Globalization;

namespace LineShield.Reports;

/// <summary>How many digits a report gives a number. One value reads the same in a sentence and in a table.</summary>
internal static class Digits
{
    // The models bear no more.
    private const string ThreeFigures = "G3";
    private const double Noise = 1e-9;
    private const double LargestPlain = 1e9;
    private const char AsWideAsADigit = '\u2007';
    private const char AsWideAsAMark = '\u2008';

    public static string FormatOf(Measure measure)
    {
        if (measure.Unit == Unit.Money)
            return "#,0.##";
        if (measure is { Unit: Unit.Year, Format: "G4" })
            return "G2";
        if (measure.Unit is Unit.LineRate or Unit.PerYear or Unit.PerWetting)
            return ThreeFigures;
        return measure.Format ?? (measure.Unit == Unit.None ? ThreeFigures : new ColumnAttribute(measure.Unit).Format);
    }

    /// <summary>A conversion adds digits that mean nothing.</summary>
    public static string FormatOfConverted(double value, Unit unit) =>
        unit == Unit.LineRate || Abs(value) < 10 ? ThreeFigures : "0.#";

    /// <summary>The numbers of a column with their marks in line. Blanks fill them, as zeros would claim digits.</summary>
    public static List<string> Aligned(List<string> numbers, NumberFormatInfo marks)
    {
        const int mostPadded = 4;
        var mark = marks.NumberDecimalSeparator[0];
        int DecimalsOf(string number) => number.SkipWhile(letter => letter != mark).Skip(1).Count();
        var most = numbers.Max(DecimalsOf);
        if (most is 0 or > mostPadded || numbers.Any(number => number.Contains('e')))
            return numbers;

        string Padded(string number) =>
            (number.Contains(mark) ? number : number + AsWideAsAMark)
            + new string(AsWideAsADigit, most - DecimalsOf(number));
        return numbers.ConvertAll(number => char.IsDigit(number[^1]) ? Padded(number) : number);
    }

    /// <summary>With an exponent only where the plain number would be much longer.</summary>
    public static string Write(double value, string format, NumberFormatInfo marks)
    {
        var text = value.ToString(format, marks);
        if (text.Contains("E+") && Abs(value) < LargestPlain)
        {
            var rounded = double.Parse(text, NumberStyles.Float, marks);
            return rounded.ToString("0", marks);
        }

        var isRoundedAway = !text.Any(letter => letter is >= '1' and <= '9');
        if (isRoundedAway && (Abs(value) < Noise || format[0] == 'F' || format.EndsWith("0", StringComparison.Ordinal)))
            return 0.0.ToString(format, marks);
        return (isRoundedAway ? value.ToString("G2", marks) : text).Replace("E-0", "e-").Replace('E', 'e');
    }
}
