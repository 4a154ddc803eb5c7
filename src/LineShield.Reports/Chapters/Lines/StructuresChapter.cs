using Row = LineShield.Lines.StructureOutage;

namespace LineShield.Reports;

/// <summary>The parts of structures in a line's outages.</summary>
internal sealed class StructuresChapter(List<Row> rows) : StudyChapter<Row>(rows)
{
    private const string Stretch = nameof(Tower.Stretch);

    public override Message Title => $"Structures";

    protected override IEnumerable<Message> Method =>
        [Say($"Each structure has the outages of its own span, and a share of the line's.")];

    protected override string[] Names => [nameof(Row.Name), nameof(Row.Cause)];

    protected override string[] Inputs => [nameof(Row.Distance), Stretch, nameof(Row.FootingResistance)];

    protected override string[] Results =>
        HasPollution
            ? [nameof(Row.OutageRate), nameof(Row.Share)]
            : [nameof(Row.OutageRate), nameof(Row.OutagesPerYear), nameof(Row.Share)];

    protected override string Headline => nameof(Row.OutageRate);

    private static Message Overlap =>
        $"A structure's pollution rate is that of it alone. Strings that get wet together make one outage, so these rates "
        + $"add up to more than the line's, and only the shares add up.";

    private bool HasPollution => Rows.Any(row => row.Cause == Lines.OutageCause.Pollution);

    public override WorkedCase? Worked(StudyContext context) => null;

    /// <summary>As a part of another chapter.</summary>
    public void WriteTable(ReportPages pages, Message caption, bool hasDistances)
    {
        var causes = Table.Names.Where(column => column.Name == nameof(Row.Cause));
        var names = Inputs.Concat(Results).Where(name => name != nameof(Row.Distance) || hasDistances);
        pages.Table(caption, [Read(nameof(Row.Name)), .. causes], Applying(names));
        if (HasPollution)
            pages.Paragraph(Overlap);
    }

    protected override Column Read(string name) =>
        name switch
        {
            nameof(Row.Share) => base.Read(name).InPercent(),
            Stretch => new(Say($"length that it stands for"), Rows.Select(StretchOf), Unit.Metre),
            _ => base.Read(name),
        };

    // A pollution result may be of a length that was given to the study.
    private static object? StretchOf(Row row) => row.Cause == Lines.OutageCause.Lightning ? row.Tower?.Stretch : null;
}
