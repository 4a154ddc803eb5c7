using System.Globalization;

namespace LineShield.Reports;

/// <summary>How many digits a report gives a number. One value reads the same in a sentence and in a table.</summary>
internal static class Digits
{
    // The models bear no more.
    private const string ThreeFigures = "G3";
    private const double Noise = 1e-9;
    private const double LargestPlain = 1e9;

    public static string FormatOf(Measure measure)
    {
        if (measure.Unit == Unit.Money)
            return "#,0.##";
        if (measure.Unit is Unit.LineRate or Unit.PerYear or Unit.PerWetting)
            return ThreeFigures;
        return measure.Format ?? (measure.Unit == Unit.None ? ThreeFigures : new ColumnAttribute(measure.Unit).Format);
    }

    /// <summary>A conversion adds digits that mean nothing.</summary>
    public static string FormatOfConverted(double value, Unit unit) =>
        unit == Unit.LineRate || Abs(value) < 10 ? ThreeFigures : "0.#";

    /// <summary>With an exponent only where the plain number would be much longer.</summary>
    public static string Write(double value, string format, NumberFormatInfo marks)
    {
        var text = value.ToString(format, marks);
        if (text.Contains("E+") && Abs(value) < LargestPlain)
        {
            var rounded = double.Parse(text, NumberStyles.Float, marks);
            return rounded.ToString(Abs(value) < 1e4 ? "0" : "N0", marks);
        }

        var isRoundedAway = !text.Any(letter => letter is >= '1' and <= '9');
        if (isRoundedAway && (Abs(value) < Noise || format[0] == 'F' || format.EndsWith("0", StringComparison.Ordinal)))
            return 0.0.ToString(format, marks);
        return (isRoundedAway ? value.ToString("G2", marks) : text).Replace("E-0", "e-").Replace('E', 'e');
    }
}
