using static LineShield.Lines.StructureOutline;

namespace LineShield.Lines;

/// <summary>Arresters against backflash, which pay in runs on neighbouring structures.</summary>
internal sealed class ArresterRuns(StructureOutline[] line, Remedy[] kinds) : ArresterPatterns(line, kinds)
{
    public override double Outages(Remedy?[] pattern, int i, StructureOption option)
    {
        var (behind, ahead) = Depths(pattern, i);
        var isInTheRun = option.Arresters == pattern[i] || Line[i].Options[0].Tower.HasArresters;
        return Line[i].Outages(option, isInTheRun ? pattern[i] : null, behind, ahead);
    }

    /// <summary>How many like neighbours each structure has behind and ahead of it.</summary>
    private static (int Behind, int Ahead) Depths(Remedy?[] pattern, int i)
    {
        int Count(int step) =>
            Enumerable
                .Range(1, Deep)
                .TakeWhile(n =>
                    i + step * n >= 0 && i + step * n < pattern.Length && pattern[i + step * n] == pattern[i]
                )
                .Count();
        return (Count(-1), Count(1));
    }

    // By Viterbi's algorithm. A state is a structure's kind and its depths in its run.
    protected override (Remedy?[] Pattern, double Cost, double Outages) BestAt(double price, double worthOfHazard)
    {
        double Value(Path? path) => path is null ? double.PositiveInfinity : path.Outages + price * path.Cost;
        var closed = new Path(null, 0, 0, null);
        var open = new Dictionary<(Remedy Kind, int Behind, int Ahead), Path>();
        foreach (var structure in Line)
        {
            Path? Extended(Path from, Remedy? kind, int behind, int ahead) =>
                structure
                    .OptionsWith(kind)
                    .Select(option => new Path(
                        kind,
                        from.Cost + option.Cost,
                        from.Outages + structure.Outages(option, kind, behind, ahead) + worthOfHazard * option.Hazard,
                        from
                    ))
                    .OrderBy(Value)
                    .FirstOrDefault();

            var next = new Dictionary<(Remedy Kind, int Behind, int Ahead), Path>();
            void Offer(Path from, Remedy kind, int behind, int ahead)
            {
                next.TryGetValue((kind, behind, ahead), out var known);
                if (Extended(from, kind, behind, ahead) is { } path && Value(path) < Value(known))
                    next[(kind, behind, ahead)] = path;
            }

            for (var ahead = 0; ahead <= Deep; ahead++)
            {
                foreach (var kind in Kinds)
                    Offer(closed, kind, behind: 0, ahead);
                foreach (var state in open.Where(state => state.Key.Ahead == Min(Deep, ahead + 1)))
                    Offer(state.Value, state.Key.Kind, Min(Deep, state.Key.Behind + 1), ahead);
            }

            var ended = next.Where(state => state.Key.Ahead == 0).Select(state => state.Value);
            closed = ended.Prepend(Extended(closed, kind: null, 0, 0)!).OrderBy(Value).First();
            open = next;
        }

        return (closed.Pattern(Line.Length), closed.Cost, closed.Outages);
    }
}
