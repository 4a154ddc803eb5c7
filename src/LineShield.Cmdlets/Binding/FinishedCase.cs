using System.Runtime.ExceptionServices;

namespace LineShield.Cmdlets.Binding;

/// <summary>A case that was worked out on another thread, and keeps its warnings and its error for its own turn.</summary>
internal sealed class FinishedCase
{
    private readonly List<StudyResult> _rows = [];
    private readonly ExceptionDispatchInfo? _error;

    public FinishedCase(Func<StudyContext, IEnumerable<object>> run, bool keepsSteps, StudyContext quiet)
    {
        var context = new StudyContext
        {
            Steps = keepsSteps ? new() : null,
            Cancellation = quiet.Cancellation,
            Threads = quiet.Threads,
        };
        try
        {
            _rows.AddRange(run(context).Cast<StudyResult>());
            if (context.Steps?.Take() is { } working)
                _rows = _rows.ConvertAll(row => row with { Working = working });
        }
        catch (InputException e)
        {
            _error = ExceptionDispatchInfo.Capture(e);
        }
    }

    public IEnumerable<object> Tell(StudyContext context)
    {
        _error?.Throw();
        foreach (var warning in _rows[0].Raised ?? Enumerable.Empty<StudyWarning>())
            context.OnWarning!(warning);
        return _rows;
    }
}
