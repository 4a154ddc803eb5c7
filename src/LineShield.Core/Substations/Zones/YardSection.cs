namespace LineShield.Substations;

/// <summary>An upright cut through a yard. Distances run along the line from its start.</summary>
internal sealed class YardSection
{
    private const int Steps = 120;
    private const double Tolerance = 0.03; // m

    private readonly Footprint _line;

    /// <summary>
    /// With no line, the cut goes through the worst piece and the centre of the sphere that is nearest to it.
    /// </summary>
    public YardSection(Substation yard, Ends? line, Func<Equipment?, Sphere> sphereFor, StudyContext context)
    {
        var shields = sphereFor(null).ShieldsOf(yard);
        if (line is null)
            yard.RequirePlan();
        else
            _line = line.Line;
        var pieces = yard.Equipment.Where(each => line is null || Cut(each.Footprint) is not null).ToList();
        var margins = AllCores.Map(
            pieces.Count,
            (i, quiet) => new PieceMargin(pieces[i], sphereFor(pieces[i]), shields).Least(quiet.Cancellation),
            "Checking the equipment",
            context
        );
        var worst = pieces.Count == 0 ? -1 : Array.IndexOf(margins, margins.OrderBy(each => each.Margin).First());
        Worst = worst < 0 ? null : pieces[worst];
        var sphere = sphereFor(Worst);
        Line = line ?? Through(Worst!, margins[worst]);
        _line = Line.Line;

        var cuts = yard.Equipment.Select(piece => (Piece: piece, Span: Cut(piece.Footprint))).ToList();
        Approach Over(int step, StudyContext quiet)
        {
            var (x, y) = _line.InYard((Length * step / Steps - Length / 2, 0));
            var here = cuts.Where(cut =>
                cut.Span is var (from, to) && Length * step / Steps >= from && Length * step / Steps <= to
            );
            var own = here.Select(cut => sphereFor(cut.Piece)).OrderBy(each => each.Radius).FirstOrDefault() ?? sphere;
            var point = new PieceMargin(new(x, y, 0, 0, 0), height: 0, own, shields) { Tolerance = Tolerance };
            return point.Least(quiet.Cancellation);
        }

        var over = AllCores.Map(Steps + 1, Over, "Rolling the sphere", context);
        Profile = [.. over.Select((least, step) => (Length * step / Steps, Max(0, least.Margin)))];

        var resting = line is null ? margins[worst] : over[LowestOver(Worst)];
        Sphere = resting.Sphere;
        var (along, aside) = Locate(resting.Centre.X, resting.Centre.Y);
        Circle = (
            along,
            Sphere.Rest(resting.Centre.X, resting.Centre.Y, Sphere.RestingOn(shields)),
            Sqrt(Max(0, Pow(Sphere.Radius, 2) - aside * aside))
        );
        Margin = worst < 0 ? null : margins[worst].Margin;
    }

    public Ends Line { get; }

    public double Length => _line.Length;

    /// <summary>The one that decides at the worst piece.</summary>
    public Sphere Sphere { get; }

    /// <summary>Of the pieces that are cut.</summary>
    public Equipment? Worst { get; }

    public double? Margin { get; }

    /// <summary>The greatest protected height along the line. Over a piece it is that of its own sphere, or the smallest.</summary>
    public (double Distance, double Height)[] Profile { get; }

    /// <summary>The cut through the sphere where it rests.</summary>
    public (double Distance, double Height, double Radius) Circle { get; }

    public (double Distance, double Aside) Locate(double x, double y)
    {
        var own = _line.InOwn(x, y);
        return (own.X + Length / 2, own.Y);
    }

    /// <summary>Where the line enters and leaves a footprint; null if it misses.</summary>
    public (double From, double To)? Cut(Footprint footprint)
    {
        const double onTheLine = 1e-6; // m
        var corners = Array.ConvertAll(footprint.Corners, corner => Locate(corner.X, corner.Y));
        var crossings = new List<double>();
        for (var i = 0; i < corners.Length; i++)
        {
            var (a, b) = (corners[i], corners[(i + 1) % corners.Length]);
            if (Abs(a.Aside) < onTheLine)
                crossings.Add(a.Distance);
            else if (a.Aside * b.Aside < 0)
                crossings.Add(a.Distance + (b.Distance - a.Distance) * a.Aside / (a.Aside - b.Aside));
        }

        if (crossings.Count == 0 || crossings.Max() < 0 || crossings.Min() > Length)
            return null;
        return (Max(0, crossings.Min()), Min(Length, crossings.Max()));
    }

    private static Ends Through(Equipment piece, Approach approach)
    {
        const double overhead = 0.05; // m
        var (x, y) = approach.Point;
        var (centreX, centreY) = approach.Centre;
        var radius = approach.Sphere.Radius;
        var isOverhead = approach.Aside < overhead;
        var degrees = isOverhead ? piece.Footprint.Degrees : new Ends(centreX, centreY, x, y).Line.Degrees;
        var line = new Footprint(x, y, 0, 0, degrees);
        var from = line.InYard((-2.2 * radius, 0));
        var to = line.InYard((2.2 * radius, 0));
        return new(from.X, from.Y, to.X, to.Y);
    }

    // The step with the least protected height over a piece, or with none the middle of the line.
    private int LowestOver(Equipment? piece)
    {
        if (piece is null || Cut(piece.Footprint) is not var (from, to))
            return Steps / 2;
        var first = (int)Round(from / Length * Steps);
        var last = (int)Round(to / Length * Steps);
        return Enumerable.Range(first, last - first + 1).OrderBy(step => Profile[step].Height).First();
    }
}
