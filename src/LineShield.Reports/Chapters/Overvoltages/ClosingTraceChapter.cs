using Row = LineShield.Transients.SwitchingSample;

namespace LineShield.Reports;

/// <summary>The waveforms of one operation.</summary>
internal sealed class ClosingTraceChapter(List<Row> rows) : DrawnChapter<Row>(rows)
{
    public override Message Title =>
        Rows[0].Operation == Transients.SwitchingOperation.FaultInitiation
            ? Say($"Fault waveforms")
            : Say($"Closing waveforms");

    public override IEnumerable<Message> References => [Sources.Simulated];

    protected override IEnumerable<Message> Method => [ClosingChapter.Modes];

    public override List<Func<Figure?>> Figures(StudyContext context) => [() => TraceFigures.Of(Rows)];
}
