using LineShield.Transients;

namespace LineShield.Reports;

/// <summary>
/// Gives each line and piece of a yard's circuit a row, and each node a column. A node's longest branch goes on below it,
/// and the others turn off to the right before that.
/// </summary>
internal sealed class OneLineLayout
{
    private readonly YardNetwork _network;
    private readonly List<(int Bus, int Node)>[] _branches;

    public OneLineLayout(YardNetwork network)
    {
        _network = network;
        _branches = Array.ConvertAll(network.Nodes, _ => new List<(int, int)>());
        var seen = new HashSet<int>();
        foreach (var root in network.Lines.Select(line => network.NodeOf(line.Node)).Where(seen.Add))
        {
            Grow(root, seen);
            Place(root, column: 0);
        }
    }

    /// <summary>From the top down. A junction with no piece has a row with no part.</summary>
    public List<(int Node, YardPart? Part)> Rows { get; } = [];

    public Dictionary<int, (int Column, int First, int Last)> Nodes { get; } = [];

    /// <summary>The buses that lead on to a node. Any other closes a ring.</summary>
    public IEnumerable<(int Bus, int From, int To)> Tree =>
        _branches.SelectMany((branches, from) => branches.Select(branch => (branch.Bus, from, branch.Node)));

    private void Grow(int root, HashSet<int> seen)
    {
        var waiting = new Queue<int>([root]);
        while (waiting.Count > 0)
        {
            var node = waiting.Dequeue();
            for (var bus = 0; bus < _network.Ends.Length; bus++)
            {
                var (from, to) = _network.Ends[bus];
                var other = from == node ? to : from;
                if ((from != node && to != node) || !seen.Add(other))
                    continue;

                _branches[node].Add((bus, other));
                waiting.Enqueue(other);
            }
        }
    }

    private int SizeOf(int node) => 1 + _branches[node].Sum(branch => SizeOf(branch.Node));

    private void Place(int node, int column)
    {
        var first = Rows.Count;
        YardPart?[] parts =
        [
            .. _network.Lines.Where(line => _network.NodeOf(line.Node) == node),
            .. _network.Pieces.Where(piece => _network.NodeOf(piece) == node),
        ];
        Rows.AddRange(parts.DefaultIfEmpty().Select(part => (node, part)));
        Nodes[node] = (column, first, Rows.Count - 1);

        var smallestFirst = _branches[node].OrderBy(branch => SizeOf(branch.Node)).ToList();
        for (var i = 0; i < smallestFirst.Count; i++)
            Place(smallestFirst[i].Node, column + smallestFirst.Count - 1 - i);
    }
}
