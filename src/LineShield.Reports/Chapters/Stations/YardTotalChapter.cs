using LineShield.Stations;
using LineShield.Substations;

namespace LineShield.Reports;

/// <summary>Each piece's failures from direct strokes and incoming surges together, where a report has both.</summary>
internal sealed class YardTotalChapter(Substation yard, List<YardTotalChapter.Total> totals, Message conditions)
    : Chapter
{
    public override Message Title => $"All lightning failures of {yard}";

    public static IEnumerable<Chapter> Of(IReadOnlyList<object> piped, StudyContext context)
    {
        var risks = piped
            .OfType<SubstationRiskResult>()
            .Where(risk => risk.Substation is not null)
            .ToLookup(risk => risk.Substation!);
        var runs = IncomingSurgeChapter.CasesOf([
            .. piped.OfType<IncomingSurgeResult>().Where(row => row.Years is not null),
        ]);

        // Of several cases, the one with the most lines and buses in service stands for the yard as it is run.
        var usual = runs.OrderByDescending(run => run[0].LineNames.Count)
            .ThenBy(run => run[0].OpenBusNames.Count)
            .GroupBy(run => run[0].Substation, (_, same) => same.First());
        foreach (var run in usual.Where(run => risks.Contains(run[0].Substation)))
        {
            var yard = run[0].Substation;
            var strokes = PerPiece(yard, [.. risks[yard]], context);
            Total Of(IncomingSurgeResult surge)
            {
                var direct = strokes.First(risk => risk.Equipment == surge.Equipment);
                return new(
                    surge.Equipment,
                    direct.DamageRate ?? direct.FailureRate,
                    surge.PeakVoltage is null ? 0 : surge.FailureRate
                );
            }

            var conditions = Say(
                $"The lines in service are {Listed(run[0].LineNames.Select(Verbatim))}, and the striking distance is that of {strokes[0].StrikingDistance}."
            );
            if (runs.Count(other => other[0].Substation == yard) > 1)
            {
                conditions = Paragraph(
                    conditions,
                    Say($"The other cases of incoming surges are not in this total, and may be worse.")
                );
            }

            yield return new YardTotalChapter(yard, run.ConvertAll(Of), conditions);
        }
    }

    public override IEnumerable<Message> Findings(IReadOnlyList<object> piped, StudyContext context)
    {
        var worst = totals.OrderByDescending(total => total.Both).First();
        var lacking = totals
            .Where(total => total.Both is null && total.Piece.Bil is not null)
            .Select(total => total.Piece.NameWords)
            .ToList();
        if (lacking.Count > 0)
        {
            yield return $"{yard} has no total for {Listed(lacking)}, which incoming surges from any distance fail.";
        }
        else if (worst.Both > 0)
        {
            yield return Paragraph(
                Say(
                    $"By direct strokes and incoming surges together, {worst.Piece} of {yard} fails most often, about every {1 / worst.Both:G2} years."
                ),
                conditions
            );
        }
    }

    public override void Write(ReportPages pages, StudyContext context)
    {
        pages.Paragraph(
            Paragraph(
                Say(
                    $"A piece fails by a direct stroke that does damage, or by an incoming surge. One surge may fail several pieces, "
                        + $"so their totals do not add up to the yard's."
                ),
                conditions
            )
        );
        var columns = Columns();
        pages.Table(Title, [columns[0]], [.. columns.Skip(1)]);
    }

    public override IEnumerable<Sheet> Sheets() => [new(Title, Columns(), [])];

    // The yard's own row is shared out by drawing the same strokes again.
    private static List<SubstationRiskResult> PerPiece(
        Substation yard,
        List<SubstationRiskResult> risks,
        StudyContext context
    )
    {
        var settings = RiskSettings.Of(risks[0]);
        var given = risks.FindAll(risk => risk.Equipment is not null && RiskSettings.Of(risk) == settings);
        return yard.Equipment.All(piece => given.Exists(risk => risk.Equipment == piece))
            ? given
            : [.. new SubstationRisk(yard, settings, context.Silent()).PerEquipment()];
    }

    private List<Column> Columns() =>
        [
            new(new Term(nameof(Equipment)), [.. totals.Select(total => total.Piece)]),
            new($"direct strokes", totals.Select(total => (object?)total.Direct), Unit.PerYear),
            new($"incoming surges", totals.Select(total => (object?)total.Incoming), Unit.PerYear),
            new($"together", totals.Select(total => (object?)total.Both), Unit.PerYear),
            new(
                $"time between failures",
                totals.Select(total => (object?)(total.Both > 0 ? 1 / total.Both : null)),
                Unit.Year
            )
            {
                Kind = new(Unit.Year) { Format = "G2" },
            },
        ];

    /// <summary>A year. The surges' part is null where the piece has no withstand voltage, or is not protected.</summary>
    internal sealed record Total(Equipment Piece, double Direct, double? Incoming)
    {
        public double? Both => Direct + Incoming;
    }
}
