using System.Reflection;
using LineShield.Pollution;

namespace LineShield.Cmdlets.Binding;

/// <summary>A cmdlet whose parameters bind from the properties of piped rows.</summary>
public abstract class RowCmdlet : LineShieldCmdlet
{
    private readonly HashSet<string> _putAside = [];
    private RowParameters? _parameters;
    private PSObject? _row;
    private long _arrived;
    private long _taken;
    private long _firstRefused;

    private protected RowCmdlet() { }

    /// <summary>The piped object. Its properties bind to the parameters of the same name.</summary>
    [Parameter(ValueFromPipeline = true, DontShow = true)]
    public PSObject? InputObject
    {
        get => _row;
        set
        {
            // This is all that a cmdlet sees of a row which PowerShell goes on to refuse.
            _row = value;
            _arrived += value is null ? 0 : 1;
        }
    }

    /// <summary>The piped model or result, alive again if it was serialized.</summary>
    private protected object? Piped { get; private set; }

    /// <summary>Whether a column such as "Height (ft)" fills its parameter. None may be mandatory.</summary>
    private protected virtual bool ReadsUnitsInHeaders => false;

    /// <summary>Whether it uses a piped result of Get-Arrester for more than its tower.</summary>
    private protected virtual bool TakesAnArrester => false;

    private protected static bool IsUnfittedArrester(object piped) =>
        piped is Arresters.ArresterResult { Tower: { } bare } chosen && bare.HighestArrester != chosen.Arrester;

    /// <summary>Sees each piped object whole, to question what no parameter takes of it.</summary>
    private protected virtual void Inspect(object piped) { }

    private RowParameters Parameters => _parameters ??= new(GetType(), IsTyped);

    /// <summary>For a cmdlet that makes one answer of many rows: it must not answer from some of them.</summary>
    private protected void RequireEveryRow(string whatIsNotMade)
    {
        if (_arrived <= _taken)
            return;

        var first = _firstRefused > 0 ? _firstRefused : _taken + 1;
        throw new InputException(
            ErrorIds.IncompleteInput,
            nameof(InputObject),
            $"{_arrived - _taken} of {_arrived} piped rows were refused, the first being row {first}, "
                + $"so {whatIsNotMade}."
        );
    }

    /// <summary>Whether a piped object is itself the subject, whose properties are then not parameters.</summary>
    private protected virtual bool IsSubject(object piped) => piped is Tower;

    /// <summary>Whether a piped object is a result of this study, whose settings seem to carry over.</summary>
    private protected virtual bool IsOwnResult(object piped) => false;

    /// <summary>Of parameters that say the same thing, a typed one puts the piped ones aside.</summary>
    private protected void PreferTyped(params string[] alternatives)
    {
        if (alternatives.Any(IsTyped))
            PutAside(alternatives);
    }

    /// <summary>Drops what the piped row gave these parameters.</summary>
    private protected void PutAside(params string[] parameters) =>
        Forget(Parameters.Piped.Where(p => parameters.Contains(p.Name)));

    /// <summary>A result repeats one fact in two ways, of which a cmdlet takes only one.</summary>
    private protected void PreferInResults(string parameter, string over)
    {
        var isResult = _row?.Properties[nameof(StudyResult.Warnings)] is not null;
        if (isResult && IsGiven(parameter))
            PutAside(over);
    }

    private protected sealed override bool IsGiven(string parameter)
    {
        if (IsTyped(parameter))
            return true;

        var binds = Array.Exists(Parameters.Piped, each => each.Name == parameter) && !_putAside.Contains(parameter);
        return binds && RowHas(parameter);
    }

    private protected bool RowHas(string column) => $"{_row?.Properties[column]?.Value}".Length > 0;

    /// <summary>Whether a piped result's values that are the same as its tower's are left to the tower.</summary>
    private protected virtual bool LeavesRepeatsToTheTower(StudyResult piped) =>
        piped is not (PollutionResult or InsulatorStringResult);

    private protected sealed override void ProcessItem()
    {
        if (IsTyped(nameof(InputObject)))
        {
            throw InputException.Conflict(
                nameof(InputObject),
                $"Pipe the rows to {MyInvocation.MyCommand.Name}: their properties bind only from the pipeline."
            );
        }

        if (_row is not null)
            Inspect(_row);
        Process();
        _taken++;
        if (_firstRefused == 0 && _arrived > _taken)
            _firstRefused = _taken;
    }

    private void Inspect(PSObject row)
    {
        var piped = Rehydration.Live(row);
        Piped = piped;
        _putAside.Clear();
        if (
            (piped is PSCustomObject || IsOwnResult(piped))
            && Parameters.UnusedSettings(row, MyInvocation.MyCommand.Name) is { } settings
        )
        {
            Warn(settings);
        }

        Inspect(piped);
        if (!TakesAnArrester && IsUnfittedArrester(piped))
        {
            Context.Warn(
                WarningId.PipedSettingNotUsed,
                $"The piped arrester is not on its tower yet, so the tower is studied without it.",
                hint: "Pipe it through Copy-Tower first."
            );
        }

        if (IsSubject(piped))
        {
            Forget(Parameters.Piped);
        }
        else if (piped is StudyResult result && LeavesRepeatsToTheTower(result))
        {
            ForgetRepeats(result);
        }
        else if (piped is PSCustomObject)
        {
            Parameters.CheckDecimalMarks(row);
            if (ReadsUnitsInHeaders)
                Parameters.FillFromHeadersWithUnits(this, row);
            foreach (var warning in Parameters.UnusedColumns(row))
                Context.Warn(warning);
        }
        else if (piped is string or ValueType or System.Collections.IDictionary)
        {
            throw new InputException(
                ErrorIds.IncompleteInput,
                nameof(InputObject),
                $"The piped '{row}' has no properties to bind. "
                    + "Pipe rows such as those of Import-Csv, or [pscustomobject] values."
            );
        }
    }

    // As parameters they would override what is typed, or what one circuit has of its own.
    private void ForgetRepeats(StudyResult result)
    {
        var type = result.GetType();
        var takesTheTower = GetType().GetProperty(nameof(Tower)) is not null;
        if (!takesTheTower || type.GetProperty(nameof(Tower))?.GetValue(result) is not Tower tower)
            return;

        bool IsRepeat(PropertyInfo parameter)
        {
            var own = typeof(Tower).GetProperty(parameter.Name);
            return own is not null && Equals(own.GetValue(tower), type.GetProperty(parameter.Name)?.GetValue(result));
        }

        Forget(Parameters.Piped.Where(IsRepeat));
    }

    private void Forget(IEnumerable<PropertyInfo> parameters)
    {
        foreach (var parameter in parameters.Where(p => !IsTyped(p.Name)))
        {
            parameter.SetValue(this, null);
            _putAside.Add(parameter.Name);
        }
    }
}
