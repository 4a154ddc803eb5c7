using Row = LineShield.Overvoltages.SwitchingRiskResult;

namespace LineShield.Reports;

/// <summary>The risk that gaps flash over when a line is switched.</summary>
internal sealed class SwitchingRiskChapter(List<Row> rows) : StudyChapter<Row>(rows)
{
    public override Message Title => $"Switching risk";

    public override IEnumerable<Message> References => [Sources.Notes, Sources.Iec60071];

    protected override IEnumerable<Message> Method =>
        [
            Say(
                $"The statistical method follows IEC 60071-2. The overvoltages are normal and cut at three deviations, "
                    + $"unless they are given as peaks. They are integrated against all gaps in parallel, whose strength is "
                    + $"corrected for altitude."
            ),
        ];

    protected override string[] Names => [nameof(Row.Tower), nameof(Row.Circuit)];

    protected override string[] Inputs =>
        [
            nameof(Row.ClosingResistor),
            nameof(Row.Controlled),
            nameof(Row.ArresterRating),
            nameof(Row.HighestVoltage),
            nameof(Row.Ue2),
            nameof(Row.StandardDeviation),
            nameof(Row.Gap),
            nameof(Row.GapFactor),
            nameof(Row.TargetRisk),
            nameof(Row.TargetSafetyFactor),
            nameof(Row.Clearance),
            nameof(Row.Length),
            nameof(Row.GapCount),
            nameof(Row.Altitude),
            nameof(Row.OperationsPerYear),
        ];

    protected override string[] Results => [nameof(Row.U50), nameof(Row.Risk), nameof(Row.AnnualRisk)];

    protected override string[] Details =>
        [
            nameof(Row.Mean),
            nameof(Row.Maximum),
            nameof(Row.U90),
            nameof(Row.SafetyFactor),
            nameof(Row.DeterministicSafetyFactor),
        ];

    protected override string Headline => nameof(Row.Risk);

    public override List<Func<Figure?>> Figures(StudyContext context) => Each(Rows, RiskFigures.Of);

    protected override Message Sentence(Row row) =>
        Paragraph(
            Say($"Gaps of {row.Clearance.In(Unit.Metre)} have a switching risk of {row.Risk} per operation."),
            row.AnnualRisk is null ? null : Say($"That is {row.AnnualRisk} a year.")
        );
}
