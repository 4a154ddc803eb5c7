namespace LineShield.IO;

/// <summary>What the user may say about a table that the file does not.</summary>
internal sealed record TableOptions(string? Worksheet = null, string? Encoding = null)
{
    public IReadOnlyList<(string Key, string Value)> Column { get; init; } = [];
}
