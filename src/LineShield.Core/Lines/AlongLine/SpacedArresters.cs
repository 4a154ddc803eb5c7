namespace LineShield.Lines;

/// <summary>
/// Arresters on a feeder, which hold an induced voltage down over several spans. The whole line is simulated with them
/// at some regular spacings, and a stretch between two is then valued by the spacing that is like it.
/// </summary>
internal sealed class SpacedArresters : ArresterPatterns
{
    // In spans.
    private static readonly int[] Spacings = [1, 2, 3, 5, 8, 12];

    // For each kind, spacing and structure: its outages over those that it has now.
    private readonly Dictionary<Remedy, double[][]> _left = [];

    // For each kind, the same for a pole with arresters that no others are near.
    private readonly Dictionary<Remedy, double> _leftAlone = [];

    public SpacedArresters(StructureOutline[] line, Remedy[] kinds, double[] present, SimulatedLine simulated)
        : base(line, kinds)
    {
        foreach (var kind in kinds)
        {
            double[] WithEvery(int spacing)
            {
                // The pattern is centred, so that both ends of the line are treated alike.
                bool Gets(int i) =>
                    i % spacing == (line.Length - 1) % spacing / 2 && line[i].OptionsWith(kind).Length > 0;
                var towers = line.Select((each, i) => each.OptionsWith(Gets(i) ? kind : null)[0].Tower);
                return Array.ConvertAll(simulated.Of(towers), each => each.Outages);
            }

            var outages = Array.ConvertAll(Spacings, WithEvery);
            _left[kind] = [.. Spacings.Select((spacing, n) => PartsLeft(outages[n], present, spacing))];
            _leftAlone[kind] = PartsLeft(outages[^1], present, window: 1).Min();
        }
    }

    private static int Widest => Spacings[^1];

    public override double Outages(Remedy?[] pattern, int i, StructureOption option)
    {
        int? Nearest(int from, int step) =>
            Enumerable
                .Range(0, Widest)
                .Select(n => from + step * n)
                .TakeWhile(j => j >= 0 && j < pattern.Length)
                .Where(j => pattern[j] is not null)
                .Select(j => (int?)j)
                .FirstOrDefault();

        var alone = Line[i].WithoutNewArresters(option);
        var isInThePattern = option.Arresters == pattern[i] || Line[i].Options[0].Tower.HasArresters;
        if (!isInThePattern || Nearest(i, step: 1) is not { } ahead)
            return alone;

        var kind = pattern[ahead]!;
        if (Nearest(i - 1, step: -1) is { } behind && ahead - behind <= Widest && pattern[behind] == kind)
            return alone * Left(kind, ahead - behind, i);
        return ahead == i ? alone * _leftAlone[kind] : alone;
    }

    // One kind serves the whole line.
    protected override (Remedy?[] Pattern, double Cost, double Outages) BestAt(double price, double worthOfHazard) =>
        Kinds
            .Select(kind => BestOf(kind, price, worthOfHazard))
            .OrderBy(best => best.Outages + price * best.Cost)
            .First();

    // Each structure is compared over as many round it as one spacing has, since those differ by their places in it.
    private static double[] PartsLeft(double[] outages, double[] present, int window)
    {
        double PartLeft(int i)
        {
            var first = Max(0, Min(i - window / 2, present.Length - window));
            var before = present.Skip(first).Take(window).Sum();
            return before > 0 ? outages.Skip(first).Take(window).Sum() / before : 1;
        }

        return [.. Enumerable.Range(0, present.Length).Select(PartLeft)];
    }

    private double Left(Remedy kind, int spacing, int i)
    {
        var above = Max(1, Array.FindIndex(Spacings, known => known >= spacing));
        var part = (double)(spacing - Spacings[above - 1]) / (Spacings[above] - Spacings[above - 1]);
        return (1 - part) * _left[kind][above - 1][i] + part * _left[kind][above][i];
    }

    // Dynamic programming over the poles: each is left bare, starts a stretch, or closes a spacing.
    private (Remedy?[] Pattern, double Cost, double Outages) BestOf(Remedy kind, double price, double worthOfHazard)
    {
        double Value(Path path) => path.Outages + price * path.Cost;
        Path Extended(Path from, int i, Remedy? fitted, double left)
        {
            Path With(StructureOption option) =>
                new(
                    fitted,
                    from.Cost + option.Cost,
                    from.Outages + left * Line[i].WithoutNewArresters(option) + worthOfHazard * option.Hazard,
                    from
                );
            return Line[i].OptionsWith(fitted).Select(With).OrderBy(Value).First();
        }

        var best = new Path(null, 0, 0, null);
        var endingInArresters = new Path?[Line.Length];
        for (var i = 0; i < Line.Length; i++)
        {
            if (Line[i].OptionsWith(kind).Length > 0)
            {
                List<Path> ways = [Extended(best, i, kind, _leftAlone[kind])];
                for (var spacing = 1; spacing <= Min(i, Widest); spacing++)
                {
                    if (endingInArresters[i - spacing] is not { } path)
                        continue;
                    for (var j = i - spacing + 1; j <= i; j++)
                        path = Extended(path, j, j == i ? kind : null, Left(kind, spacing, j));
                    ways.Add(path);
                }

                endingInArresters[i] = ways.OrderBy(Value).First();
            }

            best = new[] { Extended(best, i, fitted: null, left: 1), endingInArresters[i] }
                .OfType<Path>()
                .OrderBy(Value)
                .First();
        }

        return (best.Pattern(Line.Length), best.Cost, best.Outages);
    }
}
