using Row = LineShield.Insulation.CfoResult;

namespace LineShield.Reports;

/// <summary>The strength of insulators, wood and air in series.</summary>
internal sealed class CombinedCfoChapter(List<Row> rows) : StudyChapter<Row>(rows)
{
    public override Message Title => $"Combined insulation";

    public override IEnumerable<Message> References => [Sources.Ieee1410];

    protected override IEnumerable<Message> Method =>
        [
            Say(
                $"The method follows IEEE Std 1410. The parts of each flashover path are added in order, and each "
                    + $"counts for less than it would alone."
            ),
        ];

    protected override string[] Inputs => [nameof(Row.Paths)];

    protected override string[] Results => [nameof(Row.Cfo), nameof(Row.WeakestPath), nameof(Row.Parts)];

    protected override string Headline => nameof(Row.Cfo);

    protected override bool LowestGoverns => true;

    protected override Message Sentence(Row row) =>
        $"The structure has a CFO of {row.Cfo.In(Unit.Kilovolt)}, along the path {row.WeakestPath}.";
}
