using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace LineShield.Reports;

/// <summary>Flows a report down A4 or Letter pages. Sizes are in points.</summary>
internal sealed class PdfReport(StudyContext context) : IDisposable
{
    private const double PageWidth = 595,
        PageHeight = 842,
        Margin = 48,
        Width = PageWidth - 2 * Margin;
    private const double LetterWidth = 612,
        LetterHeight = 792,
        LogoWidth = 170,
        LogoHeight = 44;
    private const double TextSize = 9,
        TableSize = 7,
        Leading = 1.4,
        CellGap = 4,
        CaptionSize = 8;

    private const double ValueSize = 8,
        RowLeading = 1.55;
    private const double TitleSize = 17,
        HeadingHeight = 32,
        MostSpareWidth = 25;

    // In rows. A short table stays whole, and a longer one starts with a few rows at least.
    private const int ShortTable = 20,
        FirstRows = 6,
        HeaderRows = 4;

    // A checksum stays on one line.
    private const double WidestCell = 0.65 * Width;

    // A row of more lines may break between pages.
    private const int TallRow = 40;

    // Two names with their values, side by side.
    private static readonly double[] ValueWidths = [0.27 * Width, 0.23 * Width, 0.27 * Width, 0.23 * Width];

    private static readonly OxyColor Stripe = OxyColor.Parse("#F3F4F6");

    private readonly PdfDocument _document = new();
    private readonly PdfFonts _fonts = new();
    private readonly Dictionary<Block.Heading, int> _pageOf = [];
    private readonly List<(Block.Heading Section, int Page, double Right, double Baseline)> _entries = [];
    private XGraphics? _page;
    private PdfCanvas _canvas = null!;
    private double _y;
    private (double Width, double Height) _paper = (PageWidth, PageHeight);

    private double Foot => _paper.Height - 56;

    private double FooterBaseline => _paper.Height - 32;

    public static void Write(Report report, Stream stream, StudyContext context)
    {
        using var pages = new PdfReport(context);
        pages.Add(report);
        pages.Save(stream);
    }

    /// <summary>One figure on a page of its own size.</summary>
    public static void Write(IDrawing figure, Stream stream, StudyContext context)
    {
        using var page = new PdfReport(context);
        page.AddOwnPage(figure);
        page.Save(stream);
    }

    public void Dispose()
    {
        _page?.Dispose();
        _document.Dispose();
    }

    private void Add(Report report)
    {
        _document.Info.Title = report.Title;
        _document.Info.Creator = report.Maker;
        _document.Language = report.Locale.Code;
        if (report.IsLetter)
            _paper = (LetterWidth, LetterHeight);
        NewPage();
        if (report.Logo is { } logo)
            AddLogo(logo);
        Text(report.Title, TitleSize, bold: true, Ink.Black);
        Fill(Margin, _y + 3, Width, height: 2, Ink.Blue);
        _y += 12;
        for (var i = 0; i < report.Blocks.Count; i++)
        {
            Need(HeightTogether(report.Blocks, i));
            Add(report.Blocks[i]);
        }

        AddFooters(report);
    }

    private void AddLogo(Logo logo)
    {
        using var bytes = new MemoryStream(logo.Bytes, 0, logo.Bytes.Length, writable: false, publiclyVisible: true);
        try
        {
            using var image = XImage.FromStream(bytes);
            var scale = Min(LogoWidth / image.PixelWidth, LogoHeight / image.PixelHeight);
            _page!.DrawImage(image, Margin, _y, scale * image.PixelWidth, scale * image.PixelHeight);
            _y += scale * image.PixelHeight + 8;
        }
        catch (Exception e) when (e is not OperationCanceledException)
        {
            throw new InputException(
                ErrorIds.InvalidFile,
                nameof(Logo),
                "The Logo cannot be read. Save it again as a plain PNG or JPEG."
            );
        }
    }

    private void AddOwnPage(IDrawing figure)
    {
        const double pointsPerPixel = 0.75;
        _document.Info.Title = PlainText.OneLine(figure.Title);
        var size = figure.Size();
        if (figure.IsToScale)
            _document.ViewerPreferences.Elements.SetName("/PrintScaling", "/None");
        NewPage(pointsPerPixel * size.Width, pointsPerPixel * size.Height);
        _canvas.Draw(figure, left: 0, top: 0, pointsPerPixel);
    }

    // A heading stays with what follows it, and a list of values or a short table stays whole.
    private double HeightTogether(IReadOnlyList<Block> blocks, int i) =>
        blocks.ElementAtOrDefault(i) switch
        {
            Block.Heading => HeadingHeight + HeightTogether(blocks, i + 1),
            Block.Values values => (values.Pairs.Count / 2 + 2) * ValueSize * RowLeading,
            Block.Table table => CaptionSize * Leading + RowsTogether(table) * TableSize * RowLeading,
            Block.Picture picture => LeastHeight(picture.Figure),
            _ => 2 * TextSize * Leading,
        };

    private static int RowsTogether(Block.Table table) =>
        HeaderRows + (table.Rows.Count <= ShortTable ? table.Rows.Count : FirstRows);

    // A header wraps between its words, and text shares what the numbers leave.
    private static double[] ColumnWidths(Block.Table table)
    {
        double Wanted(string header, int column)
        {
            var longestWord = Typeface.Words(header).Max(word => Typeface.Width(word, TableSize, bold: true));
            var longestCell = table.Rows.Max(row => Typeface.Width(row[column], TableSize));
            return 2 * CellGap + 0.5 + Max(longestWord, Min(WidestCell, longestCell));
        }

        var widths = table.Headers.Select(Wanted).ToArray();
        while (widths.Sum() > Width)
        {
            var widest = Array.IndexOf(widths, widths.Max());
            widths[widest] -= 1;
        }

        var spare = Min(MostSpareWidth, (Width - widths.Sum()) / widths.Length);
        return Array.ConvertAll(widths, width => width + spare);
    }

    private void AddFooters(Report report)
    {
        var title = Typeface.Wrap(report.Title, Width / 2, TableSize)[0];
        for (var i = 0; i < _document.PageCount; i++)
        {
            Open(_document.Pages[i]);
            FillContents(page: i + 1);
            var number = report.Locale.Write($"{report.Maker} · page {i + 1} of {_document.PageCount}");
            var numberLeft = Margin + Width - Typeface.Width(number, TableSize);
            _canvas.Write(title, Margin, FooterBaseline, TableSize, bold: false, Ink.Dark);
            _canvas.Write(number, numberLeft, FooterBaseline, TableSize, bold: false, Ink.Dark);
        }
    }

    private void Save(Stream stream)
    {
        _page?.Dispose();
        _page = null;
        _document.Save(stream, closeStream: false);
    }

    private void Open(PdfPage page)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        _page?.Dispose();
        _page = XGraphics.FromPdfPage(page);

        // The text is as wide on either paper, and stands in the middle.
        _page.TranslateTransform((_paper.Width - PageWidth) / 2, 0);
        _canvas = new(_page, _fonts, context);
    }

    private void NewPage() => NewPage(_paper.Width, _paper.Height);

    private void NewPage(double width, double height)
    {
        var page = _document.AddPage();
        page.Width = XUnit.FromPoint(width);
        page.Height = XUnit.FromPoint(height);
        _y = Margin;
        Open(page);
    }

    /// <summary>Starts a new page unless this height fits, and says whether it did.</summary>
    private bool Need(double height)
    {
        var breaks = _y + height > Foot && _y > Margin;
        if (breaks)
            NewPage();
        return breaks;
    }

    private void Fill(double x, double y, double width, double height, OxyColor colour) =>
        _page!.DrawRectangle(new XSolidBrush(PdfCanvas.Colour(colour)), x, y, width, height);

    private void Add(Block block)
    {
        switch (block)
        {
            case Block.Heading { Level: 2 } heading:
                _y += 12;
                Text(heading.Text, size: 12.5, bold: true, Ink.Blue);
                _pageOf[heading] = _document.PageCount;
                _document.Outlines.Add(heading.Text, _document.Pages[_document.PageCount - 1]);
                break;
            case Block.Contents contents:
                AddContents(contents);
                break;
            case Block.Equation equation:
                Text(equation.Text, ValueSize, bold: false, Ink.Blue, indent: 16);
                break;
            case Block.Heading heading:
                _y += 5;
                Text(heading.Text, size: 9.5, bold: true, Ink.Black);
                break;
            case Block.Paragraph paragraph:
                Text(paragraph.Text, TextSize, bold: false, Ink.Black);
                break;
            case Block.Bullets bullets:
                AddBullets(bullets.Items);
                break;
            case Block.Values values:
                AddValues(values.Pairs);
                break;
            case Block.Table table:
                AddTable(table);
                break;
            case Block.Picture picture:
                AddFigure(picture.Figure);
                break;
        }
    }

    // In two columns. The page numbers follow once they are known.
    private void AddContents(Block.Contents contents)
    {
        const double gutter = 40;
        const double numberWidth = 18;
        const double columnWidth = (Width - gutter) / 2;
        _y += 5;
        Text(contents.Title, size: 9.5, bold: true, Ink.Black);
        var half = (contents.Sections.Count + 1) / 2;
        for (var i = 0; i < half; i++)
        {
            Need(ValueSize * Leading);
            var baseline = _y + ValueSize;
            for (var entry = i; entry < contents.Sections.Count; entry += half)
            {
                var section = contents.Sections[entry];
                var left = Margin + (entry < half ? 0 : columnWidth + gutter);
                var words = Typeface.Wrap(section.Words, columnWidth - 2 * numberWidth, ValueSize);
                _canvas.Write(section.Number, left, baseline, ValueSize, bold: false, Ink.Black);
                _canvas.Write(
                    words[0] + (words.Count > 1 ? "…" : ""),
                    left + numberWidth,
                    baseline,
                    ValueSize,
                    bold: false,
                    Ink.Black
                );
                _entries.Add((section, _document.PageCount, left + columnWidth, baseline));
            }

            _y += ValueSize * Leading;
        }
    }

    private void FillContents(int page)
    {
        foreach (var (section, _, right, baseline) in _entries.Where(entry => entry.Page == page))
        {
            var number = Invariant($"{_pageOf[section]}");
            _canvas.Write(
                number,
                right - Typeface.Width(number, ValueSize),
                baseline,
                ValueSize,
                bold: false,
                Ink.Black
            );
        }
    }

    private void AddBullets(IReadOnlyList<string> items)
    {
        foreach (var item in items)
        {
            Need(TextSize * Leading);
            _canvas.Write("•", Margin + 2, _y + TextSize, TextSize, bold: false, Ink.Black);
            Text(item, TextSize, bold: false, Ink.Black, indent: 12);
        }
    }

    // The first half goes down the left, and the rest down the right.
    private void AddValues(IReadOnlyList<(string Name, string Value)> pairs)
    {
        var half = (pairs.Count + 1) / 2;
        for (var i = 0; i < half; i++)
        {
            string[] cells = [pairs[i].Name, pairs[i].Value];
            if (i + half < pairs.Count)
                cells = [.. cells, pairs[i + half].Name, pairs[i + half].Value];
            Row(cells, ValueWidths, numeric: null, ValueSize, fill: i % 2 == 0 ? Stripe : null);
        }

        _y += 4;
    }

    private void AddTable(Block.Table table)
    {
        var widths = ColumnWidths(table);
        void Header() => Row([.. table.Headers], widths, table.Numeric, TableSize, Ink.Faint, bold: true);
        _y += 3;
        Text(table.Caption, CaptionSize, bold: true, Ink.Dark);
        Header();
        for (var i = 0; i < table.Rows.Count; i++)
            Row(table.Rows[i], widths, table.Numeric, TableSize, fill: i % 2 == 1 ? Stripe : null, onNewPage: Header);
        _y += 8;
    }

    private double FullHeight(PrintedFigure figure) =>
        Min(Width / Figure.Width * figure.Height(), Foot - Margin - 2 * HeadingHeight);

    // A figure shrinks a little rather than leave more than half of a page blank.
    private double LeastHeight(PrintedFigure figure)
    {
        const double leastShare = 0.8;
        var full = FullHeight(figure);
        var halfAPage = (Foot - Margin) / 2;
        return Min(full, Max(leastShare * full, halfAPage));
    }

    private void AddFigure(PrintedFigure figure)
    {
        Need(LeastHeight(figure));
        var pixels = figure.Height();
        var scale = Min(FullHeight(figure), Foot - _y) / pixels;
        _canvas.Draw(figure, Margin, _y, scale);
        _y += scale * pixels;
    }

    private void Text(string text, double size, bool bold, OxyColor colour, double indent = 0)
    {
        foreach (var line in Typeface.Wrap(text, Width - indent, size, bold))
        {
            Need(size * Leading);
            _canvas.Write(line, Margin + indent, _y + size, size, bold, colour);
            _y += size * Leading;
        }

        _y += 3;
    }

    // A row stays whole unless it is taller than a page.
    private void Row(
        string[] cells,
        double[] widths,
        IReadOnlyList<bool>? numeric,
        double size,
        OxyColor? fill,
        bool bold = false,
        Action? onNewPage = null
    )
    {
        var lines = cells.Select((cell, i) => Typeface.Wrap(cell, widths[i] - 2 * CellGap, size, bold)).ToList();
        var count = lines.Max(cell => cell.Count);
        var step = size * RowLeading;
        for (var line = 0; line < count; line++)
        {
            var linesTogether = line == 0 ? Min(count, TallRow) : 1;
            if (Need(step * linesTogether))
                onNewPage?.Invoke();
            if (fill is { } colour)
                Fill(Margin, _y, widths.Sum(), step + 0.2, colour);
            var baseline = _y + 1.12 * size;
            for (var i = 0; i < cells.Length; i++)
            {
                // A header's cells stand on its last line.
                var blankLines = bold ? count - lines[i].Count : 0;
                var text = lines[i].ElementAtOrDefault(line - blankLines) ?? "";
                var cellLeft = Margin + widths.Take(i).Sum();
                var inset = numeric?[i] == true ? widths[i] - CellGap - Typeface.Width(text, size, bold) : CellGap;
                _canvas.Write(text, cellLeft + inset, baseline, size, bold, Ink.Black);
            }

            _y += step;
        }
    }
}
