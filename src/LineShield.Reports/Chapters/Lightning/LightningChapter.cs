using LineShield.Insulation;
using LineShield.Lightning;
using Row = LineShield.Lightning.LightningResult;

namespace LineShield.Reports;

/// <summary>The lightning outages of structures.</summary>
internal sealed class LightningChapter(List<Row> rows) : StudyChapter<Row>(rows)
{
    public override Message Title => $"Lightning performance";

    public override IEnumerable<Message> References =>
        LightningMethods
            .SourcesOf(Methods)
            .Concat(Rows.Any(row => row.ImpulseImpedance is not null) ? [Sources.Cigre781] : []);

    protected override IEnumerable<Message> Method =>
        [
            .. LightningMethods.Described(Methods),
            Assumptions(),
            .. LightningMethods.Duty(Rows.Select(row => row.ArresterOverloadRate)),
        ];

    protected override string[] Names => [nameof(Row.Tower), nameof(Row.Circuit)];

    protected override string[] Inputs =>
        [
            nameof(Row.Method),
            nameof(Row.AlongLine),
            nameof(Row.SubsequentStrokes),
            nameof(Row.SlantedLeaders),
            nameof(Row.FootingResistance),
            nameof(Row.FootingDistribution),
            nameof(Row.SoilResistivity),
            nameof(Row.Span),
            nameof(Row.InsulatorLength),
            nameof(Row.CrossarmDistance),
            nameof(Row.BodyDistance),
            nameof(Row.Arrester),
            nameof(Row.ArresterChargeRating),
            nameof(Row.ArresterLead),
            nameof(Row.ArresterGap),
            nameof(Row.ThunderDays),
            nameof(Row.Model),
            nameof(Row.GroundFlashDensity),
            nameof(Row.CurrentDistribution),
            nameof(Row.Strokes),
            nameof(Row.Seed),
        ];

    protected override string[] Results =>
        [
            nameof(Row.ShieldingFlashoverRate),
            nameof(Row.BackflashRate),
            nameof(Row.InducedFlashoverRate),
            nameof(Row.OutageRate),
            nameof(Row.OutageRateLower),
            nameof(Row.OutageRateUpper),
            nameof(Row.ArresterOverloadRate),
            nameof(Row.RequiredArresterClass),
        ];

    protected override string[] Details =>
        [
            nameof(Row.FlashRate),
            nameof(Row.ShieldingFailureRate),
            nameof(Row.MultiCircuitRate),
            nameof(Row.CriticalCurrent),
            nameof(Row.ImpulseImpedance),
            nameof(Row.TowerImpedance),
            nameof(Row.ExposedPhase),
            nameof(Row.ShieldingAngle),
            nameof(Row.LargestShieldingAngle),
            nameof(Row.GroundFactor),
            nameof(Row.FlashoverPath),
            nameof(Row.FlashoverDistance),
            nameof(Row.AltitudeFactor),
        ];

    protected override string Headline => nameof(Row.OutageRate);

    private IEnumerable<LightningMethod?> Methods => Rows.Select(row => (LightningMethod?)row.Method);

    public override List<Func<Figure?>> Figures(StudyContext context) =>
        Each(Rows, row => LightningFigure.Of(row, context));

    protected override IReadOnlyList<Message>? StepsOf(Row row, StudyContext context) =>
        LightningSteps.Of(row, context.Cancellation) ?? row.Working;

    protected override Message? SubjectOf(int row) => TowerFigure.NameOf(Rows[row].Tower, Rows[row].Circuit);

    protected override Message Finding(int row, StudyContext context)
    {
        var result = Rows[row];
        var rate = result.OutageRate.In(Unit.LineRate).Number;
        var isMixed = result is { Circuit: null, Tower.HasMixedCircuits: true };
        return Paragraph(
            Say($"{NameOf(row)} has {rate} lightning outages per {Measure.Per(Unit.LineRate)} ({result.Method})."),
            Causes(result),
            Gap(result),
            result.AltitudeFactor < 1
                ? Say(
                    $"The altitude takes {(100 * (1 - result.AltitudeFactor)).In(Unit.Percent):0.#} off its strength."
                )
                : null,
            isMixed ? Say($"Its circuits differ, and the rate is that of them all together.") : null,
            LightningMethods.Overloads(
                result.ArresterOverloadRate,
                result.TargetOverloadRate,
                result.RequiredArresterClass
            )
        );
    }

    private static Message? Causes(Row result)
    {
        if (result.OutageRate == 0)
            return null;
        Measure Share(double rate) => (100 * rate / result.OutageRate).In(Unit.Percent);

        var backflash = Share(result.BackflashRate);
        var shielding = Share(result.ShieldingFlashoverRate);
        if (result.InducedFlashoverRate is { } induced)
            return $"Backflash causes {backflash:0.#}, strokes to the phases {shielding:0.#} and induced voltages {Share(induced):0.#}.";
        return $"Backflash causes {backflash:0.#} and strokes to the phases {shielding:0.#}.";
    }

    private static Message? Gap(Row result)
    {
        var path = new WeakestPath(result.FlashoverPath, result.FlashoverDistance);
        var isAGap = path.Path is not (FlashoverPath.Insulator or FlashoverPath.Cfo);
        return isAGap ? Say($"Its weakest path is {path.Words}, {path.Distance.In(Unit.Metre)}.") : null;
    }

    private Message Assumptions() =>
        Paragraph(
            Rows.Any(row => !row.AlongLine) ? Say($"A structure is studied as if its neighbours were like it.") : null,
            Rows.Any(row => row.AlongLine)
                ? Say($"A result along the line is studied with the structure's own neighbours.")
                : null,
            Rows.Any(row => row.SubsequentStrokes) ? null : Say($"Only the first stroke of a flash is counted."),
            Rows.Any(row => row.SlantedLeaders)
                ? Say($"Slanted leaders lean from the vertical by an angle ψ whose density is (2/π)·cos²ψ.")
                : null,
            Say($"The strength is that of the weakest known path to earth, in the air of the site's altitude.")
        );
}
