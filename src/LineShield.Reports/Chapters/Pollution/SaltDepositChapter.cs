using Row = LineShield.Pollution.SaltDepositResult;

namespace LineShield.Reports;

/// <summary>Deposits measured by washing.</summary>
internal sealed class SaltDepositChapter(List<Row> rows) : StudyChapter<Row>(rows)
{
    public override Message Title => $"Salt deposits";

    public override IEnumerable<Message> References => [Sources.GomezFlores];

    protected override IEnumerable<Message> Method =>
        [
            Say(
                $"The wash water's conductivity at 20 °C, less that of the blank, gives an equivalent mass of salt "
                    + $"over the washed area."
            ),
        ];

    protected override string[] Names => [nameof(Row.Name)];

    protected override string[] Inputs =>
        [
            nameof(Row.Date),
            nameof(Row.FilterMass),
            nameof(Row.Conductivity),
            nameof(Row.BlankConductivity),
            nameof(Row.Temperature),
            nameof(Row.Volume),
            nameof(Row.Area),
            nameof(Row.BottomConductivity),
            nameof(Row.BottomTemperature),
            nameof(Row.BottomVolume),
            nameof(Row.BottomArea),
        ];

    protected override string[] Results =>
        [nameof(Row.Esdd), nameof(Row.Nsdd), nameof(Row.Severity), nameof(Row.TopEsdd), nameof(Row.BottomEsdd)];

    protected override string Headline => nameof(Row.Esdd);
}
