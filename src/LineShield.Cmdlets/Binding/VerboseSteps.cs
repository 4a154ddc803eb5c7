using System.Runtime.CompilerServices;

namespace LineShield.Cmdlets.Binding;

/// <summary>Remembers the message behind each verbose line, for a report that the verbose stream is piped to.</summary>
internal static class VerboseSteps
{
    private static readonly ConditionalWeakTable<string, Message> Written = new();

    public static string TextOf(Message step)
    {
        // A copy, because a sentence with no values is one shared string.
        var text = new string(step.ToString().ToCharArray());
        Written.Add(text, step);
        return text;
    }

    public static Message MessageOf(VerboseRecord record) =>
        Written.TryGetValue(record.Message, out var step) ? step : Verbatim(record.Message);
}
