using System.Diagnostics;

namespace LineShield.Cmdlets.Binding;

/// <summary>
/// What every cmdlet shares: bad items as errors that let the others go on, warnings said once, steps, progress
/// and Ctrl+C.
/// </summary>
public abstract class LineShieldCmdlet : PSCmdlet, IDisposable
{
    private const long ProgressInterval = 500; // ms
    private const int CasesBetweenProgress = 16;
    private const int UnknownPercent = -1;

    private readonly CancellationTokenSource _stop = new();
    private readonly Stopwatch _sinceProgress = Stopwatch.StartNew();
    private HashSet<string> _typed = [];
    private PipelineLink? _link;
    private ConsoleWarnings? _warnings;
    private SweptRows _swept = null!;
    private bool _showsWarnings;
    private bool _showsProgress;
    private long _emitted;

    private protected LineShieldCmdlet() { }

    private protected StudyContext Context { get; private set; } = new();

    /// <summary>Whether each result keeps its steps for a report. They are kept under -Verbose in any case.</summary>
    private protected virtual bool KeepsSteps => true;

    public void Dispose()
    {
        // A command that is cut short, as by Select-Object -First, never ends and can no longer write to its streams.
        if (_showsWarnings && !_stop.IsCancellationRequested)
            _warnings?.Waiting.ForEach(warning => Host.UI?.WriteWarningLine(warning.ToString()));
        _warnings = null;
        _stop.Dispose();
        GC.SuppressFinalize(this);
    }

    protected sealed override void BeginProcessing()
    {
        _link = new(MyInvocation);
        var bound = MyInvocation.BoundParameters;
        _typed = new(bound.Keys, StringComparer.OrdinalIgnoreCase);

        var onWarning =
            $"{(bound.TryGetValue("WarningAction", out var action) ? action : GetVariableValue("WarningPreference"))}";
        _showsWarnings = onWarning == nameof(ActionPreference.Continue);
        _warnings = new(
            WriteWarning,
            mayWait: onWarning is not (nameof(ActionPreference.Stop) or nameof(ActionPreference.Inquire))
        );
        _swept = new(bound);

        Context = new()
        {
            Steps = StepsToKeep(),
            OnWarning = _warnings.Raise,
            Progress = (activity, done) => ShowProgress(activity, (int)(100 * Min(1, done))),
            Cancellation = _stop.Token,
        };

        try
        {
            // A misspelt variable is null, and must not pass for "not given".
            if (bound.FirstOrDefault(entry => entry.Value is null).Key is { } empty)
            {
                throw new InputException(
                    ErrorIds.MissingValue,
                    empty,
                    $"{empty} is empty. Give it a value or leave it out."
                );
            }

            Begin();
            _warnings.PlaceTheRest(subject: null);
        }
        catch (InputException e)
        {
            Stop(e);
        }
    }

    protected sealed override void ProcessRecord()
    {
        PipelineLink.Close();
        Try(ProcessItem);
    }

    protected sealed override void EndProcessing()
    {
        PipelineLink.Close();
        Try(End);
        _warnings!.SayTheWaiting();
        if (!_showsProgress)
            return;

        var done = ProgressOf("Done");
        done.RecordType = ProgressRecordType.Completed;
        WriteProgress(done);
    }

    protected sealed override void StopProcessing() => _stop.Cancel();

    private protected virtual void Begin() { }

    private protected abstract void Process();

    private protected virtual void End() { }

    /// <summary>One item of the pipeline, around <see cref="Process"/>.</summary>
    private protected virtual void ProcessItem() => Process();

    /// <summary>Whether the parameter was given on the command line, and not by the pipeline.</summary>
    private protected bool IsTyped(string parameter) => _typed.Contains(parameter);

    /// <summary>The parameters that were given several values.</summary>
    private protected IReadOnlyList<string> Swept => _swept.Parameters;

    /// <summary>Whether a switch that is off was turned off, or was only left out.</summary>
    private protected virtual bool IsGiven(string parameter) => IsTyped(parameter);

    /// <summary>The value of the parameter that has a model field's name.</summary>
    private protected object? ValueOf<T>(Field<T> field) =>
        GetType().GetProperty(field.Name)?.GetValue(this) switch
        {
            SwitchParameter { IsPresent: true } => true,
            SwitchParameter => IsGiven(field.Name) ? false : null,
            "" => null,
            string[] { Length: 1 } names when string.IsNullOrEmpty(names[0]) => null,
            var value => value,
        };

    /// <summary>The same as a list, for parameters that sweep or pair up.</summary>
    private protected Array? ValuesOf<T>(Field<T> field) =>
        ValueOf(field) switch
        {
            null => null,
            Array values => values,
            var single => new[] { single },
        };

    /// <summary>Writes to the pipeline so that models and results also cross to another host whole.</summary>
    private protected new void WriteObject(object output, bool enumerateCollection = false)
    {
        ValueList<Message>? working = null;
        foreach (var item in enumerateCollection && output is IEnumerable<object> items ? items : [output])
        {
            working = Context.Steps?.Take() ?? working;
            var row = item;
            if (item is StudyResult result)
            {
                _warnings!.Place(result);
                row = working is null ? result : result with { Working = working };
            }

            if (_link?.FeedsOurs == true)
            {
                base.WriteObject(row);
                continue;
            }

            WireCopy.AttachTo(row);
            base.WriteObject(_swept.Marked(row));
        }
    }

    /// <summary>Writes the result of each case. A bad case is an error, and the others go on.</summary>
    private protected void Emit<T>(IEnumerable<T> cases, Func<T, object> run, object? subject = null)
    {
        foreach (var each in cases)
        {
            Try(() => Write(run(each)), subject);
            _emitted++;
            if (_emitted % CasesBetweenProgress == 0)
                ShowProgress(status: null, UnknownPercent);
        }
    }

    /// <summary>The same with the cases worked out side by side, each with its own warnings, steps and error.</summary>
    private protected void EmitOnAllCores<T>(
        IReadOnlyList<T> cases,
        Func<T, StudyContext, IEnumerable<object>> run,
        Func<T, object> subjectOf,
        bool inParallel = true
    )
    {
        // Steps can be shown only from this thread.
        var done =
            inParallel && !IsVerbose()
                ? AllCores.Map(
                    cases.Count,
                    (i, quiet) => new FinishedCase(context => run(cases[i], context), KeepsSteps, quiet),
                    "Studying the structures",
                    Context
                )
                : null;
        for (var i = 0; i < cases.Count; i++)
            Emit([i], index => done?[index].Tell(Context) ?? run(cases[index], Context), subjectOf(cases[i]));
    }

    private protected bool Try(Action work, object? subject = null)
    {
        try
        {
            _stop.Token.ThrowIfCancellationRequested();
            work();
            _warnings!.PlaceTheRest(subject);
            return true;
        }
        catch (Exception e) when (LoadFailure.In(e) is { } failure)
        {
            ThrowTerminatingError(failure);
        }
        catch (InputException e)
        {
            Context.TakeWarnings();
            Context.Steps?.Take();
            _warnings!.PlaceTheRest(subject);
            Report(e, subject);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            Report(new InputException(ErrorIds.FileAccess, "Path", e.Message, e), subject);
        }
        catch (OperationCanceledException)
        {
            throw new PipelineStoppedException();
        }

        return false;
    }

    private protected void Report(InputException error, object? subject = null) => WriteError(RecordOf(error, subject));

    /// <summary>Ends the whole pipeline.</summary>
    private protected void Stop(InputException error) => ThrowTerminatingError(RecordOf(error, null));

    /// <summary>Warns on the console alone, of something that belongs to no result.</summary>
    private protected void Warn(WarningId id, Message sentence, string? hint = null) =>
        Warn(new StudyWarning(id, sentence, hint));

    private protected void Warn(StudyWarning warning) => _warnings!.SayNow(warning);

    private static ErrorRecord RecordOf(InputException e, object? subject)
    {
        var category = e.ErrorId switch
        {
            ErrorIds.FileNotFound => ErrorCategory.ObjectNotFound,
            ErrorIds.FileExists => ErrorCategory.ResourceExists,
            ErrorIds.FileAccess => ErrorCategory.OpenError,
            ErrorIds.InvalidFile or ErrorIds.NewerFormat or ErrorIds.IncompleteInput => ErrorCategory.InvalidData,
            ErrorIds.TooLarge => ErrorCategory.LimitsExceeded,
            ErrorIds.TargetUnreachable => ErrorCategory.InvalidResult,
            _ => ErrorCategory.InvalidArgument,
        };
        return new(Naming(subject, e), e.ErrorId, category, subject ?? e.Parameter);
    }

    private static InputException Naming(object? subject, InputException e)
    {
        if (subject is not (Tower or Substation) || e.Message.Contains($"'{subject}'"))
            return e;
        return e.At($"{subject.GetType().Name} '{subject}'");
    }

    private Steps? StepsToKeep()
    {
        if (IsVerbose())
            return new(step => WriteVerbose(VerboseSteps.TextOf(step)));
        return KeepsSteps ? new() : null;
    }

    private bool IsVerbose()
    {
        if (MyInvocation.BoundParameters.TryGetValue("Verbose", out var flag))
            return LanguagePrimitives.IsTrue(flag);

        var preference = GetVariableValue("VerbosePreference")?.ToString();
        return preference is not (null or "SilentlyContinue" or "Ignore");
    }

    private void Write(object result) => WriteObject(result, enumerateCollection: result is IEnumerable<object>);

    private void ShowProgress(string? status, int percent)
    {
        if (_sinceProgress.ElapsedMilliseconds < ProgressInterval)
            return;
        _sinceProgress.Restart();
        _showsProgress = true;

        var progress = ProgressOf(status ?? $"{_emitted:N0} done");
        progress.PercentComplete = percent;
        WriteProgress(progress);
    }

    private ProgressRecord ProgressOf(string status) =>
        new(activityId: GetHashCode() & int.MaxValue, MyInvocation.MyCommand.Name, status);
}
