namespace LineShield.Lines;

/// <summary>One row of a fault log. Its place is a structure, a station or a distance along the line, in metres.</summary>
internal sealed record Trip(int Row, DateTime Date)
{
    public string? Line { get; init; }
    public string? Structure { get; init; }
    public double? Station { get; init; }
    public double? Distance { get; init; }
    public int? Circuit { get; init; }

    /// <summary>Null where the log gives none, or says that it is not known.</summary>
    public OutageCause? Cause { get; init; }
}
