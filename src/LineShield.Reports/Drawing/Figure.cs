namespace LineShield.Reports;

/// <summary>A figure before it has a language: panels one above the other, between a title and a caption.</summary>
internal sealed record Figure(Message Title, Message Caption, params Panel[] Panels)
{
    public const double Width = 720; // pixels

    /// <summary>What the numbered tags stand for.</summary>
    public IReadOnlyList<Message> Key { get; init; } = [];

    public PrintedFigure In(ReportLocale locale)
    {
        foreach (var panel in Panels)
            panel.Use(locale);
        return new(locale.Sentence(Title), locale.Sentence(Caption), [.. Key.Select(locale.Sentence)], Panels);
    }
}
