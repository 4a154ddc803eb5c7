using LineShield.Transients;
using Row = LineShield.Transients.SurgeResult;

namespace LineShield.Reports;

/// <summary>Single strokes, and the least that flashes over.</summary>
internal sealed class SurgeChapter(List<Row> rows) : StudyChapter<Row>(rows)
{
    public static Message Waves =>
        $"The line carries lossless travelling waves on all its conductors, over five spans each side. Every tower is alike "
        + $"unless the line's own are used. Footings ionise where a soil resistivity is given, and arresters follow their "
        + $"datasheets or a generic curve. Flashover in mid-span is not modelled.";

    public override Message Title => $"Lightning surges";

    public override IEnumerable<Message> References => [Sources.Simulated];

    protected override IEnumerable<Message> Method =>
        Rows.Exists(row => row.Distance is not null)
            ?
            [
                Waves,
                Say(
                    $"A stroke to the ground lands opposite the structure. Its field, by Rusck over perfect ground and by Cooray and "
                        + $"Rubinstein for the soil, acts on a line that reaches at least {1000.0.In(Unit.Metre)} each way."
                ),
                Say(
                    $"By the peak voltage, a string flashes over at {Insulation.VoltTimeCurve.PeakOverCfo} times its CFO."
                ),
            ]
            : [Waves];

    protected override string[] Names => [nameof(Row.Tower)];

    protected override string[] Inputs =>
        [
            nameof(Row.Target),
            nameof(Row.Distance),
            nameof(Row.Phase),
            nameof(Row.Circuit),
            nameof(Row.Current),
            nameof(Row.FootingResistance),
            nameof(Row.SoilResistivity),
            nameof(Row.InsulatorLength),
            nameof(Row.Arrester),
            nameof(Row.ArresterLead),
            nameof(Row.ArresterGap),
            nameof(Row.AlongLine),
            nameof(Row.Waveform),
            nameof(Row.FrontTime),
            nameof(Row.TailTime),
            nameof(Row.Flashover),
            nameof(Row.LeaderConstant),
            nameof(Row.LeaderGradient),
            nameof(Row.PowerAngle),
            nameof(Row.TowerModel),
            nameof(Row.NoCorona),
            nameof(Row.SpanVelocity),
        ];

    protected override string[] Results =>
        [
            nameof(Row.CriticalCurrent),
            nameof(Row.PeakInsulatorVoltage),
            nameof(Row.FlashoverPhase),
            nameof(Row.FlashoverCircuit),
            nameof(Row.FlashoverTime),
            nameof(Row.ArresterEnergy),
            nameof(Row.ArresterCharge),
        ];

    protected override string[] Details =>
        [
            nameof(Row.PeakTowerVoltage),
            nameof(Row.PeakArresterCurrent),
            nameof(Row.FlashoverTower),
            nameof(Row.ImpulseImpedance),
            nameof(Row.FlashoverPath),
            nameof(Row.FlashoverDistance),
            nameof(Row.AltitudeFactor),
            nameof(Row.TimeStep),
            nameof(Row.Duration),
        ];

    protected override string Headline =>
        LowestGoverns ? nameof(Row.CriticalCurrent) : nameof(Row.PeakInsulatorVoltage);

    protected override bool LowestGoverns => Rows.All(row => row.Current is null);

    public override List<Func<Figure?>> Figures(StudyContext context) =>
        Each(Rows, row =>
            SurgeSimulation.TraceOf(row, context) is { Count: > 0 } trace ? TraceFigures.Of(trace) : null
        );

    protected override Message Sentence(Row row)
    {
        if (row is { Current: null, CriticalCurrent: null })
            return $"No string flashes over up to {CriticalCurrentSearch.Largest.In(Unit.Kiloampere)} ({row.Target}, {row.Flashover}).";
        if (row.Current is null)
            return $"A string flashes over from {row.CriticalCurrent.In(Unit.Kiloampere)} ({row.Target}, {row.Flashover}).";

        var stress = Say(
            $"{row.Current.In(Unit.Kiloampere)} ({row.Target}) puts {row.PeakInsulatorVoltage.In(Unit.Kilovolt)} across a string."
        );
        return Paragraph(
            row.Distance is { } distance
                ? Say($"The stroke lands {Abs(distance).In(Unit.Metre)} from the centre line.")
                : null,
            stress,
            row.FlashoverPhase is null ? Say($"All strings hold.") : Say($"Phase {row.FlashoverPhase} flashes over.")
        );
    }
}
