using Row = LineShield.Pollution.InsulatorStringResult;

namespace LineShield.Reports;

/// <summary>Strings sized for pollution.</summary>
internal sealed class InsulatorStringChapter(List<Row> rows) : StudyChapter<Row>(rows)
{
    public override Message Title => $"Insulator string";

    public override IEnumerable<Message> References => [Sources.GomezFlores, Sources.Iec60815];

    protected override IEnumerable<Message> Method =>
        [
            Say(
                $"The string is the smallest that meets the target. With none, it has the creepage that IEC 60815 gives for the "
                    + $"pollution class, or more where the site's own deposit needs it."
            ),
            PollutionChapter.Strength,
        ];

    protected override string[] Names => [nameof(Row.Tower), nameof(Row.Circuit)];

    protected override string[] Inputs =>
        [
            nameof(Row.HighestVoltage),
            nameof(Row.Insulator),
            nameof(Row.DepositKind),
            nameof(Row.DesignEsdd),
            nameof(Row.Esdd),
            nameof(Row.Nsdd),
            nameof(Row.DepositRate),
            nameof(Row.WashingInterval),
            nameof(Row.Severity),
            nameof(Row.Edition),
            nameof(Row.EsddLogDeviation),
            nameof(Row.SampleCount),
            nameof(Row.DiscCreepage),
            nameof(Row.DiscSpacing),
            nameof(Row.DiameterFactor),
            nameof(Row.TargetRisk),
            nameof(Row.TargetOutageRate),
            nameof(Row.WettingsPerYear),
            nameof(Row.StrengthModel),
            nameof(Row.RelativeDeviation),
            nameof(Row.Length),
            nameof(Row.StringCount),
            nameof(Row.Altitude),
        ];

    protected override string[] Results =>
        [
            nameof(Row.DiscCount),
            nameof(Row.InsulatorLength),
            nameof(Row.Creepage),
            nameof(Row.Risk),
            nameof(Row.OutageRate),
        ];

    protected override string[] Details =>
        [nameof(Row.SpecificCreepage), nameof(Row.StringCreepage), nameof(Row.AltitudeFactor), nameof(Row.RiskLimit)];

    protected override string Headline => nameof(Row.InsulatorLength);

    protected override Message Sentence(Row row)
    {
        var length = row.InsulatorLength.In(Unit.Metre);
        if (row.Insulation.IsOnePiece)
            return $"Pollution needs one insulator with {row.Creepage.In(Unit.Millimetre):0} of creepage, {length} long.";
        if (row.Insulator is null)
            return $"Pollution needs a string of {row.DiscCount} discs, {length}.";
        return $"Pollution needs a string of {row.DiscCount} {row.Insulator} discs, {length}.";
    }
}
