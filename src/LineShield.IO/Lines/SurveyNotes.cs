namespace LineShield.IO;

/// <summary>
/// The warnings of a survey. Each structure carries those of the file and of its own row, and the console gets each
/// once, with the rows.
/// </summary>
internal sealed class SurveyNotes(Table table, string path, WarningList? ofTheFile)
{
    private readonly Dictionary<StudyWarning, List<int>> _rows = [];
    private readonly WarningList? _shared = WarningList.Of([
        .. ofTheFile?.Select(warning => ForOthers(warning, path).OfNoSubject) ?? [],
    ]);
    private WarningList? _ofTheRow;

    public void Add(SheetRow row, StudyWarning warning)
    {
        if (!_rows.TryGetValue(warning, out var rows))
            _rows[warning] = rows = [];
        if (rows.Count == 0 || rows[^1] != row.Number)
            rows.Add(row.Number);
        Carry(warning);
    }

    /// <summary>For the structure alone, where the console is told in other words.</summary>
    public void Carry(StudyWarning warning)
    {
        var named = warning with { Sentence = $"'{Path.GetFileName(path)}': {warning.Sentence}.", Hint = null };
        _ofTheRow = WarningList.Merge(_ofTheRow, WarningList.Of(named));
    }

    public WarningList? TakeForStructure()
    {
        var all = WarningList.Merge(_shared, _ofTheRow);
        _ofTheRow = null;
        return all;
    }

    public void Tell(StudyContext context)
    {
        foreach (var entry in _rows)
        {
            context.Warn(
                entry.Key with
                {
                    Sentence = $"{table.Place}: {entry.Key.Sentence}: {table.Listed(entry.Value)}.",
                }
            );
        }
    }

    /// <summary>A report's reader has no use for the folder.</summary>
    public static StudyWarning ForOthers(StudyWarning warning, string path) =>
        new(
            warning.Id,
            warning.Sentence.WithNames(name =>
                name.Replace(path, Path.GetFileName(path)).Replace(WarningList.Separator, " / ")
            )
        );
}
