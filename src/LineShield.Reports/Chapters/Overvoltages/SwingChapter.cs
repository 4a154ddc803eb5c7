using Row = LineShield.Overvoltages.SwingResult;

namespace LineShield.Reports;

/// <summary>How far strings swing.</summary>
internal sealed class SwingChapter(List<Row> rows) : StudyChapter<Row>(rows)
{
    public override Message Title => $"String swing";

    public override IEnumerable<Message> References => [Sources.Notes];

    protected override IEnumerable<Message> Method =>
        [Say($"The angle is that of the static balance of wind and weight on a rigid string and its conductor.")];

    protected override string[] Names => [nameof(Row.Tower), nameof(Row.Circuit)];

    protected override string[] Inputs =>
        [
            nameof(Row.Wind),
            nameof(Row.Diameter),
            nameof(Row.BundleCount),
            nameof(Row.Weight),
            nameof(Row.WindSpan),
            nameof(Row.WeightSpan),
            nameof(Row.SpanFactor),
            nameof(Row.Altitude),
            nameof(Row.AirDensity),
            nameof(Row.InsulatorLength),
            nameof(Row.VString),
            nameof(Row.StringWeight),
            nameof(Row.StringArea),
        ];

    protected override string[] Results => [nameof(Row.SwingAngle), nameof(Row.Offset), nameof(Row.Rise)];

    protected override string Headline => nameof(Row.SwingAngle);
}
