namespace LineShield.IO;

/// <summary>What the user may say about a table that the file does not.</summary>
internal sealed record TableOptions(string? Worksheet = null, string? Encoding = null)
{
    public IReadOnlyList<ColumnChoice> Column { get; init; } = [];

    public bool IncludeHidden { get; init; }

    /// <summary>Whether the structures of a map are the vertices of its lines.</summary>
    public bool FromVertices { get; init; }
}
