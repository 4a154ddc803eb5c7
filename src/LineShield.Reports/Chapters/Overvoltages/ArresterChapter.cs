using Row = LineShield.Arresters.ArresterResult;

namespace LineShield.Reports;

/// <summary>The arresters that a system may have.</summary>
internal sealed class ArresterChapter(List<Row> rows) : StudyChapter<Row>(rows)
{
    public static Message Rule =>
        $"An arrester's continuous voltage must reach the highest voltage to earth, and its rating the temporary overvoltage, "
        + $"corrected for its duration. The maker's curve of voltage against time governs.";

    public override Message Title => $"Choice of arresters";

    public override IEnumerable<Message> References => [Sources.Arresters];

    protected override IEnumerable<Message> Method =>
        [
            Paragraph(
                Rule,
                Say(
                    $"The protective levels are those of a generic arrester, and may be 14 % too low for the lightest classes."
                )
            ),
        ];

    protected override string[] Names => [nameof(Row.Tower), nameof(Row.Circuit), nameof(Row.Arrester)];

    protected override Column Verdict => Verdicts(row => row.Passed);

    protected override string[] Inputs =>
        [nameof(Row.HighestVoltage), nameof(Row.TemporaryOvervoltage), nameof(Row.Duration), nameof(Row.Class)];

    protected override string[] Results =>
        [
            nameof(Row.ContinuousVoltage),
            nameof(Row.LightningProtectiveLevel),
            nameof(Row.SwitchingProtectiveLevel),
            nameof(Row.ArresterChargeRating),
        ];

    protected override string[] Details => [nameof(Row.RequiredContinuousVoltage), nameof(Row.RequiredRating)];

    protected override string Headline => nameof(Row.LightningProtectiveLevel);

    protected override bool LowestGoverns => true;

    protected override Message Sentence(Row row) =>
        row.Passed
            ? Say(
                $"An arrester of class {row.Class} rated {row.Arrester.In(Unit.Kilovolt)} stands the system's voltages, and holds lightning to {row.LightningProtectiveLevel.In(Unit.Kilovolt)}."
            )
            : Say($"An arrester rated {row.Arrester.In(Unit.Kilovolt)} CANNOT STAND the system's voltages.");
}
