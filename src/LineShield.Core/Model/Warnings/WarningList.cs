using System.Collections;

namespace LineShield.Model;

/// <summary>The warnings of one result, each once and in the order raised. A result with none has null.</summary>
internal sealed class WarningList : IEnumerable<StudyWarning>
{
    public const string Separator = " | ";

    private readonly ValueList<StudyWarning> _warnings;

    private WarningList(IEnumerable<StudyWarning> warnings) => _warnings = new(warnings.Distinct());

    public ValueList<string> Ids => new(_warnings.Select(warning => warning.Id.ToString()).Distinct());

    /// <summary>As one text, without the hints.</summary>
    public string Saved => string.Join(Separator, _warnings.Select(warning => $"{warning.Id}: {warning.Sentence}"));

    public static WarningList? FromSaved(string? text)
    {
        static StudyWarning WarningOf(string saved)
        {
            var parts = saved.Split([": "], count: 2, StringSplitOptions.None);
            var hasId = Enum.TryParse<WarningId>(parts[0], out var id) && parts.Length == 2;
            return hasId ? new(id, Verbatim(parts[1])) : new(WarningId.Unidentified, Verbatim(saved));
        }

        var entries = text?.Split([Separator], StringSplitOptions.RemoveEmptyEntries) ?? [];
        return Of(Array.ConvertAll(entries, WarningOf));
    }

    public static WarningList? Of(params IReadOnlyCollection<StudyWarning> warnings) =>
        warnings.Count == 0 ? null : new(warnings);

    public static WarningList? Merge(WarningList? some, WarningList? others)
    {
        if (some is null || others is null || some.Equals(others))
            return some ?? others;
        return others.All(some._warnings.Contains) ? some : new(some.Concat(others));
    }

    public WarningList? Without(WarningId id) => Of([.. _warnings.Where(warning => warning.Id != id)]);

    public IEnumerator<StudyWarning> GetEnumerator() => _warnings.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public override bool Equals(object? obj) => obj is WarningList other && _warnings.Equals(other._warnings);

    public override int GetHashCode() => _warnings.GetHashCode();

    public override string ToString() => string.Join(Separator, _warnings);
}
