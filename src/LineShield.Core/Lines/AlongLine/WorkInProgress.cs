using LineShield.LineModel;

namespace LineShield.Lines;

/// <summary>
/// Follows a line through a list of changes, to tell what each saves on the line as the earlier ones have left it. A
/// structure feels every change among its neighbours, and is simulated again wherever that could show in the total.
/// </summary>
internal sealed class WorkInProgress
{
    // Changes that between them move one structure by less than this part of the line's outages are not told apart.
    private const double Negligible = 2e-3;

    private readonly SimulatedLine _simulated;
    private readonly int _changes;

    // For each structure: as it stands, and after each change that it feels.
    private readonly List<State>[] _states;

    public WorkInProgress(
        SimulatedLine simulated,
        IEnumerable<Tower> present,
        IReadOnlyList<(int Index, Tower Tower)> changes
    )
    {
        _simulated = simulated;
        _changes = changes.Count;
        var line = present.ToArray();
        _states =
        [
            .. SimulatedLine.Place(line).Select(placed => new List<State> { new(placed, Change: -1, Distance: 0) }),
        ];
        for (var change = 0; change < changes.Count; change++)
        {
            var (index, tower) = changes[change];
            line[index] = tower;

            // Those that feel it have neighbours of their own, and a gap may lie just past the last of those.
            const int Reach = 2 * Neighbours.EachSide + 1;
            var first = Max(0, index - Reach);
            var around = SimulatedLine.Place(line.Skip(first).Take(index + Reach + 1 - first));
            var from = Max(0, index - Neighbours.EachSide);
            var to = Min(line.Length - 1, index + Neighbours.EachSide);
            for (var i = from; i <= to; i++)
                _states[i].Add(new(around[i - first], change, Abs(i - index)));
        }
    }

    /// <summary>In outages a year, for each change. Together they are exactly what the whole list saves.</summary>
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
                if (stage.Changes > 1 && Abs(gain) > Negligible * totals[stage.States[stage.To].Change])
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

        var left = _simulated.Of(whole.ConvertAll(stage => stage.Before)).Sum(each => each.Outages);
        return Array.ConvertAll(saved, each => left -= each);
    }

    // Simulated in one batch, so that all cores work.
    private IEnumerable<(Stage Stage, double Gain)> WithGains(List<Stage> stages)
    {
        var outages = _simulated.Of([.. stages.SelectMany(stage => new[] { stage.Before, stage.After })]);
        return stages.Select((stage, i) => (stage, outages[2 * i].Outages - outages[2 * i + 1].Outages));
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
