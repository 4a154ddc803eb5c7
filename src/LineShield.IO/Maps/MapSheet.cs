using Structure = (
    LineShield.IO.MapPoint? Point,
    System.Collections.Generic.List<(string Name, object? Value)> Attributes
);

namespace LineShield.IO;

/// <summary>The structures of a map as a table, with a column for each attribute.</summary>
internal sealed class MapSheet(MapFile map, Vocabulary vocabulary, StudyContext context)
{
    private const string Elevation = "Point elevation";
    private const int MostCells = 50_000_000;

    private static readonly (string Name, Func<RoutePoint, double?> Of)[] Axes =
    [
        (nameof(Tower.Longitude), place => place.Longitude),
        (nameof(Tower.Latitude), place => place.Latitude),
        (nameof(Tower.Easting), place => place.Easting),
        (nameof(Tower.Northing), place => place.Northing),
    ];

    private readonly List<Structure> _structures = map.Options.FromVertices
        ? MapStructures.OfVertices(map, vocabulary, context)
        : MapStructures.OfPoints(map, context);

    public Sheet Sheet()
    {
        if (_structures.Count > IO.Sheet.MostRows)
            throw IO.Sheet.TooLarge(map.Path, "too many points");

        var system = SystemOf();
        var places = _structures.ConvertAll(each => each.Point is { } point ? system.PlaceOf(point.X, point.Y) : null);
        var axes = Array.FindAll(Axes, axis => places.Exists(place => place is not null && axis.Of(place) is not null));
        var elevations = MapStructures.Elevations(_structures, map.Path, context);
        var hasElevations = Array.Exists(elevations, height => height is not null);

        // The point itself comes before an attribute that repeats its place.
        var names = AttributeNames();
        names.RemoveAll(name => name == Elevation || Array.Exists(axes, axis => axis.Name == ColumnOf(name)?.Name));
        List<string> own = [.. axes.Select(axis => axis.Name), .. hasElevations ? [Elevation] : Array.Empty<string>()];
        var columns = names
            .Select((name, i) => (name, Index: own.Count + i))
            .ToDictionary(each => each.name, each => each.Index);

        IEnumerable<SheetRow> Rows()
        {
            yield return new(0, [.. own, .. names.Select(HeaderOf)]);
            for (var i = 0; i < _structures.Count; i++)
            {
                var cells = new object?[own.Count + names.Count];
                for (var axis = 0; axis < axes.Length; axis++)
                    cells[axis] = places[i] is { } place ? axes[axis].Of(place) : null;
                if (hasElevations)
                    cells[axes.Length] = elevations[i] * system.Unit;
                foreach (var (name, value) in _structures[i].Attributes)
                {
                    if (columns.TryGetValue(name, out var column))
                        cells[column] = value is string text ? SheetRow.Clean(text) : value;
                }

                yield return new(i + 1, cells);
            }
        }

        return new(Name: null, Rows)
        {
            RowWord = $"point",
            IsAMap = true,
            DeclaredSystem = map.System,
        };
    }

    private CoordinateSystem SystemOf()
    {
        map.System?.Question(map.Path, context);
        if (map.System is { } declared)
            return declared;
        if (!_structures.TrueForAll(each => each.Point is not { } point || Abs(point.X) > 360 || Abs(point.Y) > 360))
            return CoordinateSystem.Degrees;

        context.Warn(
            WarningId.GridAssumed,
            $"'{map.Path}': the coordinates are not degrees of WGS 84, and were taken as eastings and northings in metres."
        );
        return CoordinateSystem.Grid;
    }

    private TableColumn? ColumnOf(string name) => vocabulary.Match(HeaderOf(name), 0);

    // What a viewer shows may tell what an attribute is, or only its unit.
    private string HeaderOf(string name)
    {
        if (!map.DisplayNames.TryGetValue(name, out var shown) || vocabulary.IsIgnored(name))
            return name;
        if (vocabulary.Match(name, 0) is not { } own)
            return vocabulary.Match(shown, 0) is null ? name : shown;

        var unit = vocabulary.Match(shown, 0)?.Unit ?? Vocabulary.UnitOf(shown);
        return own is { Quantity: not null, Unit: null } && unit is not null ? $"{name} ({unit})" : name;
    }

    private List<string> AttributeNames()
    {
        var names = _structures
            .SelectMany(each => each.Attributes)
            .Select(attribute => attribute.Name)
            .Distinct()
            .Take(IO.Sheet.MostColumns + 1)
            .ToList();
        if (names.Count > IO.Sheet.MostColumns || (double)names.Count * _structures.Count > MostCells)
            throw IO.Sheet.TooLarge(map.Path, "too many attributes");

        // Of the attributes that could be the name, one that is the same for all is none.
        int Values(string name) =>
            _structures.Select(each => each.Attributes.Find(data => data.Name == name).Value).Distinct().Count();
        var candidates = names
            .Where(name => ColumnOf(name) is { Name: nameof(Tower.Name), Rank: not HeaderRank.Mapped })
            .ToDictionary(name => name, Values);
        if (candidates.Values.Any(count => count > 1))
            names.RemoveAll(name => candidates.TryGetValue(name, out var count) && count == 1);

        // Of vague ones the first is taken, and that is the name which the map itself shows.
        bool IsShown(string name) =>
            name is MapFile.PlacemarkName or "ref"
            && candidates.TryGetValue(name, out var count)
            && count == candidates.Values.Max();
        return [.. names.OrderBy(name => !IsShown(name))];
    }
}
