namespace LineShield.Transients;

/// <summary>The nodes of a yard, and the buses and lines that are in service between them.</summary>
internal sealed class YardNetwork
{
    public const int MostBuses = 500;
    public const int MostLines = 50;

    private readonly Dictionary<string, int> _numbers = new(Substation.SameName);

    public YardNetwork(IReadOnlyList<Equipment> pieces, IReadOnlyList<Bus> buses, IReadOnlyList<IncomingLine> lines)
    {
        (Pieces, Buses, Lines) = (pieces, buses, lines);
        var names = lines
            .Select(line => line.Node)
            .Concat(buses.SelectMany(bus => new[] { bus.From, bus.To }))
            .Concat(pieces.Select(piece => piece.OwnNode));
        Nodes = [.. names.Distinct(Substation.SameName)];
        foreach (var name in Nodes)
            _numbers.Add(name, _numbers.Count);
        Ends = [.. buses.Select(bus => (NodeOf(bus.From), NodeOf(bus.To)))];
    }

    public IReadOnlyList<Equipment> Pieces { get; }

    public IReadOnlyList<Bus> Buses { get; }

    public IReadOnlyList<IncomingLine> Lines { get; }

    public string[] Nodes { get; }

    /// <summary>The nodes of each bus.</summary>
    public (int From, int To)[] Ends { get; }

    public int NodeOf(string name) => _numbers[name];

    public int NodeOf(Equipment piece) => _numbers[piece.OwnNode];

    /// <summary>The buses of the shortest way from one node to each; null where there is none.</summary>
    public List<int>?[] WaysFrom(int start)
    {
        var ways = new List<int>?[Nodes.Length];
        var metres = Array.ConvertAll(Nodes, _ => double.PositiveInfinity);
        (ways[start], metres[start]) = ([], 0);
        var waiting = new Queue<int>([start]);
        while (waiting.Count > 0)
        {
            var node = waiting.Dequeue();
            for (var bus = 0; bus < Ends.Length; bus++)
            {
                var (from, to) = Ends[bus];
                var other = from == node ? to : from;
                if ((from != node && to != node) || metres[node] + Buses[bus].Length >= metres[other])
                    continue;

                (ways[other], metres[other]) = ([.. ways[node]!, bus], metres[node] + Buses[bus].Length!.Value);
                waiting.Enqueue(other);
            }
        }

        return ways;
    }

    /// <summary>For each line, whether it reaches each node.</summary>
    public bool[][] Reached() =>
        [.. Lines.Select(line => Array.ConvertAll(WaysFrom(NodeOf(line.Node)), way => way is not null))];

    public YardNetwork With(IReadOnlyList<Bus> buses) => new(Pieces, buses, Lines);
}
