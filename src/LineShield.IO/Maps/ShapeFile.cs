using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO.Esri;

namespace LineShield.IO;

/// <summary>Reads an ESRI shapefile with the files beside it, which may be in a zip archive.</summary>
internal static class ShapeFile
{
    private const int LongestText = 1 << 16;

    /// <summary>False where the file is none.</summary>
    public static bool Read(MapFile map, StudyContext context)
    {
        using (var start = TextFile.OpenBytes(map.Path, Sheet.MostBytes))
        {
            var isShapes =
                (start.ReadByte(), start.ReadByte(), start.ReadByte(), start.ReadByte()) is (0, 0, 0x27, 0x0A);
            if (!isShapes && Path.GetExtension(map.Path).ToLowerInvariant() is not (".shp" or ".dbf"))
                return false;
        }

        Stream? Open(string extension) =>
            TextFile.Beside(map.Path, extension) is { } path ? TextFile.OpenBytes(path, Sheet.MostBytes) : null;
        ReadLayer(Open, map, context);
        return true;
    }

    /// <summary>The files that are read for a path. Any other kind of file is its only part.</summary>
    public static IEnumerable<string> PartsOf(string path)
    {
        string[] extensions = [".shp", ".dbf", ".prj", ".cpg"];
        var isShapes = Path.GetExtension(path).ToLowerInvariant() is ".shp" or ".dbf";
        return isShapes ? extensions.Select(extension => TextFile.Beside(path, extension)).OfType<string>() : [path];
    }

    public static bool ReadZipped(MapFile map, StudyContext context)
    {
        using var archive = Archive.Open(map.Path);
        var layers = archive.WithExtension(".shp");

        // The towers often come with their line.
        var wanted =
            layers.Count > 1 ? layers.FindAll(layer => HoldsPoints(layer.Open()) != map.Options.FromVertices) : layers;
        if (layers.Count > 1 && wanted.Count != 1)
        {
            var names = string.Join(", ", layers.Select(layer => layer.Name));
            throw new InputException(
                ErrorIds.InvalidFile,
                "Path",
                $"'{map.Path}' holds the shapefiles {names}. Unpack it, and give one."
            );
        }

        foreach (var layer in wanted)
        {
            ReadLayer(
                extension =>
                    archive.Part(Path.ChangeExtension(layer.FullName.Replace('\\', '/'), extension))?.Unpacked(),
                map,
                context
            );
        }

        return layers.Count > 0;
    }

    private static bool HoldsPoints(Stream shapes)
    {
        const int typeAt = 32;
        using var header = new BinaryReader(shapes);
        header.ReadBytes(typeAt);
        return header.ReadInt32() % 10 is 1 or 8;
    }

    private static void ReadLayer(Func<string, Stream?> open, MapFile map, StudyContext context)
    {
        string? Text(string extension)
        {
            using var reader = open(extension) is { } stream ? new StreamReader(stream) : null;
            var buffer = new char[LongestText];
            return reader is null ? null : SheetRow.Clean(new(buffer, 0, reader.ReadBlock(buffer, 0, buffer.Length)));
        }

        Stream Needed(string extension) =>
            open(extension)
            ?? throw new InputException(
                ErrorIds.FileNotFound,
                "Path",
                $"The shapefile '{map.Path}' lacks its {extension} file."
            );

        if (Text(".prj") is { } system)
        {
            map.System = DeclaredSystem.OfText(system, map.Path);
        }
        else
        {
            context.Warn(
                WarningId.GridAssumed,
                $"'{map.Path}' has no .prj file, so its coordinates were taken as degrees if they can be, and else as metres."
            );
        }

        // The table names its code page by a number, which the library looks up.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var declared = map.Options.Encoding ?? CodePageIn(Text(".cpg"));
        using var shapes = Needed(".shp");
        CheckRecords(shapes);
        using var table = Needed(".dbf");
        using var features = Shapefile.OpenRead(
            shapes,
            table,
            new() { Encoding = declared is null ? null : TextFile.Named(declared) }
        );
        foreach (var feature in features)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var shape = new MapShape();
            shape.Attributes.AddRange(
                feature.Attributes.GetNames().Select(name => (name, ValueOf(feature.Attributes[name])))
            );
            Fill(shape, feature.Geometry);
            map.Add(shape);
        }
    }

    // The library makes room for whatever size a damaged record claims.
    private static void CheckRecords(Stream shapes)
    {
        const int headerLength = 100,
            boxLength = 32,
            pointLength = 16;
        using var reader = new BinaryReader(shapes, Encoding.ASCII, leaveOpen: true);
        for (long at = headerLength; at + 12 <= shapes.Length; )
        {
            shapes.Position = at + 4;
            var length = 2L * (uint)System.Net.IPAddress.NetworkToHostOrder(reader.ReadInt32());
            var kind = reader.ReadInt32() % 10;
            var counts =
                kind is 3 or 5 ? 2
                : kind == 8 ? 1
                : 0;
            shapes.Position += counts > 0 ? boxLength : 0;
            at += 8 + length;
            if (at > shapes.Length || Enumerable.Range(0, counts).Any(_ => reader.ReadUInt32() > length / pointLength))
                throw new InvalidDataException("A record is longer than the file.");
        }

        shapes.Position = 0;
    }

    // ESRI writes "ANSI 1252", and 88591 for ISO 8859-1.
    private static string? CodePageIn(string? text) =>
        text is null ? null : Regex.Replace(Regex.Replace(text, "^(ANSI|OEM|CP) ?", ""), "^8859-?", "iso-8859-");

    private static object? ValueOf(object? value) =>
        value switch
        {
            null or string => value,
            bool flag => flag.ToString(),
            DateTime date => Invariant($"{date:yyyy-MM-dd}"),
            _ => Convert.ToDouble(value, CultureInfo.InvariantCulture),
        };

    private static void Fill(MapShape shape, Geometry? geometry)
    {
        static MapPoint PointAt(Coordinate place) => new(place.X, place.Y, double.IsNaN(place.Z) ? null : place.Z);

        if (geometry is null || geometry.IsEmpty)
            return;
        if (geometry is GeometryCollection several)
            several.Geometries.ToList().ForEach(part => Fill(shape, part));
        else if (geometry is NetTopologySuite.Geometries.Point point)
            shape.Points.Add(PointAt(point.Coordinate));
        else if (geometry is LineString line)
            shape.Lines.Add([.. line.Coordinates.Select(PointAt)]);
        else
            shape.HasOther = true;
    }
}
