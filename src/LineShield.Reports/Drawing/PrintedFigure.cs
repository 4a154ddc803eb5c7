namespace LineShield.Reports;

/// <summary>A figure in its language, for any canvas. Sizes are in pixels.</summary>
internal sealed record PrintedFigure(string Title, string Caption, IReadOnlyList<string> Key, Panel[] Panels) : IDrawing
{
    private const double Width = Figure.Width;
    private const double TitleSize = 14,
        CaptionSize = 11,
        Leading = 1.4,
        Margin = 10,
        TextWidth = Width - 2 * Margin;

    private const int KeyColumns = 3;

    public bool IsToScale => false;

    public OxySize Size() => new(Width, Ceiling(Height()));

    public double Height() =>
        TitleLines().Count * TitleSize * Leading
        + Panels.Sum(panel => panel.Height)
        + (CaptionLines().Count + KeyColumnsOfLines().Max(lines => lines.Count)) * CaptionSize * Leading
        + 2 * Margin;

    public void Draw(IRenderContext canvas)
    {
        var y = Margin;
        void Write(List<string> lines, double size, double weight, OxyColor colour, double x = Margin)
        {
            foreach (var line in lines)
            {
                canvas.DrawText(new(x, y), line, colour, Typeface.Families, size, weight);
                y += size * Leading;
            }
        }

        var whole = new OxyRect(0, 0, Width, Height());
        canvas.DrawRectangle(whole, OxyColors.White, OxyColors.Undefined, thickness: 0, EdgeRenderingMode.Automatic);
        Write(TitleLines(), TitleSize, FontWeights.Bold, Ink.Black);
        foreach (var panel in Panels)
        {
            panel.Draw(canvas, y);
            y += panel.Height;
        }

        Write(CaptionLines(), CaptionSize, FontWeights.Normal, Ink.Dark);
        var keyTop = y;
        var columns = KeyColumnsOfLines();
        for (var i = 0; i < columns.Count; i++)
        {
            y = keyTop;
            Write(columns[i], CaptionSize, FontWeights.Normal, Ink.Black, Margin + i * TextWidth / KeyColumns);
        }
    }

    private List<List<string>> KeyColumnsOfLines()
    {
        List<string> Wrapped(string entry) => Typeface.Wrap(entry, TextWidth / KeyColumns - Margin, CaptionSize);
        var rows = (Key.Count + KeyColumns - 1) / KeyColumns;
        return
        [
            .. Enumerable.Range(0, KeyColumns).Select(i => Key.Skip(i * rows).Take(rows).SelectMany(Wrapped).ToList()),
        ];
    }

    private List<string> TitleLines() => Typeface.Wrap(Title, TextWidth, TitleSize, bold: true);

    private List<string> CaptionLines() => Typeface.Wrap(Caption, TextWidth, CaptionSize);
}
