using Row = LineShield.Overvoltages.DesignWindResult;

namespace LineShield.Reports;

/// <summary>The winds that swing a string.</summary>
internal sealed class DesignWindChapter(List<Row> rows) : StudyChapter<Row>(rows)
{
    public override Message Title => $"Design wind";

    public override IEnumerable<Message> References => [Sources.Notes];

    protected override IEnumerable<Message> Method =>
        [
            Say(
                $"The strong wind is the Gumbel value for the return period. The gentle wind is exceeded 2 % of the "
                    + $"time."
            ),
        ];

    protected override string[] Names => [nameof(Row.Tower)];

    protected override string[] Inputs =>
        [
            nameof(Row.Mean),
            nameof(Row.StandardDeviation),
            nameof(Row.YearCount),
            nameof(Row.ReturnPeriod),
            nameof(Row.GustFactor),
            nameof(Row.Height),
            nameof(Row.TerrainFactor),
        ];

    protected override string[] Results => [nameof(Row.StrongWind), nameof(Row.GentleWind)];

    protected override string[] Details => [nameof(Row.HeightFactor)];

    protected override string Headline => nameof(Row.StrongWind);
}
