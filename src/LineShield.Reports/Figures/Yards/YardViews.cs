using LineShield.Substations;

namespace LineShield.Reports;

/// <summary>The views of yards that go with rows of one kind. A view is worked out only when it is asked for.</summary>
internal static class YardViews
{
    private const int StrokesShown = 1000;

    // A picture of the failing strokes needs only a rough rate.
    private const double RoughPrecision = 0.1;

    public static List<Func<YardView?>> Of(IReadOnlyList<object> rows, StudyContext context)
    {
        List<Func<YardView?>> By<T>(Func<T, object?> caseOf, Func<List<T>, YardView?> view) =>
            [.. rows.Cast<T>().GroupBy(caseOf).Select(group => (Func<YardView?>)(() => view([.. group])))];

        return rows[0] switch
        {
            Substation => By<Substation>(yard => yard, yards => YardView.Of(yards[0], context)),
            LayoutResult => By<LayoutResult>(
                layout => layout,
                layouts => layouts[0].Substation is { } yard ? YardView.AtRisk(yard, []) : null
            ),
            FailingStroke => By<FailingStroke>(
                stroke => stroke.Substation,
                strokes => YardView.AtRisk(strokes[0].Substation, strokes)
            ),
            SubstationRiskResult => By<SubstationRiskResult>(
                risk => (risk.Substation, RiskSettings.Of(risk)),
                risks => AtRisk(risks[0], context)
            ),
            ShieldingCheckResult => By<ShieldingCheckResult>(
                check => (check.Substation, check.Basis, check.GroundFactor),
                checks => YardView.Of(checks, context)
            ),
            ProtectedZoneResult => By<ProtectedZoneResult>(
                zone => (zone.Substation, zone.Basis),
                zones => YardView.Of(zones, context)
            ),
            _ => [],
        };
    }

    private static YardView? AtRisk(SubstationRiskResult row, StudyContext context)
    {
        if (row.Substation is not { } yard)
            return null;

        var isWholeYard = row.Equipment is null;
        if (isWholeYard && row.FailureRate == 0)
            return YardView.AtRisk(yard, []);

        var finding = isWholeYard ? Say($"its equipment is struck every {1 / row.FailureRate:G2} years") : null;
        var risk = new SubstationRisk(yard, RiskSettings.Of(row) with { Precision = RoughPrecision }, context);
        return YardView.AtRisk(yard, risk.FailingStrokes(StrokesShown), finding);
    }
}
