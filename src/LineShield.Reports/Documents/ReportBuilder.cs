namespace LineShield.Reports;

/// <summary>
/// Orders a report: the contents, the engineer's scope, the findings and conclusion, the warnings, what went in, the
/// chapters, the references, and last the appendices.
/// </summary>
internal sealed class ReportBuilder(ReportContent content, StudyContext context)
{
    private readonly ReportPages _pages = new(content.Locale, context.Cancellation);

    public Report Build()
    {
        var options = content.Options;
        OwnWords($"Scope", options.Scope);
        _pages.Section($"Findings");
        _pages.Bullets(content.Findings(), none: $"The report holds no results to sum up.");
        OwnWords($"Conclusion", options.Conclusion);
        _pages.Section($"Warnings");
        _pages.Bullets(content.Warnings(), none: $"The results carry none.");
        Basis();
        foreach (var chapter in content.Chapters)
        {
            _pages.Section(chapter.Title);
            chapter.Write(_pages, context);
        }

        References();
        _pages.AppendLongTables();
        if (options.ShowsCalculation || options.Steps.Count > 0)
            new CalculationAppendix(_pages, context).Write(content.Chapters, options.Steps);

        var sections = _pages.Blocks.OfType<Block.Heading>().Where(heading => heading.Level == 2).ToList();
        var contents = new Block.Contents(content.Locale.Write($"Contents"), sections);
        List<Block> blocks = [new Block.Values(content.TitleBlock()), contents, .. _pages.Blocks];
        return new(content.Title, ReportContent.Maker, blocks, content.Locale)
        {
            Logo = options.Logo,
            IsLetter = options.IsLetter,
        };
    }

    private void OwnWords(Message heading, string[] paragraphs)
    {
        if (paragraphs.Length == 0)
            return;
        _pages.Section(heading);
        foreach (var text in paragraphs)
            _pages.Paragraph(Verbatim(text));
    }

    private void Basis()
    {
        _pages.Section($"Basis of the calculation");
        _pages.Paragraph($"The results were calculated with {ReportContent.Maker}. {ReportContent.Standing}");
        var files = content.Files();
        if (files.Count == 0)
        {
            _pages.Paragraph($"No input file is on record. The inputs are those that the sections below list.");
            return;
        }

        _pages.Paragraph(
            $"These files were read. A script may have changed their values, so the sections below list the values that were used."
        );
        Column names = new(Say($"file"), files.Select(file => file.Name));
        Column checksums = new(Say($"checksum (SHA-256)"), files.Select(file => file.Sha256));
        _pages.Table($"Input files", [names], [checksums]);
    }

    private void References()
    {
        var references = content.References().ToList();
        if (references.Count == 0)
            return;
        _pages.Section($"References");
        _pages.Add(new Block.Bullets(references.ConvertAll(content.Locale.Sentence)));
    }
}
