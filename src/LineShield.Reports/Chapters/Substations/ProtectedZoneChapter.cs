using Row = LineShield.Substations.ProtectedZoneResult;

namespace LineShield.Reports;

/// <summary>What a yard protects at each height.</summary>
internal sealed class ProtectedZoneChapter(List<Row> rows) : StudyChapter<Row>(rows)
{
    public override Message Title => $"Protected zones";

    public override IEnumerable<Message> References => YardMethods.SourcesOf(Rows.Select(row => row.Standard));

    protected override IEnumerable<Message> Method =>
        [
            Paragraph([
                .. YardMethods.Followed(Rows.Select(row => row.Standard)),
                Say(
                    $"A point is protected when no sphere of the radius can touch it without cutting the ground or a shield."
                ),
            ]),
        ];

    protected override string[] Names => [nameof(Row.Substation)];

    protected override string[] Inputs =>
        [
            nameof(Row.Height),
            nameof(Row.Standard),
            nameof(Row.ProtectionClass),
            nameof(Row.StrikingDistance),
            nameof(Row.GroundFactor),
            nameof(Row.Current),
        ];

    protected override string[] Results => [nameof(Row.Radius), nameof(Row.Area)];

    protected override string Headline => nameof(Row.Area);

    protected override bool LowestGoverns => true;

    public override List<Func<Figure?>> Figures(StudyContext context) => YardMethods.Plans(Rows, context);

    protected override Message Finding(int row, StudyContext context)
    {
        var zone = Rows[row];
        return $"At a height of {zone.Height.In(Unit.Metre)}, {zone.Area.In(Unit.SquareMetre)} of {zone.Substation} is protected "
            + $"from a sphere of {zone.Radius.In(Unit.Metre)} ({zone.BasisWords}).";
    }
}
