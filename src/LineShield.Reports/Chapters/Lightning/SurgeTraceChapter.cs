using Row = LineShield.Transients.SurgeSample;

namespace LineShield.Reports;

/// <summary>The waveforms of one stroke.</summary>
internal sealed class SurgeTraceChapter(List<Row> rows) : DrawnChapter<Row>(rows)
{
    public override Message Title => $"Surge waveforms";

    public override IEnumerable<Message> References => [Sources.Simulated];

    protected override IEnumerable<Message> Method => [SurgeChapter.Waves];

    public override List<Func<Figure?>> Figures(StudyContext context) => [() => TraceFigures.Of(Rows)];
}
