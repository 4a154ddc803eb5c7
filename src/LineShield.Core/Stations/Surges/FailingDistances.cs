using LineShield.Transients;

namespace LineShield.Stations;

/// <summary>Finds how far out on one line a flashover still fails each piece. Every run serves all pieces.</summary>
internal sealed class FailingDistances(YardNetwork network, LineSurges line, CancellationToken cancellation)
{
    // The distances grow by this factor, so many at a time, until every piece has held under all of a group.
    private const double Growth = 1.4;
    private const int Group = 4;

    // A part of the distance beyond the span, which is what a rate follows.
    private const double Precision = 0.005;
    private const int MostRounds = 12;

    private readonly YardCircuit _circuit = new(network);

    // The peak at each node, by distance.
    private readonly SortedList<double, double[]> _peaks = [];

    /// <summary>
    /// For each node and the most that it may see, in kV: the distance from which on it holds. That is the span where it
    /// always does, and infinite where it never does.
    /// </summary>
    public double[] Of(IReadOnlyList<(int Node, double Limit)> pieces)
    {
        bool Fails(double distance) => pieces.Any(piece => _peaks[distance][piece.Node] > piece.Limit);

        for (var first = 0; !_peaks.ContainsKey(line.Furthest); first += Group)
        {
            var group = Enumerable
                .Range(first, Group)
                .Select(n => Min(line.Furthest, line.Span * Pow(Growth, n)))
                .ToList();
            Simulate(group);
            if (!group.Exists(Fails))
                break;
        }

        for (var round = 0; round < MostRounds; round++)
        {
            if (!Simulate(pieces.SelectMany(NextTrials)))
                break;
        }

        return [.. pieces.Select(Holding)];
    }

    /// <summary>Of the surges that were simulated from further out, the one with the highest peak at a node.</summary>
    public (double Distance, double Peak) WorstBeyond(double distance, int node) =>
        _peaks
            .Where(each => each.Key > distance)
            .Select(each => (Distance: each.Key, Peak: each.Value[node]))
            .OrderByDescending(each => each.Peak)
            .FirstOrDefault();

    private int LastFailing((int Node, double Limit) piece)
    {
        var index = _peaks.Count - 1;
        while (index >= 0 && _peaks.Values[index][piece.Node] <= piece.Limit)
            index--;
        return index;
    }

    private double Holding((int Node, double Limit) piece) =>
        LastFailing(piece) + 1 is var index && index < _peaks.Count ? _peaks.Keys[index] : double.PositiveInfinity;

    // A peak is nearly straight in the steepness, so two trials close round that estimate mostly settle it.
    private double[] NextTrials((int Node, double Limit) piece)
    {
        var index = LastFailing(piece);
        if (index < 0 || index == _peaks.Count - 1)
            return [];

        var (fails, holds) = (_peaks.Keys[index], _peaks.Keys[index + 1]);
        if (holds - fails <= Precision * (holds - line.Span))
            return [];

        var (over, under) = (_peaks.Values[index][piece.Node], _peaks.Values[index + 1][piece.Node]);
        var estimate = 1 / (1 / fails + (1 / holds - 1 / fails) * (over - piece.Limit) / (over - under));
        var apart = Max(0.4 * Precision * (estimate - line.Span), (holds - fails) / 16);
        return [Max(estimate - apart, (3 * fails + estimate) / 4), Min(estimate + apart, (3 * holds + estimate) / 4)];
    }

    private bool Simulate(IEnumerable<double> distances)
    {
        var fresh = distances
            .Distinct()
            .Where(distance => !_peaks.ContainsKey(distance))
            .OrderBy(distance => distance)
            .ToList();
        var runs = _circuit.Run(fresh.ConvertAll(line.From), cancellation);
        for (var i = 0; i < fresh.Count; i++)
            _peaks[fresh[i]] = runs[i].Voltages;
        return fresh.Count > 0;
    }
}
