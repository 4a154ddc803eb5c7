namespace LineShield.Model;

/// <summary>A flat, immutable row that repeats its inputs. A value that does not apply is null.</summary>
public abstract record StudyResult
{
    private readonly Aside<ValueList<Message>> _working;

    private protected StudyResult() { }

    /// <summary>The warnings that this row raised.</summary>
    public string? Warnings => Raised?.ToString();

    /// <summary>Their stable ids, for a script to test.</summary>
    public ValueList<string>? WarningIds => Raised?.Ids;

    internal WarningList? Raised { get; init; }

    /// <summary>The steps that led to this row, or to all the rows of its case.</summary>
    [Carried]
    internal ValueList<Message>? Working
    {
        get => _working.Value;
        init => _working = new(value);
    }
}
