using System.Collections;

namespace LineShield.LineModel;

/// <summary>
/// Counts the structures of each survey that reach a total, so that a missing or a repeated one shows.
/// </summary>
internal sealed class SurveyCoverage
{
    private readonly Dictionary<(string Survey, int Size, Message Study), Count> _counts = [];

    public void Add(Tower? tower, Message study)
    {
        if (tower is not { Survey: { } survey, SurveySize: { } size, SurveyPosition: { } position } || position > size)
            return;

        var key = (survey, size, study);
        if (!_counts.TryGetValue(key, out var count))
        {
            count = new Count(size);
            _counts[key] = count;
        }

        count.Add(position);
    }

    /// <summary>Warns of each survey that is not covered once, and tells whether none lacks a structure.</summary>
    public bool Check(Func<string, Message, bool> concerns, StudyContext context)
    {
        var complete = true;
        foreach (var entry in _counts.Where(entry => concerns(entry.Key.Survey, entry.Key.Study)))
        {
            var (survey, size, study) = entry.Key;
            var distinct = entry.Value.Distinct;
            var all = entry.Value.All;
            complete &= distinct == size;
            if (distinct < size)
            {
                context.Warn(
                    WarningId.TotalIncomplete,
                    $"The total is incomplete: {study} covers {distinct} of the {size} structures of "
                        + $"'{FileName(survey)}'. The others were refused or filtered out."
                );
            }

            if (all > distinct)
            {
                context.Warn(
                    WarningId.CountedTwice,
                    $"There are {all} results by {study} for {distinct} structures of '{FileName(survey)}', "
                        + $"so some count more than once.",
                    hint: "Total each case of a sweep apart."
                );
            }
        }

        return complete;
    }

    /// <summary>The line that a tower stands in: its own, or else its survey's name.</summary>
    public static string? LineOf(Tower? tower) =>
        tower?.Line ?? (tower?.Survey is { } survey ? FileName(survey) : null);

    /// <summary>The path may come from another kind of host.</summary>
    public static string FileName(string survey) => survey.Substring(survey.LastIndexOfAny(['/', '\\']) + 1);

    private sealed class Count(int size)
    {
        private readonly BitArray _seen = new(size);

        public int Distinct { get; private set; }

        public long All { get; private set; }

        /// <summary>Positions count from 1.</summary>
        public void Add(int position)
        {
            if (!_seen[position - 1])
                Distinct++;
            _seen[position - 1] = true;
            All++;
        }
    }
}
