namespace LineShield.Model;

/// <summary>
/// Words with their values kept apart, written as <c>$"The gap is {gap.In(Unit.Metre)}."</c>. A <see cref="Locale"/>
/// gives it a language, units and digits at the last moment. A string in a hole is a name, and stays as it is.
/// </summary>
[InterpolatedStringHandler]
internal class Message
{
    private readonly object[] _values;
    private int _filled;

    public Message(int literalLength, int formattedCount) =>
        _values = formattedCount == 0 ? [] : new object[formattedCount];

    internal Message(string template, object[] values)
    {
        Template = template;
        _values = values;
    }

    /// <summary>The console's English, with {0} for the first value. A translation is found by it.</summary>
    public string Template { get; private set; } = "";

    /// <summary>Each is a string, a <see cref="Measure"/>, a <see cref="Term"/> or a message.</summary>
    public IReadOnlyList<object> Values => _values;

    /// <summary>Makes a message where the compiler would make a string.</summary>
    public static Message Say(Message message) => message;

    /// <summary>A text that no language changes.</summary>
    public static Message Verbatim(string text) => $"{text}";

    /// <summary>As in "a, b and c".</summary>
    public static Message Listed(IEnumerable<Message> items)
    {
        var all = items.ToList();
        if (all.Count < 2)
            return Joined(all);
        return $"{Joined(all.Take(all.Count - 1))} and {all[^1]}";
    }

    /// <summary>As in "a, b, c".</summary>
    public static Message Joined(IEnumerable<Message> items) =>
        items.DefaultIfEmpty(Verbatim("")).Aggregate((first, next) => Say($"{first}, {next}"));

    /// <summary>Sentences one after the other, without those that are null.</summary>
    public static Message Paragraph(params IEnumerable<Message?> sentences) =>
        sentences.OfType<Message>().DefaultIfEmpty(Verbatim("")).Aggregate((first, next) => Say($"{first} {next}"));

    public void AppendLiteral(string words) => Template += words;

    public void AppendFormatted(string? name) => Append(name ?? "");

    public void AppendFormatted(Tower? tower) => AppendFormatted(tower?.Name);

    public void AppendFormatted(Substation? yard) => AppendFormatted(yard?.Name);

    public void AppendFormatted(YardPart? part) => AppendFormatted(part?.NameWords);

    public void AppendFormatted(long? count, string? format = null) =>
        Append(count is null ? "" : new Measure(count.Value, Unit.None) { Format = format ?? "0" });

    public void AppendFormatted(double? number, string? format = null) => AppendFormatted(number.In(Unit.None), format);

    public void AppendFormatted(Measure? measure, string? format = null) =>
        Append(measure is null ? "" : measure with { Format = format ?? measure.Format });

    public void AppendFormatted(Enum? choice) => Append(choice is null ? "" : Term.Of(choice));

    public void AppendFormatted(Term term) => Append(term);

    public void AppendFormatted(Message? words) => Append((object?)words ?? "");

    /// <summary>The same words with each name changed.</summary>
    public Message WithNames(Func<string, string> change)
    {
        object Changed(object value) =>
            value switch
            {
                string name => change(name),
                Message words => words.WithNames(change),
                _ => value,
            };
        return new(Template, Array.ConvertAll(_values, Changed));
    }

    public override bool Equals(object? obj) =>
        obj is Message other && Template == other.Template && _values.SequenceEqual(other._values);

    public override int GetHashCode() =>
        _values.Aggregate(Template.Length, (hash, value) => unchecked(31 * hash + value.GetHashCode()));

    /// <summary>As the console and the properties of results have it.</summary>
    public override string ToString() => Locale.OfTheConsole.Write(this);

    private void Append(object value)
    {
        Template += $"{{{_filled}}}";
        _values[_filled] = value;
        _filled++;
    }
}
