using LineShield.LineModel;
using LineShield.Lines;

namespace LineShield.Reports;

/// <summary>A line's route in plan, with north up.</summary>
internal static class RoutePlan
{
    private const int MostDots = 150;
    private const int MostNames = 25;
    private const double WidestRing = 16; // pixels

    /// <summary>Coloured by outage rate, with the named structures.</summary>
    public static Panel Of(LineOutageResult line, double mean, IEnumerable<StructureOutage> named)
    {
        var (panel, points) = Ground(line.RoutePoints);
        var bands = new RateBands(mean);
        var rates = line.RouteRate.Concat(named.Select(structure => structure.OutageRate));
        foreach (var band in rates.Select(bands.Of).Distinct().OrderBy(band => band))
            panel.Key($"{bands.Words(band)} {Measure.SymbolOf(Unit.LineRate)}", ColourOf(band));

        for (var i = 0; i < points.Length; i++)
        {
            var colour = ColourOf(bands.Of(line.RouteRate[i]));
            if (Continues(line.RoutePoints, i))
                panel.Sketch.Line(colour, 4, LineStyle.Solid, points[i], points[i + 1]);
            if (points.Length <= MostDots)
                panel.Sketch.Dot(points[i], 2.5, colour, Ink.Dark, minor: true);
        }

        foreach (var tripped in line.Trips)
        {
            var radius = Min(WidestRing, 4 + 3 * Sqrt(tripped.ObservedOutages));
            panel.Sketch.Dot(
                InPlan(tripped.Tower.Position, line.RoutePoints[0]),
                radius,
                OxyColors.Undefined,
                Ink.Black
            );
        }

        foreach (var structure in named.Where(structure => structure.Tower is not null))
        {
            var at = InPlan(structure.Tower!.Position, line.RoutePoints[0]);
            panel.Sketch.Dot(at, 4.5, ColourOf(bands.Of(structure.OutageRate)), Ink.Black);
            panel.Sketch.Label(at, Verbatim(structure.Name));
        }

        return panel;
    }

    /// <summary>The structures alone.</summary>
    public static Figure Of(IReadOnlyList<Tower> towers)
    {
        var places = towers.Select(tower => tower.Position).ToList();
        var (panel, points) = Ground(places);
        var every = (int)Ceiling((double)points.Length / MostNames);
        for (var i = 0; i < points.Length; i++)
        {
            if (Continues(places, i))
                panel.Sketch.Line(Ink.Blue, 1.5, LineStyle.Solid, points[i], points[i + 1]);
            if (i % every != 0 && i != points.Length - 1)
                continue;
            panel.Sketch.Dot(points[i], 2.5, OxyColors.White, Ink.Black);
            panel.Sketch.Label(points[i], Verbatim(towers[i].Name));
        }

        var profile = new RouteProfile();
        var station = 0.0;
        foreach (var tower in towers)
        {
            profile.Add(tower, station, shieldingFlashovers: null);
            station += tower.Span / 1000;
        }

        var kilometres = towers.Sum(tower => tower.Stretch) / 1000;
        return new(
            $"{RouteFigure.NameOf(SurveyCoverage.LineOf(towers[0]))}: the route",
            Paragraph(
                Say($"There are {towers.Count} structures over {kilometres.In(Unit.Kilometre):0.#}."),
                Say($"North is up.")
            ),
            profile.Points.Count > 0 ? [panel, GroundPanel.Of(profile.Points, kilometres, null)] : [panel]
        );
    }

    public static bool CanShow(IReadOnlyList<RoutePoint> places) =>
        places.Count > 1
        && places.All(place => place.From(places[0]) is not null)
        && places.Any(place => place.DistanceTo(places[0]) > 0);

    private static OxyColor ColourOf(int band) => OxyColor.Parse($"#{RateBands.Colours[band]}");

    private static bool Continues(IReadOnlyList<RoutePoint> places, int i) =>
        i + 1 < places.Count && places[i + 1].Line == places[i].Line;

    private static (Panel Panel, DataPoint[] Points) Ground(IReadOnlyList<RoutePoint> places)
    {
        var points = places.Select(place => InPlan(place, places[0])).ToArray();
        var extent = Plot.Around(points.Select(point => Plot.Centred(point.X, point.Y)));
        var panel = Panel.ToScale(
            extent.Widened(0.1 * extent.LongerSide),
            $"East of the first structure",
            $"North",
            tallest: 290,
            Unit.Kilometre
        );
        return (panel, points);
    }

    private static DataPoint InPlan(RoutePoint place, RoutePoint origin)
    {
        var (east, north) = place.From(origin).GetValueOrDefault();
        return new(east / 1000, north / 1000);
    }
}
