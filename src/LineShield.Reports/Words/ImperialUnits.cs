using System.Globalization;
using System.Text.RegularExpressions;

namespace LineShield.Reports;

/// <summary>
/// Metric values as imperial ones. A number is converted only together with its unit, so one that is missed is still
/// true.
/// </summary>
internal sealed class ImperialUnits
{
    private const double Mile = UnitTable.Mile / 1000; // km

    private const string Number = @"-?(?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d+)?(?:e-?\d+)?";

    private static readonly Dictionary<string, (string Symbol, double Factor)> Units = new()
    {
        ["per 100 km·yr"] = ("per 100 mi·yr", Mile),
        [Unit.LineRate.Symbol()] = ("/100 mi·yr", Mile),
        [Unit.FlashDensity.Symbol()] = ("/mi²·yr", Mile * Mile),
        [Unit.OhmPerKilometre.Symbol()] = ("Ω/mi", Mile),
        [Unit.MillihenryPerKilometre.Symbol()] = ("mH/mi", Mile),
        [Unit.NanofaradPerKilometre.Symbol()] = ("nF/mi", Mile),
        [Unit.MetrePerSecond.Symbol()] = ("mph", 3.6 / Mile),
        [Unit.KilogramPerMetre.Symbol()] = ("lb/ft", UnitTable.Foot / UnitTable.Pound),
        [Unit.Kilogram.Symbol()] = ("lb", 1 / UnitTable.Pound),
        [Unit.SquareMetre.Symbol()] = ("ft²", 1 / (UnitTable.Foot * UnitTable.Foot)),
        [Unit.Millimetre.Symbol()] = ("in", 1 / (1000 * UnitTable.Inch)),
        [Unit.Kilometre.Symbol()] = ("mi", 1 / Mile),
        [Unit.Metre.Symbol()] = ("ft", 1 / UnitTable.Foot),
    };

    // As in "2.4 m", "20 to 28 m" and "3.1 lightning outages per 100 km·yr".
    private static readonly Regex Measure = new(
        $@"(?<![\w.^·-])(?:(?<first>{Number})(?<link> to |(?<=between \S+) and ))?(?<last>{Number})"
            + "(?<words>(?: (?:lightning|and|pollution|outages))* )"
            + $@"(?<unit>{string.Join("|", Units.Keys.Select(Regex.Escape))})(?![\w/·²³])"
    );
    private static readonly Regex Position = new($@"\((?<x>{Number}), (?<y>{Number})\)$");

    private readonly ILookup<(string Unit, double Rounded), double> _exact;

    /// <summary>A sentence has rounded its numbers, so the columns that they came from give their digits back.</summary>
    public ImperialUnits(IEnumerable<Column> columns)
    {
        var values = columns
            .SelectMany(column =>
                column
                    .Values.OfType<double>()
                    .Where(value => Abs(value) < double.MaxValue)
                    .Select(value => (column.Unit, Value: value))
            )
            .Distinct();
        _exact = values.ToLookup(each => (each.Unit, Parse(Sentences.Rounded(each.Value))), each => each.Value);
    }

    public static (string Symbol, double Factor)? Of(string metric) =>
        Units.TryGetValue(metric, out var unit) ? unit : null;

    public string InText(string text) => Measure.Replace(text, Converted).Replace("in metres", "in feet");

    /// <summary>The label of a conductor ends with its position.</summary>
    public static string InLabel(string label) =>
        Position.Replace(label, match => $"({Feet(match.Groups["x"])}, {Feet(match.Groups["y"])})");

    private string Converted(Match match)
    {
        var unit = match.Groups["unit"].Value;
        var (symbol, factor) = Units[unit];
        string Times(Group number)
        {
            var written = Parse(number.Value);
            var exact = _exact[(unit.Replace("per ", "/"), written)].ToList();
            return Sentences.Rounded(factor * (exact.Count == 1 ? exact[0] : written));
        }

        var first = match.Groups["first"].Success ? Times(match.Groups["first"]) + match.Groups["link"] : "";
        return $"{first}{Times(match.Groups["last"])}{match.Groups["words"]}{symbol}";
    }

    private static string Feet(Group metres) => Sentences.Rounded(Parse(metres.Value) / UnitTable.Foot);

    private static double Parse(string number) => double.Parse(number, NumberStyles.Any, CultureInfo.InvariantCulture);
}
