namespace LineShield.Reports;

/// <summary>A yard that was studied, part by part.</summary>
internal sealed class SubstationChapter(Substation yard, Message name, bool isDrawn) : Chapter
{
    public override Message Title => $"The substation {name}";

    public override IEnumerable<InputFile> Files => yard.Files ?? Enumerable.Empty<InputFile>();

    private bool HasAPlan => yard.Equipment.All(piece => piece.IsPlaced);

    /// <summary>The studies of a yard draw it themselves.</summary>
    public static IEnumerable<Chapter> Of(IReadOnlyList<object> piped)
    {
        var yards = piped.Select(RowSubject.YardOf).OfType<Substation>().Distinct().ToList();
        if (yards.Count == 0)
            return [];
        var alternatives = new Alternatives(yards, [Properties.Named(yards, nameof(Substation.Name))], []);
        var bare = piped.OfType<Substation>().ToList();
        return yards.Select(
            (yard, i) =>
                new SubstationChapter(yard, alternatives.NameOf(i, Verbatim(yard.Name)), isDrawn: bare.Contains(yard))
        );
    }

    public override void Write(ReportPages pages, StudyContext context)
    {
        string[] ofTheSite =
        [
            nameof(yard.ThunderDays),
            nameof(yard.GroundFlashDensity),
            nameof(yard.Voltage),
            nameof(yard.HighestVoltage),
            nameof(yard.Altitude),
        ];
        pages.Values(ofTheSite.Select(value => Properties.Named([yard], value)).Where(column => column.Applies));
        foreach (var (title, columns, _) in Sheets())
            pages.Table(title, [columns[0]], [.. columns.Skip(1)]);
        if (isDrawn && yard.Equipment.Count > 0 && HasAPlan)
            pages.Picture(YardFigure.Of(YardView.AtRisk(yard, [])));
        if (isDrawn && yard.IncomingLines.Count > 0 && Drawn(() => OneLineFigure.Of(yard, [])) is { } circuit)
            pages.Picture(circuit);
    }

    public override List<Func<Figure?>> Figures(StudyContext context) =>
        [() => HasAPlan ? YardFigure.Of(YardView.Of(yard, context)) : OneLineFigure.Of(yard, [])];

    public override IEnumerable<Sheet> Sheets()
    {
        (Message Title, IReadOnlyList<object> Parts)[] kinds =
        [
            ($"Equipment of {name}", yard.Equipment),
            ($"Masts of {name}", yard.Masts),
            ($"Shield wires of {name}", yard.ShieldWires),
            ($"Obstacles of {name}", yard.Obstacles),
            ($"Buses of {name}", yard.Buses),
            ($"Incoming lines of {name}", yard.IncomingLines),
        ];
        foreach (var (title, parts) in kinds.Where(kind => kind.Parts.Count > 0))
        {
            var columns = Properties
                .All(parts)
                .Select(column => WithoutMissingPlaces(column, parts))
                .Where(column => column.Applies);
            yield return new(title, [.. columns.OrderBy(column => column.Name != nameof(YardPart.Name))], []);
        }
    }

    private static Column WithoutMissingPlaces(Column column, IReadOnlyList<object> parts) =>
        Equipment.OfThePlan.Contains(column.Name)
            ? column with
            {
                Values =
                [
                    .. column.Values.Select((value, i) => parts[i] is Equipment { IsPlaced: false } ? null : value),
                ],
            }
            : column;
}
