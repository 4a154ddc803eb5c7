using Row = LineShield.Pollution.PollutionResult;

namespace LineShield.Reports;

/// <summary>The risk that polluted strings flash over.</summary>
internal sealed class PollutionChapter(List<Row> rows) : StudyChapter<Row>(rows)
{
    public static Message Strength =>
        $"A wet string's flashover voltage is normal about that of the strength model at its deposit (Gómez Flores 2005). "
        + $"The creepage model is LineShield's own calibration of it. The strings of the polluted stretch get wet together, at "
        + $"the highest system voltage. A class of IEC 60815 stands for a lognormal deposit. Non-soluble deposit is not counted.";

    public override Message Title => $"Pollution risk";

    public override IEnumerable<Message> References => [Sources.GomezFlores, Sources.Iec60815];

    protected override IEnumerable<Message> Method => [Strength];

    protected override string[] Names => [nameof(Row.Name), nameof(Row.Circuit)];

    protected override string[] Inputs =>
        [
            nameof(Row.HighestVoltage),
            nameof(Row.Insulator),
            nameof(Row.DiscCount),
            nameof(Row.Creepage),
            nameof(Row.Severity),
            nameof(Row.Esdd),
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
            nameof(Row.SpecificCreepage),
            nameof(Row.DesignEsdd),
            nameof(Row.Stress),
            nameof(Row.FlashoverVoltage),
            nameof(Row.FlashoverDeviation),
            nameof(Row.StringProbability),
        ];

    protected override string Headline => nameof(Row.Risk);

    public override List<Func<Figure?>> Figures(StudyContext context) => Each(Rows, RiskFigures.Of);

    protected override Message Sentence(Row row)
    {
        if (row.OutageRate.In(Unit.LineRate) is not { } rate)
            return $"The pollution risk is {row.Risk} per wetting.";
        return $"The pollution risk is {row.Risk} per wetting, or {rate.Number} outages per {Measure.Per(Unit.LineRate)}.";
    }
}
