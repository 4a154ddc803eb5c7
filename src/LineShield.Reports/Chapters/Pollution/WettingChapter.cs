using Row = LineShield.Pollution.WettingResult;

namespace LineShield.Reports;

/// <summary>The strength of a deposit as it gets wet.</summary>
internal sealed class WettingChapter(List<Row> rows) : StudyChapter<Row>(rows)
{
    public override Message Title => $"Wetting";

    public override IEnumerable<Message> References => [Sources.GomezFlores];

    protected override IEnumerable<Message> Method =>
        [
            Say(
                $"A deposit takes up moisture over time, and the flashover voltage falls with its wetness (Gómez "
                    + $"Flores 2005)."
            ),
        ];

    protected override string[] Inputs =>
        [
            nameof(Row.Esdd),
            nameof(Row.RelativeHumidity),
            nameof(Row.Time),
            nameof(Row.DryFlashoverVoltage),
            nameof(Row.WetFlashoverConstant),
        ];

    protected override string[] Results => [nameof(Row.Moisture), nameof(Row.Wetness), nameof(Row.FlashoverVoltage)];

    protected override string Headline => nameof(Row.FlashoverVoltage);

    protected override bool LowestGoverns => true;
}
