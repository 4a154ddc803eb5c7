using System.Globalization;

namespace LineShield.Reports;

/// <summary>A report as a workbook: a summary, and a sheet for each table with all of its columns.</summary>
internal static class WorkbookReport
{
    public static void Write(ReportContent content, Stream stream, StudyContext context)
    {
        var locale = content.Locale;
        using var book = new XlsxWriter(stream, context.Cancellation);
        book.Add(new(locale.Write($"Summary"), Summary(content), PrintedColumns: 2) { IsTable = false });
        var sheets = content.Chapters.SelectMany(chapter => chapter.Sheets());
        foreach (var (title, printed, others) in sheets)
            book.Add(new(locale.Sentence(title), Rows([.. printed, .. others], locale), printed.Count));
        book.Finish();
    }

    private static List<object?[]> Summary(ReportContent content)
    {
        var locale = content.Locale;
        IEnumerable<object?[]> Under(Message name, IEnumerable<object> texts) =>
            texts.Select(locale.Sentence).Distinct().Select(text => new object?[] { locale.Sentence(name), text });
        return
        [
            .. Under($"Title", [content.Title]),
            .. content.TitleBlock().Select(pair => new object?[] { pair.Name, pair.Value }),
            .. Under($"Scope", content.Options.Scope),
            .. Under($"Findings", content.Findings()),
            .. Under($"Conclusion", content.Options.Conclusion),
            .. Under($"Warnings", content.Warnings()),
            .. Under($"Input files", content.Files().Select(file => $"{file.Name}, SHA-256 {file.Sha256}")),
            .. Under($"Basis of the calculation", [ReportContent.Standing]),
            .. Under($"References", content.References()),
        ];
    }

    private static List<object?[]> Rows(List<Column> columns, ReportLocale locale)
    {
        object? Cell(Column column, int row) =>
            column.Values[row] is null ? null
            : column.WithUnit(row) is Measure measure ? Number(measure, withUnit: column.Values[row] is Measure, locale)
            : locale.Sentence(column.Cell(row));

        var rows = columns[0].Values.Select((_, row) => columns.Select(column => Cell(column, row)).ToArray());
        return
        [
            [.. columns.Select(column => column.Label(locale))],
            .. rows,
        ];
    }

    // The cell keeps every digit, and shows those of the report.
    private static object Number(Measure measure, bool withUnit, ReportLocale locale)
    {
        var value = locale.Factor(measure.Unit) * measure.Value;
        if (double.IsInfinity(value) || double.IsNaN(value))
            return locale.Sentence(measure);

        var shown = Digits.Write(value, locale.FormatOf(measure), NumberFormatInfo.InvariantInfo);
        var decimals = shown.SkipWhile(letter => letter != '.').Skip(1).Count();
        var whole = measure.Unit == Unit.Money ? "#,##0" : "0";
        var format =
            shown.Contains('e') ? "0.00E+00"
            : decimals == 0 ? whole
            : $"{whole}.{new string('0', decimals)}";
        return new XlsxNumber(value, withUnit ? $"{format}\" {locale.Symbol(measure.Unit)}\"" : format);
    }
}
