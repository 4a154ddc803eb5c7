using PdfSharp.Drawing;

namespace LineShield.Reports;

/// <summary>Lets OxyPlot draw on a PDF page. Its own PDF writer has no Greek letters.</summary>
internal sealed class PdfCanvas(XGraphics page, PdfFonts fonts, StudyContext context) : ClippingRenderContext
{
    private XGraphicsState? _unclipped;

    public static XColor Colour(OxyColor colour) => XColor.FromArgb(colour.A, colour.R, colour.G, colour.B);

    public void Draw(IDrawing figure, double left, double top, double scale)
    {
        var state = page.Save();
        page.TranslateTransform(left, top);
        page.ScaleTransform(scale);
        figure.Draw(this);
        page.Restore(state);
    }

    /// <summary>From the left end of its baseline.</summary>
    public void Write(string text, double x, double baseline, double size, bool bold, OxyColor colour)
    {
        if (Typeface.Lacks(text))
        {
            context.Warn(
                WarningId.LettersNotInTypeface,
                $"Some letters are not in the PDF's typeface, which has Latin, Greek and Cyrillic, "
                    + $"and show as boxes. HTML and SVG keep them."
            );
        }

        if (Typeface.RunsRightToLeft(text))
        {
            context.Warn(
                WarningId.LettersNotInTypeface,
                $"Some text runs from right to left, as Arabic and Hebrew do, and the PDF shows its letters backwards.",
                hint: "Write HTML or SVG, and print that from a browser."
            );
        }

        if (text.Length > 0)
            page.DrawString(text, fonts.Get(size, bold), new XSolidBrush(Colour(colour)), x, baseline);
    }

    public override void DrawLine(
        IList<ScreenPoint> points,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[] dashArray,
        LineJoin lineJoin
    )
    {
        if (points.Count > 1 && Pen(stroke, thickness, dashArray) is { } pen)
            page.DrawLines(pen, Points(points));
    }

    public override void DrawPolygon(
        IList<ScreenPoint> points,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[] dashArray,
        LineJoin lineJoin
    )
    {
        if (points.Count > 1 && (fill.IsVisible() || stroke.IsVisible()))
            page.DrawPolygon(Pen(stroke, thickness, dashArray), Brush(fill), Points(points), XFillMode.Winding);
    }

    public override void DrawEllipse(
        OxyRect rect,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode
    ) => page.DrawEllipse(Pen(stroke, thickness, null), Brush(fill), rect.Left, rect.Top, rect.Width, rect.Height);

    public override void DrawText(
        ScreenPoint p,
        string text,
        OxyColor fill,
        string fontFamily,
        double fontSize,
        double fontWeight,
        double rotate,
        HorizontalAlignment halign,
        VerticalAlignment valign,
        OxySize? maxSize
    )
    {
        var state = page.Save();
        page.TranslateTransform(p.X, p.Y);
        page.RotateTransform(rotate);
        var width = TextBox.Measure(text, fontSize, fontWeight).Width;

        // Left, centre and right are -1, 0 and 1.
        var left = -width * (1 + (int)halign) / 2;
        var baseline = TextBox.Baseline(fontSize, valign);
        Write(UserText.Unguarded(text ?? ""), left, baseline, fontSize, bold: fontWeight > FontWeights.Normal, fill);
        page.Restore(state);
    }

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        TextBox.Measure(text, fontSize, fontWeight);

    protected override void SetClip(OxyRect clippingRectangle)
    {
        _unclipped = page.Save();
        page.IntersectClip(
            new XRect(clippingRectangle.Left, clippingRectangle.Top, clippingRectangle.Width, clippingRectangle.Height)
        );
    }

    protected override void ResetClip()
    {
        if (_unclipped is not null)
            page.Restore(_unclipped);
        _unclipped = null;
    }

    private static XPoint[] Points(IList<ScreenPoint> points) =>
        [.. points.Select(point => new XPoint(point.X, point.Y))];

    private static XSolidBrush? Brush(OxyColor fill) => fill.IsVisible() ? new(Colour(fill)) : null;

    private static XPen? Pen(OxyColor stroke, double thickness, double[]? dashes)
    {
        if (!(stroke.IsVisible() && thickness > 0))
            return null;
        var pen = new XPen(Colour(stroke), thickness) { LineJoin = XLineJoin.Round };
        if (dashes is { Length: > 0 })
            pen.DashPattern = Array.ConvertAll(dashes, length => length / thickness);
        return pen;
    }
}
