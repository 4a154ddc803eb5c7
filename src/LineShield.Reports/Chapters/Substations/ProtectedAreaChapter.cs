using Row = LineShield.Substations.ProtectedAreaResult;

namespace LineShield.Reports;

/// <summary>What one mast or wire protects.</summary>
internal sealed class ProtectedAreaChapter(List<Row> rows) : StudyChapter<Row>(rows)
{
    public override Message Title => $"Protected area";

    public override IEnumerable<Message> References => [Sources.Molina];

    protected override IEnumerable<Message> Method => [YardMethods.Curves];

    protected override string[] Inputs =>
        [
            nameof(Row.EffectiveHeight),
            nameof(Row.WireLength),
            nameof(Row.Area),
            nameof(Row.Years),
            nameof(Row.ThunderDays),
            nameof(Row.Model),
            nameof(Row.GroundFlashDensity),
        ];

    protected override string[] Results =>
        [
            nameof(Row.ProtectedArea),
            nameof(Row.ProtectedDistance),
            nameof(Row.FailureRate),
            nameof(Row.YearsBetweenFailures),
            nameof(Row.SargentAngle),
        ];

    protected override string Headline => nameof(Row.ProtectedArea);

    protected override bool LowestGoverns => true;
}
