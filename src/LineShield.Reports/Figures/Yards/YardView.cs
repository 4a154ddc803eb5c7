using LineShield.Substations;

namespace LineShield.Reports;

/// <summary>What a drawing shows of a yard: its zones, and the parts of equipment that lie outside them.</summary>
internal sealed class YardView
{
    private const int MostZones = 24;

    private YardView(Substation yard) => Yard = yard;

    public Substation Yard { get; }

    public Message PlanTitle => WithFinding($"{Yard} in plan");

    public Message SectionTitle => WithFinding($"{Yard} in section");

    public IReadOnlyList<FailingStroke> Strokes { get; private init; } = [];

    public HashSet<Equipment> Failed { get; private init; } = [];

    /// <summary>Lowest first.</summary>
    public List<ProtectedZoneResult> Zones => FoundZones.Value;

    /// <summary>Whether some heights of equipment have no zone here.</summary>
    public bool LacksZones { get; private init; }

    /// <summary>Null where the drawing is not of the rolling sphere.</summary>
    public Func<Equipment?, Sphere>? SphereFor { get; private init; }

    private Message? Finding { get; init; }

    // A section needs none of them, and they are slow to find.
    private Lazy<List<ProtectedZoneResult>> FoundZones { get; init; } = new(() => []);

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
        HashSet<Equipment> failed = [.. checks.Where(check => !check.Passed).Select(check => check.Equipment)];
        var finding = Say($"{first.Method} ({first.BasisWords})");
        if (first.Sphere is null || !ProtectedZones.CanFind(yard))
            return new(yard) { Failed = failed, Finding = finding };

        var smallestFirst = checks.OrderBy(check => check.Radius).ToList();
        var spheres = smallestFirst.ToLookup(check => check.Equipment, check => check.Sphere!);
        var planes = checks
            .OrderBy(check => check.Margin)
            .Select(check => (check.Height, spheres[check.Equipment].First()))
            .Distinct()
            .ToList();

        return new(yard)
        {
            Failed = failed,
            Finding = finding,
            FoundZones = new(() =>
                ProtectedZones.Of(yard, [.. planes.Take(MostZones).OrderBy(plane => plane.Height)], context)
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
            Failed = [.. checks.Where(check => !check.Passed).Select(check => check.Equipment)],
            Finding = $"{ShieldingMethod.RollingSphere} ({first.BasisWords})",
            FoundZones = new(() => [.. zones.OrderBy(zone => zone.Height)]),
            SphereFor = choice.For,
        };
    }

    /// <summary>
    /// The whole of a failing piece where its zone is not known, or the exposed part is too small to see.
    /// </summary>
    public IReadOnlyList<(double X, double Y)[]> Exposed(Equipment piece)
    {
        if (!Failed.Contains(piece))
            return [];
        var zone = Zones.Find(each => each.Height == piece.Height && each.Radius == SphereFor!(piece).Radius);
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

    private Message WithFinding(Message title) => Finding is null ? title : Say($"{title}: {Finding}");
}
