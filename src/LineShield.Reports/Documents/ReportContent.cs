using LineShield.Lines;
using LineShield.Substations;

namespace LineShield.Reports;

/// <summary>Any mix of results, sorted into studies and summed up. Every form of a report starts here.</summary>
internal sealed class ReportContent
{
    private readonly IReadOnlyList<object> _piped;

    public ReportContent(IReadOnlyList<object> piped, ReportOptions options, StudyContext context)
    {
        _piped = piped;
        Options = options;
        var line = Figures.AsLine(piped, context.Silent());
        IsOfALine = line is not null;
        Studies = StudiesOf(piped, line);
        Subjects = [.. piped.Select(SubjectOf).OfType<object>().Distinct()];
        Wording = new(options.Units, [.. piped, .. Subjects]);
    }

    public static string Maker => $"LineShield {typeof(Tower).Assembly.GetName().Version.ToString(3)}";

    public ReportOptions Options { get; }

    public bool IsOfALine { get; }

    public List<(Topic Topic, List<object> Rows)> Studies { get; }

    public List<object> Subjects { get; }

    public Wording Wording { get; }

    public bool HasBareYard => _piped.Any(row => row is Substation);

    public static bool Takes(object row) =>
        row is Tower or Substation || Topic.All.Any(topic => topic.Type == row.GetType());

    public List<(string Name, string Value)> TitleBlock()
    {
        var given = Options.TitleBlock.Where(field => field.Value is not null);
        return [.. given.Select(field => (field.Name, PlainText.OneLine(field.Value!))), ("Calculated with", Maker)];
    }

    public IEnumerable<string> Findings(StudyContext context)
    {
        var ofStudies = Studies.SelectMany(study => Reports.Findings.Of(study.Topic, study.Rows, _piped, context));
        var versions = Studies.Count > 0 ? Agreement.Versions(Subjects.OfType<Tower>()) : [];
        return ofStudies.Concat(YardSentences.Reconciled(_piped)).Concat(versions).Select(Wording.Text);
    }

    public IEnumerable<string> Warnings()
    {
        var said = new HashSet<string>();
        var warnings = Studies.SelectMany(study => Warnings(study.Topic, study.Rows, said)).ToList();
        var fromReading = Subjects
            .OfType<Tower>()
            .SelectMany(tower => tower.ReadingWarnings ?? Enumerable.Empty<StudyWarning>());
        return warnings
            .Concat(fromReading.Select(warning => $"{warning.Sentence}").Where(said.Add))
            .Select(Wording.Text);
    }

    // The rows of each topic. A survey's totals stand in where none were piped.
    private static List<(Topic Topic, List<object> Rows)> StudiesOf(
        IReadOnlyList<object> piped,
        List<LineOutageResult>? line
    )
    {
        static bool IsOfEquipment(object row) => row is SubstationRiskResult { Equipment: not null };

        var byType = piped.ToLookup(row => row.GetType());
        var studies = new List<(Topic Topic, List<object> Rows)>();
        foreach (var topic in Topic.All)
        {
            var rows = byType[topic.Type];
            if (topic.Type == typeof(LineOutageResult) && !rows.Any() && line is not null)
                rows = line;
            studies.Add((topic, [.. rows.Where(row => !IsOfEquipment(row))]));
            studies.Add((topic with { Title = "Risk by equipment" }, [.. rows.Where(IsOfEquipment)]));
        }

        return studies.FindAll(study => study.Rows.Count > 0);
    }

    /// <summary>The tower or substation that a row is about.</summary>
    private static object? SubjectOf(object row)
    {
        if (row is Tower or Substation)
            return row;

        // A tower in a work list is one that does not exist yet.
        if (row is LineAction)
            return null;
        var type = row.GetType();
        var property = type.GetProperty(nameof(Tower)) ?? type.GetProperty(nameof(Substation));
        return property?.GetValue(row);
    }

    private static IEnumerable<string> Warnings(Topic topic, List<object> rows, HashSet<string> said)
    {
        var raised = rows.OfType<StudyResult>().SelectMany(row => row.Raised ?? Enumerable.Empty<StudyWarning>());
        foreach (var same in raised.GroupBy(warning => $"{warning.Sentence}").Where(same => said.Add(same.Key)))
        {
            var share = rows.Count > 1 ? $", {same.Count()} of {rows.Count} rows" : "";
            yield return $"{topic.Title}{share}: {same.Key}";
        }
    }
}
