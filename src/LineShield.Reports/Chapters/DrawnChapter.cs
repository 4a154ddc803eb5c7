namespace LineShield.Reports;

/// <summary>A chapter of samples, which the pages draw and only a workbook lists.</summary>
internal abstract class DrawnChapter<T>(List<T> rows) : Chapter
    where T : class
{
    protected List<T> Rows { get; } = rows;

    protected abstract IEnumerable<Message> Method { get; }

    public override void Write(ReportPages pages, StudyContext context)
    {
        pages.Paragraph(Paragraph(Method));
        var figures = Figures(context.Silent()).Select(Drawn).OfType<Figure>().ToList();
        figures.ForEach(pages.Picture);
        if (figures.Count == 0)
            pages.Paragraph($"These rows are not those of one run, and make no figure.");
    }

    public override IEnumerable<Sheet> Sheets() =>
        [new(Title, Properties.All(Rows).FindAll(column => column.Applies), [])];
}
