using System.Globalization;
using System.Text.RegularExpressions;

namespace LineShield.Model;

/// <summary>
/// Reads a number as people write it: either decimal mark, grouped thousands, a unit. It never guesses.
/// </summary>
internal static class NumberText
{
    private const int LongestText = 100;

    private static readonly Regex Number = new(
        @"^(?<sign>[-+]?)\s?"
            + @"(?<digits>[0-9]{1,3}(?:[\s'’][0-9]{3}(?![0-9]))+(?:[.,][0-9]+)?|[0-9.,]*[0-9][0-9.,]*)"
            + @"(?<exponent>[eE][-+]?[0-9]+)?\s*(?<unit>.*)$"
    );

    private static readonly Regex FeetAndInches = new(
        @"^(?<sign>[-+]?)(?<feet>[0-9]+)\s*(?:ft|feet|'|′)\s*-?\s*"
            + @"(?<inches>[0-9]+(?:[.,][0-9]+)?)\s*(?:in|inches|""|″|'')$",
        RegexOptions.IgnoreCase
    );

    private static readonly Regex EitherReading = new(@"^[1-9][0-9]{0,2}[.,][0-9]{3}$");
    private static readonly Regex GroupedByCommas = new(@"^[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]+)?$");
    private static readonly Regex GroupedByPoints = new(@"^[1-9][0-9]{0,2}(\.[0-9]{3})+(,[0-9]+)?$");

    /// <summary>
    /// The value in the quantity's unit. A number with no unit of its own is multiplied by <paramref
    /// name="bareFactor"/>.
    /// </summary>
    public static double Parse(
        string text,
        Quantity quantity,
        DecimalMark mark = DecimalMark.Unknown,
        double bareFactor = 1
    )
    {
        text = text.Trim().Replace('\u2212', '-').Replace('\u2013', '-');
        if (text.Length == 0)
        {
            throw new InputException(
                ErrorIds.NotANumber,
                quantity.Name,
                $"{quantity.Name} is empty. Give a number, {quantity.Range}."
            );
        }

        if (text.Length > LongestText)
            throw NotANumber(text.Substring(0, LongestText) + "…", quantity);
        if (mark is DecimalMark.Unknown or DecimalMark.Point && IsPlain(text, out var plain))
            return Convert(plain, bareFactor);

        if (quantity.Hemispheres is { } letters)
            return CoordinateText.Parse(text, letters.Positive, letters.Negative) ?? throw NotANumber(text, quantity);
        if (quantity.MayBeGrade && text.Length > 1 && text[^1] == '%')
            return DegreesOfGrade(Parse(text.TrimEnd('%'), quantity, mark));
        if (quantity.Unit.FactorFrom("in") is { } inch && FeetAndInches.Match(text) is { Success: true } mixed)
        {
            var inches = 12 * Read(mixed.Groups["feet"].Value) + Read(mixed.Groups["inches"].Value.Replace(',', '.'));
            return Convert(mixed.Groups["sign"].Value == "-" ? -inches : inches, inch);
        }

        var match = Number.Match(text);
        var unit = match.Groups["unit"].Value;
        var factor =
            unit.Length == 0 ? bareFactor : quantity.Unit.FactorFrom(unit) ?? throw WrongUnit(text, unit, quantity);
        var digits = match.Success ? WithDecimalPoint(match.Groups["digits"].Value, quantity, mark, factor) : "";
        return IsPlain(match.Groups["sign"].Value + digits + match.Groups["exponent"].Value, out var value)
            ? Convert(value, factor)
            : throw NotANumber(text, quantity);
    }

    /// <summary>The decimal mark that a number shows beyond doubt, if it does.</summary>
    public static DecimalMark MarkShownBy(string text)
    {
        // Most cells are plain, and only three decimals could be a thousand.
        var point = text.IndexOf('.');
        if (point > 0 && text.Length - point is 2 or 3 && IsPlain(text, out _))
            return DecimalMark.Point;

        var digits = text.Length > LongestText ? "" : Number.Match(text.Trim()).Groups["digits"].Value;
        var last = digits.LastIndexOfAny([',', '.']);
        if (last < 0 || EitherReading.IsMatch(digits))
            return DecimalMark.Unknown;
        var repeats = digits.IndexOf(digits[last]) < last;
        // A mark that repeats groups thousands, so the decimal mark is the other one.
        var isComma = digits[last] == ',';
        return isComma != repeats ? DecimalMark.Comma : DecimalMark.Point;
    }

    /// <summary>Whether its one mark could be a decimal mark or part the thousands.</summary>
    public static bool IsEitherReading(string text) => EitherReading.IsMatch(text.Trim());

    public static double DegreesOfGrade(double percent) => Angle.Degrees(Atan(percent / 100));

    // Rounding to 15 digits makes '1340 mm' the same double as 1.34.
    public static double Convert(double value, double factor) =>
        factor == 1 || Abs(value) > 1e200
            ? value * factor
            : Read((value * factor).ToString("G15", CultureInfo.InvariantCulture));

    private static string WithDecimalPoint(string digits, Quantity quantity, DecimalMark mark, double factor)
    {
        digits = string.Concat(digits.Where(letter => char.IsDigit(letter) || letter is '.' or ','));
        var fraction = digits.Replace(',', '.');
        var thousands = digits.Replace(",", "").Replace(".", "");
        if (!EitherReading.IsMatch(digits))
        {
            if (GroupedByCommas.IsMatch(digits))
                return digits.Replace(",", "");
            return GroupedByPoints.IsMatch(digits) ? digits.Replace(".", "").Replace(',', '.') : fraction;
        }

        return (digits.Contains(','), mark) switch
        {
            (true, DecimalMark.Point) or (false, DecimalMark.Comma) => thousands,
            (true, DecimalMark.Comma or DecimalMark.LikelyComma) or (false, DecimalMark.Point or DecimalMark.Unknown) =>
                fraction,
            (false, _) when !quantity.Allows(Read(thousands) * factor) => fraction,
            _ => throw new InputException(
                ErrorIds.AmbiguousNumber,
                quantity.Name,
                $"{quantity.Name} '{digits}' is ambiguous: it may be {thousands} or {fraction}. "
                    + $"Write {thousands} or {fraction}0."
            ),
        };
    }

    private static bool IsPlain(string text, out double value) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value)
        && !double.IsNaN(value)
        && !double.IsInfinity(value);

    private static double Read(string digits) => double.Parse(digits, NumberStyles.Float, CultureInfo.InvariantCulture);

    private static InputException NotANumber(string text, Quantity quantity) =>
        new(
            ErrorIds.NotANumber,
            quantity.Name,
            $"{quantity.Name} '{text}' is not a number. It must be {quantity.Range}."
        );

    private static InputException WrongUnit(string text, string unit, Quantity quantity)
    {
        var expected = quantity.Unit switch
        {
            Unit.None or Unit.Fraction => "it takes a plain number",
            Unit.PerUnit => "it is in per unit of HighestVoltage × √(2/3)",
            _ => $"it is in {quantity.Unit.Symbol()} or a unit of the same kind",
        };
        return new(ErrorIds.WrongUnit, quantity.Name, $"{quantity.Name} '{text}' cannot be in '{unit}': {expected}.");
    }
}
