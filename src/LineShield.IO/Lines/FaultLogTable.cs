using System.Text.RegularExpressions;
using LineShield.Lines;

namespace LineShield.IO;

/// <summary>A table with one row for each trip of a line.</summary>
internal static class FaultLogTable
{
    private const int MostTrips = 20_000;
    private const string Date = nameof(Trip.Date),
        Time = nameof(Time),
        Structure = nameof(Trip.Structure),
        Line = nameof(Trip.Line),
        Cause = nameof(Trip.Cause);

    private static readonly Quantity Distance = new(Unit.Kilometre, -100, 10_000) { Name = nameof(Trip.Distance) };

    private static readonly Dictionary<string, string> Synonyms = new()
    {
        [Date] =
            "DateTime Timestamp TripDate FaultDate EventDate DateAndTime Fecha FechaYHora FechaHora Data DataHora Year? Ano?",
        [Time] = "Hora Heure",
        [Structure] =
            "Tower Pole TowerNo TowerNumber StructureNo StructureNumber NearestTower NearestStructure Str StrNo Torre Estructura Apoyo Estrutura Pylone Name?",
        [nameof(Trip.Station)] = "Km Chainage Pk Progresiva Abscisa Kilometraje Progressiva",
        [Distance.Name] = "FaultDistance DistanceToFault FaultLocation Location? Distancia DistanciaDeFalla",
        [KilometrePost.Name] = "KmPost KilometerPost Kilometre Kilometer Kilometro Quilometro Kp Post?",
        [Line] = "LineName Linea Linha Ligne",
        [Cause] = "Causa Reason",
        [nameof(Trip.Circuit)] = "Circuito",
    };

    private static readonly Regex OfLightning = new(
        "lightning|thunder|storm|backflash|shielding|rayo|atmosf|tormenta|raio|tempestade|foudre|orage"
    );
    private static readonly Regex OfPollution = new("pollution|contamina|polui|polucion");
    private static readonly Regex NotKnown = new(
        "^$|^na$|unknown|undetermined|notfound|desconoc|indetermin|desconhec|inconnu"
    );

    private static Quantity KilometrePost => new(Unit.Kilometre, -1000, 1e6) { Name = nameof(KilometrePost) };

    /// <summary>Any bad row refuses the whole log: without it the count would be wrong.</summary>
    public static FaultLog Read(string path, TableOptions options, StudyContext context)
    {
        (string, Quantity?)[] columns =
        [
            (Date, null),
            (Time, null),
            (Structure, null),
            (Line, null),
            (Cause, null),
            (nameof(Trip.Circuit), null),
            (nameof(Trip.Station), Quantities.Station),
            (Distance.Name, Distance),
            (KilometrePost.Name, KilometrePost),
        ];
        var table = new Table(path, options, new(columns, Synonyms, options.Column) { KeepsRepeats = true }, context);
        if (table.Count > MostTrips)
        {
            throw new InputException(
                ErrorIds.TooLarge,
                nameof(FaultLog),
                Invariant($"A fault log may have {MostTrips:N0} trips at most.")
            );
        }

        if (!table.Columns.TryGetValue(Date, out var dateColumn) && !table.Columns.TryGetValue(Time, out dateColumn))
            throw new InputException(ErrorIds.MissingValue, Date, $"{table.Place} has no Date column.");

        var dates = new DateColumn(table, dateColumn);
        var trips = new List<Trip>();
        var all = new List<DateTime>();
        var (others, repeats) = (new List<int>(), new List<int>());
        var seen = new HashSet<object>();
        foreach (var row in table.Rows())
        {
            var trip = table.Read(row, () => TripOf(table, row, dates));
            var cause = Spelling.Fold(table.Text(row, Cause) ?? "");
            all.Add(trip.Date);

            // Both ends of a line report one fault. Without a time, two in a day may be two.
            var time = table.Text(row, Time) ?? (trip.Date.TimeOfDay == TimeSpan.Zero ? null : "");
            if (time is not null && !seen.Add((trip.Date, time, trip.Line)))
            {
                repeats.Add(row.Number);
            }
            else if (OfLightning.IsMatch(cause) || OfPollution.IsMatch(cause))
            {
                trips.Add(
                    trip with
                    {
                        Cause = OfLightning.IsMatch(cause) ? OutageCause.Lightning : OutageCause.Pollution,
                    }
                );
            }
            else if (NotKnown.IsMatch(cause))
            {
                trips.Add(trip);
            }
            else
            {
                others.Add(row.Number);
            }
        }

        if (others.Count > 0)
        {
            context.Warn(
                WarningId.TripsLeftOut,
                $"{table.Place}: left out as trips of other causes than lightning and pollution: {table.Listed(others)}."
            );
        }

        if (repeats.Count > 0)
        {
            context.Warn(
                WarningId.RowsRepeated,
                $"{table.Place}: left out as repeats of a trip at the same time: {table.Listed(repeats)}."
            );
        }

        var warnings = WarningList.Of([
            .. context.TakeWarnings()?.Select(warning => SurveyNotes.ForOthers(warning, path)) ?? [],
        ]);
        return new(trips, all.Min(), all.Max(), Checksums.Of(path)[0], warnings);
    }

    private static Trip TripOf(Table table, SheetRow row, DateColumn dates)
    {
        double? Metres(Quantity kilometres) =>
            table.Columns.TryGetValue(kilometres.Name, out var column)
                ? 1000 * kilometres.Check(column.Number(row))
                : null;
        var station = table.Columns.TryGetValue(nameof(Trip.Station), out var stations)
            ? new SurveyStations(stations).Of(row)
            : null;
        return new(row.Number, dates.Of(row) ?? throw InputException.Missing(Date))
        {
            Line = table.Text(row, Line),
            Structure = table.Text(row, Structure),
            Station = station ?? Metres(KilometrePost),
            Distance = Metres(Distance),
            Circuit = XlsxBook.Whole(table.Text(row, nameof(Trip.Circuit))),
        };
    }
}
