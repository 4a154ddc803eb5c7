namespace LineShield.Reports;

/// <summary>A drawing at a true scale, in a frame with its bar, north arrow, schedules and title block.</summary>
internal sealed class DrawingSheet(SheetContent content, ReportOptions options, StudyContext context) : IDrawing
{
    private const EdgeRenderingMode Edges = EdgeRenderingMode.PreferGeometricAccuracy;

    // In pixels.
    private const double LongestBar = 260;
    private const double ArrowLength = 15;
    private const int BarParts = 5;

    private readonly SheetLayout _layout = SheetLayout.Of(content, options);
    private readonly ReportLocale _locale = options.Locale();

    public string Title => _layout.Title;

    public bool IsToScale => true;

    public OxySize Size() => _layout.Size;

    public void Draw(IRenderContext canvas)
    {
        var frame = _layout.Frame;
        canvas.DrawRectangle(new(new ScreenPoint(), Size()), OxyColors.White, OxyColors.Undefined, 0, Edges);
        canvas.DrawRectangle(frame, OxyColors.Undefined, Ink.Black, 1.6, Edges);
        DrawContent(canvas);
        DrawBar(canvas, new(frame.Left + SheetLayout.Margins.Left, frame.Bottom - 16));
        if (content.IsPlan)
            DrawNorth(canvas, new(_layout.Drawing.Right - 44, frame.Bottom - 28));

        var left = _layout.Drawing.Right;
        canvas.DrawLine([new(left, frame.Top), new(left, frame.Bottom)], Ink.Black, 0.8, Edges);
        foreach (var column in _layout.Columns)
        {
            var top = frame.Top;
            foreach (var item in column)
            {
                item.Draw(canvas, new(left + SidePanel.Padding, top));
                top += item.Height;
            }

            left += _layout.ColumnWidth;
        }

        _layout.TitleBlock.Draw(
            canvas,
            new(frame.Right - _layout.ColumnWidth, frame.Bottom - _layout.TitleBlock.Height)
        );
    }

    private static void WriteCentred(IRenderContext canvas, ScreenPoint at, string text) =>
        canvas.DrawText(
            at,
            text,
            Ink.Black,
            Typeface.Families,
            SidePanel.TextSize,
            FontWeights.Normal,
            0,
            HorizontalAlignment.Center,
            VerticalAlignment.Middle
        );

    private void DrawContent(IRenderContext canvas)
    {
        var inSight = _layout.InSight;
        var panel = new Panel(
            Panel.Linear(content.Axes.Across, Unit.Metre, inSight.West, inSight.East),
            Panel.Linear(content.Axes.Up, Unit.Metre, inSight.South, inSight.North)
        );
        content.Draw(panel.Sketch, inSight);
        panel.Use(_locale);
        panel.DrawIn(canvas, _layout.Drawing, SheetLayout.Margins);
        if (panel.Sketch.LabelsLeftOut > 0)
        {
            context.Warn(
                WarningId.LabelsLeftOut,
                $"There is no room at this scale for {panel.Sketch.LabelsLeftOut} labels, which were left out.",
                hint: "Give a larger -Paper."
            );
        }
    }

    // Its parts are a round number of metres or feet.
    private void DrawBar(IRenderContext canvas, ScreenPoint start)
    {
        var pixelsPerUnit = _layout.Scale.PixelsPerMetre / _locale.Factor(Unit.Metre);
        var most = Min(LongestBar, _layout.Drawing.Width / 3) / BarParts / pixelsPerUnit;
        var decade = Pow(10, Floor(Log10(most)));
        double[] steps = [5, 2, 1];
        var part = decade * steps.First(step => step * decade <= most);
        var width = part * pixelsPerUnit;
        for (var i = 0; i <= BarParts; i++)
        {
            var left = start.X + i * width;
            if (i < BarParts)
            {
                canvas.DrawRectangle(
                    new(left, start.Y, width, 5),
                    i % 2 == 0 ? Ink.Black : OxyColors.White,
                    Ink.Black,
                    0.6,
                    Edges
                );
            }

            WriteCentred(canvas, new(left, start.Y - 7), (i * part).ToString("0.###", _locale.Marks));
        }

        SidePanel.Write(canvas, new(start.X + BarParts * width + 6, start.Y - 3), _locale.Symbol(Unit.Metre));
    }

    private void DrawNorth(IRenderContext canvas, ScreenPoint centre)
    {
        var angle = Numerics.Angle.Radians(options.North);
        var ahead = new ScreenVector(Sin(angle), -Cos(angle)) * ArrowLength;
        var aside = new ScreenVector(Cos(angle), Sin(angle)) * (ArrowLength / 3);
        canvas.DrawPolygon(
            [centre + ahead * 0.7, centre - ahead + aside, centre - ahead * 0.6, centre - ahead - aside],
            Ink.Black,
            Ink.Black,
            0.6,
            Edges
        );
        WriteCentred(canvas, centre + ahead * 1.2, "N");
    }
}
