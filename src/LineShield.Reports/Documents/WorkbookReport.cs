namespace LineShield.Reports;

/// <summary>A report as a workbook: a summary, and a sheet with every column for each kind of result.</summary>
internal static class WorkbookReport
{
    public static void Write(ReportContent content, Stream stream, StudyContext context)
    {
        using var book = new XlsxWriter(stream, context.Cancellation);
        book.Add("Summary", Summary(content, context));
        void Sheet(string title, IReadOnlyList<object> rows, params Column[] first)
        {
            if (rows.Count == 0)
                return;
            var warnings = rows.Select(row =>
                (row as StudyResult)?.Raised?.Select(warning => content.Wording.Text($"{warning.Sentence}"))
            );
            var said = new Column(
                "Warnings",
                [.. warnings.Select(each => each is null ? null : string.Join(" ", each))]
            );
            book.Add(title, Rows(ReportPages.Shown([.. first, .. content.Wording.Columns(rows), said])));
        }

        void Parts<T>(string title, IEnumerable<T> owners, Func<T, IEnumerable<object>> partsOf)
        {
            var parts = owners
                .SelectMany(owner => partsOf(owner).Select(part => (Owner: (object?)owner, Part: part)))
                .ToList();
            Sheet(
                title,
                parts.ConvertAll(each => each.Part),
                new Column(typeof(T).Name, parts.ConvertAll(each => each.Owner))
            );
        }

        foreach (var (topic, rows) in content.Studies)
            Sheet(topic.Title, rows);

        var towers = content.Subjects.OfType<Tower>().ToList();
        var yards = content.Subjects.OfType<Substation>().ToList();
        Sheet("Towers", towers);
        Parts("Conductors", towers, tower => tower.Conductors);
        Parts("Electrodes", towers, tower => tower.Electrodes);
        Parts("Equipment", yards, yard => yard.Equipment);
        Parts("Masts", yards, yard => yard.Masts);
        Parts("Shield wires", yards, yard => yard.ShieldWires);
        Parts("Obstacles", yards, yard => yard.Obstacles);
        book.Finish();
    }

    private static List<object?[]> Summary(ReportContent content, StudyContext context)
    {
        static IEnumerable<object?[]> Under(string name, IEnumerable<string> texts) =>
            texts.Select(text => new object?[] { name, text });
        return
        [
            ["Title", content.Options.Title],
            .. content.TitleBlock().Select(pair => new object?[] { pair.Name, pair.Value }),
            .. Under("Scope", content.Options.Scope),
            .. Under("Finding", content.Findings(context)),
            .. Under("Conclusion", content.Options.Conclusion),
            .. Under("Warning", content.Warnings()),
            .. Under("Reference", References.Of(content.Studies.SelectMany(study => study.Rows))),
        ];
    }

    private static List<object?[]> Rows(List<Column> columns)
    {
        static object? Cell(Column column, int row) =>
            column.Values[row] is null or double or int or long or bool ? column.Values[row] : column.Text(row);
        var rows = Enumerable
            .Range(0, columns[0].Values.Count)
            .Select(row => columns.Select(column => Cell(column, row)).ToArray());
        return
        [
            [.. columns.Select(column => column.Label)],
            .. rows,
        ];
    }
}
