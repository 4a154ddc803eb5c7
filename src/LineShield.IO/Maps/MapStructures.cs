using Structure = (
    LineShield.IO.MapPoint? Point,
    System.Collections.Generic.List<(string Name, object? Value)> Attributes
);

namespace LineShield.IO;

/// <summary>Which features of a map are its structures: the points, or the vertices of the lines.</summary>
internal static class MapStructures
{
    // In metres. Among ground that is higher than this, an elevation of exactly 0 is one that was never taken.
    private const double WellAboveTheSea = 100;

    public static List<Structure> OfPoints(MapFile map, StudyContext context)
    {
        static IEnumerable<string> DataOf(MapShape shape) =>
            shape
                .Attributes.Select(each => each.Name)
                .Where(name => name is not (MapFile.PlacemarkName or MapFile.Folder));

        // A feature with no place is a structure if it is described as they are, and else a note.
        HashSet<string> usual = [.. map.Shapes.Where(shape => shape.IsPoints).SelectMany(DataOf)];
        bool IsUnplaced(MapShape shape) =>
            shape.HasNoGeometry && (usual.Count == 0 ? !DataOf(shape).Any() : DataOf(shape).Any(usual.Contains));

        var structures = new List<Structure>();
        var others = 0;
        foreach (var shape in map.Shapes)
        {
            if (shape.IsPoints)
                structures.AddRange(shape.Points.Select(point => ((MapPoint?)point, shape.Attributes)));
            else if (IsUnplaced(shape))
                structures.Add((null, shape.Attributes));
            // A bare line is the route.
            else if (shape.Lines.Count == 0 || shape.Points.Count > 0)
                others++;
        }

        if (structures.TrueForAll(each => each.Point is null))
        {
            var hint = map.Shapes.Exists(shape => shape.Lines.Count > 0)
                ? " If every vertex of its lines is one, give -FromVertices."
                : "";
            throw new InputException(
                ErrorIds.InvalidFile,
                "Path",
                $"'{map.Path}' has no points. Each structure must be a point.{hint}"
            );
        }

        if (others > 0)
        {
            context.Warn(
                WarningId.FeaturesLeftOut,
                $"'{map.Path}': {others} features that are no points were left out."
            );
        }

        return structures;
    }

    /// <summary>A line that starts where the last one ends goes on with it. Any other is a line of its own.</summary>
    public static List<Structure> OfVertices(MapFile map, Vocabulary vocabulary, StudyContext context)
    {
        string? ColumnOf(string attribute) => vocabulary.Match(attribute, 0)?.Name;
        static bool IsSamePlace(MapPoint a, MapPoint? b) => (a.X, a.Y) == (b?.X, b?.Y);

        var routes = new List<(string Name, List<Structure> Structures)>();
        var names = new HashSet<string>();
        foreach (var shape in map.Shapes)
        {
            var own = shape.Attributes.ToLookup(each =>
                ColumnOf(each.Name) is nameof(Tower.Name) or nameof(Tower.Line)
            );
            var title = own[true]
                .OrderBy(each => ColumnOf(each.Name) != nameof(Tower.Line))
                .Select(each => Invariant($"{each.Value}"))
                .FirstOrDefault(text => text.Length > 0);
            List<(string, object?)> attributes = [.. own[false]];
            foreach (var line in shape.Lines.Where(line => line.Count > 0))
            {
                var end = routes.Count == 0 ? null : routes[^1].Structures[^1].Point;
                if (!IsSamePlace(line[0], end) && IsSamePlace(line[^1], end))
                    line.Reverse();
                if (!IsSamePlace(line[0], end))
                {
                    routes.Add(
                        (title is not null && names.Add(title) ? title : $"{title ?? "Line"} {routes.Count + 1}", [])
                    );
                }

                // A span takes the values of its line, and belongs to the structure at its start.
                var structures = routes[^1].Structures;
                foreach (var point in line)
                {
                    if (structures.Count > 0 && IsSamePlace(point, structures[^1].Point))
                        structures.RemoveAt(structures.Count - 1);
                    structures.Add((point, attributes));
                }
            }
        }

        if (routes.Count == 0)
        {
            throw InputException.Conflict(
                nameof(TableOptions.FromVertices),
                $"'{map.Path}' has no lines. Leave FromVertices out."
            );
        }

        if (map.Shapes.Count(shape => shape.Lines.Count == 0) is > 0 and var others)
        {
            context.Warn(
                WarningId.FeaturesLeftOut,
                $"'{map.Path}': {others} features that are no lines were left out."
            );
        }

        if (routes.Count > 1)
        {
            context.Warn(
                WarningId.GapInLine,
                $"'{map.Path}' has {routes.Count} lines that do not meet end to end, and no span joins them."
            );
        }

        return
        [
            .. from route in routes
            from each in route.Structures
            select (each.Point, (List<(string, object?)>)[.. each.Attributes, (nameof(Tower.Line), route.Name)]),
        ];
    }

    /// <summary>Null for each where the map has none. One that is missing lies between its neighbours.</summary>
    public static double?[] Elevations(List<Structure> structures, string path, StudyContext context)
    {
        double?[] given = [.. structures.Select(each => each.Point?.Elevation)];
        var known = given.OfType<double>().Where(height => height != 0).OrderBy(height => height).ToList();
        if (known.Count == 0)
            return new double?[given.Length];
        if (known[known.Count / 2] < WellAboveTheSea)
            return given;

        var places = Enumerable.Range(0, given.Length).ToLookup(i => given[i] is not (null or 0));
        List<int> taken = [.. places[true]];
        List<int> missing = [.. places[false].Where(i => structures[i].Point is not null)];
        foreach (var i in missing)
        {
            var after = ~taken.BinarySearch(i);
            given[i] = (given[taken[Max(0, after - 1)]] + given[taken[Min(taken.Count - 1, after)]]) / 2;
        }

        if (missing.Count > 0)
        {
            context.Warn(
                WarningId.ElevationMissing,
                $"'{path}': the elevation of {missing.Count} points is 0 or missing, first at point {missing[0] + 1}. Each took the mean of its neighbours."
            );
        }

        return given;
    }
}
