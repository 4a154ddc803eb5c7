using Row = LineShield.Earthing.EarthingResult;

namespace LineShield.Reports;

/// <summary>Footings worked out from their electrodes.</summary>
internal sealed class EarthingChapter(List<Row> rows) : StudyChapter<Row>(rows)
{
    public override Message Title => $"Earthing";

    public override IEnumerable<Message> References => [Sources.Cigre781];

    protected override IEnumerable<Message> Method =>
        [
            Say(
                $"The bonded conductors are cut into pieces that leak evenly at one potential, with images for the "
                    + $"surface and the layers. Under a first stroke only the wire within the effective length counts, by "
                    + $"the fitted formulas of CIGRE brochure 781, for up to 5000 Ω·m."
            ),
        ];

    protected override string[] Names => [nameof(Row.Tower)];

    protected override string[] Inputs =>
        [
            nameof(Row.Electrodes),
            nameof(Row.SoilResistivity),
            nameof(Row.SoilDepth),
            nameof(Row.DeepSoilResistivity),
            nameof(Row.BaseWidth),
        ];

    protected override string[] Results =>
        [nameof(Row.WireLength), nameof(Row.Resistance), nameof(Row.ImpulseImpedance), nameof(Row.EffectiveLength)];

    protected override string[] Details => [nameof(Row.ApparentResistivity)];

    protected override string Headline => nameof(Row.ImpulseImpedance);

    public override List<Func<Figure?>> Figures(StudyContext context) =>
        Each(Rows, row => EarthingFigures.Of(row, Sentence(row)));

    protected override Message Sentence(Row row) =>
        $"With {row.WireLength.In(Unit.Metre):0.#} of rod and wire, the footing has {row.Resistance.In(Unit.Ohm)} at low current "
        + $"and {row.ImpulseImpedance.In(Unit.Ohm)} under a stroke. The effective length is {row.EffectiveLength.In(Unit.Metre)}.";
}
