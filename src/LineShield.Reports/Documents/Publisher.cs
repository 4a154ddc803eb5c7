using System.Text;

namespace LineShield.Reports;

/// <summary>
/// Writes diagrams and reports. Nothing else of this library is needed from outside, so it loads only when one is asked
/// for.
/// </summary>
internal static class Publisher
{
    private const string XmlDeclaration = "<?xml version=\"1.0\" encoding=\"utf-8\"?>";
    private const string SweepHint = "To plot properties against each other, give -X and -Y.";

    public static void Diagram(
        IReadOnlyList<object> rows,
        ReportOptions options,
        bool pdf,
        Stream stream,
        StudyContext context
    ) => Write(Only(rows, () => Chapters.FiguresOf(rows, context.Silent())), options, pdf, stream, context);

    /// <summary>As an element of a page.</summary>
    public static string Svg(Tower tower) =>
        SvgCanvas.Draw(TowerFigure.Of(tower).In(new ReportOptions().Locale()), id: "tower");

    /// <summary>A property's name in English words.</summary>
    public static string Words(string property) => new ReportOptions().Locale().Sentence(new Term(property));

    /// <summary>A yard's section as a figure. With no line it goes through the worst piece.</summary>
    public static void Section(
        IReadOnlyList<object> rows,
        Ends? line,
        ReportOptions options,
        bool pdf,
        Stream stream,
        StudyContext context
    )
    {
        var view = OnlyYard(rows, context);
        Write(SectionFigure.Of(view, view.Section(line, context.Silent())), options, pdf, stream, context);
    }

    public static void Sheet(
        IReadOnlyList<object> rows,
        bool isSection,
        Ends? line,
        ReportOptions options,
        bool pdf,
        Stream stream,
        StudyContext context
    )
    {
        var view = OnlyYard(rows, context);
        var content = isSection
            ? YardSheets.Section(view, view.Section(line, context.Silent()))
            : YardSheets.Plan(view);
        Write(new DrawingSheet(content, options, context), pdf, stream, context);
    }

    public static void Dxf(
        IReadOnlyList<object> rows,
        bool isSection,
        Ends? line,
        ReportOptions options,
        Stream stream,
        StudyContext context
    )
    {
        var view = OnlyYard(rows, context);
        Write(
            isSection
                ? YardDxf.Section(view, view.Section(line, context.Silent()), options)
                : YardDxf.Plan(view, options),
            stream
        );
    }

    private static YardView OnlyYard(IReadOnlyList<object> rows, StudyContext context)
    {
        List<Func<YardView?>> Views() =>
            YardViews.Of(rows, context.Silent()) is { Count: > 0 } views
                ? views
                : throw InputException.Conflict(
                    "InputObject",
                    $"DXF, sections and sheets with a Paper or Scale are for a substation and its results."
                );
        return Only(rows, Views);
    }

    private static T Only<T>(IReadOnlyList<object> rows, Func<List<Func<T?>>> drawings)
        where T : class
    {
        var kinds = rows.Select(row => row.GetType().Name).Distinct().ToList();
        if (kinds.Count > 1)
        {
            throw InputException.Conflict(
                "InputObject",
                $"A diagram shows one kind of thing, and {string.Join(", ", kinds)} were piped. "
                    + $"Export-StudyReport takes a mix."
            );
        }

        var figures = drawings();
        if (figures.Count == 0)
            throw InputException.Conflict("InputObject", $"A {kinds[0]} has no figure of its own. {SweepHint}");
        if (figures.Count > 1)
        {
            throw InputException.Conflict(
                "InputObject",
                $"The piped rows make {figures.Count} figures, and a diagram is one. "
                    + $"Pipe one case, or use Export-StudyReport. {SweepHint}"
            );
        }

        var figure = figures[0]();
        if (figure is null)
            throw InputException.Conflict("InputObject", $"This {kinds[0]} has nothing to draw.");
        return figure;
    }

    /// <summary>Each column is a name, the rows' values, and the kind of the property where it is known.</summary>
    public static void Sweep(
        Func<string, (string Name, object?[] Values, ColumnAttribute? Kind)> columnOf,
        string x,
        string[] y,
        string[] groupBy,
        ReportOptions options,
        bool pdf,
        Stream stream,
        StudyContext context
    )
    {
        Column Of(string typed)
        {
            var (name, values, kind) = columnOf(typed);
            return new(new Term(name), values, kind);
        }

        var figure = SweepFigure.Of(Of(x), [.. y.Select(Of)], [.. groupBy.Select(Of)], context);
        Write(figure, options, pdf, stream, context);
    }

    public static void Report(
        IReadOnlyList<object> rows,
        ReportOptions options,
        string extension,
        Stream stream,
        StudyContext context
    )
    {
        if (rows.FirstOrDefault(row => !Chapters.Takes(row.GetType())) is { } other)
        {
            throw new InputException(
                ErrorIds.IncompleteInput,
                "InputObject",
                $"A {other.GetType().Name} is no LineShield result, so no report was written. "
                    + $"Pipe the results themselves, before any Format-, Select-Object -Property or CSV step."
            );
        }

        var content = new ReportContent(rows, options, context);
        if (extension == ".xlsx")
        {
            WorkbookReport.Write(content, stream, context);
            return;
        }

        var report = new ReportBuilder(content, context).Build();
        if (extension == ".pdf")
            PdfReport.Write(report, stream, context);
        else
            Write(HtmlReport.Render(report, context.Cancellation), stream);
    }

    private static void Write(Figure figure, ReportOptions options, bool pdf, Stream stream, StudyContext context)
    {
        var titled = options.Title is null ? figure : figure with { Title = Verbatim(options.Title) };
        Write(titled.In(options.Locale()), pdf, stream, context);
    }

    private static void Write(IDrawing printed, bool pdf, Stream stream, StudyContext context)
    {
        if (pdf)
            PdfReport.Write(printed, stream, context);
        else
            Write($"{XmlDeclaration}\n{SvgCanvas.Draw(printed, id: "figure")}\n", stream);
    }

    private static void Write(string text, Stream stream)
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), bufferSize: 1 << 16, leaveOpen: true);
        writer.Write(text);
    }
}
