namespace LineShield.Reports;

/// <summary>Sorts rows into the runs of a study that gives several rows a run.</summary>
internal static class Cases
{
    /// <summary>Rows of one <paramref name="subject"/> are one case until one of its <paramref name="part"/>s comes again.</summary>
    public static List<List<T>> Split<T>(IEnumerable<T> rows, Func<T, object> subject, Func<T, object> part)
    {
        var timesSeen = new Dictionary<(object, object), int>();
        (object, int) CaseOf(T row)
        {
            var key = (subject(row), part(row));
            timesSeen.TryGetValue(key, out var before);
            timesSeen[key] = before + 1;
            return (key.Item1, before);
        }

        return [.. rows.GroupBy(CaseOf).Select(group => group.ToList())];
    }
}
