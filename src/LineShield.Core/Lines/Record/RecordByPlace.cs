using Post = LineShield.Lines.TripPlaces.Post;

namespace LineShield.Lines;

/// <summary>Sets the trips of a log against one total, by section and by structure.</summary>
internal static class RecordByPlace
{
    // A line with no sections is cut into parts that expect so many trips each, as fewer tell nothing.
    private const double ExpectedInAPart = 3;
    private const int FewestParts = 2;
    private const int MostParts = 10;

    /// <param name="total">The prediction.</param>
    /// <param name="shares">The outages a year that each result gives its structure, in the order piped.</param>
    /// <param name="unplaced">The trips that count for the whole alone.</param>
    /// <param name="years">Of the record.</param>
    /// <param name="context">Takes the warnings and the steps.</param>
    public static LineOutageResult Compared(
        LineOutageResult total,
        IEnumerable<(Post Post, double Outages)> shares,
        List<Trip> unplaced,
        double years,
        StudyContext context
    )
    {
        bool IsOfTheCircuit(Trip trip) =>
            total.Circuit is null || trip.Circuit is null || trip.Circuit == total.Circuit;
        bool IsStudied(Trip trip) =>
            trip.Cause is null
            || (trip.Cause == OutageCause.Lightning ? total.LightningRate : total.PollutionRate) is not null;
        List<Trip> Counted(IEnumerable<Trip> trips) =>
            [.. trips.Where(trip => IsOfTheCircuit(trip) && IsStudied(trip))];

        var rows = new List<Row>();
        var (start, station) = (0.0, 0.0);
        foreach (
            var ofPost in shares.OrderBy(share => share.Post.Order).GroupBy(share => share.Post, share => share.Outages)
        )
        {
            var tower = ofPost.Key.Tower;
            rows.Add(
                new(
                    ofPost.Key,
                    station,
                    start,
                    start + tower.Stretch / 1000,
                    years * ofPost.Sum(),
                    Counted(ofPost.Key.Trips)
                )
            );
            (start, station) = (rows[^1].To, station + tower.Span / 1000);
        }

        if (
            rows.SelectMany(row => row.Post.Trips).Concat(unplaced).Count(trip => !IsStudied(trip))
            is > 0
                and var others
        )
        {
            context.Warn(
                WarningId.TripsLeftOut,
                $"{others} trips were left out, as their cause is not among the piped results."
            );
        }

        var structures = new List<StructureRecord>();
        var sections = new List<SectionRecord>();
        foreach (var part in Parts(rows))
        {
            var (expected, observed) = (part.Sum(row => row.Expected), part.Sum(row => row.Trips.Count));
            var p = RecordTest.PValue(observed, expected, total.Uncertainty);
            sections.Add(
                new()
                {
                    Name = part[0].Post.Tower.Section ?? $"{part[0].Post.Tower.Name} – {part[^1].Post.Tower.Name}",
                    From = part[0].From,
                    To = part[^1].To,
                    ExpectedOutages = expected,
                    ObservedOutages = observed,
                    PValue = p,
                    Consistent = p >= RecordTest.Significance,
                }
            );
            structures.AddRange(part.Where(row => row.Trips.Count > 0).Select(row => RecordOf(row, sections[^1])));
        }

        var all = rows.Sum(row => row.Trips.Count) + Counted(unplaced).Count;
        return RecordTest.Compared(total, all, years, context.Steps) with
        {
            Sections = new(sections),
            Trips = new(structures),
        };
    }

    private static StructureRecord RecordOf(Row row, SectionRecord section) =>
        new()
        {
            Tower = row.Post.Tower,
            Distance = row.Station,
            ExpectedOutages = row.Expected,
            ObservedOutages = row.Trips.Count,
            Section = section,
            Dates = string.Join(
                ", ",
                row.Trips.OrderBy(trip => trip.Date).Select(trip => Invariant($"{trip.Date:yyyy-MM-dd}"))
            ),
        };

    private static List<List<Row>> Parts(List<Row> rows)
    {
        var hasSections = rows.Exists(row => row.Post.Tower.Section is not null);
        var count = Max(FewestParts, Min(MostParts, Floor(rows.Sum(row => row.Expected) / ExpectedInAPart)));
        object PartOf(Row row) =>
            (
                row.Post.Tower.Line,
                row.Post.Tower.Section,
                hasSections ? 0 : Floor(count * (row.From + row.To) / 2 / rows[^1].To)
            );

        var parts = new List<List<Row>>();
        foreach (var row in rows)
        {
            if (parts.Count == 0 || !PartOf(row).Equals(PartOf(parts[^1][0])))
                parts.Add([]);
            parts[^1].Add(row);
        }

        return parts;
    }

    /// <summary>In kilometres: where a structure is, and the line that it stands for.</summary>
    private sealed record Row(Post Post, double Station, double From, double To, double Expected, List<Trip> Trips);
}
