using Row = LineShield.Substations.FailingStroke;

namespace LineShield.Reports;

/// <summary>Where the strokes that reach equipment come down.</summary>
internal sealed class FailingStrokeChapter(List<Row> rows) : DrawnChapter<Row>(rows)
{
    public override Message Title => $"Failing strokes";

    public override IEnumerable<Message> References => [Sources.Molina];

    protected override IEnumerable<Message> Method => [YardMethods.Leaders];

    public override List<Func<Figure?>> Figures(StudyContext context) => YardMethods.Plans(Rows, context);
}
