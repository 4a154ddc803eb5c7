using System.Text.Json;
using System.Xml;

namespace LineShield.IO;

/// <summary>The points of a KML, KMZ or GeoJSON file, as a table with a column for each attribute.</summary>
internal sealed class MapFile(string path)
{
    public const string PlacemarkName = "Placemark";
    public const string Elevation = "Point elevation";

    private const int StartLength = 4096;
    private const int MostCells = 50_000_000;

    private readonly List<MapPoint> _points = [];

    public string Path { get; } = path;

    /// <summary>Areas, and features with no place. A line is taken to be the route, and is not counted.</summary>
    public int OtherFeatures { get; set; }

    public bool IsOnAGrid { get; set; }

    /// <summary>Null where the file is no map.</summary>
    public static Sheet? Read(string path, Vocabulary vocabulary, StudyContext context)
    {
        var map = new MapFile(path);
        try
        {
            return map.ReadPoints(context) ? map.AsSheet(vocabulary, context) : null;
        }
        catch (Exception e)
            when (e
                    is XmlException
                        or JsonException
                        or InvalidDataException
                        or InvalidOperationException
                        or FormatException
                        or ArgumentException
                        or NotSupportedException
            )
        {
            throw new InputException(
                ErrorIds.InvalidFile,
                "Path",
                $"'{path}' is damaged, and cannot be read as a map or a workbook. {e.Message}",
                e
            );
        }
    }

    public void Add(MapPoint point)
    {
        if (_points.Count == Sheet.MostRows)
            throw Sheet.TooLarge(Path, "too many points");
        _points.Add(point);
    }

    public InputException BadCoordinates(string text) =>
        new(
            ErrorIds.InvalidFile,
            "Path",
            $"'{Path}', point {_points.Count + 1}: the coordinates '{text}' are not a longitude and a latitude."
        );

    private bool ReadPoints(StudyContext context)
    {
        if (Archive.Is(Path))
            return ReadKmz(context);
        if (XlsBook.Is(Path))
            return false;

        var start = TextFile.Start(Path, StartLength, encoding: null);
        if (start.StartsWith("{", StringComparison.Ordinal))
        {
            GeoJsonPoints.Read(this, context);
        }
        else if (start.StartsWith("<", StringComparison.Ordinal) && start.Contains("kml"))
        {
            KmlPoints.Read(
                TextFile.Open(Path, Sheet.MostBytes, encoding: null, context.Warn),
                this,
                context.Cancellation
            );
        }
        else
        {
            return false;
        }

        return true;
    }

    private bool ReadKmz(StudyContext context)
    {
        using var archive = Archive.Open(Path);
        var documents = archive
            .Entries.Where(entry =>
                entry.Name.EndsWith(".kml", StringComparison.OrdinalIgnoreCase)
                && !entry.Name.StartsWith("._", StringComparison.Ordinal)
            )
            .ToList();
        foreach (var document in documents)
            KmlPoints.Read(new StreamReader(document.Open()), this, context.Cancellation);
        return documents.Count > 0;
    }

    private Sheet AsSheet(Vocabulary vocabulary, StudyContext context)
    {
        if (_points.Count == 0)
        {
            throw new InputException(
                ErrorIds.InvalidFile,
                "Path",
                $"'{Path}' has no points. Each structure must be a point; a line alone has no structures."
            );
        }

        if (OtherFeatures > 0)
        {
            context.Warn(
                WarningId.FeaturesLeftOut,
                $"'{Path}': {OtherFeatures} features that are no points were left out."
            );
        }

        IsOnAGrid |= _points.All(point => Abs(point.X) > 360 || Abs(point.Y) > 360);
        if (IsOnAGrid)
        {
            context.Warn(
                WarningId.GridAssumed,
                $"'{Path}': the coordinates are not degrees of WGS 84, and were taken as eastings and northings in metres."
            );
        }

        string[] axes = IsOnAGrid
            ? [nameof(Tower.Easting), nameof(Tower.Northing)]
            : [nameof(Tower.Longitude), nameof(Tower.Latitude)];
        var names = _points
            .SelectMany(point => point.Attributes)
            .Select(attribute => attribute.Name)
            .Distinct()
            .Take(Sheet.MostColumns + 1)
            .ToList();
        if (names.Count > Sheet.MostColumns || (double)names.Count * _points.Count > MostCells)
            throw Sheet.TooLarge(Path, "too many attributes");

        // The point itself comes before an attribute that repeats its place.
        names.RemoveAll(name => axes.Contains(vocabulary.Match(name, 0)?.Name));
        var hasElevations = _points.Exists(point => point.Elevation is not (null or 0));
        List<string> headers =
        [
            .. axes,
            .. hasElevations ? [Elevation] : Array.Empty<string>(),
            .. names.Where(name => name != Elevation),
        ];
        return new(Name: null, () => Rows(headers, hasElevations)) { RowWord = $"point" };
    }

    private IEnumerable<SheetRow> Rows(List<string> headers, bool hasElevations)
    {
        var columns = headers
            .Select((name, index) => (name, index))
            .Skip(2)
            .ToDictionary(each => each.name, each => each.index);
        yield return new(0, [.. headers]);
        for (var i = 0; i < _points.Count; i++)
        {
            var cells = new object?[headers.Count];
            (cells[0], cells[1]) = (_points[i].X, _points[i].Y);
            if (hasElevations)
                cells[2] = _points[i].Elevation;
            foreach (var (name, value) in _points[i].Attributes)
            {
                if (columns.TryGetValue(name, out var column))
                    cells[column] = value is string text ? SheetRow.Clean(text) : value;
            }

            yield return new(i + 1, cells);
        }
    }
}
