using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;

namespace LineShield.IO;

/// <summary>Reads the placemarks of a KML document, with their data. It follows no link.</summary>
internal sealed class KmlShapes(MapFile map)
{
    // A line's coordinates are one text.
    private const int LongestText = 1 << 22;
    private const int LongestDescription = 1 << 16;

    private static readonly Regex SpacedComma = new(@"\s*,\s*");

    private readonly List<string> _open = [];
    private readonly List<string?> _folders = [];
    private readonly List<(MapShape Shape, string[] Folders)> _filed = [];
    private Placemark _placemark = new();
    private string? _dataName;

    public static void Read(TextReader text, MapFile map, CancellationToken cancellation)
    {
        var shapes = new KmlShapes(map);
        var buffer = new char[LongestText];
        var names = new NameTable();
        var lenient = new XmlParserContext(names, new AnyPrefix(names), null, XmlSpace.None);
        foreach (var xml in Archive.Nodes(XmlReader.Create(text, Archive.XmlSettings(), lenient)))
        {
            cancellation.ThrowIfCancellationRequested();
            if (xml.NodeType == XmlNodeType.Element)
                shapes.Open(xml);
            else if (xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA)
                shapes.Take(xml.Text(buffer));
            if (xml.NodeType == XmlNodeType.EndElement || xml.IsEmptyElement)
                shapes.Close();
        }

        shapes.NameTheFolders();
    }

    private void Open(XmlReader xml)
    {
        _open.Add(xml.LocalName);
        if (xml.LocalName == "Placemark")
            _placemark = new();
        if (xml.LocalName == "Folder")
            _folders.Add(null);
        if (xml.LocalName is "Data" or "SimpleData" or "SimpleField")
            _dataName = xml.GetAttribute("name");
        _placemark.Shape.HasOther |= xml.LocalName is "Polygon" or "LinearRing" or "Model" or "Track";
    }

    private void Take(string text)
    {
        switch (_open)
        {
            case [.., "Folder", "name"]:
                _folders[^1] += text.Trim();
                break;
            case [.., "Placemark", "name"]:
                _placemark.Name += text;
                break;
            case [.., "Placemark", "description"] when _placemark.Description.Length < LongestDescription:
                _placemark.Description += text.Substring(0, Min(text.Length, LongestDescription));
                break;
            case [.., "Data" or "SimpleField", "displayName"] when _dataName is not null:
                map.DisplayNames[_dataName] = KmlDescription.Plain(text);
                break;
            case [.., "Data", "value"] or [.., "SimpleData"] when _dataName is not null:
                _placemark.Shape.Attributes.Add((_dataName, text));
                break;
            case [.., "Point", "coordinates"]:
                _placemark.Shape.Points.Add(PointAt(text));
                break;
            case [.., "LineString", "coordinates"]:
                _placemark.Shape.Lines.Add(map.Options.FromVertices ? LineAt(text) : []);
                break;
            case [.., "Point" or "LineString", "altitudeMode"]:
                _placemark.IsAboveGround = text.Contains("relative");
                break;
        }
    }

    private void Close()
    {
        var name = _open[^1];
        _open.RemoveAt(_open.Count - 1);
        if (name == "Folder")
            _folders.RemoveAt(_folders.Count - 1);
        if (name != "Placemark")
            return;

        var shape = _placemark.Shape;
        foreach (var points in shape.Lines.Append(shape.Points).Where(_ => _placemark.IsAboveGround))
        {
            for (var i = 0; i < points.Count; i++)
                points[i] = points[i] with { Elevation = null };
        }

        // A description often repeats the data, under the names that a viewer shows.
        string ShownAs(string own) => map.DisplayNames.TryGetValue(own, out var shown) ? shown : own;
        HashSet<string> given =
        [
            .. shape.Attributes.SelectMany(data => new[] { data.Name, ShownAs(data.Name) }).Select(Spelling.Fold),
        ];
        shape.Attributes.AddRange(
            KmlDescription.DataIn(_placemark.Description).Where(data => !given.Contains(Spelling.Fold(data.Name)))
        );
        if (_placemark.Name is not null)
            shape.Attributes.Add((MapFile.PlacemarkName, _placemark.Name));
        if (_folders.Exists(folder => folder is not null))
            _filed.Add((shape, [.. _folders.OfType<string>()]));
        map.Add(shape);
    }

    // A folder whose name is used in several others is told by its whole path.
    private void NameTheFolders()
    {
        foreach (var namesakes in _filed.GroupBy(each => each.Folders[^1]))
        {
            var isShared = namesakes.Select(each => string.Join("\n", each.Folders)).Distinct().Count() > 1;
            foreach (var (shape, folders) in namesakes)
                shape.Attributes.Add((MapFile.Folder, isShared ? string.Join(" / ", folders) : namesakes.Key));
        }
    }

    private List<MapPoint> LineAt(string coordinates) =>
        coordinates.Length >= LongestText - 2
            ? throw Sheet.TooLarge(map.Path, "a line of too many vertices")
            :
            [
                .. SpacedComma
                    .Replace(coordinates, ",")
                    .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
                    .Select(PointAt),
            ];

    private MapPoint PointAt(string coordinates)
    {
        double NumberOf(string text) =>
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && Abs(number) < double.MaxValue
                ? number
                : throw map.BadCoordinates(coordinates.Trim());

        return Array.ConvertAll(coordinates.Split(','), NumberOf) switch
        {
            [var x, var y] => new(x, y, null),
            [var x, var y, var z] => new(x, y, z),
            _ => throw map.BadCoordinates(coordinates.Trim()),
        };
    }

    private sealed class Placemark
    {
        public MapShape Shape { get; } = new();
        public string? Name { get; set; }
        public string Description { get; set; } = "";
        public bool IsAboveGround { get; set; }
    }

    /// <summary>Some programs use a prefix, such as xsi, that they never declare.</summary>
    private sealed class AnyPrefix(XmlNameTable names) : XmlNamespaceManager(names)
    {
        public override string LookupNamespace(string prefix) => base.LookupNamespace(prefix) ?? prefix;
    }
}
