using LineShield.Transients;
using Row = LineShield.Transients.SwitchingResult;

namespace LineShield.Reports;

/// <summary>The overvoltages of closing a breaker onto a line, or of a fault on it.</summary>
internal sealed class ClosingChapter(List<Row> rows) : StudyChapter<Row>(rows)
{
    public static Message Modes =>
        $"A transposed line is three travelling-wave modes, fed by an emf behind a resistance and an inductance. "
        + $"Skin effect and corona are left out, which errs on the high side. "
        + $"One per unit is the crest of the highest voltage to earth.";

    public override Message Title =>
        Rows.All(row => row.Operation == SwitchingOperation.Closing)
            ? Say($"Closing overvoltages")
            : Say($"Overvoltages of switching and faults");

    public override IEnumerable<Message> References => [Sources.Simulated];

    protected override IEnumerable<Message> Method
    {
        get
        {
            yield return Modes;
            if (Rows.Any(row => row.ConstantLosses))
                yield return $"With constant losses, the line keeps its power-frequency constants at every frequency.";
            if (Rows.Any(row => !row.ConstantLosses))
            {
                yield return $"The losses rise with frequency in the tower's soil, by images at a complex depth. "
                    + $"The constants shown are those at the power frequency.";
            }

            if (Rows.Any(row => row.Operation != SwitchingOperation.Closing))
            {
                yield return $"Single-pole reclosing and a fault start from the steady state, "
                    + $"with the same source at each end of the line.";
            }
        }
    }

    protected override string[] Names => [nameof(Row.Tower), nameof(Row.Circuit)];

    protected override string[] Inputs =>
        [
            nameof(Row.Operation),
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
            nameof(Row.ConstantLosses),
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
            nameof(Row.FaultUe2),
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
            Finding(row),
            row.Ue2 is null ? null : Say($"Over {row.Shots} shots, Ue2 is {row.Ue2.In(Unit.PerUnit)}."),
            row.FaultUe2 > row.Ue2 ? Say($"A fault gives {row.FaultUe2.In(Unit.PerUnit)}, and so governs.") : null
        );

    private static Message Finding(Row row)
    {
        var length = row.Length.In(Unit.Kilometre);
        var peak = row.Maximum.In(Unit.PerUnit);
        return row.Operation switch
        {
            SwitchingOperation.SinglePoleReclosing => Say($"Single-pole reclosing on {length} gives up to {peak}."),
            SwitchingOperation.FaultInitiation => Say($"A fault in the middle of {length} gives up to {peak}."),
            _ => Say($"Closing onto {length} gives up to {peak}."),
        };
    }
}
