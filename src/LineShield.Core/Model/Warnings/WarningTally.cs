namespace LineShield.Model;

/// <summary>Gathers the warnings of many rows, each once and with the names of what it is about.</summary>
internal sealed class WarningTally
{
    /// <summary>One name more than this is kept, to show that there were more.</summary>
    public const int MostNames = 1000;

    private readonly List<StudyWarning> _inOrder = [];
    private readonly Dictionary<StudyWarning, (List<string> InOrder, HashSet<string> Known)> _names = [];

    public IEnumerable<StudyWarning> All =>
        _inOrder.Select(warning => warning with { About = new(_names[warning].InOrder) });

    /// <summary>For a reader: named warnings that differ only in their hints become one, with all the names.</summary>
    public static IEnumerable<StudyWarning> Merged(IEnumerable<StudyWarning> warnings) =>
        warnings.GroupBy(
            warning => (warning.Id, warning.Sentence, IsNamed: warning.About?.Count > 0),
            (kind, same) => kind.IsNamed ? Together([.. same]) : same.First()
        );

    public void Add(IEnumerable<StudyWarning>? warnings, string? subject)
    {
        if (warnings is null)
            return;
        foreach (var warning in warnings)
            Add(warning, subject);
    }

    /// <summary>A warning that already says what it is about keeps those names.</summary>
    public void Add(StudyWarning warning, string? subject)
    {
        var plain = warning.Plain;
        if (!_names.TryGetValue(plain, out var names))
        {
            names = ([], []);
            _names[plain] = names;
            _inOrder.Add(plain);
        }

        IEnumerable<string> own = subject is null ? [] : [subject];
        foreach (var name in warning.About ?? own)
        {
            if (names.InOrder.Count <= MostNames && names.Known.Add(name))
                names.InOrder.Add(name);
        }
    }

    // A further hint names those that it is for.
    private static StudyWarning Together(List<StudyWarning> same)
    {
        var hinted = same.Skip(1).Where(warning => warning.Hint is not null);
        var further = hinted.Select(warning => warning with { Sentence = Verbatim(warning.Hint!) });
        string?[] hints = [same[0].Hint, .. further.Select(warning => $"For {warning.Named}")];
        var hint = string.Join(" ", hints.OfType<string>());
        var names = same.SelectMany(warning => warning.About!).Distinct();
        return same[0] with { About = new(names), Hint = hint.Length == 0 ? null : hint };
    }
}
