using System.Text.Json;

namespace LineShield.IO;

/// <summary>Reads the features of a GeoJSON file, with their properties.</summary>
internal static class GeoJsonShapes
{
    // A parsed document takes many times the size of its text.
    private const long MostBytes = 128 << 20;

    public static void Read(MapFile map, StudyContext context)
    {
        var text = TextFile.ReadAll(map.Path, MostBytes, context.Warn);
        using var document = JsonDocument.Parse(text, JsonFormat.Lenient);
        var root = document.RootElement;
        if (Member(root, "crs") is { } system)
        {
            var declared = Member(system, "properties");
            var name = Member(declared, "name") ?? Member(declared, "code") ?? Member(declared, "href") ?? system;
            map.System = DeclaredSystem.Named(name.ToString(), map.Path);
        }

        var features = Member(root, "features")?.EnumerateArray() ?? (IEnumerable<JsonElement>)[root];
        foreach (var feature in features)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            Add(feature, map);
        }
    }

    private static JsonElement? Member(JsonElement? element, string name) =>
        element is { ValueKind: JsonValueKind.Object } parent
        && parent.TryGetProperty(name, out var member)
        && member.ValueKind != JsonValueKind.Null
            ? member
            : null;

    private static void Add(JsonElement feature, MapFile map)
    {
        var shape = new MapShape();
        var properties = Member(feature, "properties")?.EnumerateObject() ?? Enumerable.Empty<JsonProperty>();
        shape.Attributes.AddRange(properties.Select(property => (property.Name, ValueOf(property.Value))));
        Fill(shape, Member(feature, "coordinates") is null ? Member(feature, "geometry") : feature, map);
        map.Add(shape);
    }

    private static void Fill(MapShape shape, JsonElement? geometry, MapFile map)
    {
        MapPoint PointAt(JsonElement place)
        {
            var numbers = place.EnumerateArray().Select(ValueOf).Take(3).ToList();
            return numbers is [double x, double y, ..]
                ? new(x, y, numbers.ElementAtOrDefault(2) as double?)
                : throw map.BadCoordinates(string.Join(", ", numbers));
        }

        List<MapPoint> PointsAt(JsonElement places) => [.. places.EnumerateArray().Select(PointAt)];

        foreach (var part in Member(geometry, "geometries")?.EnumerateArray() ?? Enumerable.Empty<JsonElement>())
            Fill(shape, part, map);
        if (Member(geometry, "coordinates") is not { } coordinates || coordinates.GetArrayLength() == 0)
            return;

        switch (Member(geometry, "type")?.ToString())
        {
            case "Point":
                shape.Points.Add(PointAt(coordinates));
                break;
            case "MultiPoint":
                shape.Points.AddRange(PointsAt(coordinates));
                break;
            case "LineString":
                shape.Lines.Add(PointsAt(coordinates));
                break;
            case "MultiLineString":
                shape.Lines.AddRange(coordinates.EnumerateArray().Select(PointsAt));
                break;
            default:
                shape.HasOther = true;
                break;
        }
    }

    private static object? ValueOf(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Null => null,
            JsonValueKind.Number when value.TryGetDouble(out var number) && !double.IsInfinity(number) => number,
            _ => value.ToString(),
        };
}
