namespace LineShield.Lines;

/// <summary>The warnings of a work list. A row has those of its own structure, and those of the line as a whole.</summary>
internal sealed class WorkWarnings
{
    private readonly StudyContext _context;
    private readonly WarningTally _all = new();
    private readonly StructureOption[][] _structures;
    private WarningList? _ofTheLine;

    public WorkWarnings(StructureOption[][] structures, StudyContext context)
    {
        _context = context;
        _structures = structures;
        var raised = new WarningTally();
        for (var i = 0; i < structures.Length; i++)
        {
            var tower = structures[i][0].Tower;
            var own = structures[i].Select(option => option.Warnings).Aggregate(WarningList.Merge);
            raised.Add(own, tower.Name);
            _all.Add(WarningList.Merge(tower.ReadingWarnings, own), tower.Name);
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

    /// <summary>Remedies that were tried on the structure and not <paramref name="chosen"/> leave none on its rows.</summary>
    public WarningList? Of(int structure, StructureOption chosen)
    {
        var options = _structures[structure];
        var tower = options[0].Tower;
        var ofTheWork = options.Where(chosen.Includes).Select(option => option.Warnings);
        var own = ofTheWork.Aggregate(tower.ReadingWarnings, WarningList.Merge);
        var named = _ofTheLine?.Where(warning => warning.About!.Contains(tower.Name)).Select(warning => warning.Plain);
        var general = _ofTheLine?.Where(warning => warning.About!.Count == 0);
        List<StudyWarning> all = [.. own?.AsEnumerable() ?? [], .. named ?? [], .. general ?? []];

        // The hint of one warning may change with the work.
        var once = all.GroupBy(warning => (warning.Id, warning.Sentence), (_, same) => same.First());
        return WarningList.Of([.. once]);
    }
}
