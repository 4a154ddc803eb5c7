using System.Globalization;
using System.Net;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using LineShield.LineModel;
using LineShield.Lines;

namespace LineShield.IO;

/// <summary>Writes structures as KML, coloured by their outage rate, with the route through them.</summary>
internal static class KmlMap
{
    private const string Plain = "plain";
    private const string Tripped = "-tripped";

    // A viewer multiplies the colour by that of the icon, and its own pin is yellow. Google Earth has these built in.
    private const string WhitePin = "http://maps.google.com/mapfiles/kml/pushpin/wht-pushpin.png";
    private const string WhiteStar = "http://maps.google.com/mapfiles/kml/paddle/wht-stars.png";

    private static readonly XNamespace Kml = "http://www.opengis.net/kml/2.2";
    private static readonly string[] ColourNames = ["pale blue", "pale orange", "orange", "red", "dark red"];

    public static void Write(Stream stream, IReadOnlyList<MapFeature> features, CancellationToken cancellation)
    {
        var rated = features.Where(feature => feature.OutageRate is not null).ToList();
        var outages = rated.Sum(feature => feature.OutageRate!.Value * feature.Tower.Stretch);
        var bands = rated.Count == 0 ? null : new RateBands(outages / rated.Sum(feature => feature.Tower.Stretch));
        var lines = features.GroupBy(feature => SurveyCoverage.LineOf(feature.Tower) ?? "Line").ToList();

        using var xml = XmlWriter.Create(stream, new() { Indent = true, Encoding = new UTF8Encoding(false) });
        xml.WriteStartElement("kml", Kml.NamespaceName);
        xml.WriteStartElement("Document", Kml.NamespaceName);
        Element("name", PlainText.OneLine(string.Join(", ", lines.Select(line => line.Key)))).WriteTo(xml);
        if (bands is not null)
            Element("description", Legend(bands)).WriteTo(xml);
        Style(Plain, "FFFFFF").WriteTo(xml);
        Style(Plain + Tripped, "FFFFFF", WhiteStar).WriteTo(xml);
        for (var band = 0; band < RateBands.Colours.Count; band++)
        {
            Style($"band{band}", RateBands.Colours[band]).WriteTo(xml);
            Style($"band{band}{Tripped}", RateBands.Colours[band], WhiteStar).WriteTo(xml);
        }

        foreach (var feature in features)
        {
            cancellation.ThrowIfCancellationRequested();
            var style = feature.OutageRate is { } rate ? $"band{bands!.Of(rate)}" : Plain;
            Placemark(feature, feature.Trips is null ? style : style + Tripped).WriteTo(xml);
        }

        foreach (var line in lines)
            Route(line.Key, line)?.WriteTo(xml);
        xml.WriteEndDocument();
    }

    private static XElement Element(string name, params object[] content) => new(Kml + name, content);

    private static string Legend(RateBands bands)
    {
        var entries = ColourNames.Select((colour, band) => $"{colour} {bands.Words(band)}");
        return $"Outages per 100 km·yr: {string.Join(", ", entries)}.";
    }

    // A viewer reads a balloon as HTML. This one shows only the description, in which all text is escaped.
    private static XElement Style(string id, string rgb, string icon = WhitePin)
    {
        var colour = $"ff{rgb.Substring(4, 2)}{rgb.Substring(2, 2)}{rgb.Substring(0, 2)}".ToLowerInvariant();
        return Element(
            "Style",
            new XAttribute("id", id),
            Element("IconStyle", Element("color", colour), Element("Icon", Element("href", icon))),
            Element("LabelStyle", Element("color", colour), Element("scale", 0.8)),
            Element("LineStyle", Element("color", colour), Element("width", 2)),
            Element("BalloonStyle", Element("text", "$[description]"))
        );
    }

    private static XElement Placemark(MapFeature feature, string style)
    {
        static string Text(object value, string format) =>
            PlainText.OneLine((value as double?)?.ToString(format, CultureInfo.InvariantCulture) ?? $"{value}");
        static string Row((string Name, object Value) each) =>
            $"<tr><td>{each.Name}</td><td>{WebUtility.HtmlEncode(Text(each.Value, "G6"))}</td></tr>";

        var attributes = feature.Attributes();
        var data = attributes.Select(each =>
            Element("Data", new XAttribute("name", each.Name), Element("value", Text(each.Value, "R")))
        );
        return Element(
            "Placemark",
            Element("name", PlainText.OneLine(feature.Tower.Name)),
            Element(
                "description",
                $"<table>{string.Concat(attributes.Where(each => each.Name != nameof(Tower.GroundProfile)).Select(Row))}</table>"
            ),
            Element("styleUrl", $"#{style}"),
            Element("ExtendedData", data),
            Element("Point", Element("coordinates", Coordinates(feature)))
        );
    }

    private static XElement? Route(string name, IEnumerable<MapFeature> structures)
    {
        var inOrder = structures.OrderBy(feature => feature.Tower.SurveyPosition);
        var points = inOrder.Select(Coordinates).Distinct().ToList();
        if (points.Count < 2)
            return null;
        var line = Element("LineString", Element("tessellate", 1), Element("coordinates", string.Join(" ", points)));
        return Element("Placemark", Element("name", PlainText.OneLine(name)), Element("styleUrl", $"#{Plain}"), line);
    }

    private static string Coordinates(MapFeature feature) =>
        Invariant($"{feature.Longitude:0.########},{feature.Latitude:0.########}");
}
