using Row = LineShield.Pollution.PollutionResult;

namespace LineShield.Reports;

/// <summary>The risk that polluted strings flash over.</summary>
internal sealed class PollutionChapter(List<Row> rows) : StudyChapter<Row>(rows)
{
    public static Message Strength =>
        $"A wet string's flashover voltage is normal about that of the strength model at its deposit (Gómez Flores 2005). "
        + $"The strings of the polluted stretch get wet together, at the highest system voltage. A class of IEC 60815, or the "
        + $"worst reading of a campaign, stands for a lognormal deposit. Dust makes the salt act like more. The creepage "
        + $"model and the dust factor are LineShield's own, and have no outside check.";

    public static Message Cycle =>
        $"The deposit grows evenly from one wash or heavy rain to the next, and the risk is the mean over that time.";

    public override Message Title => $"Pollution risk";

    public override IEnumerable<Message> References => [Sources.GomezFlores, Sources.Iec60815];

    protected override IEnumerable<Message> Method =>
        [Strength, .. Rows.Exists(row => row.DepositRate is not null) ? new[] { Cycle } : []];

    protected override string[] Names => [nameof(Row.Name), nameof(Row.Circuit)];

    protected override string[] Inputs =>
        [
            nameof(Row.HighestVoltage),
            nameof(Row.Insulator),
            nameof(Row.DiscCount),
            nameof(Row.Creepage),
            nameof(Row.Severity),
            nameof(Row.DepositKind),
            nameof(Row.DesignEsdd),
            nameof(Row.Esdd),
            nameof(Row.Nsdd),
            nameof(Row.DepositRate),
            nameof(Row.TargetOutageRate),
            nameof(Row.WashingInterval),
            nameof(Row.EsddLogDeviation),
            nameof(Row.SampleCount),
            nameof(Row.StrengthModel),
            nameof(Row.RelativeDeviation),
            nameof(Row.Altitude),
            nameof(Row.Length),
            nameof(Row.StringCount),
            nameof(Row.WettingsPerYear),
        ];

    protected override string[] Results => [nameof(Row.Risk), nameof(Row.OutagesPerYear), nameof(Row.OutageRate)];

    protected override string[] Details =>
        [
            nameof(Row.GoverningSection),
            nameof(Row.SpecificCreepage),
            nameof(Row.Stress),
            nameof(Row.FlashoverVoltage),
            nameof(Row.FlashoverDeviation),
            nameof(Row.StringProbability),
        ];

    protected override string Headline => nameof(Row.Risk);

    public override List<Func<Figure?>> Figures(StudyContext context) => Each(Rows, RiskFigures.Of);

    protected override Message Sentence(Row row) =>
        Paragraph(
            Risk(row),
            row.GoverningSection is null ? null : Say($"Section {row.GoverningSection} governs."),
            row.TargetOutageRate is null
                ? null
                : Say($"The target is met by washing every {row.WashingInterval.In(Unit.Month)}.")
        );

    private static Message Risk(Row row)
    {
        if (row.OutageRate.In(Unit.LineRate) is not { } rate)
            return $"The pollution risk is {row.Risk} per wetting.";
        return $"The pollution risk is {row.Risk} per wetting, or {rate.Number} outages per {Measure.Per(Unit.LineRate)}.";
    }
}
