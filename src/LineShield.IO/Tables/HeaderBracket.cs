using System.Text.RegularExpressions;

namespace LineShield.IO;

/// <summary>What the bracket of a header says. Besides a unit it may hold an axis, a datum or a hemisphere.</summary>
internal static class HeaderBracket
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const string SeaLevel = @"a\.?m\.?s\.?l\.?|m\.?s\.?l\.?|a\.?s\.?l\.?|s\.?n\.?m\.?";

    private static readonly Regex AboveSeaLevel = new($@"(?<!\p{{L}})m?\.?(?:{SeaLevel})(?!\p{{L}})", AnyCase);
    private static readonly Regex Remark = new(
        $@"(?<![\p{{L}}\d/])(?:[xyzen]|{SeaLevel}|agl|utm|(?:zone|zona|huso)\s*\d+[a-z]?|(?:wgs|nad|navd|ngvd|etrs|sirgas|gda|egm|epsg)[\s:-]*\d*"
            + @"|ahead|total|measured|surveyed|design|calculated|approx\.?|horizontal|nominal)(?![\p{L}\d/])",
        AnyCase
    );

    // What a code page with no Greek letters makes of an omega.
    private static readonly Regex LostOmega = new("^(k?)[O?W\uFFFD](?=$|[·.*? -]?c?m$)[·.*? -]?");

    private static readonly Regex South = new(@"(?<!\p{L})(?:s|south|sur|sul|sud)(?!\p{L})", AnyCase);
    private static readonly Regex West = new(@"(?<!\p{L})(?:w|o|west|oeste|ouest)(?!\p{L})", AnyCase);
    private static readonly Regex NorthOrEast = new(@"(?<!\p{L})(?:n|e|north|east|norte|este|leste)(?!\p{L})", AnyCase);

    public static bool IsAboveSeaLevel(string? bracket) => bracket is not null && AboveSeaLevel.IsMatch(bracket);

    /// <summary>Whether it puts a latitude in the south, or a longitude in the west.</summary>
    public static bool IsNegative(Quantity quantity, string bracket)
    {
        var negative = quantity.Name == nameof(Tower.Latitude) ? South : West;

        // As in "N/S" or "negative west", which explain the signs.
        var explains = NorthOrEast.IsMatch(bracket) || bracket.Contains("neg") || bracket.IndexOfAny(['-', '+']) >= 0;
        return negative.IsMatch(bracket) && !explains;
    }

    public static bool IsAHemisphere(string word) =>
        !word.Contains(' ') && (South.IsMatch(word) || West.IsMatch(word) || NorthOrEast.IsMatch(word));

    /// <summary>What a bare number is multiplied by; null where the bracket is not understood.</summary>
    public static double? FactorOf(Unit unit, string bracket)
    {
        if (unit.FactorFrom(bracket) is { } factor)
            return factor;
        var rest = Remark.Replace(bracket, "").Trim(' ', ',', ';', '-');
        if (unit is Unit.Ohm or Unit.OhmMetre)
            rest = LostOmega.Replace(rest, "$1ohm");
        return rest.Length == 0 ? 1 : unit.FactorFrom(rest);
    }
}
