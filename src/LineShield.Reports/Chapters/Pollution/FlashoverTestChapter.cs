using Row = LineShield.Pollution.FlashoverTestResult;

namespace LineShield.Reports;

/// <summary>Strengths fitted to laboratory trials.</summary>
internal sealed class FlashoverTestChapter(List<Row> rows) : StudyChapter<Row>(rows)
{
    public override Message Title => $"Flashover tests";

    protected override IEnumerable<Message> Method =>
        [
            Say(
                $"A normal distribution of the flashover voltage is fitted to the trials by maximum likelihood (a "
                    + $"probit fit)."
            ),
        ];

    protected override string[] Inputs =>
        [nameof(Row.Esdd), nameof(Row.LevelCount), nameof(Row.Trials), nameof(Row.Flashovers), nameof(Row.Confidence)];

    protected override string[] Results =>
        [
            nameof(Row.FlashoverVoltage),
            nameof(Row.FlashoverVoltageLower),
            nameof(Row.FlashoverVoltageUpper),
            nameof(Row.FlashoverDeviation),
        ];

    protected override string[] Details =>
        [nameof(Row.FlashoverDeviationLower), nameof(Row.FlashoverDeviationUpper), nameof(Row.SimpleMean)];

    protected override string Headline => nameof(Row.FlashoverVoltage);

    protected override bool LowestGoverns => true;

    protected override Column Read(string name) =>
        name == nameof(Row.Confidence) ? base.Read(name).InPercent() : base.Read(name);
}
