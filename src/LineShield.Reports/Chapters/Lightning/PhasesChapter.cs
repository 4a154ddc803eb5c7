using LineShield.Lightning;
using Row = LineShield.Lightning.PhaseLightningResult;

namespace LineShield.Reports;

/// <summary>The lightning outages of each phase.</summary>
internal sealed class PhasesChapter(List<Row> rows) : StudyChapter<Row>(rows)
{
    public override Message Title => $"Lightning by phase";

    public override IEnumerable<Message> References => LightningMethods.SourcesOf(Methods);

    protected override IEnumerable<Message> Method => LightningMethods.Described(Methods);

    protected override string[] Names => [nameof(Row.Tower), nameof(Row.Circuit), nameof(Row.Phase)];

    protected override string[] Inputs =>
        [
            nameof(Row.Method),
            nameof(Row.SlantedLeaders),
            nameof(Row.FootingResistance),
            nameof(Row.FootingDistribution),
            nameof(Row.SoilResistivity),
            nameof(Row.Span),
            nameof(Row.InsulatorLength),
            nameof(Row.ThunderDays),
            nameof(Row.Model),
            nameof(Row.GroundFlashDensity),
            nameof(Row.CurrentDistribution),
        ];

    protected override string[] Results =>
        [
            nameof(Row.CriticalCurrent),
            nameof(Row.CycleShare),
            nameof(Row.ShieldingFlashoverRate),
            nameof(Row.BackflashRate),
            nameof(Row.InducedFlashoverRate),
            nameof(Row.OutageRate),
        ];

    protected override string[] Details =>
        [
            nameof(Row.Coupling),
            nameof(Row.CriticalCurrentAt2us),
            nameof(Row.CriticalCurrentAt6us),
            nameof(Row.MinimumShieldingCurrent),
            nameof(Row.MaximumShieldingCurrent),
            nameof(Row.ShieldingFailureRate),
            nameof(Row.GroundFactor),
            nameof(Row.FlashoverPath),
            nameof(Row.FlashoverDistance),
        ];

    protected override string Headline => nameof(Row.OutageRate);

    private IEnumerable<LightningMethod?> Methods => Rows.Select(row => (LightningMethod?)row.Method);

    protected override IReadOnlyList<Message>? StepsOf(Row row, StudyContext context) =>
        LightningSteps.Of(row, context.Cancellation) ?? row.Working;

    protected override Column Read(string name) =>
        name == nameof(Row.CycleShare) ? base.Read(name).InPercent() : base.Read(name);
}
