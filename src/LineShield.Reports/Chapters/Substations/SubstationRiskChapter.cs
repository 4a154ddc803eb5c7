using LineShield.Substations;
using Row = LineShield.Substations.SubstationRiskResult;

namespace LineShield.Reports;

/// <summary>How often lightning strikes the equipment of whole yards, or each piece of it.</summary>
internal sealed class SubstationRiskChapter(List<Row> rows) : StudyChapter<Row>(rows)
{
    public override Message Title => IsOfPieces ? Say($"Risk by equipment") : Say($"Substation risk");

    public override IEnumerable<Message> References => [Sources.Molina];

    protected override IEnumerable<Message> Method => [YardMethods.Leaders];

    protected override string[] Names =>
        IsOfPieces ? [nameof(Row.Substation), nameof(Row.Equipment)] : [nameof(Row.Name)];

    protected override Column? Verdict =>
        Rows.Exists(row => row.Passed is not null) ? Verdicts(row => row.Passed) : null;

    protected override string[] Inputs =>
        [
            nameof(Row.StrikingDistance),
            nameof(Row.CurrentDistribution),
            nameof(Row.GroundFactor),
            nameof(Row.ThunderDays),
            nameof(Row.Model),
            nameof(Row.GroundFlashDensity),
            nameof(Row.MinimumCurrent),
            nameof(Row.MaximumCurrent),
            nameof(Row.Seed),
            nameof(Row.CriticalCurrent),
            nameof(Row.Years),
        ];

    protected override string[] Results =>
        [
            nameof(Row.FailureRate),
            nameof(Row.FailureRateLower),
            nameof(Row.FailureRateUpper),
            nameof(Row.YearsBetweenFailures),
            nameof(Row.DamageRate),
        ];

    protected override string[] Details => [nameof(Row.ShieldStrokeRate), nameof(Row.Exposure), nameof(Row.Strokes)];

    protected override string Headline => nameof(Row.FailureRate);

    private bool IsOfPieces => Rows[0].Equipment is not null;

    // That chapter has the same plans.
    private bool FollowsTheYards { get; init; }

    public static IEnumerable<Chapter> Of(List<Row> rows) =>
        rows.GroupBy(row => row.Equipment is not null)
            .OrderBy(kind => kind.Key)
            .Select(kind => new SubstationRiskChapter([.. kind])
            {
                FollowsTheYards = kind.Key && kind.Count() < rows.Count,
            });

    public override IEnumerable<Message> Findings(IReadOnlyList<object> piped, StudyContext context)
    {
        var yards = IsOfPieces && Rows.Count > 1 ? Cases.Split(Rows, DrawOf, row => row.Equipment!) : [];
        var own = yards.Count is > 0 and <= MostApart ? yards.Select(Together) : base.Findings(piped, context);
        return own.Concat(FollowsTheYards ? [] : SphereAndRisk.Reconciled(Rows, piped));
    }

    public override List<Func<Figure?>> Figures(StudyContext context) => YardMethods.Plans(Rows, context);

    protected override Column Read(string name) =>
        name == nameof(Row.Exposure)
            ? base.Read(name).InPercent() with
            {
                Kind = new(Unit.Percent) { Format = "G2" },
            }
            : base.Read(name);

    protected override void WriteFigures(ReportPages pages, StudyContext context)
    {
        if (!FollowsTheYards)
            base.WriteFigures(pages, context);
    }

    protected override Message? Finding(int row, StudyContext context) =>
        IsOfPieces && Rows.Count > 1
            ? null
            : Paragraph(
                Struck(Rows[row], NameOf(row)),
                Rows[row].Passed == false ? Say($"That FAILS the target of {Rows[row].Years.In(Unit.Year)}.") : null,
                Spread(Rows[row], context)
            );

    private static object DrawOf(Row row) =>
        (
            row.Substation,
            row.StrikingDistance,
            row.CurrentDistribution,
            row.GroundFactor,
            row.GroundFlashDensity,
            row.MinimumCurrent,
            row.MaximumCurrent,
            row.Seed
        );

    private static Message Struck(Row result, Message? name)
    {
        if (result.YearsBetweenFailuresLower is null)
            return $"{name}: with a flash density of 0, no equipment is struck.";
        if (result.YearsBetweenFailures is null)
            return $"{name}: no stroke reached the equipment. It is struck less than once in {1 / result.FailureRateUpper:G2} years.";

        var struck = Say($"{name}: lightning strikes the equipment about every {1 / result.FailureRate:G2} years.");
        return Paragraph(
            struck,
            result.DamageRate > 0 ? Say($"It does damage every {1 / result.DamageRate:G2} years.") : null
        );
    }

    private static Message? Spread(Row result, StudyContext context)
    {
        if (result is not { Equipment: null, Substation: { } yard, YearsBetweenFailuresLower: not null })
            return null;
        var (lowest, highest) = ModelSpread.Of(yard, result, context.Silent());
        if (highest == 0)
            return $"No other model of striking distance or current finds a stroke.";
        if (lowest == 0)
            return $"Over the models of striking distance and current, a stroke comes every {1 / highest:G2} years at worst, and never at best.";
        return $"Over the models of striking distance and current, a stroke comes every {1 / highest:G2} to {1 / lowest:G2} years.";
    }

    // A stroke ends on one piece, so their rates add up to the yard's.
    private Message Together(List<Row> pieces)
    {
        var yard = pieces[0].Substation!;
        var name = Table.NameOf(Rows.IndexOf(pieces[0]), Verbatim(yard.Name));
        var partly =
            pieces.Count < yard.Equipment.Count
                ? Say($"THE TOTAL IS INCOMPLETE: it counts {pieces.Count} of the {yard.Equipment.Count} pieces.")
                : null;
        var rate = pieces.Sum(piece => piece.FailureRate);
        if (rate == 0)
            return Paragraph(Say($"{name}: no stroke reached the equipment."), partly);

        var worst = pieces.OrderByDescending(piece => piece.FailureRate).First();
        var share = (100 * worst.FailureRate / rate).In(Unit.Percent);
        return Paragraph(
            Say($"{name}: lightning strikes the equipment about every {1 / rate:G2} years."),
            Say($"The pieces together have {rate.In(Unit.PerYear)}, and {worst.Equipment} has {share:0} of that."),
            partly
        );
    }
}
