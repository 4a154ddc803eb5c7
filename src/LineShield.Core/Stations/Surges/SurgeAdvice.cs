using LineShield.Transients;

namespace LineShield.Stations;

/// <summary>What would make a failed piece pass. Every figure is simulated again as it is given, after rounding.</summary>
internal sealed class SurgeAdvice(IncomingSurges study, Equipment piece, CancellationToken cancellation)
{
    // Bus lengths are given in so many parts of a metre, and searched to about that.
    private const double PartsOfAMetre = 10;

    // A rate that still fails is lowered by this factor, so many times at most.
    private const double Lowering = 0.9;
    private const int MostLowerings = 30;

    private YardNetwork Network => study.Network;

    /// <param name="row">The piece's.</param>
    /// <param name="distances">On each line, from where on it holds; null for a given surge.</param>
    public IncomingSurgeResult AddedTo(IncomingSurgeResult row, double[]? distances)
    {
        var ways = Network.WaysFrom(Network.NodeOf(piece));
        var nearest = Network
            .Pieces.Where(other => other.Arrester is not null && ways[Network.NodeOf(other)] is not null)
            .OrderBy(other => LengthOf(ways[Network.NodeOf(other)]!, Network.Buses))
            .FirstOrDefault();
        var way = nearest is null ? null : ways[Network.NodeOf(nearest)];
        row = row with { ArresterDistance = way is null ? null : LengthOf(way, Network.Buses) };
        if (row.Passed != false)
            return row;

        var shortened = way is { Count: > 0 } ? Shortened(way) : null;
        bool Fails(int line) =>
            study.PeakAt(piece, line) > study.LimitOf(piece) || study.Network.Lines[line].Name == row.Line;
        var failing = study.LinesTo(piece).FindAll(Fails);
        var rate = distances is null ? null : RateThatHolds(failing, distances);
        var lines = Listed(failing.Select(line => Network.Lines[line].NameWords));
        return row with
        {
            RequiredArresterDistance = shortened is null ? null : LengthOf(way!, shortened),
            RequiredOutageRate = rate,
            AdviceWords = Paragraph(
                nearest is null ? Say($"No arrester protects it. Add one.") : OfTheArrester(nearest, way!, shortened),
                rate is null
                    ? null
                    : Say($"Or lower the outage rate of {lines} to {rate.In(Unit.LineRate)} near the yard."),
                Say(
                    $"Or give it a lightning withstand voltage of {Ceiling(row.RequiredLightning!.Value).In(Unit.Kilovolt):0}."
                )
            ),
        };
    }

    private static double LengthOf(List<int> way, IReadOnlyList<Bus> buses) =>
        Round(way.Sum(bus => buses[bus].Length!.Value), 6);

    private static double DownToTwoFigures(double value)
    {
        var unit = Pow(10, Floor(Log10(value)) - 1);
        return Round(Floor(value / unit) * unit, 12);
    }

    private static Message OfTheArrester(Equipment arrester, List<int> way, List<Bus>? shortened)
    {
        if (way.Count == 0)
            return $"The arrester at the piece is not enough. Shorten its leads or lower its rating.";
        if (shortened is null)
            return $"Bringing the arrester of {arrester} nearer is not enough. Add another, shorten its leads or lower its rating.";

        var lengths = way.Select(bus => Say($"the bus '{shortened[bus]}' {shortened[bus].Length.In(Unit.Metre)} long"));
        return $"Bring it within {LengthOf(way, shortened).In(Unit.Metre)} of the arrester of {arrester}, with {Listed(lengths)}.";
    }

    private bool Holds(YardNetwork network, IEnumerable<EnteringSurge> surges) =>
        new YardCircuit(network)
            .Run([.. surges], cancellation)
            .TrueForAll(peaks => peaks.Voltages[network.NodeOf(piece)] <= study.LimitOf(piece));

    // All buses on the way shrink alike.
    private List<Bus>? Shortened(List<int> way)
    {
        List<Bus> Scaled(double scale) =>
            [
                .. Network.Buses.Select(
                    (bus, i) =>
                        way.Contains(i)
                            ? bus with
                            {
                                Length = Max(1, Floor(PartsOfAMetre * scale * bus.Length!.Value)) / PartsOfAMetre,
                            }
                            : bus
                ),
            ];
        bool HoldsAt(double scale) =>
            Holds(Network.With(Scaled(scale)), study.LinesTo(piece).Select(line => study.Surges[line]));

        bool HoldsWhollyAt(double scale) => HoldsAt(scale) && HoldsSlowerSurges(Network.With(Scaled(scale)));

        // The slower surges cost many runs and seldom decide, so they are searched with only where they do.
        var step = 1 / (PartsOfAMetre * LengthOf(way, Network.Buses));
        var found = Threshold.Find(HoldsAt, holds: 0, fails: 1, step);
        if (HoldsWhollyAt(found))
            return Scaled(found);

        found = found > 0 ? Threshold.Find(HoldsWhollyAt, holds: 0, fails: found, step) : 0;
        return found > 0 || HoldsWhollyAt(0) ? Scaled(found) : null;
    }

    private bool HoldsSlowerSurges(YardNetwork network)
    {
        bool HoldsOn(int line)
        {
            var search = new FailingDistances(network, study.Sources![line], cancellation);
            search.Of(study.LimitsOn(line));
            return search.WorstBeyond(study.DesignDistance(line), network.NodeOf(piece)).Peak <= study.LimitOf(piece);
        }

        return study.Sources is null || study.LinesTo(piece).TrueForAll(HoldsOn);
    }

    private double? RateThatHolds(List<int> failing, double[] distances)
    {
        var (sources, years) = (study.Sources!, study.Request.DesignYears!.Value);
        if (failing.Exists(line => double.IsInfinity(distances[line])))
            return null;

        double MostOn(int line) =>
            Min(sources[line].Rate, 1 / (study.LinesWith(line) * years * (distances[line] - sources[line].Span)));
        EnteringSurge SurgeOn(int line, double rate) =>
            sources[line]
                .From(sources[line].DistanceFor(years, study.LinesWith(line), rate / StationRules.MetresPerRate));

        var most = StationRules.MetresPerRate * failing.Min(MostOn);
        for (var trial = 0; trial < MostLowerings && most > 0; trial++, most *= Lowering)
        {
            var rate = DownToTwoFigures(most);
            if (Holds(Network, failing.Select(line => SurgeOn(line, rate))))
                return rate;
        }

        return null;
    }
}
