namespace LineShield.Reports;

/// <summary>One piece of a report, the same for HTML and PDF.</summary>
internal abstract record Block
{
    internal sealed record Heading(string Number, string Words, int Level) : Block
    {
        public string Text => $"{Number} {Words}";
    }

    internal sealed record Contents(string Title, IReadOnlyList<Heading> Sections) : Block;

    /// <summary>A formula with its numbers, set apart from the text.</summary>
    internal sealed record Equation(string Text) : Block;

    internal sealed record Paragraph(string Text) : Block;

    internal sealed record Bullets(IReadOnlyList<string> Items) : Block;

    internal sealed record Values(IReadOnlyList<(string Name, string Value)> Pairs) : Block;

    internal sealed record Table(
        IReadOnlyList<string> Headers,
        IReadOnlyList<bool> Numeric,
        IReadOnlyList<string[]> Rows
    ) : Block
    {
        public string Caption { get; init; } = "";
    }

    internal sealed record Picture(PrintedFigure Figure) : Block;
}
