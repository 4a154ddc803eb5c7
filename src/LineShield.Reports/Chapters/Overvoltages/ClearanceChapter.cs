using Row = LineShield.Overvoltages.ClearanceResult;

namespace LineShield.Reports;

/// <summary>The gaps that each stress needs.</summary>
internal sealed class ClearanceChapter(List<Row> rows) : StudyChapter<Row>(rows)
{
    public override Message Title => $"Air clearances";

    public override IEnumerable<Message> References => [Sources.Notes, Sources.Iec60071];

    protected override IEnumerable<Message> Method =>
        [
            Say(
                $"Each clearance is the shortest gap that meets the criterion of its stress, corrected for altitude as "
                    + $"in IEC 60071-2."
            ),
        ];

    protected override string[] Names => [nameof(Row.Tower), nameof(Row.Circuit), nameof(Row.Stress)];

    protected override string[] Inputs =>
        [
            nameof(Row.HighestVoltage),
            nameof(Row.BetweenPhases),
            nameof(Row.Altitude),
            nameof(Row.Gap),
            nameof(Row.GapFactor),
            nameof(Row.TemporaryOvervoltage),
            nameof(Row.Ue2),
            nameof(Row.Up2),
            nameof(Row.TargetRisk),
            nameof(Row.TargetSafetyFactor),
            nameof(Row.LightningWithstand),
            nameof(Row.Length),
            nameof(Row.GapCount),
        ];

    protected override string[] Results =>
        [nameof(Row.Clearance), nameof(Row.Governs), nameof(Row.StressVoltage), nameof(Row.Criterion)];

    protected override string Headline => nameof(Row.Clearance);

    public override IEnumerable<Message> Findings(IReadOnlyList<object> piped, StudyContext context)
    {
        var governing = Enumerable.Range(0, Rows.Count).Where(row => Rows[row].Governs).ToList();
        if (governing.Count is 0 or > MostApart)
            return base.Findings(piped, context);
        return governing.Select(row =>
            Named(NameOf(row), $"This stress governs, and needs a clearance of {Rows[row].Clearance.In(Unit.Metre)}.")
        );
    }
}
