using LineShield.Substations;

namespace LineShield.Reports;

/// <summary>What a drawing shows of a yard: its zones, and the parts of equipment that lie outside them.</summary>
internal sealed class YardView
{
    private const int MostZones = 24;
    private const int MostNamed = 6;

    private YardView(Substation yard) => Yard = yard;

    public Substation Yard { get; }

    public Message PlanTitle => WithFinding($"{Yard} in plan");

    public Message SectionTitle => WithFinding($"{Yard} in section");

    public IReadOnlyList<FailingStroke> Strokes { get; private init; } = [];

    /// <summary>The least of each piece that was checked.</summary>
    public Dictionary<Equipment, double> Margins { get; private init; } = [];

    /// <summary>What the checks warned of.</summary>
    public List<Message> Warnings { get; private init; } = [];

    /// <summary>Lowest first.</summary>
    public List<PlanZone> Zones => FoundZones.Value;

    /// <summary>Whether some heights of equipment have no zone here.</summary>
    public bool LacksZones { get; private init; }

    /// <summary>Null where the drawing is not of the rolling sphere.</summary>
    public Func<Equipment?, Sphere>? SphereFor { get; private init; }

    private Message? Finding { get; init; }

    // A section needs none of them, and they are slow to find.
    private Lazy<List<PlanZone>> FoundZones { get; init; } = new(() => []);

    public static YardView AtRisk(Substation yard, IReadOnlyList<FailingStroke> strokes, Message? finding = null) =>
        new(yard) { Strokes = strokes, Finding = finding };

    /// <summary>By the rolling sphere with no standard named.</summary>
    public static YardView Of(Substation yard, StudyContext context) =>
        ProtectedZones.CanFind(yard)
            ? Of([.. new ShieldingCheck(ShieldingMethod.RollingSphere).Run(yard, context)], context)
            : new(yard);

    /// <summary>
    /// Of one yard and method. A piece that was checked with several spheres is drawn with the smallest.
    /// </summary>
    public static YardView Of(List<ShieldingCheckResult> checks, StudyContext context)
    {
        var first = checks[0];
        var yard = first.Substation;
        var margins = MarginsOf(checks);
        var finding = Say($"{first.Method} ({first.BasisWords})");
        if (!ProtectedZones.CanFind(yard))
            return new(yard) { Margins = margins, Finding = finding };
        if (first.Sphere is null)
            return ByAngles(checks, finding);

        var smallestFirst = checks.OrderBy(check => check.Radius).ToList();
        var spheres = smallestFirst.ToLookup(check => check.Equipment, check => check.Sphere!);
        var planes = checks
            .OrderBy(check => check.Margin)
            .Select(check => (check.Height, spheres[check.Equipment].First()))
            .Distinct()
            .ToList();

        return new(yard)
        {
            Margins = margins,
            Warnings = WarningsOf(checks),
            Finding = finding,
            FoundZones = new(() =>
                ProtectedZones
                    .Of(yard, [.. planes.Take(MostZones).OrderBy(plane => (plane.Height, plane.Item2.Radius))], context)
                    .ConvertAll(PlanZone.Of)
            ),
            LacksZones = planes.Count > MostZones,
            SphereFor = piece => (piece is null ? null : spheres[piece].FirstOrDefault()) ?? smallestFirst[0].Sphere!,
        };
    }

    public static YardView Of(List<ProtectedZoneResult> zones, StudyContext context)
    {
        var first = zones[0];
        var yard = first.Substation;
        var choice = first.Choice;
        var checks =
            yard.Equipment.Count == 0
                ? []
                : new ShieldingCheck(ShieldingMethod.RollingSphere) { Sphere = choice }.Run(yard, context);
        return new(yard)
        {
            Margins = MarginsOf(checks),
            Finding = $"{ShieldingMethod.RollingSphere} ({first.BasisWords})",
            FoundZones = new(() => [.. zones.OrderBy(zone => zone.Height).Select(PlanZone.Of)]),
            SphereFor = choice.For,
        };
    }

    public bool Fails(YardPart part) =>
        part is Equipment piece && Margins.TryGetValue(piece, out var margin) && !ShieldingCheck.Passes(margin);

    /// <summary>
    /// The whole of a failing piece where its zone is not known, or the exposed part is too small to see.
    /// </summary>
    public IReadOnlyList<(double X, double Y)[]> Exposed(Equipment piece)
    {
        if (!Fails(piece))
            return [];
        var zone = Zones.Find(each => each.Height == piece.Height && each.Radius == SphereFor?.Invoke(piece).Radius);
        var outside = zone is null ? null : Polygons.Outside(piece.Footprint, zone.Outlines);
        return outside is { Count: > 0 } ? Rings(outside) : [piece.Footprint.Corners];
    }

    public static List<(double X, double Y)[]> Rings(IEnumerable<ZoneOutline> outlines) =>
        [.. outlines.Select(outline => outline.Points.Select(point => (point.X, point.Y)).ToArray())];

    public YardSection Section(Ends? line, StudyContext context) =>
        SphereFor is null
            ? throw InputException.Conflict(
                "Section",
                $"A section shows the rolling sphere. Pipe a substation, its zones or that check."
            )
            : new(Yard, line, SphereFor, context);

    private static Dictionary<Equipment, double> MarginsOf(IEnumerable<ShieldingCheckResult> checks) =>
        checks
            .GroupBy(check => check.Equipment)
            .ToDictionary(same => same.Key, same => same.Min(check => check.Margin));

    private static List<Message> WarningsOf(List<ShieldingCheckResult> checks) =>
        [
            .. from check in checks
            from warning in check.Raised ?? Enumerable.Empty<StudyWarning>()
            group check.Equipment.NameWords by warning.Sentence into same
            select same.Count() > MostNamed ? same.Key : Say($"{Listed(same)}: {same.Key}"),
        ];

    private static YardView ByAngles(List<ShieldingCheckResult> checks, Message finding)
    {
        var first = checks[0];
        var heights = checks.OrderBy(check => check.Margin).Select(check => check.Height).Distinct().ToList();
        List<PlanZone> Zones()
        {
            var cones = new Cones(first.Substation, first.InnerAngle!.Value, first.OuterAngle!.Value);
            var lowestFirst = heights.Take(MostZones).OrderBy(height => height);
            return [.. lowestFirst.Select(height => new PlanZone(height, null, null, cones.At(height)))];
        }

        return new(first.Substation)
        {
            Margins = MarginsOf(checks),
            Warnings = WarningsOf(checks),
            Finding = finding,
            FoundZones = new(Zones),
            LacksZones = heights.Count > MostZones,
        };
    }

    private Message WithFinding(Message title) => Finding is null ? title : Say($"{title}: {Finding}");
}
