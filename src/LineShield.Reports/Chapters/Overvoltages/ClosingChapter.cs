using LineShield.Transients;
using Row = LineShield.Transients.SwitchingResult;

namespace LineShield.Reports;

/// <summary>The overvoltages of closing a breaker onto a line.</summary>
internal sealed class ClosingChapter(List<Row> rows) : StudyChapter<Row>(rows)
{
    public static Message Modes =>
        $"A transposed line is three travelling-wave modes with their power-frequency constants, fed by an emf behind a "
        + $"resistance and an inductance. Skin effect and corona are left out, which errs on the high side. "
        + $"One per unit is the crest of the highest voltage to earth.";

    public override Message Title => $"Closing overvoltages";

    public override IEnumerable<Message> References => [Sources.Simulated];

    protected override IEnumerable<Message> Method => [Modes];

    protected override string[] Names => [nameof(Row.Tower), nameof(Row.Circuit)];

    protected override string[] Inputs =>
        [
            nameof(Row.HighestVoltage),
            nameof(Row.Frequency),
            nameof(Row.Length),
            nameof(Row.ClosingResistor),
            nameof(Row.InsertionTime),
            nameof(Row.Controlled),
            nameof(Row.ArresterRating),
            nameof(Row.TrappedCharge),
            nameof(Row.ShuntCompensation),
            nameof(Row.ReactorPosition),
            nameof(Row.ShortCircuitPower),
            nameof(Row.SourceInductance),
            nameof(Row.SourceResistance),
            nameof(Row.R1),
            nameof(Row.L1),
            nameof(Row.C1),
            nameof(Row.R0),
            nameof(Row.L0),
            nameof(Row.C0),
            nameof(Row.Shots),
            nameof(Row.PoleSpan),
            nameof(Row.Seed),
        ];

    protected override string[] Results =>
        [
            nameof(Row.Mean),
            nameof(Row.StandardDeviation),
            nameof(Row.Ue2),
            nameof(Row.Maximum),
            nameof(Row.PhaseToPhaseMaximum),
            nameof(Row.ArresterEnergy),
        ];

    protected override string[] Details =>
        [
            nameof(Row.PhaseToPhaseMean),
            nameof(Row.PhaseToPhaseDeviation),
            nameof(Row.ClosingTime),
            nameof(Row.TimeStep),
            nameof(Row.Duration),
        ];

    protected override string Headline => nameof(Row.Maximum);

    public override List<Func<Figure?>> Figures(StudyContext context) =>
        Each(Rows, row => TraceFigures.Of(SwitchingSimulation.RepeatWorst(row, context).Trace()));

    protected override Message Sentence(Row row) =>
        Paragraph(
            Say($"Closing onto {row.Length.In(Unit.Kilometre)} gives up to {row.Maximum.In(Unit.PerUnit)}."),
            row.Ue2 is null ? null : Say($"Over {row.Shots} shots, Ue2 is {row.Ue2.In(Unit.PerUnit)}.")
        );
}
