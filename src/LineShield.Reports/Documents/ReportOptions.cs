namespace LineShield.Reports;

/// <summary>What the engineer adds to the results, and how they are set out.</summary>
internal sealed record ReportOptions
{
    public string? Title { get; init; }
    public Language Language { get; init; }
    public UnitSystem Units { get; init; }
    public string? Currency { get; init; }
    public string? Project { get; init; }
    public string? Author { get; init; }
    public string? CheckedBy { get; init; }
    public string? ApprovedBy { get; init; }
    public string? Revision { get; init; }
    public string[] Scope { get; init; } = [];
    public string[] Conclusion { get; init; } = [];
    public Logo? Logo { get; init; }
    public bool IsLetter { get; init; }
    public bool ShowsCalculation { get; init; }

    public string? DrawingNumber { get; init; }

    /// <summary>The name of a sheet's paper.</summary>
    public string? Paper { get; init; }

    /// <summary>A length on the ground over that on the sheet.</summary>
    public double? Scale { get; init; }

    /// <summary>In degrees clockwise from Y.</summary>
    public double North { get; init; }

    /// <summary>The verbose steps that were piped in with the results.</summary>
    public IReadOnlyList<Message> Steps { get; init; } = [];

    public ReportLocale Locale() => new(Language, Units, Currency);
}
