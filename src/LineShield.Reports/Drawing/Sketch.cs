using OxyPlot.Annotations;

namespace LineShield.Reports;

/// <summary>
/// Lines, shapes and labels in a panel's own coordinates. The labels come last, and keep off each other and off the
/// rest.
/// </summary>
internal sealed class Sketch : TransposableAnnotation
{
    private const EdgeRenderingMode Edges = EdgeRenderingMode.PreferGeometricAccuracy;
    private const double TextSize = 10.5;
    private const int LongestText = 70; // letters

    private readonly List<Action<IRenderContext, LabelPlacer>> _marks = [];
    private readonly List<Action<IRenderContext, LabelPlacer>> _labels = [];
    private readonly List<Action<IRenderContext, LabelPlacer>> _dimensions = [];

    /// <summary>That of the labels, which is set before they are drawn.</summary>
    public ReportLocale Locale { get; set; } = null!;

    /// <summary>Once it has been drawn.</summary>
    public int LabelsLeftOut { get; private set; }

    public static DataPoint[] Arc(double x, double y, double radius, double fromDegrees = 0, double toDegrees = 360)
    {
        const int segments = 120;
        var points = new DataPoint[segments + 1];
        for (var i = 0; i <= segments; i++)
        {
            var angle = Numerics.Angle.Radians(fromDegrees + (toDegrees - fromDegrees) * i / segments);
            points[i] = new(x + radius * Cos(angle), y + radius * Sin(angle));
        }

        return points;
    }

    public static double[]? Dashes(LineStyle dash) => dash.GetDashArray()?.Select(length => 2 * length).ToArray();

    public void Line(OxyColor colour, double thickness, LineStyle dash, params DataPoint[] points)
    {
        KeepClear(points);
        Trace(colour, thickness, dash, points);
    }

    /// <summary>A line that labels may cover.</summary>
    public void Trace(OxyColor colour, double thickness, LineStyle dash, params DataPoint[] points) =>
        _marks.Add(
            (canvas, _) => canvas.DrawLine(OnScreen(points), colour, thickness, Edges, Dashes(dash), LineJoin.Round)
        );

    public void Shape(OxyColor fill, OxyColor edge, params DataPoint[] corners) =>
        _marks.Add((canvas, _) => canvas.DrawPolygon(OnScreen(corners), fill, edge, 1, Edges));

    public void Box(Plot plot, OxyColor fill, OxyColor edge)
    {
        DataPoint[] corners = [.. plot.Corners.Select(corner => new DataPoint(corner.X, corner.Y))];
        Shape(fill, edge, corners);
        KeepClear([.. corners, corners[0]]);
    }

    /// <summary>A dot of a radius in pixels. Labels may cover a minor one.</summary>
    public void Dot(DataPoint at, double radius, OxyColor fill, OxyColor edge, bool minor = false)
    {
        void Draw(IRenderContext canvas, LabelPlacer placer)
        {
            var centre = this.Transform(at);
            var box = new OxyRect(centre.X - radius, centre.Y - radius, 2 * radius, 2 * radius);
            canvas.DrawEllipse(box, fill, edge, thickness: minor ? 0.7 : 1.3, Edges);
            if (!minor)
                placer.Occupy(box);
        }

        _marks.Add(Draw);
    }

    /// <summary>A line with a tick at each end, and its text to one side.</summary>
    public void Dimension(DataPoint from, DataPoint to, Message text, double side)
    {
        Line(Ink.Dark, 0.8, LineStyle.Solid, from, to);
        _marks.Add((canvas, _) => Tick(canvas, from));
        _marks.Add((canvas, _) => Tick(canvas, to));
        var middle = new DataPoint((from.X + to.X) / 2, (from.Y + to.Y) / 2);
        Label(middle, text, side);
    }

    /// <summary>A dimension whose text is written along it, where the labels leave room.</summary>
    public void AlignedDimension(DataPoint from, DataPoint to, Message text)
    {
        Line(Ink.Steel, 0.6, LineStyle.Solid, from, to);
        _dimensions.Add(
            (canvas, placer) =>
                placer.PlaceAlong(canvas, this.Transform(from), this.Transform(to), Locale.Sentence(text))
        );
    }

    /// <summary>Text near a point, by choice towards a <see cref="Side"/>, or with none on the point.</summary>
    public void Label(DataPoint at, Message text, double? side = Side.Above) =>
        _labels.Add(
            (canvas, placer) => placer.Place(canvas, this.Transform(at), UserText.ForPlot(Locale.Sentence(text)), side)
        );

    /// <summary>Text that stays where it is put, starting at the point or ending there.</summary>
    public void Text(
        DataPoint at,
        Message text,
        OxyColor colour,
        HorizontalAlignment alignment = HorizontalAlignment.Left
    ) =>
        _marks.Add(
            (canvas, _) =>
                canvas.DrawText(
                    this.Transform(at),
                    UserText.ForPlot(Locale.Sentence(text), LongestText),
                    colour,
                    Typeface.Families,
                    TextSize,
                    horizontalAlignment: alignment,
                    verticalAlignment: VerticalAlignment.Middle
                )
        );

    public void KeepClear(IReadOnlyList<DataPoint> line) => _marks.Add((_, placer) => placer.Avoid(OnScreen(line)));

    public override void Render(IRenderContext rc)
    {
        base.Render(rc);
        var placer = new LabelPlacer(PlotModel.PlotArea);
        foreach (var draw in _marks.Concat(_labels).Concat(_dimensions))
            draw(rc, placer);
        LabelsLeftOut = placer.LeftOut;
    }

    private void Tick(IRenderContext canvas, DataPoint at)
    {
        const double reach = 3.5; // pixels
        var end = this.Transform(at);
        ScreenPoint[] slash = [new(end.X - reach, end.Y + reach), new(end.X + reach, end.Y - reach)];
        canvas.DrawLine(slash, Ink.Dark, thickness: 1.2, Edges);
    }

    private ScreenPoint[] OnScreen(IReadOnlyList<DataPoint> points) =>
        [.. points.Select(point => this.Transform(point))];
}
