using Row = LineShield.Stations.InsulationLevelResult;

namespace LineShield.Reports;

/// <summary>The insulation levels of a station's equipment.</summary>
internal sealed class InsulationLevelChapter(List<Row> rows) : StudyChapter<Row>(rows)
{
    public override Message Title => $"Insulation levels";

    public override IEnumerable<Message> References => [Sources.Iec60071, Sources.StandardLevels];

    protected override IEnumerable<Message> Method =>
        [
            Say(
                $"The procedure follows IEC 60071-2. Each stress is limited by the arrester, and raised by a safety factor and, in air, "
                    + $"for the altitude. The level is the lowest standard one that covers all of them, each by its own test or an equivalent one. "
                    + $"The IEEE ratios are for an arrester right beside the equipment, with typical factors."
            ),
        ];

    protected override string[] Names => [nameof(Row.Tower), nameof(Row.Circuit)];

    protected override string[] Inputs =>
        [
            nameof(Row.Insulation),
            nameof(Row.HighestVoltage),
            nameof(Row.Altitude),
            nameof(Row.EarthFaultFactor),
            nameof(Row.LoadRejectionFactor),
            nameof(Row.Ue2),
            nameof(Row.Up2),
            nameof(Row.SwitchingProtectiveLevel),
            nameof(Row.LightningProtectiveLevel),
            nameof(Row.Distance),
            nameof(Row.BundleCount),
            nameof(Row.LineKind),
            nameof(Row.LineCount),
            nameof(Row.Span),
            nameof(Row.OutageRate),
            nameof(Row.Years),
            nameof(Row.Bil),
        ];

    protected override string[] Results =>
        [
            nameof(Row.PowerFrequencyWithstand),
            nameof(Row.SwitchingWithstand),
            nameof(Row.LightningWithstand),
            nameof(Row.Governing),
            nameof(Row.Clearance),
            nameof(Row.ProtectiveZone),
        ];

    protected override string[] Details =>
        [
            nameof(Row.RequiredPowerFrequency),
            nameof(Row.RequiredPowerFrequencyBetweenPhases),
            nameof(Row.RequiredSwitching),
            nameof(Row.RequiredSwitchingBetweenPhases),
            nameof(Row.RequiredLightning),
            nameof(Row.SwitchingWithstandBetweenPhases),
            nameof(Row.PhaseToPhaseClearance),
            nameof(Row.ChoppedWaveRatio),
            nameof(Row.LightningRatio),
            nameof(Row.SwitchingRatio),
            nameof(Row.IeeeBil),
        ];

    protected override string Headline => nameof(Row.LightningWithstand);

    protected override Message Sentence(Row row)
    {
        var level = row.LightningWithstand is { } lightning
            ? Say(
                $"The insulation level is {row.PowerFrequencyWithstand ?? row.SwitchingWithstand:0}/{lightning.In(Unit.Kilovolt):0}. The stress that governs: {row.Governing}."
            )
            : Say($"No standard level of this voltage covers the stress that governs ({row.Governing}).");
        return Paragraph(
            row.Governing is null ? null : level,
            row.Passed == false ? Say($"The given withstand voltage FAILS against lightning.") : null,
            row.ProtectiveZone is null
                ? null
                : Say($"The arrester protects up to {row.ProtectiveZone.In(Unit.Metre)}, with its leads.")
        );
    }
}
