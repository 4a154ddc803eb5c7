using System.Globalization;

namespace LineShield.Cmdlets.Binding;

/// <summary>A message as nested lists of plain values, so that it can still be translated after a job or Clixml.</summary>
internal static class SavedMessage
{
    public static object?[] Of(Message message) =>
        [message is Formula ? nameof(Formula) : nameof(Message), message.Template, .. message.Values.Select(Saved)];

    public static Message Read(object saved) => (Message)ValueOf(saved);

    private static object Saved(object value) =>
        value switch
        {
            Message words => Of(words),
            Term term => new[] { nameof(Term), term.Name, term.Owner },
            Measure each => new object?[] { nameof(Measure), each.Value, $"{each.Unit}", each.Format, $"{each.Part}" },
            _ => value,
        };

    private static object ValueOf(object? saved)
    {
        if (NumberAttribute.Unwrap(saved) is string name)
            return name;

        var parts = NumberAttribute.Items(saved!);
        string? Text(int i) => parts[i]?.ToString();
        object[] Values() => [.. parts.Skip(2).Select(ValueOf)];

        return Text(0) switch
        {
            nameof(Term) => new Term(Text(1)!, Text(2)),
            nameof(Measure) => new Measure(Number(parts[1]), Choice<Unit>(Text(2)))
            {
                Format = Text(3),
                Part = Choice<MeasurePart>(Text(4)),
            },
            nameof(Formula) => new Formula(Text(1)!, Values()),
            _ => new Message(Text(1)!, Values()),
        };
    }

    private static double Number(object? saved) =>
        Convert.ToDouble(NumberAttribute.Unwrap(saved), CultureInfo.InvariantCulture);

    private static T Choice<T>(string? name) => (T)Enum.Parse(typeof(T), name);
}
