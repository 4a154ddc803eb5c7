using Row = LineShield.Earthing.SoilResult;

namespace LineShield.Reports;

/// <summary>Soils fitted to Wenner readings.</summary>
internal sealed class SoilChapter(List<Row> rows) : StudyChapter<Row>(rows)
{
    public override Message Title => $"Soil";

    protected override IEnumerable<Message> Method =>
        [Say($"One or two horizontal layers are fitted to the Wenner readings, by the least relative error.")];

    protected override string[] Inputs => [];

    protected override string[] Results =>
        [nameof(Row.SoilResistivity), nameof(Row.SoilDepth), nameof(Row.DeepSoilResistivity), nameof(Row.FitError)];

    protected override string Headline => nameof(Row.SoilResistivity);

    public override List<Func<Figure?>> Figures(StudyContext context) =>
        Each(Rows, row => EarthingFigures.Of(row, Sentence(row)));

    protected override Column Read(string name) =>
        name == nameof(Row.FitError) ? base.Read(name).InPercent() : base.Read(name);

    protected override void WriteResults(ReportPages pages)
    {
        base.WriteResults(pages);
        foreach (var (soil, row) in Rows.Take(MostApart).Select((soil, row) => (soil, row)))
        {
            Column spacings = new(Say($"probe spacing"), soil.Spacing.Cast<object>(), Unit.Metre);
            Column readings = new(Say($"apparent resistivity"), soil.ApparentResistivity.Cast<object>(), Unit.OhmMetre);
            pages.Table(Named(NameOf(row), $"Readings"), [spacings], [readings]);
        }
    }

    protected override Message Sentence(Row row)
    {
        var top = row.SoilResistivity.In(Unit.OhmMetre);
        var layers = row.SoilDepth is null
            ? Say($"The soil has {top} throughout.")
            : Say(
                $"The soil has {top} down to {row.SoilDepth.In(Unit.Metre)}, and {row.DeepSoilResistivity.In(Unit.OhmMetre)} below."
            );
        return Paragraph(
            layers,
            Say($"That fits the readings within {(100 * row.FitError).In(Unit.Percent):0.#} rms.")
        );
    }
}
