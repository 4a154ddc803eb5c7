using System.Globalization;

namespace LineShield.Model;

/// <summary>Turns a message into text. This one is the console's: English, metric, and names as they are typed.</summary>
internal class Locale
{
    protected const string UsualDigits = "G6";

    public static Locale OfTheConsole { get; } = new();

    public string Write(Message message)
    {
        var template = TemplateOf(message);
        if (message.Values.Count == 0)
            return template;
        object[] texts = [.. message.Values.Select(TextOf)];
        return string.Format(CultureInfo.InvariantCulture, template, texts);
    }

    public virtual string Symbol(Unit unit) => unit.Symbol();

    protected virtual string TemplateOf(Message message) => message.Template;

    protected virtual string Words(Term term) => term.Name;

    protected virtual string Number(Measure measure) =>
        measure.Value.ToString(measure.Format ?? UsualDigits, CultureInfo.InvariantCulture);

    /// <summary>One of a message's values.</summary>
    protected string TextOf(object value) =>
        value switch
        {
            Message words => Write(words),
            Term term => Words(term),
            Measure measure => TextOf(measure),
            _ => (string)value,
        };

    private string TextOf(Measure measure)
    {
        var symbol = Symbol(measure.Unit);
        return measure.Part switch
        {
            MeasurePart.Number => Number(measure),
            MeasurePart.Symbol => symbol,
            MeasurePart.Denominator => symbol.TrimStart('/'),
            _ when symbol is "" or "°" => Number(measure) + symbol,
            _ when Number(measure) == "1" => $"1 {Singular(measure.Unit) ?? symbol}",
            _ => $"{Number(measure)} {symbol}",
        };
    }

    // Null for a unit whose symbol is no word.
    private string? Singular(Unit unit) =>
        unit switch
        {
            Unit.Month => Write($"month"),
            Unit.Year => Write($"year"),
            _ => null,
        };
}
