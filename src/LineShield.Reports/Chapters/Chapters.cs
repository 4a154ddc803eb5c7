using LineShield.Arresters;
using LineShield.Earthing;
using LineShield.Insulation;
using LineShield.Lightning;
using LineShield.Lines;
using LineShield.Overvoltages;
using LineShield.Pollution;
using LineShield.Stations;
using LineShield.Substations;
using LineShield.Transients;

namespace LineShield.Reports;

/// <summary>Sorts rows into the chapters of a report.</summary>
internal static class Chapters
{
    // In the order of a report.
    private static readonly (Type Row, Func<IEnumerable<object>, IEnumerable<Chapter>> Write)[] Studies =
    [
        One<LineOutageResult>(rows => new LineChapter(rows)),
        Several<LineAction>(WorkListChapter.Of),
        One<CoordinationResult>(rows => new CoordinationChapter(rows)),
        One<StructureOutage>(rows => new StructuresChapter(rows)),
        One<LightningResult>(rows => new LightningChapter(rows)),
        One<PhaseLightningResult>(rows => new PhasesChapter(rows)),
        One<CfoResult>(rows => new CombinedCfoChapter(rows)),
        One<SoilResult>(rows => new SoilChapter(rows)),
        One<EarthingResult>(rows => new EarthingChapter(rows)),
        One<FlashDensityResult>(rows => new FlashDensityChapter(rows)),
        One<SurgeResult>(rows => new SurgeChapter(rows)),
        One<SurgeSample>(rows => new SurgeTraceChapter(rows)),
        One<SaltDepositResult>(rows => new SaltDepositChapter(rows)),
        One<PollutionResult>(rows => new PollutionChapter(rows)),
        One<InsulatorStringResult>(rows => new InsulatorStringChapter(rows)),
        One<WettingResult>(rows => new WettingChapter(rows)),
        One<FlashoverTestResult>(rows => new FlashoverTestChapter(rows)),
        One<SwitchingResult>(rows => new ClosingChapter(rows)),
        One<SwitchingSample>(rows => new ClosingTraceChapter(rows)),
        One<SwitchingRiskResult>(rows => new SwitchingRiskChapter(rows)),
        One<TemporaryOvervoltageResult>(rows => new TemporaryOvervoltageChapter(rows)),
        One<ArresterResult>(rows => new ArresterChapter(rows)),
        One<LineConstantResult>(rows => new LineConstantChapter(rows)),
        One<ClearanceResult>(rows => new ClearanceChapter(rows)),
        One<DesignWindResult>(rows => new DesignWindChapter(rows)),
        One<SwingResult>(rows => new SwingChapter(rows)),
        One<ShieldingCheckResult>(rows => new ShieldingCheckChapter(rows)),
        Several<SubstationRiskResult>(SubstationRiskChapter.Of),
        One<IncomingSurgeResult>(rows => new IncomingSurgeChapter(rows)),
        One<IncomingSurgeSample>(rows => new IncomingTraceChapter(rows)),
        One<InsulationLevelResult>(rows => new InsulationLevelChapter(rows)),
        One<FailingStroke>(rows => new FailingStrokeChapter(rows)),
        One<ProtectedZoneResult>(rows => new ProtectedZoneChapter(rows)),
        One<LayoutResult>(rows => new LayoutChapter(rows)),
        One<ProtectedAreaResult>(rows => new ProtectedAreaChapter(rows)),
    ];

    public static bool Takes(Type row) =>
        row == typeof(Tower) || row == typeof(Substation) || Studies.Any(study => study.Row == row);

    /// <summary>The studies, and then what they studied. A survey's totals stand in where none were piped.</summary>
    public static List<Chapter> Of(IReadOnlyList<object> piped, StudyContext context)
    {
        var totals = piped.OfType<LineOutageResult>().Any() ? null : SurveyTotals.Of(piped, context);
        var byType = piped.Concat(totals ?? []).ToLookup(row => row.GetType());
        var studies = Studies
            .Where(study => byType.Contains(study.Row))
            .SelectMany(study => study.Write(byType[study.Row]))
            .ToList();
        return
        [
            .. studies,
            .. YardTotalChapter.Of(piped, context),
            .. TowersChapter.Of(piped, studies),
            .. SubstationChapter.Of(piped),
        ];
    }

    /// <summary>The figures of rows of one kind.</summary>
    public static List<Func<Figure?>> FiguresOf(IReadOnlyList<object> rows, StudyContext context)
    {
        List<Chapter> chapters = rows[0] switch
        {
            Tower => [new TowersChapter([.. rows.Cast<Tower>()])],
            Substation => [.. SubstationChapter.Of(rows)],
            LightningResult when SurveyTotals.Of(rows, context) is { } totals => [new LineChapter(totals)],
            _ =>
            [
                .. Studies
                    .Where(study => study.Row == rows[0].GetType())
                    .SelectMany(study => study.Write(rows))
                    .Take(1),
            ],
        };
        return [.. chapters.SelectMany(chapter => chapter.Figures(context))];
    }

    private static (Type, Func<IEnumerable<object>, IEnumerable<Chapter>>) One<T>(Func<List<T>, Chapter> write) =>
        Several<T>(rows => [write(rows)]);

    private static (Type, Func<IEnumerable<object>, IEnumerable<Chapter>>) Several<T>(
        Func<List<T>, IEnumerable<Chapter>> write
    ) => (typeof(T), rows => write([.. rows.Cast<T>()]));
}
