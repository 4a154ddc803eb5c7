using Row = LineShield.Substations.LayoutResult;

namespace LineShield.Reports;

/// <summary>First layouts of wires or masts.</summary>
internal sealed class LayoutChapter(List<Row> rows) : StudyChapter<Row>(rows)
{
    public override Message Title => $"Shielding layout";

    public override IEnumerable<Message> References => [Sources.Molina];

    protected override IEnumerable<Message> Method => [YardMethods.Curves];

    protected override string[] Inputs =>
        [
            nameof(Row.WireCount),
            nameof(Row.MastCount),
            nameof(Row.EdgeWires),
            nameof(Row.Length),
            nameof(Row.Width),
            nameof(Row.EquipmentHeight),
            nameof(Row.Years),
            nameof(Row.ThunderDays),
            nameof(Row.Model),
            nameof(Row.GroundFlashDensity),
        ];

    protected override string[] Results =>
        [nameof(Row.EffectiveHeight), nameof(Row.Height), nameof(Row.ProtectedDistance), nameof(Row.Spacing)];

    protected override string Headline => nameof(Row.EffectiveHeight);

    public override List<Func<Figure?>> Figures(StudyContext context) => YardMethods.Plans(Rows, context);

    protected override Message? SubjectOf(int row) => null;

    protected override Message Sentence(Row row)
    {
        if (row.EffectiveHeight == 0)
            return $"By the design curves, which ignore the edges, the yard needs no shield for {row.Years} years between failures.";
        return $"By the design curves, which ignore the edges, the shields must stand {row.EffectiveHeight.In(Unit.Metre)} "
            + $"above the equipment for {row.Years} years between failures.";
    }
}
