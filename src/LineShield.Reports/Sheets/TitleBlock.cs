namespace LineShield.Reports;

/// <summary>The box in a sheet's corner that says what it is and who answers for it. Sizes are in pixels.</summary>
internal sealed class TitleBlock
{
    private const double TitleSize = 11;
    private const double NameSize = 7;
    private const double Inset = 4;
    private const int MostLines = 4;

    private readonly List<string> _title;
    private readonly List<(string Name, List<string> Value)[]> _rows;
    private readonly double _width;

    public TitleBlock(string title, ReportOptions options, Paper paper, DrawingScale scale, double width)
    {
        var locale = options.Locale();
        _width = width;
        _title = Lines(title, width, TitleSize, bold: true);
        (Message Name, string? Value)[][] rows =
        [
            [($"Project", options.Project)],
            [
                ($"Prepared by", options.Author),
                ($"Checked by", options.CheckedBy),
                ($"Approved by", options.ApprovedBy),
            ],
            [
                ($"Drawing number", options.DrawingNumber),
                ($"Revision", options.Revision),
                ($"Date", ReportContent.Today),
            ],
            [
                ($"Scale, printed on {paper.Name}", locale.Write(scale.Words(options.Units))),
                ($"Calculated with", ReportContent.Maker),
            ],
        ];
        _rows =
        [
            .. rows.Select(row =>
                Array.ConvertAll(row, cell =>
                    (locale.Sentence(cell.Name), Lines(cell.Value ?? "", width / row.Length, SidePanel.TextSize))
                )
            ),
        ];
    }

    public double Height => TitleHeight + _rows.Sum(HeightOf);

    private double TitleHeight => 2 * Inset + 1.3 * TitleSize * _title.Count;

    public void Draw(IRenderContext canvas, ScreenPoint corner)
    {
        void Box(double left, double top, double width, double height) =>
            canvas.DrawRectangle(
                new(left, top, width, height),
                OxyColors.Undefined,
                Ink.Black,
                0.8,
                EdgeRenderingMode.PreferGeometricAccuracy
            );

        Box(corner.X, corner.Y, _width, TitleHeight);
        for (var i = 0; i < _title.Count; i++)
        {
            SidePanel.Write(
                canvas,
                new(corner.X + Inset, corner.Y + Inset + 1.3 * TitleSize * i),
                _title[i],
                TitleSize,
                bold: true
            );
        }

        var top = corner.Y + TitleHeight;
        foreach (var row in _rows)
        {
            for (var i = 0; i < row.Length; i++)
            {
                var left = corner.X + i * _width / row.Length;
                Box(left, top, _width / row.Length, HeightOf(row));
                SidePanel.Write(canvas, new(left + Inset, top + 2), row[i].Name, NameSize);
                for (var line = 0; line < row[i].Value.Count; line++)
                {
                    SidePanel.Write(
                        canvas,
                        new(left + Inset, top + NameSize + Inset + line * SidePanel.LineHeight),
                        row[i].Value[line]
                    );
                }
            }

            top += HeightOf(row);
        }
    }

    private static double HeightOf((string Name, List<string> Value)[] row) =>
        NameSize + Inset + 2 + SidePanel.LineHeight * row.Max(cell => cell.Value.Count);

    private static List<string> Lines(string text, double width, double size, bool bold = false)
    {
        var lines = Typeface.Wrap(PlainText.OneLine(text), width - 3 * Inset, size, bold);
        return lines.Count <= MostLines ? lines : [.. lines.Take(MostLines - 1), lines[MostLines - 1] + "…"];
    }
}
