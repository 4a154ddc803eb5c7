using Row = LineShield.Lines.LineOutageResult;

namespace LineShield.Reports;

/// <summary>The totals of lines, with their worst structures.</summary>
internal sealed class LineChapter(List<Row> rows) : StudyChapter<Row>(rows)
{
    private const double Half = 0.5;

    // A structure stands out where its share is this many times an even one.
    private const double StandsOut = 1.05;

    public override Message Title => $"Line totals";

    public override IEnumerable<InputFile> Files => Rows.SelectMany(row => row.Files ?? Enumerable.Empty<InputFile>());

    public override IEnumerable<Message> References =>
        LightningMethods
            .SourcesOf(Rows.Select(row => row.Method))
            .Concat(Rows.Any(row => row.PollutionRate is not null) ? [Sources.GomezFlores] : []);

    protected override IEnumerable<Message> Method =>
        [
            Paragraph(
                Say($"Each structure's rate is weighted by the length of line that it stands for."),
                Rows.All(row => row.PValue is null)
                    ? null
                    : Say($"A record is consistent where its two-sided Poisson probability is 5 % or more."),
                Rows.All(row => row.Uncertainty is null)
                    ? null
                    : Say(
                        $"The limits are the prediction over and times the stated uncertainty, and a record is tested against the nearest value between them."
                    ),
                Rows.All(row => row.RouteProfile.Count == 0)
                    ? null
                    : Say(
                        $"The shielding and the flash count follow the real ground, in cross-sections along each span."
                    )
            ),
            .. LightningMethods.Described(Rows.Select(row => row.Method)),
            .. LightningMethods.Duty(Rows.Select(row => row.ArresterOverloadRate)),
        ];

    protected override string[] Names => [nameof(Row.Line), nameof(Row.Section), nameof(Row.Circuit)];

    protected override string[] Inputs =>
        [
            nameof(Row.Method),
            nameof(Row.Length),
            nameof(Row.TowerCount),
            nameof(Row.ObservedOutages),
            nameof(Row.Years),
            nameof(Row.Uncertainty),
        ];

    protected override string[] Results =>
        [
            nameof(Row.OutagesPerYear),
            nameof(Row.OutageRate),
            nameof(Row.ArresterOverloadsPerYear),
            nameof(Row.RequiredArresterClass),
        ];

    protected override string[] Details =>
        [
            .. HasBothCauses ? new[] { nameof(Row.LightningRate), nameof(Row.PollutionRate) } : [],
            nameof(Row.OutageRateLower),
            nameof(Row.OutageRateUpper),
            nameof(Row.ShieldingFlashoverRate),
            nameof(Row.BackflashRate),
            nameof(Row.InducedFlashoverRate),
            nameof(Row.MultiCircuitRate),
            nameof(Row.ArresterOverloadRate),
            nameof(Row.TargetOverloadRate),
            nameof(Row.ExpectedOutages),
            nameof(Row.PValue),
        ];

    protected override string Headline => nameof(Row.OutageRate);

    private bool HasBothCauses => Rows.Any(row => row.PollutionRate is not null);

    public override List<Func<Figure?>> Figures(StudyContext context) => Each(Rows, RouteFigure.Of);

    public override IEnumerable<Sheet> Sheets() =>
        base.Sheets()
            .Concat(
                Rows.Where(row => row.Sections.Count > 1)
                    .Take(MostApart)
                    .Select(row => new Sheet($"Record by section", SectionColumns(row), []))
            );

    protected override Column Read(string name) =>
        name == nameof(Row.PValue) ? base.Read(name).InPercent() : base.Read(name);

    protected override Message SubjectOf(int row)
    {
        var name = RouteFigure.NameOf(Rows[row].Line, Rows[row].Section);
        return Rows[row].Circuit is { } circuit ? Say($"{name}, circuit {circuit}") : name;
    }

    protected override void WriteResults(ReportPages pages)
    {
        base.WriteResults(pages);
        foreach (var row in Enumerable.Range(0, Min(Rows.Count, MostApart)).Where(row => Rows[row].Sections.Count > 1))
        {
            var columns = SectionColumns(Rows[row]);
            pages.Table($"{NameOf(row)}: the record by section", [columns[0]], [.. columns.Skip(1)]);
        }

        foreach (var row in Enumerable.Range(0, Min(Rows.Count, MostApart)).Where(row => Rows[row].Worst.Count > 0))
        {
            // Each cause counts its distances from the first structure that it has.
            var coversAll = Rows[row].WarningIds?.Contains(nameof(WarningId.CausesCoverDifferentLengths)) != true;
            new StructuresChapter([.. Rows[row].Worst]).WriteTable(
                pages,
                $"{NameOf(row)}: the worst structures",
                hasDistances: coversAll
            );
        }
    }

    protected override Message Finding(int row, StudyContext context)
    {
        var line = Rows[row];
        var causes = line switch
        {
            { PollutionRate: null } => Say($"lightning alone"),
            { LightningRate: null } => Say($"pollution alone"),
            _ => Say($"lightning and pollution"),
        };
        var total = Say(
            $"{NameOf(row)} ({line.Length.In(Unit.Kilometre)}) has {line.OutagesPerYear} outages a year from {causes}, "
                + $"or {line.OutageRate.In(Unit.LineRate).Number} per {Measure.Per(Unit.LineRate)}."
        );
        return Paragraph(
            total,
            Concentration(line),
            Record(line),
            Misfits(line),
            LightningMethods.Overloads(line.ArresterOverloadRate, line.TargetOverloadRate, line.RequiredArresterClass),
            line.Complete ? null : Say($"THE TOTAL IS INCOMPLETE.")
        );
    }

    // The fewest structures that cause half of the outages, of those that stand out.
    private static Message? Concentration(Row line)
    {
        var shares = line.Worst.GroupBy(
            each => each.Name,
            (name, causes) => (Name: name, Share: causes.Sum(each => each.Share))
        );
        var outstanding = shares
            .Where(each => each.Share * line.TowerCount > StandsOut)
            .OrderByDescending(each => each.Share)
            .ToList();
        var count = 0;
        var share = 0.0;
        while (count < outstanding.Count && share < Half)
        {
            share += outstanding[count].Share;
            count++;
        }

        var percent = (100 * share).In(Unit.Percent);
        return count switch
        {
            0 => null,
            1 => Say($"{outstanding[0].Name} alone causes {percent:0} of them."),
            _ => Say(
                $"{count} of its {line.TowerCount} structures, led by {outstanding[0].Name}, cause {percent:0} of them."
            ),
        };
    }

    private static List<Column> SectionColumns(Row line)
    {
        List<Lines.SectionRecord> sections = [.. line.Sections];
        return
        [
            new(new Term(nameof(Row.Section)), [.. sections.Select(section => section.Name)]),
            new($"consistent", sections.Select(section => section.Consistent ? Say($"yes") : Say($"NO"))),
            new($"from", sections.Select(section => (object?)section.From), Unit.Kilometre),
            new($"to", sections.Select(section => (object?)section.To), Unit.Kilometre),
            Properties.Named(sections, nameof(Row.ExpectedOutages)),
            Properties.Named(sections, nameof(Row.ObservedOutages)),
            Properties.Named(sections, nameof(Row.PValue)).InPercent(),
        ];
    }

    private static Message? Misfits(Row line) =>
        line.Sections.Where(section => !section.Consistent).OrderBy(section => section.PValue).FirstOrDefault()
            is { } worst
        && line.Sections.Count > 1
            ? Say(
                $"The section that fits least is {worst.Name}, with {worst.ObservedOutages} trips against {worst.ExpectedOutages:G2} expected."
            )
            : null;

    private static Message? Record(Row line) =>
        line.Consistent switch
        {
            true => Say($"The record of {line.ObservedOutages} in {line.Years} years is consistent with that."),
            false => Say($"The record of {line.ObservedOutages} in {line.Years} years is NOT consistent with that."),
            null => null,
        };
}
