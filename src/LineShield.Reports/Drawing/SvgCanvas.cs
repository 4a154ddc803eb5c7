using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace LineShield.Reports;

/// <summary>
/// OxyPlot's SVG, with text that is measured in the embedded face and set on its baseline, as every viewer can.
/// </summary>
internal sealed class SvgCanvas : SvgRenderContext
{
    private static readonly Regex LongFraction = new(@"(?<=\.\d\d)\d+");

    private SvgCanvas(Stream stream, OxySize size)
        : base(
            stream,
            size.Width,
            size.Height,
            isDocument: false,
            new PdfRenderContext(1, 1, OxyColors.Undefined),
            OxyColors.Undefined,
            useVerticalTextAlignmentWorkaround: false
        ) { }

    /// <summary><paramref name="id"/> keeps the clip paths of several figures in one page apart.</summary>
    public static string Draw(IDrawing figure, string id)
    {
        using var stream = new MemoryStream();
        var size = figure.Size();
        using var canvas = new SvgCanvas(stream, size);
        figure.Draw(canvas);
        canvas.Complete();
        canvas.Flush();

        stream.Position = 0;
        var svg = XElement.Load(stream);
        foreach (var attribute in svg.Descendants().Attributes().ToList())
        {
            if (attribute.Name.LocalName == "dominant-baseline")
                attribute.Remove();
            else if (attribute.Name.LocalName is "id" or "clip-path")
                attribute.Value = attribute.Value.Replace("clipPath", id + "-clip");
            else if (attribute.Name.LocalName == "points")
                attribute.Value = LongFraction.Replace(attribute.Value, "");
        }

        svg.SetAttributeValue("viewBox", Invariant($"0 0 {size.Width:0.###} {size.Height:0.###}"));
        if (figure.IsToScale)
        {
            svg.SetAttributeValue("width", Invariant($"{size.Width / Paper.PixelsPerMillimetre:0.###}mm"));
            svg.SetAttributeValue("height", Invariant($"{size.Height / Paper.PixelsPerMillimetre:0.###}mm"));
        }

        svg.SetAttributeValue("role", "img");
        svg.AddFirst(new XElement(svg.Name.Namespace + "title", PlainText.OneLine(figure.Title)));
        return svg.ToString();
    }

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        TextBox.Measure(text, fontSize, fontWeight);

    public override void DrawText(
        ScreenPoint p,
        string text,
        OxyColor c,
        string fontFamily,
        double fontSize,
        double fontWeight,
        double rotate,
        HorizontalAlignment halign,
        VerticalAlignment valign,
        OxySize? maxSize
    )
    {
        var down = TextBox.Baseline(fontSize, valign);
        var angle = Numerics.Angle.Radians(rotate);
        var onBaseline = new ScreenPoint(p.X - down * Sin(angle), p.Y + down * Cos(angle));
        base.DrawText(
            onBaseline,
            UserText.Unguarded(text ?? ""),
            c,
            Typeface.Families,
            fontSize,
            fontWeight,
            rotate,
            halign,
            VerticalAlignment.Bottom,
            maxSize
        );
    }
}
