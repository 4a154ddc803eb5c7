using LineShield.Lightning;

namespace LineShield.Reports;

/// <summary>
/// Orders a report: the engineer's scope, findings and conclusion, warnings, the studies, what was studied, references,
/// and last the appendices.
/// </summary>
internal sealed class ReportBuilder(ReportContent content, StudyContext context)
{
    private const int MostCalculations = 10;

    private readonly ReportPages _pages = new(content.Wording, context.Cancellation);

    public Report Build()
    {
        var options = content.Options;
        _pages.Body.Add(new Block.Values(content.TitleBlock()));
        OwnWords("Scope", options.Scope);
        _pages.List("Findings", content.Findings(context), none: "The report holds no results to sum up.");
        OwnWords("Conclusion", options.Conclusion);
        _pages.List("Warnings", content.Warnings(), none: "The results carry none.");

        HashSet<string> listed = [];
        foreach (var (topic, rows) in content.Studies)
        {
            var isLightning = topic.Type == typeof(LightningResult);
            var inputs = new StudySection(_pages, topic, rows, context).Write(draw: !isLightning || !content.IsOfALine);
            if (isLightning)
                listed = [.. inputs];
        }

        var subjects = new SubjectSections(_pages);
        subjects.Towers([.. content.Subjects.OfType<Tower>()], listed);
        foreach (var yard in content.Subjects.OfType<Substation>())
            subjects.Yard(yard, draw: content.HasBareYard);

        var references = References.Of(content.Studies.SelectMany(study => study.Rows)).ToList();
        if (references.Count > 0)
            _pages.List("References", references, none: "");
        if (_pages.Appendix.Count > 0)
            _pages.Body.AddRange([new Block.Heading("Appendix", 2), .. _pages.Appendix]);
        if (options.ShowsCalculation || options.Steps.Count > 0)
            Calculation(options);
        return new(PlainText.OneLine(options.Title), ReportContent.Maker, _pages.Body)
        {
            Logo = options.Logo,
            IsLetter = options.IsLetter,
        };
    }

    private void OwnWords(string heading, string[] paragraphs)
    {
        if (paragraphs.Length == 0)
            return;
        _pages.Section(heading);
        _pages.Body.AddRange(paragraphs.Select(text => new Block.Paragraph(PlainText.OneLine(text))));
    }

    private void Calculation(ReportOptions options)
    {
        Block Listed(IEnumerable<string> steps) =>
            new Block.Bullets([.. steps.Select(step => content.Wording.MetricText(PlainText.OneLine(step)))]);

        _pages.Section("Appendix: the calculation step by step");
        _pages.Body.Add(new Block.Paragraph("The steps are in the metric units of their formulas."));
        if (options.Steps.Count > 0)
        {
            _pages.Body.Add(Listed(options.Steps));
            return;
        }

        // Totals and work lists have no steps of their own.
        var rows = content
            .Studies.SelectMany(study => study.Rows)
            .Where(row => row is not (Lines.LineOutageResult or Lines.LineAction))
            .ToList();
        var shown = 0;
        foreach (
            var result in rows.OfType<LightningResult>()
                .OrderByDescending(result => result.OutageRate)
                .Take(MostCalculations)
        )
        {
            if (LightningSteps.Of(result, context.Cancellation) is not { } steps)
                continue;
            var rate = $"{Sentences.Rounded(result.OutageRate)} outages per 100 km·yr";
            _pages.Part(
                $"{PlainText.OneLine(result.Tower.Name)}, with {rate}",
                [Listed(steps.Select(step => $"{step}"))]
            );
            shown++;
        }

        if (shown == rows.Count)
            return;
        var sentence = $"The steps of {shown} of the {rows.Count} results are shown.";
        _pages.Body.Add(new Block.Paragraph(sentence));
        context.Warn(
            WarningId.StepsNotShown,
            Verbatim(sentence),
            hint: "For any study's steps, run it with -Verbose 4>&1 and pipe all that to the report."
        );
    }
}
