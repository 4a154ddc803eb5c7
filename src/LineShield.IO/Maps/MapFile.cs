using System.Text;
using System.Text.RegularExpressions;

namespace LineShield.IO;

/// <summary>The features of a KML, KMZ or GeoJSON file, or of a shapefile.</summary>
internal sealed class MapFile(string path, TableOptions options)
{
    public const string PlacemarkName = "Placemark";
    public const string Folder = "Folder";

    private const int StartLength = 4096;
    private const int MostVertices = 5 * Sheet.MostRows;

    private static readonly Regex DeclaredEncoding = new(@"^<\?xml[^>]*encoding\s*=\s*[""']([^""']+)");

    private long _vertices;

    public string Path { get; } = path;

    public TableOptions Options { get; } = options;

    public List<MapShape> Shapes { get; } = [];

    /// <summary>Null where the file declares none.</summary>
    public CoordinateSystem? System { get; set; }

    /// <summary>What a viewer shows for an attribute, which may have its unit.</summary>
    public Dictionary<string, string> DisplayNames { get; } = [];

    /// <summary>As a table; null where the file is no map.</summary>
    public static Sheet? Read(string path, TableOptions options, Vocabulary vocabulary, StudyContext context)
    {
        var map = new MapFile(path, options);
        try
        {
            if (!map.ReadShapes(context))
                return null;
        }
        catch (Exception e) when (DamagedFile.Explains(e))
        {
            throw new InputException(
                ErrorIds.InvalidFile,
                "Path",
                $"'{path}' is damaged, and cannot be read as a map or a workbook. {e.Message}",
                e
            );
        }

        return new MapSheet(map, vocabulary, context).Sheet();
    }

    public void Add(MapShape shape)
    {
        _vertices += shape.Points.Count + shape.Lines.Sum(line => line.Count);
        if (Shapes.Count == Sheet.MostRows || _vertices > MostVertices)
            throw Sheet.TooLarge(Path, "too many points");
        Shapes.Add(shape);
    }

    public InputException BadCoordinates(string text) =>
        new(
            ErrorIds.InvalidFile,
            "Path",
            $"'{Path}', point {Shapes.Count + 1}: the coordinates '{text}' are not a longitude and a latitude."
        );

    // One that could be read as ASCII is no UTF-16, whatever it says. An editor may also leave a wrong UTF-8.
    private static string? EncodingIn(Stream document)
    {
        var start = new byte[StartLength];
        var text = Encoding.ASCII.GetString(start, 0, document.Read(start, 0, start.Length));
        var declared = DeclaredEncoding.Match(text).Groups[1].Value;
        return declared.Length == 0 || declared.StartsWith("utf", StringComparison.OrdinalIgnoreCase) ? null : declared;
    }

    private bool ReadShapes(StudyContext context)
    {
        if (Archive.Is(Path))
            return ReadKmz(context) || ShapeFile.ReadZipped(this, context);
        if (XlsBook.Is(Path))
            return false;
        if (ShapeFile.Read(this, context))
            return true;

        var start = TextFile.Start(Path, StartLength, encoding: null);
        if (start.StartsWith("{", StringComparison.Ordinal))
        {
            GeoJsonShapes.Read(this, context);
            return true;
        }

        if (!start.StartsWith("<", StringComparison.Ordinal) || !start.Contains("kml"))
            return false;
        using var bytes = TextFile.OpenBytes(Path, Sheet.MostBytes);
        using var text = TextFile.Open(Path, Sheet.MostBytes, Options.Encoding ?? EncodingIn(bytes), context.Warn);
        KmlShapes.Read(text, this, context.Cancellation);
        return true;
    }

    private bool ReadKmz(StudyContext context)
    {
        using var archive = Archive.Open(Path);
        var documents = archive.WithExtension(".kml");
        foreach (var document in documents)
        {
            using var start = document.Open();
            var encoding = TextFile.Named(Options.Encoding ?? EncodingIn(start) ?? "utf-8");
            using var text = new StreamReader(document.Open(), encoding);
            KmlShapes.Read(text, this, context.Cancellation);
        }

        return documents.Count > 0;
    }
}
