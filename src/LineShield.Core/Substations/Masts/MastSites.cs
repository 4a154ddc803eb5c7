namespace LineShield.Substations;

/// <summary>The places where a mast may go.</summary>
internal sealed class MastSites(IReadOnlyList<(double X, double Y)> places)
{
    public const int Most = 5000;
    private const double GridPoints = 2500;
    private const double FinestGrid = 2; // m
    private const double WidestRoad = 20; // m
    private const int MostNamed = 20;

    public int Count => places.Count;

    public (double X, double Y) this[int site] => places[site];

    /// <summary>Over the equipment and a little beyond, at whole metres, and across any area that covers that rim.</summary>
    public static MastSites Grid(Substation yard, double clearance, IReadOnlyList<KeepOut> keepOut)
    {
        var equipment = Plot.Around(yard.Equipment.Select(each => each.Plot)).Widened(clearance);
        var step = Max(FinestGrid, Ceiling(Sqrt(equipment.Length * equipment.Width / GridPoints)));
        var area = equipment.Widened(step);
        List<Footprint> taken =
        [
            .. yard.Equipment.Select(each => each.Footprint),
            .. yard.Obstacles.Select(each => each.Footprint),
            .. yard.Masts.Select(mast => new Footprint(mast.X, mast.Y, 0, 0, 0)),
        ];

        bool IsKeptOut(double x, double y) => keepOut.Any(each => each.Holds((x, y)));
        bool IsNeeded(double x, double y)
        {
            var (inX, inY) = (Max(area.West, Min(area.East, x)), Max(area.South, Min(area.North, y)));
            var isInside = inX == x && inY == y;
            return isInside || IsKeptOut(x + step * Sign(inX - x), y + step * Sign(inY - y));
        }

        var beyond = keepOut.Count == 0 ? 0 : step * Ceiling(WidestRoad / step);
        var places = new List<(double X, double Y)>();
        for (var x = Ceiling(area.West) - beyond; x <= area.East + beyond; x += step)
        {
            for (var y = Ceiling(area.South) - beyond; y <= area.North + beyond; y += step)
            {
                var isAllowed = IsNeeded(x, y) && !IsKeptOut(x, y);
                if (isAllowed && taken.TrueForAll(footprint => footprint.DistanceTo(x, y) >= clearance))
                    places.Add((x, y));
            }
        }

        return new(places);
    }

    public static InputException Unreachable(IEnumerable<Equipment> exposed, double height)
    {
        var names = exposed.Select(each => $"'{each.Name}'").Distinct().ToList();
        var more = names.Count > MostNamed ? $" and {names.Count - MostNamed} more" : "";
        return new(
            ErrorIds.TargetUnreachable,
            "Candidate",
            Invariant(
                $"No choice of masts up to {height} m high protects {string.Join(", ", names.Take(MostNamed))}{more}. "
            ) + "Give nearer Candidate positions, a greater MastHeight or less to KeepOut, or add a shield wire."
        );
    }

    public Mast MastAt(int site, double height) =>
        new()
        {
            X = places[site].X,
            Y = places[site].Y,
            Height = height,
            New = true,
        };

    public Mast[] MastsAt(IEnumerable<int> choice, double height) => [.. choice.Select(site => MastAt(site, height))];

    /// <summary>The sites whose masts hold off a centre: it is within their reach of them.</summary>
    public int[] Blocking((double X, double Y, double Z) centre, double reach, double height)
    {
        var circleSquared = reach * reach - Pow(Max(0, centre.Z - height), 2);
        bool Blocks(int site) => Pow(places[site].X - centre.X, 2) + Pow(places[site].Y - centre.Y, 2) < circleSquared;
        return [.. Enumerable.Range(0, Count).Where(Blocks)];
    }
}
