using Row = LineShield.Substations.ShieldingCheckResult;

namespace LineShield.Reports;

/// <summary>Whether each piece of a yard is shielded.</summary>
internal sealed class ShieldingCheckChapter(List<Row> rows) : StudyChapter<Row>(rows)
{
    public override Message Title => $"Substation shielding checks";

    public override IEnumerable<Message> References => YardMethods.SourcesOf(Rows.Select(row => row.Standard));

    protected override IEnumerable<Message> Method =>
        [
            Paragraph([
                .. YardMethods.Followed(Rows.Select(row => row.Standard)),
                Say(
                    $"The margin is how much higher a piece could be and still be protected by the shields and the ground alone."
                ),
            ]),
        ];

    protected override string[] Names => [nameof(Row.Substation), nameof(Row.Equipment)];

    protected override Column Verdict => Verdicts(row => row.Passed);

    protected override string[] Inputs =>
        [
            nameof(Row.Method),
            nameof(Row.Standard),
            nameof(Row.ProtectionClass),
            nameof(Row.StrikingDistance),
            nameof(Row.GroundFactor),
            nameof(Row.InnerAngle),
            nameof(Row.OuterAngle),
            nameof(Row.Current),
        ];

    protected override string[] Results =>
        [nameof(Row.Radius), nameof(Row.Height), nameof(Row.Margin), nameof(Row.X), nameof(Row.Y)];

    protected override string Headline => nameof(Row.Margin);

    protected override bool LowestGoverns => true;

    public override IEnumerable<Message> Findings(IReadOnlyList<object> piped, StudyContext context)
    {
        foreach (var checks in Rows.GroupBy(check => (check.Substation, check.Method, check.Basis)))
        {
            var worst = checks.OrderBy(check => check.Margin).First();
            var failed = checks
                .Where(check => !check.Passed)
                .Select(check => check.Equipment.NameWords)
                .Distinct()
                .ToList();
            var where = failed.Count <= MostApart ? Listed(failed) : Say($"{failed.Count} pieces");
            var yard = Table.NameOf(Rows.IndexOf(worst), Verbatim(worst.Substation.Name));
            var verdict =
                failed.Count == 0
                    ? Say($"{yard} passes the {worst.Method} check ({worst.BasisWords}).")
                    : Say($"{yard} FAILS the {worst.Method} check ({worst.BasisWords}) at {where}.");
            var leftOut = worst.Substation.Equipment.Except(checks.Select(check => check.Equipment)).Count();
            yield return Paragraph(
                verdict,
                leftOut == 0
                    ? null
                    : Say($"THE VERDICT IS INCOMPLETE: {leftOut} more checks were made, and are not in this report."),
                Say($"The least margin is {worst.Margin.In(Unit.Metre):G3}, at {worst.Equipment}.")
            );
        }
    }

    public override List<Func<Figure?>> Figures(StudyContext context) => YardMethods.Plans(Rows, context);

    protected override void WriteFigures(ReportPages pages, StudyContext context)
    {
        base.WriteFigures(pages, context);
        var cases = Cases.Split(
            Rows.FindAll(row => row.Sphere is not null),
            row => (row.Substation, row.Basis, row.GroundFactor),
            row => row.Equipment
        );
        if (cases.Count > MostFigures)
            return;
        foreach (var checks in cases)
            new SphereCalculation(checks, pages).Write(context.Silent());
    }

    // The worst point comes from a search, whose last millimetres mean nothing.
    protected override Column Read(string name) =>
        name is nameof(Row.X) or nameof(Row.Y)
            ? base.Read(name) with
            {
                Kind = new(Unit.Metre) { Format = "0.#" },
            }
            : base.Read(name);
}
