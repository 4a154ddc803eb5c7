namespace LineShield.Model;

/// <summary>A file as it was when it was read. It has no folder, which means nothing to a report's reader.</summary>
internal sealed record InputFile
{
    public string Name { get; init; } = "";

    public string Sha256 { get; init; } = "";
}
