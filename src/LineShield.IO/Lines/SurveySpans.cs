namespace LineShield.IO;

/// <summary>
/// Finds the span ahead of each structure, from a column of spans, the stations or the coordinates, and checks them
/// against each other.
/// </summary>
internal sealed class SurveySpans(Table table, SurveyStations? stations, SurveyNotes notes)
{
    // A span measured along a slope is a little longer than in plan.
    private const double Tolerance = 0.05;
    private const double LeastDisagreement = 5; // m
    private const double SharpestTurn = 135; // degrees

    private static readonly StudyWarning OffTheStations = new(
        WarningId.SpanDisagrees,
        $"spans differ from the stations by over 5 %, and were used as given",
        "If they are the spans behind, map the column as BackSpan."
    );
    private static readonly StudyWarning OffTheCoordinates = new(
        WarningId.SpanDisagrees,
        $"spans or stations differ from the coordinates by over 5 %, and were used as given"
    );
    private static readonly StudyWarning AtOneStation = new(
        WarningId.StationRepeated,
        $"structures share a station, and each was counted with its span"
    );
    private static readonly StudyWarning Zigzag = new(
        WarningId.RouteZigzags,
        $"the route turns back on itself, so the structures may be out of order and the spans too long"
    );

    private readonly TableColumn? _ahead = table.Columns.TryGetValue(nameof(Tower.Span), out var column)
        ? column
        : null;
    private readonly TableColumn? _behind = table.Columns.TryGetValue(SurveyColumns.BackSpan, out var column)
        ? column
        : null;
    private readonly bool _hasPlaces =
        table.Columns.ContainsKey(nameof(Tower.Latitude)) || table.Columns.ContainsKey(nameof(Tower.Easting));

    // The span ahead of one row is the span behind the next, and is read once.
    private (SheetRow? Row, double Span) _last;

    public bool HasAny { get; } = SurveyColumns.OfSpans.Any(table.Columns.ContainsKey);

    /// <summary>
    /// A structure's spans and its share of them, given its own Span. The neighbours are those in the same line, and
    /// <paramref name="spanOfType"/> stands in for a span that the survey leaves out.
    /// </summary>
    public TowerSpans Around(
        SheetRow? previous,
        SheetRow row,
        SheetRow? next,
        double span,
        Func<SheetRow, double?> spanOfType
    )
    {
        var last = _last;
        _last = (row, span);

        if (previous is null)
        {
            var leading = _behind?.Number(row) is { } given and not 0
                ? Quantities.BackSpan.Check(given)
                : (double?)null;
            return TowerSpans.Between(
                leading is { } length ? (length, next is null) : null,
                (span, next is not null || leading is not null)
            );
        }

        if (next is null && EndsTheLine(row))
            return TowerSpans.Between((span, true), null);

        var behind = ReferenceEquals(previous, last.Row)
            ? last.Span
            : Table.IfReadable(() => Ahead(null, previous, row))
                ?? Table.IfReadable(() => spanOfType(previous))
                ?? span;
        return TowerSpans.Between((behind, true), (span, next is not null));
    }

    /// <summary>The span ahead, or for the last of a line the one behind. Null where the survey does not give it.</summary>
    public double? Of(SheetRow? previous, SheetRow row, SheetRow? next)
    {
        if (next is null && previous is not null && EndsTheLine(row))
        {
            return Table.IfReadable(() => Given(previous, row))
                ?? stations?.Span(previous, row, next)
                ?? Between(previous, row);
        }

        var span = Ahead(previous, row, next);
        if (next is not null && span is { } metres)
            Check(previous, row, next, metres);

        return span;
    }

    /// <summary>Whether the last row of a line says that no span follows it.</summary>
    private bool EndsTheLine(SheetRow last) =>
        _ahead is null
            ? HasAny
            : last[_ahead.Index] is null or "-" or "–" || Table.IfReadable(() => _ahead.Number(last)) == 0;

    private static bool Disagree(double span, double other) =>
        Abs(span - other) > Max(LeastDisagreement, Tolerance * span);

    private double? Ahead(SheetRow? previous, SheetRow row, SheetRow? next) =>
        Given(row, next) ?? stations?.Span(previous, row, next) ?? Between(row, next);

    private double? Given(SheetRow row, SheetRow? next)
    {
        var ahead = _ahead?.Number(row);
        if (ahead == 0)
        {
            throw new InputException(
                ErrorIds.OutOfRange,
                nameof(Tower.Span),
                "Span is 0, which only the last structure of a line may have. "
                    + "If the column holds the span behind each structure, map it as BackSpan."
            );
        }

        return Quantities.Span.Check(ahead ?? (next is null ? null : _behind?.Number(next)));
    }

    private double? Between(SheetRow row, SheetRow? other)
    {
        if (other is null || PlaceOf(row) is not { IsKnown: true } here)
            return null;

        var column = here.Latitude is null ? nameof(Tower.Easting) : nameof(Tower.Latitude);
        if (PlaceOf(other)?.DistanceTo(here) is not { } distance)
        {
            throw InputException.Conflict(
                column,
                $"The span is not known, because {table.Listed([other.Number])} has no readable coordinates."
            );
        }

        if (Quantities.Span.Allows(distance))
            return Round(distance, 2);
        throw new InputException(
            ErrorIds.OutOfRange,
            column,
            Invariant(
                $"The coordinates give a span of {distance:0.#} m to {table.Listed([other.Number])}, "
                    + $"but it must be {Quantities.Span.Range}. Check them, and the order of the structures."
            )
        );
    }

    private RoutePoint? PlaceOf(SheetRow? row) => row is null || !_hasPlaces ? null : SurveyColumns.PlaceOf(table, row);

    private void Check(SheetRow? previous, SheetRow row, SheetRow next, double span)
    {
        if (
            _ahead is not null
            && stations?.IfReadable(next) - stations?.IfReadable(row) is { } step
            && Disagree(span, Abs(step))
        )
        {
            notes.Add(row, step == 0 ? AtOneStation : OffTheStations);
        }

        if (PlaceOf(row) is not { } here || PlaceOf(next)?.From(here) is not var (east, north))
            return;

        if (Disagree(span, Sqrt(east * east + north * north)))
            notes.Add(row, OffTheCoordinates);
        if (PlaceOf(previous)?.From(here) is not var (backEast, backNorth))
            return;

        var turn = Abs(IEEERemainder(Atan2(north, east) - Atan2(-backNorth, -backEast), 2 * PI));
        if (Numerics.Angle.Degrees(turn) > SharpestTurn)
            notes.Add(row, Zigzag);
    }
}
