using System.Globalization;
using System.Text.RegularExpressions;
using LineShield.Lines;

namespace LineShield.IO;

/// <summary>A table with one row for each trip of a line.</summary>
internal static class FaultLogTable
{
    private const int MostTrips = 20_000;
    private const int MostCausesListed = 10;
    private const string Date = nameof(Trip.Date),
        Time = nameof(Time),
        Structure = nameof(Trip.Structure),
        Line = nameof(Trip.Line),
        Cause = nameof(Trip.Cause);

    private static readonly TimeSpan OneFault = TimeSpan.FromSeconds(59);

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
        "lightning|^ltn?g$|thunder|electricalstorm|backflash|shielding|rayo|(^|descargas?)atmosf|tormentaelec|raio|foudre|orage"
    );

    // These name lightning or pollution, and mean something else.
    private static readonly Regex OfAnother = new(
        "(excluding|excl|except|otherthan|non|not|^no|sin|sem)(lightning|rayo|raio|pollution)|arrest[eo]r|parar?ra[yi]o|storage"
    );
    private static readonly Regex OfPollution = new("pollution|contamina|polui|polucion");
    private static readonly Regex NotKnown = new(
        "^$|^(na|storm|weather|tormenta|tempestade)$|unknown|undetermined|notfound|desconoc|indetermin|desconhec|inconnu"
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
        var otherCauses = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        var moments = new Dictionary<string, SortedSet<DateTime>>();
        foreach (var row in table.Rows())
        {
            var trip = table.Read(row, () => TripOf(table, row, dates));
            var cause = Spelling.Fold(table.Text(row, Cause) ?? "");
            all.Add(trip.Date);

            if (MomentOf(trip, table.Text(row, Time)) is { } moment && IsRepeat(moment, trip.Line ?? "", moments))
            {
                repeats.Add(row.Number);
            }
            else if ((OfLightning.IsMatch(cause) || OfPollution.IsMatch(cause)) && !OfAnother.IsMatch(cause))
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
                otherCauses.Add(table.Text(row, Cause)!);
            }
        }

        if (others.Count > 0)
        {
            context.Warn(
                WarningId.TripsLeftOut,
                $"{table.Place}: left out as trips of other causes than lightning and pollution: {table.Listed(others)}.",
                hint: $"The causes include {string.Join("; ", otherCauses.Take(MostCausesListed))}. Write Lightning for any that is."
            );
        }

        if (dates.IsAmbiguous)
        {
            context.Warn(
                WarningId.DayTakenFirst,
                $"{table.Place}: the dates do not show whether the day or the month comes first, and the day was taken to.",
                hint: "Write them year first, as in 2026-03-31."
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

    // Null without a time, as two trips in a day may be two faults.
    private static DateTime? MomentOf(Trip trip, string? time)
    {
        if (trip.Date.TimeOfDay != TimeSpan.Zero)
            return trip.Date;
        if (
            double.TryParse(time, NumberStyles.Float, CultureInfo.InvariantCulture, out var days)
            && days is >= 0 and < 1
        )
        {
            return trip.Date.AddDays(days);
        }

        if (DateTime.TryParse(time, CultureInfo.InvariantCulture, DateTimeStyles.AdjustToUniversal, out var clock))
            return clock.TimeOfDay == TimeSpan.Zero ? null : trip.Date + clock.TimeOfDay;
        return null;
    }

    // Both ends of a line report one fault, and so does a reclosure that fails.
    private static bool IsRepeat(DateTime moment, string line, Dictionary<string, SortedSet<DateTime>> moments)
    {
        if (!moments.TryGetValue(line, out var known))
            moments[line] = known = [];
        return known.GetViewBetween(moment - OneFault, moment + OneFault).Count > 0 || !known.Add(moment);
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
        var date = dates.Of(row) ?? throw InputException.Missing(Date);
        if (date > DateTime.UtcNow.AddDays(1))
            throw new InputException(ErrorIds.OutOfRange, Date, "That date lies in the future.");
        return new(row.Number, date)
        {
            Line = table.Text(row, Line),
            Structure = table.Text(row, Structure),
            Station = station ?? Metres(KilometrePost),
            Distance = Metres(Distance),
            Circuit = XlsxBook.Whole(table.Text(row, nameof(Trip.Circuit))),
        };
    }
}
