using LineShield.Reports;

namespace LineShield.Cmdlets.Reports;

/// <summary>Writes any mix of results as one HTML file, a PDF or an xlsx workbook.</summary>
/// <remarks>
/// The report has a title block, contents, the findings, the warnings and the input files, and then a chapter for each
/// study with its method, inputs, results and figures. Alternatives are compared, and the structures of a surveyed
/// line are totalled. It needs no network, browser or system font.
/// </remarks>
/// <example>Lightning and pollution of one tower<code>
/// $tower = Import-Tower -Example Typical230
/// ($tower | Invoke-ShieldingAnalysis -ThunderDays 40), ($tower | Get-PollutionRisk -Esdd 0.05 -Length 80) |
///     Export-StudyReport study.pdf -Title 'Insulation of the 230 kV line' -Project 'North link'
/// Get-Item study.pdf
/// </code></example>
/// <example>To issue, in feet and miles, and as a workbook<code>
/// $results = Import-Tower -Example Typical138 | Invoke-ShieldingAnalysis -GroundFlashDensity 4
/// $words = @{ Scope = 'The suspension tower.'; Conclusion = 'The footings must be improved.' }
/// $results | Export-StudyReport issue.pdf @words -Units Imperial -Paper Letter -Calculation
/// $results | Export-StudyReport results.xlsx
/// Get-Item issue.pdf, results.xlsx
/// </code></example>
/// <example>A work list in Spanish<code>
/// Import-Tower -Example Typical138 | Copy-Tower -GroundFlashDensity 4 |
///     Optimize-Line -Budget 1000 -Remedy @{ ExtraDiscs = 2; Cost = 900 } |
///     Export-StudyReport informe.pdf -Language es -Currency USD
/// Get-Item informe.pdf
/// </code></example>
[Cmdlet(VerbsData.Export, "StudyReport", SupportsShouldProcess = true, DefaultParameterSetName = nameof(Path))]
public sealed class ExportStudyReportCommand : PublishCmdlet
{
    private const string Workbook = ".xlsx";

    // As an object, so that the library of reports loads only when one is written.
    private object? _logo;

    /// <summary>The project, for the title block.</summary>
    [Parameter, ValidateNotNullOrEmpty]
    public string? Project { get; set; }

    /// <summary>Who prepared it, for the title block.</summary>
    [Parameter, ValidateNotNullOrEmpty]
    public string? Author { get; set; }

    /// <summary>The revision, for the title block.</summary>
    [Parameter, ValidateNotNullOrEmpty]
    public string? Revision { get; set; }

    /// <summary>Who checked it, for the title block.</summary>
    /// <value>a line to sign on</value>
    [Parameter, ValidateNotNullOrEmpty]
    public string? CheckedBy { get; set; }

    /// <summary>Who approved it, for the title block.</summary>
    /// <value>a line to sign on</value>
    [Parameter, ValidateNotNullOrEmpty]
    public string? ApprovedBy { get; set; }

    /// <summary>Your own paragraphs on what was studied and why. They come before the findings.</summary>
    [Parameter, ValidateNotNullOrEmpty]
    public string[]? Scope { get; set; }

    /// <summary>Your own paragraphs on what follows from the findings.</summary>
    [Parameter, ValidateNotNullOrEmpty]
    public string[]? Conclusion { get; set; }

    /// <summary>A PNG or JPEG file of up to 5 MB, for the head of the first page.</summary>
    [Parameter, ValidateNotNullOrEmpty]
    public string? Logo { get; set; }

    /// <summary>Imperial gives feet, inches and miles. Formulas stay metric.</summary>
    /// <value>Metric</value>
    [Parameter]
    public UnitSystem Units { get; set; }

    /// <summary>The size of the pages: A4 or Letter.</summary>
    /// <value>A4</value>
    [Parameter]
    public PaperSize Paper { get; set; }

    /// <summary>Adds an appendix that works the governing case of each study step by step.</summary>
    [Parameter]
    public SwitchParameter Calculation { get; set; }

    private protected override string[] Extensions => [".html", ".htm", ".pdf", Workbook];

    private protected override void Begin()
    {
        base.Begin();
        if (Paper is not (PaperSize.A4 or PaperSize.Letter))
        {
            throw InputException.Conflict(
                nameof(Paper),
                $"A report's Paper is A4 or Letter. {Paper} is for Export-Diagram."
            );
        }

        string[] ofPages = [nameof(Logo), nameof(Paper), nameof(Calculation)];
        foreach (var unused in ofPages.Where(name => Extension == Workbook && IsTyped(name)))
            Warn(WarningId.ParameterNotUsed, $"{unused} is not used in a workbook.");
        if (Logo is not null)
            _logo = LineShield.Reports.Logo.Read(this.FilesAt(Logo, literal: true)[0]);
    }

    private protected override void End() => Save(Rows.Count, Write);

    private void Write(Stream stream)
    {
        var steps = Rows.ToLookup(row => row.BaseObject is VerboseRecord);
        var options = new ReportOptions
        {
            Title = Title,
            Language = Language,
            Currency = Currency,
            Project = Project,
            Author = Author,
            CheckedBy = CheckedBy,
            ApprovedBy = ApprovedBy,
            Revision = Revision,
            Scope = Scope ?? [],
            Conclusion = Conclusion ?? [],
            Logo = (Logo?)_logo,
            Units = Units,
            IsLetter = Paper == PaperSize.Letter,
            ShowsCalculation = Calculation,
            Steps = [.. steps[true].Select(row => VerboseSteps.MessageOf((VerboseRecord)row.BaseObject))],
        };
        Publisher.Report([.. steps[false].Select(Rehydration.Live)], options, Extension, stream, Context);
    }
}
