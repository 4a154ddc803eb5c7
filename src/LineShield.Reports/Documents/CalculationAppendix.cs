namespace LineShield.Reports;

/// <summary>The appendix that works one governing case of each study, for a checker.</summary>
internal sealed class CalculationAppendix(ReportPages pages, StudyContext context)
{
    private readonly ReportLocale _metric = pages.Locale.ForSteps;
    private readonly List<(string Number, HashSet<string> Texts)> _shown = [];

    /// <summary>Steps that were piped in stand in for those of the chapters.</summary>
    public void Write(IEnumerable<Chapter> chapters, IReadOnlyList<Message> piped)
    {
        pages.Appendix($"the calculation step by step");
        if (piped.Count > 0)
        {
            pages.Paragraph($"The steps are in the metric units of their formulas.");
            Add(piped);
            return;
        }

        pages.Paragraph($"The governing case of each study is worked here, in the metric units of its formulas.");
        foreach (var chapter in chapters)
        {
            foreach (var worked in chapter.AllWorked(context))
                Write(chapter, worked);
        }
    }

    private void Write(Chapter chapter, WorkedCase worked)
    {
        pages.Part(worked.Name is null ? chapter.Title : Say($"{chapter.Title}: {worked.Name}"));
        if (worked.Steps is null)
        {
            Lacks(chapter);
            return;
        }

        // One study may be a part of another, as the sizing of a string is of its check.
        var texts = worked.Steps.Select(_metric.Sentence).ToList();
        var earlier = _shown.Find(part => part.Texts.IsSupersetOf(texts)).Number;
        if (earlier is null)
            Add(worked.Steps);
        else
            pages.Paragraph($"These steps are worked in section {earlier}.");
        _shown.Add((pages.PartNumber, [.. texts]));
    }

    private void Add(IEnumerable<Message> steps)
    {
        foreach (var step in steps)
        {
            var text = _metric.Sentence(step);
            pages.Add(step is Formula ? new Block.Equation(text) : new Block.Paragraph(text));
        }
    }

    private void Lacks(Chapter chapter)
    {
        var sentence = Say($"These results were saved without their steps.");
        pages.Paragraph(sentence);
        context.Warn(
            WarningId.StepsNotShown,
            $"{chapter.Title}: {sentence}",
            hint: "Run the study again, and pipe its results."
        );
    }
}
