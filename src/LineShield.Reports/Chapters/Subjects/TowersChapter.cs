using LineShield.Lines;

namespace LineShield.Reports;

/// <summary>The structures that were studied: their values, and the drawing and wires of each type.</summary>
internal sealed class TowersChapter(List<Tower> towers) : Chapter
{
    private const int MostTypes = 8;
    private const int MostVersions = 5;

    private static readonly string[] OfAConductor =
    [
        nameof(Conductor.Wire),
        nameof(Conductor.X),
        nameof(Conductor.Y),
        nameof(Conductor.Sag),
        nameof(Conductor.Diameter),
    ];

    public override Message Title => OwnTitle ?? (towers.Count == 1 ? Say($"The tower") : Say($"The towers"));

    public override IEnumerable<InputFile> Files =>
        towers.SelectMany(tower => tower.Files ?? Enumerable.Empty<InputFile>());

    private Message? OwnTitle { get; init; }

    private List<Chapter> Studies { get; init; } = [];

    /// <summary>Where no structure was piped as it stands, those of a work list or a total show the wires.</summary>
    public static IEnumerable<Chapter> Of(IReadOnlyList<object> piped, List<Chapter> studies)
    {
        List<Tower> studied =
        [
            .. piped.Where(row => row is not LineAction).Select(RowSubject.TowerOf).OfType<Tower>().Distinct(),
        ];
        var withGaps = studied.Where(tower => tower != WithoutGaps(tower)).Select(WithoutGaps).ToList();
        studied = [.. studied.Except(withGaps)];
        if (studied.Count > 0)
            return [new TowersChapter(studied) { Studies = studies }];

        var worked = piped.OfType<LineAction>().GroupBy(step => (step.Line, step.Tower.Name), step => step.Tower);
        if (worked.Any())
        {
            return
            [
                new TowersChapter([.. worked.Select(states => states.Last())])
                {
                    OwnTitle = $"The structures after the work",
                },
            ];
        }

        var worst = piped.OfType<LineOutageResult>().SelectMany(line => line.Worst).Select(each => each.Tower);
        List<Tower> named = [.. worst.OfType<Tower>().Distinct()];
        return named.Count == 0 ? [] : [new TowersChapter(named) { OwnTitle = $"The worst structures" }];
    }

    /// <summary>A study that is given gaps as parameters is still of the same tower.</summary>
    public static Tower WithoutGaps(Tower tower) =>
        tower is { CrossarmDistance: null, BodyDistance: null }
            ? tower
            : tower with
            {
                CrossarmDistance = null,
                BodyDistance = null,
            };

    // One name may stand for different towers in different chapters.
    public override IEnumerable<Message> Findings(IReadOnlyList<object> piped, StudyContext context)
    {
        var versions = towers.Where(tower => tower.Survey is null && Studies.Count > 1).GroupBy(tower => tower.Name);
        foreach (var same in versions.Where(same => same.Count() > 1).Take(MostVersions))
        {
            var differences = Columns([.. same]).Where(column => column.Varies).Select(column => column.Heading);
            var listed = Listed(differences.DefaultIfEmpty(Say($"conductors")));
            yield return $"The results for {same.Key} are of {same.Count()} versions of it, which differ in {listed}.";
        }
    }

    public override void AddWarnings(WarningTally tally, ReportLocale locale) =>
        towers.ForEach(tower => tally.Add(tower.ReadingWarnings, tower.Name));

    public override void Write(ReportPages pages, StudyContext context)
    {
        var table = Table();
        var listed = Studies.SelectMany(study => study.Tabled).ToList();
        pages.Values(table.Shared);
        if (towers.Any(tower => tower.FootingIsCalculated))
        {
            pages.Paragraph(
                $"Where a footing was not measured, its resistance is calculated from its electrodes and soil."
            );
        }
        if (
            !table.Telling.Concat(table.Varied).All(column => listed.Contains(column.Name))
            || (Studies.Count == 0 && towers.Count > 1)
        )
        {
            pages.Table(Title, table.Leading, table.Varied);
        }

        var types = towers.Where(tower => tower.Conductors.Count > 0).GroupBy(TypeOf).ToList();
        foreach (var type in types.OrderByDescending(type => type.Count()).Take(MostTypes))
            WriteType(pages, [.. type]);
        if (types.Count > MostTypes)
            pages.Paragraph($"Only the {MostTypes} most common of the {types.Count} types of structure are shown.");
    }

    public override List<Func<Figure?>> Figures(StudyContext context) =>
        RoutePlan.CanShow(towers.ConvertAll(tower => tower.Position))
            ? [() => RoutePlan.Of(towers)]
            : Each(towers, TowerFigure.Of);

    public override IEnumerable<Sheet> Sheets()
    {
        var table = Table();
        yield return Sheet.Of(Title, towers.Count == 1 ? table.Shared : [.. table.Leading, .. table.Varied], towers);

        var types = towers.GroupBy(TypeOf).Select(type => type.First()).ToList();
        var conductors = types.SelectMany(tower => tower.Conductors).ToList();
        var owners = types.SelectMany(tower => tower.Conductors.Select(_ => tower));
        if (conductors.Count > 0)
        {
            yield return new(
                $"conductors",
                [new(new Term(nameof(Tower)), [.. owners]), NamesOf(conductors), .. ValuesOf(conductors)],
                []
            );
        }
    }

    private static List<Column> Columns(List<Tower> some)
    {
        static bool Applies(Column column) =>
            column.Name switch
            {
                nameof(Tower.FootingIsCalculated) => false,
                nameof(Tower.BackSpan) => column.Applies && column.Varies,
                _ => column.Applies,
            };

        return Properties.All(some).FindAll(Applies);
    }

    // A type is a head with its wires. Its structures differ in height, sag and fittings.
    private static ValueList<object> TypeOf(Tower tower) =>
        new(
            tower.Conductors.Select(each =>
                (object)(each.Phase, each.X, Round(tower.Height - each.Y, 2), each.Diameter, each.BundleCount)
            )
        );

    private static Column NamesOf(IEnumerable<Conductor> conductors) =>
        new(Say($"conductor"), conductors.Select(each => each.Label));

    private static List<Column> ValuesOf(IReadOnlyList<Conductor> conductors)
    {
        static bool Applies(Column column) =>
            column.Name switch
            {
                nameof(Conductor.ShieldWire) or nameof(Conductor.Phase) or nameof(Conductor.Circuit) => false,
                nameof(Conductor.BundleCount) => column.Values.Any(count => count is > 1),
                _ => column.Applies,
            };

        var all = Properties.All(conductors).FindAll(Applies);
        var first = OfAConductor.SelectMany(name => all.Where(column => column.Name == name));
        return [.. first.Union(all)];
    }

    private static void WriteType(ReportPages pages, List<Tower> ofType)
    {
        var tower = ofType[0];
        var caption = Say($"Conductors of {tower}");
        if (ofType.Any(other => other.Name != tower.Name))
            caption = $"{caption}, one of {ofType.Count} towers of its type";
        pages.Picture(TowerFigure.Of(tower));
        pages.Table(caption, [NamesOf(tower.Conductors)], ValuesOf(tower.Conductors));
    }

    private ResultTable Table()
    {
        var columns = Columns(towers).ToLookup(column => column.Name == nameof(Tower.Name));
        return new(towers, [.. columns[true]], verdict: null, [.. columns[false]]);
    }
}
