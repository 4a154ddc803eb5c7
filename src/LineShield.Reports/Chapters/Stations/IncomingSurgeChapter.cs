using Row = LineShield.Stations.IncomingSurgeResult;

namespace LineShield.Reports;

/// <summary>What the surges from the lines do at each piece of a yard.</summary>
internal sealed class IncomingSurgeChapter(List<Row> rows) : StudyChapter<Row>(rows)
{
    public static Message Circuit =>
        $"One phase of the yard is simulated with lossless travelling waves, with the capacitance of each piece and the arresters "
        + $"behind their leads. The surge rises evenly, decays, and rides on a power-frequency voltage of the opposite sign.";

    public override Message Title => $"Incoming surges";

    public override IEnumerable<Message> References => [Sources.Iec60071, Sources.Molina, Sources.Simulated];

    protected override IEnumerable<Message> Method =>
        [
            Circuit,
            Say(
                $"Each line in service brings its surge in turn, and the worst counts. Corona slows its front with the distance from the flashover, "
                    + $"as in IEC 60071-2. A piece passes where its withstand voltage covers its peak with the safety and altitude factors. "
                    + $"It is counted as failing by every surge under which it would not pass."
            ),
        ];

    protected override string[] Names => [nameof(Row.Substation), nameof(Row.Equipment)];

    protected override Column Verdict => Verdicts(row => row.Passed);

    protected override string[] Inputs =>
        [
            nameof(Row.Years),
            nameof(Row.Lines),
            nameof(Row.OpenBus),
            .. Rows.Exists(row => row.Years is null) ? new[] { nameof(Row.Crest), nameof(Row.Steepness) } : [],
            nameof(Row.PowerFrequencyVoltage),
            nameof(Row.Altitude),
        ];

    protected override string[] Results =>
        [nameof(Row.Bil), nameof(Row.PeakVoltage), nameof(Row.Margin), nameof(Row.YearsBetweenFailures)];

    protected override string[] Details =>
        [
            nameof(Row.Line),
            .. Rows.TrueForAll(row => row.Years is not null)
                ? new[] { nameof(Row.FlashoverDistance), nameof(Row.Steepness) }
                : [],
            nameof(Row.RequiredLightning),
            nameof(Row.ArresterDistance),
            nameof(Row.PeakArresterCurrent),
        ];

    protected override string Headline =>
        Rows.Exists(row => row.Margin is not null) ? nameof(Row.Margin) : nameof(Row.PeakVoltage);

    protected override bool LowestGoverns => Headline == nameof(Row.Margin);

    /// <summary>The rows of each run of the study.</summary>
    public static List<List<Row>> CasesOf(List<Row> rows) =>
        Cases.Split(rows, row => (row.Substation, row.Years, row.Lines, row.OpenBus), row => row.Equipment);

    public override IEnumerable<Message> Findings(IReadOnlyList<object> piped, StudyContext context)
    {
        foreach (var run in CasesOf(Rows))
        {
            var yard = run[0].Substation;
            var (passed, judged) = (run.Count(row => row.Passed == true), run.Count(row => row.Passed is not null));
            yield return Paragraph(
                Say(
                    $"{Table.NameOf(Rows.IndexOf(run[0]), Verbatim(yard.Name))}: {passed} of {judged} pieces stand the incoming surges."
                ),
                run.Count < yard.Equipment.Count
                    ? Say($"THE TOTAL IS INCOMPLETE: it counts {run.Count} of the {yard.Equipment.Count} pieces.")
                    : null
            );
            foreach (var row in run.Where(row => row.Passed == false).OrderBy(row => row.Margin).Take(MostApart))
            {
                var verdict = Say(
                    $"{row.Equipment} FAILS, with {row.Bil.In(Unit.Kilovolt)} against {row.RequiredLightning.In(Unit.Kilovolt)}."
                );
                yield return Paragraph(verdict, row.AdviceWords);
            }
        }
    }

    public override List<Func<Figure?>> Figures(StudyContext context) =>
        Each(CasesOf(Rows), run => OneLineFigure.Of(run[0].Substation, run));

    protected override void WriteResults(ReportPages pages)
    {
        base.WriteResults(pages);
        if (Rows.Exists(row => row is { Years: not null, FailureRate: 0 }))
        {
            pages.Paragraph(
                $"A piece that passes and has no years between failures is failed by no surge that a line can bring."
            );
        }
    }
}
