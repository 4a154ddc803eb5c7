using Row = LineShield.Overvoltages.TemporaryOvervoltageResult;

namespace LineShield.Reports;

/// <summary>Overvoltages at power frequency.</summary>
internal sealed class TemporaryOvervoltageChapter(List<Row> rows) : StudyChapter<Row>(rows)
{
    public override Message Title => $"Temporary overvoltages";

    public override IEnumerable<Message> References => [Sources.Notes];

    protected override IEnumerable<Message> Method =>
        [
            Say(
                $"An earth fault is solved by symmetrical components. An open line and a load rejection are solved as "
                    + $"a chain of two-ports, without saturation."
            ),
        ];

    protected override string[] Names => [nameof(Row.Tower), nameof(Row.Circuit), nameof(Row.Cause)];

    protected override string[] Inputs =>
        [
            nameof(Row.HighestVoltage),
            nameof(Row.X0OverX1),
            nameof(Row.R0OverX1),
            nameof(Row.Length),
            nameof(Row.Frequency),
            nameof(Row.ShortCircuitPower),
            nameof(Row.SourceInductance),
            nameof(Row.ShuntCompensation),
            nameof(Row.SeriesCompensation),
            nameof(Row.Load),
            nameof(Row.PowerFactor),
            nameof(Row.FrequencyRise),
            nameof(Row.R1),
            nameof(Row.L1),
            nameof(Row.C1),
        ];

    protected override string[] Results => [nameof(Row.Factor), nameof(Row.Overvoltage)];

    protected override string[] Details => [nameof(Row.SolidlyEarthed)];

    protected override string Headline => nameof(Row.Factor);
}
