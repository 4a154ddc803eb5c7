using Row = LineShield.Overvoltages.LineConstantResult;

namespace LineShield.Reports;

/// <summary>The sequence constants of a circuit.</summary>
internal sealed class LineConstantChapter(List<Row> rows) : StudyChapter<Row>(rows)
{
    public override Message Title => $"Line constants";

    protected override IEnumerable<Message> Method =>
        [
            Say(
                $"The constants are those of Carson's equations for a transposed circuit, with the shield wires "
                    + $"earthed."
            ),
        ];

    protected override string[] Names => [nameof(Row.Tower), nameof(Row.Circuit)];

    protected override string[] Inputs =>
        [nameof(Row.Frequency), nameof(Row.SoilResistivity), nameof(Row.DeepSoilResistivity)];

    protected override string[] Results =>
        [nameof(Row.R1), nameof(Row.L1), nameof(Row.C1), nameof(Row.R0), nameof(Row.L0), nameof(Row.C0)];

    protected override string Headline => nameof(Row.L1);

    // They are inputs to other studies, and decide nothing.
    public override IEnumerable<Message> Findings(IReadOnlyList<object> piped, StudyContext context) => [];
}
