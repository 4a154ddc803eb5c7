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
        string? title,
        bool pdf,
        Stream stream,
        StudyContext context
    ) => Write(Only(rows, () => Figures.Of(rows, context)), title, pdf, stream, context);

    /// <summary>A yard's section as a figure. With no line it goes through the worst piece.</summary>
    public static void Section(
        IReadOnlyList<object> rows,
        Ends? line,
        string? title,
        bool pdf,
        Stream stream,
        StudyContext context
    )
    {
        var view = OnlyYard(rows, context);
        Write(SectionFigure.Of(view, view.Section(line, context.Silent())), title, pdf, stream, context);
    }

    public static void Dxf(
        IReadOnlyList<object> rows,
        bool isSection,
        Ends? line,
        string? title,
        Stream stream,
        StudyContext context
    )
    {
        var view = OnlyYard(rows, context);
        Write(
            isSection ? YardDxf.Section(view, view.Section(line, context.Silent()), title) : YardDxf.Plan(view, title),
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
                    $"DXF and sections are for a substation and its results."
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
            throw InputException.Conflict("InputObject", $"This {kinds[0]} has nothing to draw. {NeedOf(rows[0])}");
        return figure;
    }

    /// <summary>Each column is a name, the rows' values, and the kind of the property where it is known.</summary>
    public static void Sweep(
        Func<string, (string Name, object?[] Values, ColumnAttribute? Kind)> columnOf,
        string x,
        string[] y,
        string[] groupBy,
        string? title,
        bool pdf,
        Stream stream,
        StudyContext context
    )
    {
        Column Of(string typed)
        {
            var (name, values, kind) = columnOf(typed);
            return new(name, values, kind);
        }

        var figure = SweepFigure.Of(Of(x), [.. y.Select(Of)], [.. groupBy.Select(Of)], context);
        Write(figure, title, pdf, stream, context);
    }

    public static void Report(
        IReadOnlyList<object> rows,
        ReportOptions options,
        string extension,
        Stream stream,
        StudyContext context
    )
    {
        if (rows.FirstOrDefault(row => !ReportContent.Takes(row)) is { } other)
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

    private static string NeedOf(object row) =>
        row switch
        {
            Overvoltages.CoordinationResult =>
                "Give Test-InsulationCoordination both distances, and the winds or -VString.",
            Substations.LayoutResult => "Give Get-ShieldingLayout -EquipmentHeight.",
            Transients.SurgeResult { AlongLine: true } or Transients.SurgeResult { PerCircuit: true } =>
                "Give Invoke-SurgeSimulation -Trace.",
            Transients.SurgeResult => "No stroke flashes over: give Invoke-SurgeSimulation a -Current.",
            _ => "Draw each yard on its own.",
        };

    private static void Write(Figure figure, string? title, bool pdf, Stream stream, StudyContext context)
    {
        figure = figure with { Title = title ?? figure.Title };
        if (pdf)
            PdfReport.Write(figure, stream, context);
        else
            Write($"{XmlDeclaration}\n{SvgCanvas.Draw(figure, id: "figure")}\n", stream);
    }

    private static void Write(string text, Stream stream)
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), bufferSize: 1 << 16, leaveOpen: true);
        writer.Write(text);
    }
}
