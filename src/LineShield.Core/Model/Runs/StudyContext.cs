namespace LineShield.Model;

/// <summary>How a running study speaks to its caller: warnings, steps and progress out, cancellation in.</summary>
internal sealed class StudyContext
{
    private static readonly int Cores = Environment.ProcessorCount;

    private readonly List<StudyWarning> _warnings = [];

    /// <summary>Null unless the steps are wanted, so that <c>Steps?.Say(…)</c> costs nothing in a sweep.</summary>
    public Steps? Steps { get; init; }

    public Action<StudyWarning>? OnWarning { get; init; }

    /// <summary>Takes the activity and the fraction done. Call it from the caller's thread only.</summary>
    public Action<string, double>? Progress { get; init; }

    public CancellationToken Cancellation { get; init; }

    /// <summary>The threads that the study may use.</summary>
    public int Threads { get; init; } = Cores;

    public void Warn(WarningId id, Message sentence, string? hint = null) => Warn(new StudyWarning(id, sentence, hint));

    public void Warn(StudyWarning warning)
    {
        if (!_warnings.Contains(warning))
            _warnings.Add(warning);
        OnWarning?.Invoke(warning);
    }

    /// <summary>Raises the warnings of a result that this study builds on.</summary>
    public void Repeat(WarningList? warnings)
    {
        if (warnings is null)
            return;
        foreach (var warning in warnings)
            Warn(warning);
    }

    /// <summary>The same for one of the many structures that a result is about.</summary>
    public void Repeat(WarningList? warnings, Tower subject)
    {
        foreach (var warning in warnings?.AsEnumerable() ?? [])
            Warn(warning with { About = new([subject.Name]) });
    }

    /// <summary>Keeps the warnings of a piped result for the next one. The console has shown them already.</summary>
    public void Carry(WarningList? warnings) => _warnings.AddRange(warnings?.Except(_warnings).ToList() ?? []);

    /// <summary>The warnings since the last call, for the result that they belong to.</summary>
    public WarningList? TakeWarnings()
    {
        var warnings = WarningList.Of(_warnings);
        _warnings.Clear();
        return warnings;
    }

    /// <summary>The same context, except that its warnings wait for the study to pass them on.</summary>
    public StudyContext Holding() =>
        new()
        {
            Steps = Steps,
            Progress = Progress,
            Cancellation = Cancellation,
            Threads = Threads,
        };

    /// <summary>For a calculation that repeats one whose steps are shown. Its warnings still count.</summary>
    public StudyContext WithoutSteps() =>
        new()
        {
            OnWarning = Warn,
            Progress = Progress,
            Cancellation = Cancellation,
            Threads = Threads,
        };

    /// <summary>A context for trial calculations, whose steps and warnings are of no interest.</summary>
    public StudyContext Silent() => new() { Cancellation = Cancellation, Threads = Threads };
}
