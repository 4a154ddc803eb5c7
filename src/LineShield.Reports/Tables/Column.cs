using System.Globalization;

namespace LineShield.Reports;

/// <summary>One property of some rows, with its unit and its digits.</summary>
/// <param name="Term">Its name.</param>
/// <param name="Values">Those of a result's properties, or measures and messages.</param>
/// <param name="Kind">The unit and the digits of its plain numbers.</param>
internal sealed record Column(Term Term, IReadOnlyList<object?> Values, ColumnAttribute? Kind = null)
{
    private const string Nothing = "–";

    /// <summary>A column that no result has.</summary>
    public Column(Message heading, IEnumerable<object?> values, Unit unit = Unit.None)
        : this(new Term(heading.Template), [.. values], new(unit)) => Heading = heading;

    public string Name => Term.Name;

    public Unit Unit => Kind?.Unit ?? Unit.None;

    public Message Heading { get; init; } = $"{Term}";

    /// <summary>Towers of one name look alike here, and differ in their other columns.</summary>
    public bool Varies => Values.Any(value => !Equals(Identity(value), Identity(Values[0])));

    /// <summary>False where every row is empty, or says no.</summary>
    public bool Applies => Values.Any(value => value is not (null or false or ""));

    public bool IsNumeric => Values.FirstOrDefault(value => value is not null) is double or int or long or Measure;

    public static object? Identity(object? value) => value is Tower or Substation or YardPart ? $"{value}" : value;

    public string Label(ReportLocale locale) => LabelOf(Heading, Unit, locale);

    /// <summary>As in "Span (m)".</summary>
    public static string LabelOf(Message heading, Unit unit, ReportLocale locale)
    {
        var symbol = PlainText.OneLine(locale.Symbol(unit));
        return symbol.Length == 0 ? locale.Sentence(heading) : $"{locale.Sentence(heading)} ({symbol})";
    }

    /// <summary>A value as a message holds it: a string, a measure, a term or a message.</summary>
    public object WithUnit(int row) =>
        Values[row] switch
        {
            null => Nothing,
            double number => new Measure(number, Unit)
            {
                Format = Kind?.Format is "G4" && Unit == Unit.None ? null : Kind?.Format,
            },
            int or long => new Measure(Convert.ToDouble(Values[row], CultureInfo.InvariantCulture), Unit)
            {
                Format = "0",
            },
            bool flag => flag ? Say($"yes") : Say($"no"),
            DateTime date => Invariant($"{date:yyyy-MM-dd}"),
            Enum choice => Term.Of(choice),
            YardPart part => part.NameWords,
            Message or Measure => Values[row]!,
            var other => Convert.ToString(other, CultureInfo.InvariantCulture),
        };

    /// <summary>Under a heading that has the unit.</summary>
    public object Cell(int row) =>
        WithUnit(row) is Measure measure && Values[row] is not Measure ? measure.Number : WithUnit(row);

    public Message Words(int row) => new("{0}", [WithUnit(row)]);

    /// <summary>A name or a choice speaks for itself, and a number needs its heading.</summary>
    public Message Describe(int row) =>
        Values[row] switch
        {
            null or false => $"without {Heading}",
            true => $"with {Heading}",
            Message or Enum or Tower or Substation or YardPart => Words(row),
            string text when Parse(text) is null => Words(row),
            string text => $"{Heading} {Parse(text).In(Unit)}",
            _ => $"{Heading} {Words(row)}",
        };

    /// <summary>Null unless every value is empty, a number, or the text of one, as from Import-Csv.</summary>
    public double?[]? Numbers()
    {
        var numbers = new double?[Values.Count];
        for (var row = 0; row < numbers.Length; row++)
        {
            numbers[row] = NumberIn(Values[row]);
            if (numbers[row] is null && Values[row] is not (null or "" or double))
                return null;
        }

        return numbers;
    }

    /// <summary>A fraction as a percentage.</summary>
    public Column InPercent() =>
        this with
        {
            Values = [.. Values.Select(value => 100 * (double?)value).Cast<object?>()],
            Kind = new(Unit.Percent) { Format = "0.#" },
        };

    private static double? NumberIn(object? value) =>
        value switch
        {
            string text => Parse(text),
            double number => Finite(number),
            int or long or float or decimal or short or byte => Convert.ToDouble(value, CultureInfo.InvariantCulture),
            _ => null,
        };

    // Export-Csv never groups thousands, so a comma in its numbers is a decimal one.
    private static double? Parse(string text)
    {
        var withPoint = text.Replace(',', '.');
        var isNumber = double.TryParse(withPoint, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
        return isNumber ? Finite(number) : null;
    }

    private static double? Finite(double number) => Abs(number) < double.MaxValue ? number : null;
}
