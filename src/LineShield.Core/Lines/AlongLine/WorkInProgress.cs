using LineShield.LineModel;

namespace LineShield.Lines;

/// <summary>
/// Follows a line through a list of changes, to tell what each saves on the line as the earlier ones have left it. A
/// structure feels every change among its neighbours, and is simulated again wherever that could show in the total.
/// </summary>
internal sealed class WorkInProgress
{
    // Changes that between them move one structure by less than this part of the line's total are not told apart.
    private readonly double _negligible;
    private readonly Func<List<LineWalk.Placed>, double[]> _measure;
    private readonly int _changes;

    // For each structure: as it stands, and after each change that it feels.
    private readonly List<State>[] _states;

    /// <param name="present">The line as it stands.</param>
    /// <param name="changes">In the order of the work.</param>
    /// <param name="reach">How far a structure feels a change.</param>
    /// <param name="measure">What each structure has of the total, a year.</param>
    /// <param name="negligible">As a part of that total.</param>
    public WorkInProgress(
        IEnumerable<Tower> present,
        IReadOnlyList<(int Index, Tower Tower)> changes,
        Reach reach,
        Func<List<LineWalk.Placed>, double[]> measure,
        double negligible
    )
    {
        _measure = measure;
        _negligible = negligible;
        _changes = changes.Count;
        var line = present.ToArray();
        var start = SimulatedLine.Place(line, reach);
        _states = [.. start.Select(placed => new List<State> { new(placed, Change: -1, Distance: 0) })];
        var furthest = start.Max(placed => Max(placed.Neighbours.Behind.Count, placed.Neighbours.Ahead.Count));
        for (var change = 0; change < changes.Count; change++)
        {
            var (index, tower) = changes[change];
            var structure = Structure.Of(tower);
            for (var i = Max(0, index - furthest); i <= Min(line.Length - 1, index + furthest); i++)
            {
                if (_states[i][^1].Placed.With(structure, offset: index - i) is { } changed)
                    _states[i].Add(new(changed, change, Abs(i - index)));
            }
        }
    }

    /// <summary>A year, for each change. Together they are exactly what the whole list saves.</summary>
    public double[] Saved()
    {
        var saved = new double[_changes];
        var open = _states.Select(states => new Stage(states, 0, states.Count - 1)).ToList();
        var totals = RoughTotals(open);
        while (open.Count > 0)
        {
            var next = new List<Stage>();
            foreach (var (stage, gain) in WithGains(open))
            {
                if (stage.Changes > 1 && Abs(gain) > _negligible * totals[stage.States[stage.To].Change])
                    next.AddRange(stage.AroundTheNearest());
                else if (stage.Changes > 0)
                    saved[stage.States[stage.Nearest].Change] += gain;
            }

            open = next;
        }

        return saved;
    }

    // The line's outages after each change, if every structure gained all from the one nearest to it.
    private double[] RoughTotals(List<Stage> whole)
    {
        var saved = new double[_changes];
        foreach (var (stage, gain) in WithGains(whole).Where(each => each.Stage.Changes > 0))
            saved[stage.States[stage.Nearest].Change] += gain;

        var left = _measure(whole.ConvertAll(stage => stage.Before)).Sum();
        return Array.ConvertAll(saved, each => left -= each);
    }

    // Simulated in one batch, so that all cores work.
    private IEnumerable<(Stage Stage, double Gain)> WithGains(List<Stage> stages)
    {
        var values = _measure([.. stages.SelectMany(stage => new[] { stage.Before, stage.After })]);
        return stages.Select((stage, i) => (stage, values[2 * i] - values[2 * i + 1]));
    }

    /// <summary>A structure after a change that was so many spans away.</summary>
    private sealed record State(LineWalk.Placed Placed, int Change, int Distance);

    /// <summary>A structure from one of its states to a later one.</summary>
    private sealed record Stage(List<State> States, int From, int To)
    {
        public LineWalk.Placed Before => States[From].Placed;

        public LineWalk.Placed After => States[To].Placed;

        public int Changes => To - From;

        /// <summary>The state after the nearest change, which does the most.</summary>
        public int Nearest => Enumerable.Range(From + 1, Changes).OrderBy(i => States[i].Distance).First();

        public Stage[] AroundTheNearest() =>
            [this with { To = Nearest - 1 }, new(States, Nearest - 1, Nearest), this with { From = Nearest }];
    }
}
