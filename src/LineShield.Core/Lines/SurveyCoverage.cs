namespace LineShield.Lines;

/// <summary>Counts the structures of each survey that reach a total, so that a missing or a repeated one shows.</summary>
internal sealed class SurveyCoverage
{
    private readonly Dictionary<(string Survey, int Size, string Study), int> _counts = [];

    public void Add(Tower? tower, string study)
    {
        if (tower is { Survey: { } survey, SurveySize: { } size })
            _counts[(survey, size, study)] = _counts.TryGetValue((survey, size, study), out var count) ? count + 1 : 1;
    }

    /// <summary>Warns of each survey that is not covered once, and tells whether none lacks a structure.</summary>
    public bool Check(Func<string, string, bool> concerns, StudyContext context)
    {
        var complete = true;
        foreach (var entry in _counts.Where(entry => concerns(entry.Key.Survey, entry.Key.Study)))
        {
            var (survey, size, study) = entry.Key;
            complete &= entry.Value % size == 0;
            if (entry.Value % size != 0)
                context.Warn($"The total is incomplete: {study} covers {(entry.Value < size ? entry.Value : "only some")} of the {size} structures of '{FileName(survey)}'{(entry.Value < size ? "" : " in each case")}. The others were refused or filtered out.");
            if (entry.Value > size)
                context.Warn($"There are {entry.Value} results by {study} for the {size} structures of '{FileName(survey)}', so some count more than once. Total each case of a sweep apart.");
        }

        return complete;
    }

    /// <summary>The line that a tower stands in: its own, or else its survey's name.</summary>
    public static string? LineOf(Tower? tower) => tower?.Line ?? (tower?.Survey is { } survey ? FileName(survey) : null);

    // The path may come from another kind of host.
    private static string FileName(string survey) => survey.Substring(survey.LastIndexOfAny(['/', '\\']) + 1);
}
