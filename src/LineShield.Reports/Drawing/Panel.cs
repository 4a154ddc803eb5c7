using System.Globalization;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace LineShield.Reports;

/// <summary>One pair of axes with its curves, and a sketch over them.</summary>
internal sealed class Panel
{
    // In pixels.
    private const double Left = 90,
        Right = 18,
        Top = 8,
        Bottom = 48,
        AreaWidth = Figure.Width - Left - Right,
        SlantedLabels = 80,
        FontSize = 11;
    private const double LegendRow = 19,
        LegendPadding = 6,
        LegendKey = 50,
        LetterWidth = 6.4;

    private const int LongestLegend = 80; // letters

    private readonly PlotModel _plot = new()
    {
        Culture = CultureInfo.InvariantCulture,
        DefaultFont = Typeface.Families,
        DefaultFontSize = FontSize,
        TextColor = Ink.Black,
        PlotAreaBorderColor = Ink.Steel,
        Padding = new(0),
    };
    private readonly double _areaHeight;
    private int _curves;

    public Panel(Axis x, Axis y, double height = 300)
    {
        _areaHeight = height;
        AddAxis(x, AxisPosition.Bottom, titleDistance: 6, tickInterval: 60);
        AddAxis(y, AxisPosition.Left, titleDistance: 12, tickInterval: 34);
        _plot.Annotations.Add(Sketch);
    }

    public Sketch Sketch { get; } = new();

    public double Height => Top + _areaHeight + Below + LegendHeight;

    private bool IsBlank { get; init; }

    private double Below => IsBlank ? Top : Bottom + (_plot.Axes[0].Angle == 0 ? 0 : SlantedLabels);

    private List<Series> Named => [.. _plot.Series.Where(series => series.Title is not null)];

    private double LegendHeight => Named.Count == 0 ? 0 : LegendPadding + LegendRow * LegendRows(Named);

    public static LinearAxis Linear(
        Message name,
        Unit unit,
        double minimum = double.NaN,
        double maximum = double.NaN
    ) => new Scale(name, unit).Linear(minimum, maximum);

    public static LogarithmicAxis Logarithmic(Message name, Unit unit, double minimum, double maximum) =>
        new Scale(name, unit).Logarithmic(minimum, maximum);

    /// <summary>A drawing with one scale both ways, as large as fits.</summary>
    public static Panel ToScale(Plot extent, Message across, Message up, double tallest = 460, Unit unit = Unit.Metre)
    {
        const double lowest = 160;
        var scale = Min(AreaWidth / extent.Length, tallest / extent.Width); // pixels per unit
        var height = Max(lowest, scale * extent.Width);
        var halfAcross = AreaWidth / scale / 2;
        var halfUp = height / scale / 2;
        var x = Linear(across, unit, extent.X - halfAcross, extent.X + halfAcross);
        var y = Linear(up, unit, extent.Y - halfUp, extent.Y + halfUp);
        return new(x, y, height);
    }

    /// <summary>A drawing with no axes, whose coordinates are pixels from its top left corner.</summary>
    public static Panel Blank(double height)
    {
        var (x, y) = (
            Linear(Verbatim(""), Unit.None, 0, Figure.Width - 2 * Right),
            Linear(Verbatim(""), Unit.None, 0, height)
        );
        (y.StartPosition, y.EndPosition) = (1, 0);
        (x.IsAxisVisible, y.IsAxisVisible) = (false, false);
        return new(x, y, height) { IsBlank = true };
    }

    public LineSeries Curve(Message? title, IEnumerable<DataPoint> points, bool markers = false)
    {
        var (colour, dash, marker) = Ink.OfCurve(_curves);
        _curves++;
        var series = new LineSeries
        {
            Tag = title,
            Color = colour,
            Dashes = dash,
            StrokeThickness = 1.7,
            MinimumSegmentLength = 0.5,
        };
        series.Points.AddRange(points);
        if (markers)
        {
            series.MarkerType = marker;
            series.MarkerSize = 3.2;
            series.MarkerFill = colour;
            series.MarkerStroke = colour;
        }

        _plot.Series.Add(series);
        return series;
    }

    /// <summary>An entry of the legend for what the sketch draws.</summary>
    public void Key(Message title, OxyColor colour, double thickness = 4, double[]? dashes = null) =>
        _plot.Series.Add(
            new LineSeries
            {
                Tag = title,
                Color = colour,
                StrokeThickness = thickness,
                Dashes = dashes,
            }
        );

    public void Shade(Message? title, IReadOnlyList<DataPoint> points, OxyColor fill)
    {
        var series = new AreaSeries
        {
            Tag = title,
            Fill = fill,
            Color = Ink.Steel,
            Color2 = OxyColors.Transparent,
            StrokeThickness = 0.6,
            MinimumSegmentLength = 0.5,
        };
        series.Points.AddRange(points);
        series.Points2.AddRange([new(points[0].X, 0), new(points[^1].X, 0)]);
        _plot.Series.Add(series);
    }

    public void Use(ReportLocale locale)
    {
        Sketch.Locale = locale;
        foreach (var series in _plot.Series.Where(series => series.Tag is not null))
            series.Title = UserText.ForPlot(locale.Sentence(series.Tag), LongestLegend);
        foreach (var axis in _plot.Axes)
            ((Scale)axis.Tag).Label(axis, locale);
    }

    public void Draw(IRenderContext canvas, double top)
    {
        DrawIn(
            canvas,
            new(0, top, Figure.Width, Height),
            new(IsBlank ? Right : Left, Top, Right, Below + LegendHeight)
        );
        DrawLegend(canvas, top + Top + _areaHeight + Below);
    }

    /// <summary>The axes span exactly what the margins leave of the box.</summary>
    public void DrawIn(IRenderContext canvas, OxyRect box, OxyThickness margins)
    {
        _plot.PlotMargins = margins;
        IPlotModel plot = _plot;
        plot.Update(updateData: true);
        plot.Render(canvas, box);
        if (_plot.GetLastPlotException() is { } fault)
            throw new InvalidOperationException($"The figure could not be drawn: {fault.Message}", fault);
    }

    // The legend's columns are as wide as their longest entry.
    private static double LegendRows(List<Series> named)
    {
        var entryWidth = LegendKey + LetterWidth * named.Max(series => series.Title.Length);
        var columns = Max(1, Floor(AreaWidth / entryWidth));
        return Ceiling(named.Count / columns);
    }

    private void AddAxis(Axis axis, AxisPosition position, double titleDistance, double tickInterval)
    {
        axis.Position = position;
        axis.MajorGridlineStyle = LineStyle.Solid;
        axis.MajorGridlineColor = Ink.Faint;
        axis.TicklineColor = Ink.Steel;
        axis.MinorTickSize = 2;
        axis.TitleFontSize = 12;
        axis.AxisTitleDistance = titleDistance;
        axis.IntervalLength = tickInterval;
        _plot.Axes.Add(axis);
    }

    // Under the axis, where it covers nothing and the plot keeps its exact size.
    private void DrawLegend(IRenderContext canvas, double top)
    {
        var named = Named;
        if (named.Count == 0)
            return;
        var columns = (int)Ceiling(named.Count / LegendRows(named));
        for (var i = 0; i < named.Count; i++)
        {
            var (row, column) = (i / columns, i % columns);
            var x = Left + column * AreaWidth / columns;
            var y = top + LegendRow * row;
            var key = new OxyRect(x, y + 2, width: 32, height: 12);
            named[i].RenderLegend(canvas, key);
            canvas.DrawText(
                new(x + 38, y + 8),
                named[i].Title,
                Ink.Black,
                Typeface.Families,
                FontSize,
                FontWeights.Normal,
                rotation: 0,
                HorizontalAlignment.Left,
                VerticalAlignment.Middle
            );
        }
    }
}
