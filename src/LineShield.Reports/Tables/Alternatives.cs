namespace LineShield.Reports;

/// <summary>Finds what tells rows apart, and names each by it.</summary>
internal sealed class Alternatives
{
    // Longer tables are of many structures, and no comparison.
    private const int MostCompared = 1000;
    private const int MostNamed = 4;

    private readonly IReadOnlyList<object> _rows;

    /// <summary>The study's inputs are tried first, and then the values of the rows' towers or yards.</summary>
    public Alternatives(
        IReadOnlyList<object> rows,
        IEnumerable<Column> names,
        IEnumerable<Column> inputs,
        bool namesEveryDifference = false
    )
    {
        _rows = rows;
        var byName = names.Aggregate(new int[rows.Count], Refined);
        if (byName.Max() == rows.Count - 1)
            return;

        var groups = byName;
        foreach (var column in inputs.Concat(OfTheTowers()).Concat(OfTheYards()))
        {
            var refined = Refined(groups, column);
            var differs =
                namesEveryDifference && Telling.Count < MostNamed && Refined(byName, column).Max() > byName.Max();
            if (
                refined.Max() > groups.Max()
                || (differs && !Telling.Exists(told => told.Values.SequenceEqual(column.Values)))
            )
            {
                Telling.Add(column);
            }
            groups = refined;
            if (groups.Max() == rows.Count - 1 && !namesEveryDifference)
                return;
        }

        if (groups.Max() < rows.Count - 1)
            Telling.Add(new(Say($"case"), Enumerable.Range(1, rows.Count).Cast<object>()));
    }

    /// <summary>The fewest columns, beside the names, in which no two rows agree.</summary>
    public List<Column> Telling { get; } = [];

    /// <summary>As in "T12 (span 200 m)".</summary>
    public Message NameOf(int row, Message? subject)
    {
        var settings = Telling.ConvertAll(column => column.Describe(row));
        if (settings.Count == 0)
            return subject ?? Verbatim("");
        return subject is null ? Joined(settings) : Say($"{subject} ({Joined(settings)})");
    }

    // Groups are numbered from 0, in the order of their first rows.
    private static int[] Refined(int[] groups, Column column)
    {
        var numbers = new Dictionary<(int, object?), int>();
        int NumberOf(int group, int row)
        {
            var key = (group, Column.Identity(column.Values[row]));
            if (!numbers.ContainsKey(key))
                numbers[key] = numbers.Count;
            return numbers[key];
        }

        return [.. groups.Select(NumberOf)];
    }

    private static Column UnsharedConductors(List<Tower> towers)
    {
        static Message InWords(Conductor conductor)
        {
            var words = Say($"{conductor.Label} at {Position.Of(conductor.X, conductor.Y)}");
            return conductor.Arrester is null ? words : Say($"{words}, arrester");
        }

        var heads = towers.ConvertAll(tower => tower.Conductors.Select(InWords).ToList());
        var shared = heads.Aggregate((some, others) => [.. some.Intersect(others)]);
        var own = heads.Select(head => head.Except(shared).ToList());
        return new(Say($"own conductors"), own.Select(each => each.Count == 0 ? null : Joined(each)));
    }

    private IEnumerable<Column> OfTheYards()
    {
        var yards = _rows.Select(RowSubject.YardOf).OfType<Substation>().ToList();
        if (yards.Count < _rows.Count || yards.Count > MostCompared)
            yield break;
        foreach (var column in Properties.All(yards))
            yield return column;

        // Yards that differ in the places or sizes of their parts are numbered.
        var versions = yards.Distinct().ToList();
        yield return new(Say($"version"), yards.Select(yard => (object)(versions.IndexOf(yard) + 1)));
    }

    private IEnumerable<Column> OfTheTowers()
    {
        var towers = _rows.Select(RowSubject.TowerOf).OfType<Tower>().ToList();
        if (towers.Count < _rows.Count || towers.Count > MostCompared)
            yield break;
        foreach (var column in Properties.All(towers))
            yield return column;
        yield return UnsharedConductors(towers);
    }
}
