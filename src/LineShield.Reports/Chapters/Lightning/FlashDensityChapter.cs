using Row = LineShield.Lightning.FlashDensityResult;

namespace LineShield.Reports;

/// <summary>Flash densities from thunder days.</summary>
internal sealed class FlashDensityChapter(List<Row> rows) : StudyChapter<Row>(rows)
{
    public override Message Title => $"Ground flash density";

    public override IEnumerable<Message> References => [Sources.Velandia];

    protected override IEnumerable<Message> Method =>
        [
            Say(
                $"The relations to thunder days are those collected by Velandia and Gómez 2016. A measured density is "
                    + $"better."
            ),
        ];

    protected override string[] Inputs => [nameof(Row.Model), nameof(Row.ThunderDays)];

    protected override string[] Results => [nameof(Row.Region), nameof(Row.Formula), nameof(Row.GroundFlashDensity)];

    protected override string Headline => nameof(Row.GroundFlashDensity);
}
