using System.Globalization;

namespace LineShield.Reports;

/// <summary>The language, units and currency of one report or diagram.</summary>
internal sealed class ReportLocale(Language language, UnitSystem units, string? currency) : Locale
{
    // A space between thousands cannot be taken for a decimal mark.
    private static readonly NumberFormatInfo DecimalComma = new()
    {
        NumberDecimalSeparator = ",",
        NumberGroupSeparator = "\u00A0",
    };

    private readonly Catalogue _texts = Catalogue.Of(language);

    public string Code => Catalogue.CodeOf(language);

    public string? Currency => currency;

    public NumberFormatInfo Marks => language == Language.En ? NumberFormatInfo.InvariantInfo : DecimalComma;

    /// <summary>The constants of formulas hold only in metric units, and a checker needs all their digits.</summary>
    public ReportLocale ForSteps => new(language, UnitSystem.Metric, currency) { KeepsDigits = true };

    private bool KeepsDigits { get; init; }

    /// <summary>A message or one of its values on one line, and with a capital unless it starts with a name.</summary>
    public string Sentence(object words)
    {
        var text = PlainText.OneLine(TextOf(words));
        return text.Length == 0 || !StartsWithWords(words) ? text : char.ToUpperInvariant(text[0]) + text.Substring(1);
    }

    public double Factor(Unit unit) => Imperial(unit)?.Factor ?? 1;

    public string FormatOf(Measure measure) =>
        Imperial(measure.Unit) is var (_, factor)
            ? Digits.FormatOfConverted(factor * measure.Value, measure.Unit)
            : Digits.FormatOf(measure);

    public override string Symbol(Unit unit)
    {
        if (unit == Unit.Money)
            return currency ?? "";
        var symbol = Imperial(unit)?.Symbol ?? unit.Symbol();
        return _texts.Terms.TryGetValue(symbol, out var translated) ? translated : symbol;
    }

    protected override string TemplateOf(Message message) =>
        message is not Formula && _texts.Sentences.TryGetValue(message.Template, out var own) ? own : message.Template;

    // A column of the user's own keeps its name.
    protected override string Words(Term term) =>
        _texts.Terms.TryGetValue($"{term.Owner}.{term.Name}", out var words)
        || _texts.Terms.TryGetValue(term.Name, out words)
            ? words
            : term.Name;

    protected override string Number(Measure measure) =>
        Digits.Write(
            Factor(measure.Unit) * measure.Value,
            KeepsDigits ? measure.Format ?? UsualDigits : FormatOf(measure),
            Marks
        );

    private (string Symbol, double Factor)? Imperial(Unit unit) =>
        units == UnitSystem.Imperial ? ImperialUnits.Of(unit) : null;

    private bool StartsWithWords(object words)
    {
        if (words is not Message message)
            return words is Term term && Words(term) != term.Name;
        if (message is Formula)
            return false;

        var template = TemplateOf(message);
        if (template is not ['{', ..])
            return true;
        var first = int.Parse(template.Substring(1, template.IndexOf('}') - 1), CultureInfo.InvariantCulture);
        return StartsWithWords(message.Values[first]);
    }
}
