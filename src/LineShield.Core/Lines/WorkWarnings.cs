namespace LineShield.Lines;

/// <summary>The warnings of a work list. A row has those of its own structure, and those of the line as a whole.</summary>
internal sealed class WorkWarnings
{
    private readonly StudyContext _context;
    private readonly WarningTally _all = new();
    private readonly WarningList?[] _ofStructures;
    private WarningList? _ofTheLine;

    public WorkWarnings(StructureOption[][] structures, StudyContext context)
    {
        _context = context;
        _ofStructures = new WarningList?[structures.Length];
        var raised = new WarningTally();
        for (var i = 0; i < structures.Length; i++)
        {
            var tower = structures[i][0].Tower;
            var own = structures[i].Select(option => option.Warnings).Aggregate(WarningList.Merge);
            raised.Add(own, tower.Name);
            _ofStructures[i] = WarningList.Merge(tower.ReadingWarnings, own);
            _all.Add(_ofStructures[i], tower.Name);
        }

        foreach (var warning in raised.All)
            context.OnWarning?.Invoke(warning);
    }

    /// <summary>Takes what the study has raised of the whole line, and gives all the warnings with their names.</summary>
    public ValueList<StudyWarning> Finish()
    {
        var raised = _context.TakeWarnings()?.ToList() ?? [];
        _all.Add(raised, subject: null);
        _ofTheLine = WarningList.Of(
            raised.ConvertAll(warning => warning.About is null ? warning.OfNoSubject : warning)
        );
        return new(_all.All);
    }

    public WarningList? Of(int structure, Tower tower)
    {
        var named = _ofTheLine?.Where(warning => warning.About!.Contains(tower.Name)).Select(warning => warning.Plain);
        var general = _ofTheLine?.Where(warning => warning.About!.Count == 0);
        return WarningList.Merge(_ofStructures[structure], WarningList.Of([.. named ?? [], .. general ?? []]));
    }
}
