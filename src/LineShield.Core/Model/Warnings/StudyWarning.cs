namespace LineShield.Model;

/// <summary>Something that the engineer must know to rely on an answer.</summary>
/// <param name="Id">What scripts match on.</param>
/// <param name="Sentence">
/// For the engineer, and for the reader of a report. It names a range and not a value, so that a sweep says it once.
/// </param>
/// <param name="Hint">What to type next. Only the console shows it.</param>
internal sealed record StudyWarning(WarningId Id, Message Sentence, string? Hint = null)
{
    private const int MostNamed = 8;

    /// <summary>
    /// The structures or pieces that it is about, where it stands for several rows. It is empty for a warning that is
    /// about none in particular, and null on the row of its own subject.
    /// </summary>
    public ValueList<string>? About { get; init; }

    /// <summary>The same warning of whatever it is about.</summary>
    public StudyWarning Plain => About is null ? this : this with { About = null };

    /// <summary>For a warning of a whole file or line, which no row's name belongs in front of.</summary>
    public StudyWarning OfNoSubject => this with { About = new([]) };

    /// <summary>The sentence after the names of its subjects.</summary>
    public Message Named => About is { Count: > 0 } names ? Say($"{ListOf(names)}: {Sentence}") : Sentence;

    public override string ToString() => Hint is null ? $"{Named}" : $"{Named} {Hint}";

    private static Message ListOf(ValueList<string> names)
    {
        var first = names.Take(MostNamed).Select(Verbatim);
        if (names.Count <= MostNamed)
            return Listed(first);
        if (names.Count > WarningTally.MostNames)
            return $"{Joined(first)} and over {WarningTally.MostNames - MostNamed} more";
        return $"{Joined(first)} and {names.Count - MostNamed} more";
    }
}
