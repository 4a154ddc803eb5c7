namespace LineShield.Reports;

/// <summary>A report before it is laid out.</summary>
/// <param name="Title">Its heading.</param>
/// <param name="Maker">The module and its version, for the foot of each page.</param>
/// <param name="Blocks">The rest.</param>
/// <param name="Locale">That in which they were written.</param>
internal sealed record Report(string Title, string Maker, IReadOnlyList<Block> Blocks, ReportLocale Locale)
{
    public Logo? Logo { get; init; }
    public bool IsLetter { get; init; }
}
