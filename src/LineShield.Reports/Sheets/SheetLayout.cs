namespace LineShield.Reports;

/// <summary>Where the parts of a sheet go on one paper at one scale. Sizes are in pixels.</summary>
internal sealed class SheetLayout
{
    /// <summary>Round the drawing, for its coordinates and the scale bar.</summary>
    public static readonly OxyThickness Margins = new(left: 96, top: 12, right: 12, bottom: 84);

    private const double Border = 10 * Paper.PixelsPerMillimetre;

    private SheetLayout(SheetContent content, SidePanel side, ReportOptions options, Paper paper, DrawingScale scale)
    {
        (Paper, Scale, ColumnWidth) = (paper, scale, side.Width);
        Title = options.Title ?? options.Locale().Sentence(content.Title);
        Size = new(paper.Width * Paper.PixelsPerMillimetre, paper.Height * Paper.PixelsPerMillimetre);
        Frame = new(Border, Border, Size.Width - 2 * Border, Size.Height - 2 * Border);
        TitleBlock = new(Title, options, paper, scale, side.Width);
        Columns = side.Columns(Frame.Height - TitleBlock.Height - SidePanel.Padding);

        var left = Frame.Width - Columns.Count * side.Width;
        Drawing = new(Frame.Left, Frame.Top, Max(0, left), Frame.Height);
        var extent = content.Extent;
        var length = (left - Margins.Left - Margins.Right) / scale.PixelsPerMetre;
        var width = (Frame.Height - Margins.Top - Margins.Bottom) / scale.PixelsPerMetre;
        InSight = Plot.Centred(extent.X, extent.Y, length, width);
        Fits = length >= extent.Length && width >= extent.Width && left >= Frame.Width / 3;
    }

    public string Title { get; }

    public Paper Paper { get; }

    public DrawingScale Scale { get; }

    public OxySize Size { get; }

    public OxyRect Frame { get; }

    /// <summary>With its margins.</summary>
    public OxyRect Drawing { get; }

    /// <summary>In metres.</summary>
    public Plot InSight { get; }

    public TitleBlock TitleBlock { get; }

    public List<List<SidePanel.Item>> Columns { get; }

    public double ColumnWidth { get; }

    private bool Fits { get; }

    /// <summary>With no scale it is the largest usual one that fits, and with no paper the smallest. Nothing is cut off.</summary>
    public static SheetLayout Of(SheetContent content, ReportOptions options)
    {
        var side = new SidePanel(content, options.Locale());
        SheetLayout? First(IEnumerable<Paper> papers, IEnumerable<DrawingScale> scales) =>
            papers
                .SelectMany(_ => scales, (paper, scale) => new SheetLayout(content, side, options, paper, scale))
                .FirstOrDefault(layout => layout.Fits);

        var usual = DrawingScale.Usual(options.Units).ToList();
        var given = options.Paper is null ? null : Paper.Named(options.Paper);
        var larger = (given ?? Paper.Smallest(options.Units)).AndLarger.ToList();
        List<Paper> papers = given is null ? larger : [given];
        List<DrawingScale> scales = options.Scale is { } ratio ? [new(ratio)] : usual;
        if (First(papers, scales) is { } found)
            return found;

        string?[] remedies =
        [
            First([papers[^1]], usual) is { } smaller ? Invariant($"-Scale {smaller.Scale.Ratio}") : null,
            First(larger, scales) is { } other ? $"-Paper {other.Paper.Name}" : null,
        ];
        var remedy = remedies.Any(each => each is not null)
            ? $"Give {string.Join(" or ", remedies.OfType<string>())}."
            : "Give a larger Paper, or write a DXF.";
        throw InputException.Conflict(
            options.Scale is null ? nameof(Paper) : nameof(Scale),
            $"The drawing of {content.Extent.Length:0} by {content.Extent.Width:0} m and its schedules do not fit on {papers[^1].Name}. {remedy}"
        );
    }
}
