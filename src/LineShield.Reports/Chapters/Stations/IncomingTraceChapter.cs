using Row = LineShield.Stations.IncomingSurgeSample;

namespace LineShield.Reports;

/// <summary>The waveforms of one surge in a yard.</summary>
internal sealed class IncomingTraceChapter(List<Row> rows) : DrawnChapter<Row>(rows)
{
    public override Message Title => $"Waveforms in the yard";

    public override IEnumerable<Message> References => [Sources.Simulated];

    protected override IEnumerable<Message> Method => [IncomingSurgeChapter.Circuit];

    public override List<Func<Figure?>> Figures(StudyContext context) => [() => TraceFigures.Of(Rows)];
}
