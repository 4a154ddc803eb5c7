namespace LineShield.Lines;

/// <summary>
/// Finds patterns of arresters along a line that are worth trying. A pattern has, for each structure, its kind of
/// arresters or null.
/// </summary>
internal abstract class ArresterPatterns(StructureOutline[] line, Remedy[] kinds)
{
    private const int MostListed = 1024;
    private const int MostBetween = 24;
    private const int ShortRun = 3;
    private const int Halvings = 26;

    /// <summary>Whether the line is short enough to try every pattern.</summary>
    public bool IsShort => Pow(kinds.Length + 1, line.Length) <= MostListed;

    protected StructureOutline[] Line => line;

    protected Remedy[] Kinds => kinds;

    /// <summary>Roughly, a structure's lightning outages under one of its options.</summary>
    public abstract double Outages(Remedy?[] pattern, int i, StructureOption option);

    /// <summary>
    /// Every pattern of a short line. For a long one, those round the price at which the work becomes enough.
    /// </summary>
    public IEnumerable<Remedy?[]> Patterns(Func<double, double, bool> isEnough, double worthOfHazard)
    {
        if (IsShort)
        {
            var all = Sweep.From<Remedy?[]>([]);
            foreach (var structure in line)
            {
                all = all.Across(
                    [.. kinds.Where(kind => structure.OptionsWith(kind).Length > 0).Prepend(null)],
                    (start, kind) => [.. start, kind]
                );
            }

            return all;
        }

        // The price is in outages for a unit of cost, and is sought by its logarithm.
        var (dear, cheap) = (10.0, -40.0);
        for (var i = 0; i < Halvings; i++)
        {
            var middle = (dear + cheap) / 2;
            var (_, cost, outages) = BestAt(Exp(middle), worthOfHazard);
            (dear, cheap) = isEnough(cost, outages) ? (dear, middle) : (middle, cheap);
        }

        var (less, more) = (BestAt(Exp(dear), worthOfHazard).Pattern, BestAt(Exp(cheap), worthOfHazard).Pattern);
        return [less, more, new Remedy?[line.Length], .. Between(less, more)];
    }

    /// <summary>The pattern with the least outages + price × cost.</summary>
    protected abstract (Remedy?[] Pattern, double Cost, double Outages) BestAt(double price, double worthOfHazard);

    // The next run may be more than is needed or can be paid, so parts of it are tried too.
    private static IEnumerable<Remedy?[]> Between(Remedy?[] less, Remedy?[] more)
    {
        var differing = Enumerable.Range(0, less.Length).Where(i => less[i] != more[i]).ToList();
        var parts = (
            from count in Enumerable.Range(1, Max(0, differing.Count - 1))
            from first in Enumerable.Range(0, differing.Count - count + 1)
            where count <= ShortRun || first == 0
            select (first, count)
        ).ToList();
        var every = (int)Ceiling((double)parts.Count / MostBetween);
        foreach (var (first, count) in parts.Where((_, i) => i % every == 0))
        {
            var pattern = (Remedy?[])less.Clone();
            differing.GetRange(first, count).ForEach(i => pattern[i] = more[i]);
            yield return pattern;
        }
    }

    /// <summary>The choices up to one structure, with their sums.</summary>
    protected sealed record Path(Remedy? Kind, double Cost, double Outages, Path? Before)
    {
        public Remedy?[] Pattern(int length)
        {
            var pattern = new Remedy?[length];
            var step = this;
            for (var i = length - 1; i >= 0; i--, step = step.Before!)
                pattern[i] = step.Kind;
            return pattern;
        }
    }
}
