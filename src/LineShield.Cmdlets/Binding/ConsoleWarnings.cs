namespace LineShield.Cmdlets.Binding;

/// <summary>
/// Says each warning of a command once. One that is about structures or pieces waits for the end, to name them all.
/// </summary>
/// <param name="write">Shows a warning.</param>
/// <param name="mayWait">False where a warning must stop the command before its result goes on.</param>
internal sealed class ConsoleWarnings(Action<string> write, bool mayWait)
{
    private readonly HashSet<StudyWarning> _raised = [];
    private readonly HashSet<StudyWarning> _said = [];
    private readonly List<StudyWarning> _unplaced = [];
    private readonly WarningTally _waiting = new();

    /// <summary>Those that have not been shown.</summary>
    public List<StudyWarning> Waiting =>
        [.. WarningTally.Merged(_waiting.All.Where(warning => !_said.Contains(warning.Plain)))];

    public void SayNow(StudyWarning warning)
    {
        if (_said.Add(warning.Plain))
            write(warning.ToString());
    }

    /// <summary>Holds a study's warning until its subject is known.</summary>
    public void Raise(StudyWarning warning)
    {
        _raised.Add(warning.Plain);
        if (warning.About is not null)
            Place(warning, subject: null);
        else if (!_unplaced.Contains(warning))
            _unplaced.Add(warning);
    }

    /// <summary>Notes a row as a subject of its warnings, but not of those that it only carries on.</summary>
    public void Place(StudyResult row)
    {
        if (row.Raised is null)
            return;
        foreach (var warning in row.Raised.Where(warning => _raised.Contains(warning.Plain)))
        {
            _unplaced.Remove(warning.Plain);
            Place(warning, RowSubject.NameOf(row));
        }
    }

    /// <summary>What no row has taken is about the piped tower or yard, if there is one.</summary>
    public void PlaceTheRest(object? subject)
    {
        if (_unplaced.Count == 0)
            return;
        var rest = _unplaced.ToList();
        _unplaced.Clear();
        rest.ForEach(warning => Place(warning, subject is Tower or Substation ? $"{subject}" : null));
    }

    public void SayTheWaiting() => Waiting.ForEach(SayNow);

    private void Place(StudyWarning warning, string? subject)
    {
        var isNamed = warning.About is { } names ? names.Count > 0 : subject is not null;
        if (isNamed && mayWait)
            _waiting.Add(warning, subject);
        else
            SayNow(isNamed && warning.About is null ? warning with { About = new([subject!]) } : warning);
    }
}
