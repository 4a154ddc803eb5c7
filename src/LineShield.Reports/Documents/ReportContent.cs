namespace LineShield.Reports;

/// <summary>Any mix of results, sorted into chapters and summed up. Every form of a report starts here.</summary>
internal sealed class ReportContent
{
    private const string LineToSign = "________________";

    private readonly IReadOnlyList<object> _piped;
    private readonly StudyContext _context;

    public ReportContent(IReadOnlyList<object> piped, ReportOptions options, StudyContext context)
    {
        _piped = piped;
        _context = context;
        Options = options;
        Locale = options.Locale();
        Chapters = Reports.Chapters.Of(piped, context);
    }

    public static string Maker => $"LineShield {typeof(Tower).Assembly.GetName().Version.ToString(3)}";

    public static string Today => Invariant($"{DateTime.Now:yyyy-MM-dd}");

    /// <summary>Said once, for all the methods.</summary>
    public static Message Standing =>
        $"Each method names the publication or standard that it follows. LineShield is no certified implementation "
        + $"of any standard, and the engineer who signs answers for its use.";

    public ReportOptions Options { get; }

    public ReportLocale Locale { get; }

    public List<Chapter> Chapters { get; }

    public string Title => Locale.Sentence((object?)Options.Title ?? UsualTitle);

    private Message UsualTitle => _piped.All(IsOfAYard) ? Say($"Substation shielding study") : Say($"Insulation study");

    public List<(string Name, string Value)> TitleBlock()
    {
        (Message Name, string? Value)[] fields =
        [
            ($"Project", Options.Project),
            ($"Prepared by", Options.Author),
            ($"Checked by", Options.CheckedBy ?? LineToSign),
            ($"Approved by", Options.ApprovedBy ?? LineToSign),
            ($"Revision", Options.Revision),
            ($"Date", Today),
            ($"Calculated with", Maker),
        ];
        var given = fields.Where(field => field.Value is not null);
        return [.. given.Select(field => (Locale.Sentence(field.Name), PlainText.OneLine(field.Value!)))];
    }

    public IEnumerable<Message> Findings() => Chapters.SelectMany(chapter => chapter.Findings(_piped, _context));

    public IEnumerable<Message> Warnings()
    {
        var tally = new WarningTally();
        foreach (var chapter in Chapters)
            chapter.AddWarnings(tally, Locale);

        // A saved tower has only the text of a warning that its total has whole.
        var alike = WarningTally.Merged(tally.All).GroupBy(warning => $"{warning.Named}");
        var warnings = alike.Select(same => same.OrderBy(warning => warning.Sentence.Template == "{0}").First().Named);

        // A warning has the names of its pieces as text.
        var pieces = _piped
            .Select(RowSubject.YardOf)
            .OfType<Substation>()
            .Distinct()
            .SelectMany(yard => yard.Equipment);
        var words = pieces.ToLookup(piece => piece.Name, piece => Locale.Write(piece.NameWords));
        return warnings.Select(warning => warning.WithNames(name => words[name].FirstOrDefault() ?? name));
    }

    public List<InputFile> Files() => [.. Chapters.SelectMany(chapter => chapter.Files).Distinct()];

    public IEnumerable<Message> References() =>
        Chapters.SelectMany(chapter => chapter.References).Distinct().OrderBy(Locale.Write, StringComparer.Ordinal);

    private static bool IsOfAYard(object row) =>
        row is Substation || row.GetType().Namespace == typeof(Substations.SubstationRiskResult).Namespace;
}
