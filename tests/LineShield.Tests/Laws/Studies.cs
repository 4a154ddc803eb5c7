using CsCheck;
using LineShield.IO;
using LineShield.Lightning;
using LineShield.Lines;
using LineShield.Pollution;
using LineShield.Substations;

namespace LineShield.Tests.Laws;

/// <summary>What the cmdlets ask of Core, in a line each.</summary>
internal static class Studies
{
    public static Gen<LightningMethod> Formulas { get; } =
        Gen.OneOf(LightningMethod.Ieee1243, LightningMethod.TwoPoint, LightningMethod.RedBook, LightningMethod.Cigre);

    public static Gen<LightningMethod> Simulations { get; } =
        Gen.OneOf(
            LightningMethod.Transient,
            LightningMethod.Ieee1410,
            LightningMethod.AttractionArea,
            LightningMethod.MonteCarlo
        );

    /// <summary>The simulations take a hundred times as long, and are drawn less often.</summary>
    public static Gen<LightningMethod> Methods { get; } = Gen.Frequency((5, Formulas), (1, Simulations));

    public static Gen<LightningMethod> AlongLine { get; } =
        Gen.OneOf(LightningMethod.Transient, LightningMethod.Ieee1410);

    public static StudyContext Context => new() { Threads = 1 };

    /// <summary>A search for a critical current ends within about 1 %, which is up to 3 % of a rate.</summary>
    public static double Precision(LightningMethod method) =>
        method
            is LightningMethod.Ieee1243
                or LightningMethod.TwoPoint
                or LightningMethod.RedBook
                or LightningMethod.Cigre
            ? 1e-6
            : 0.03;

    public static LightningRequest Request(LightningMethod method) =>
        new() { Method = method, Strokes = method == LightningMethod.MonteCarlo ? 160 : null };

    public static LightningResult LightningOf(Tower tower, LightningMethod method) =>
        new LightningStudy(tower, Request(method), Context).Summary();

    public static double Rate(Tower tower, LightningMethod method) => LightningOf(tower, method).OutageRate;

    /// <summary>
    /// Two published formulas break this law, and their results warn of it. The Cigre fit has the strength grow without
    /// limit at a high footing on a short span. The hand formula takes the exposed strip to narrow with the current.
    /// </summary>
    public static void NoWorse(Tower before, Tower after, LightningMethod method, double slack = 0)
    {
        var (one, other) = (LightningOf(before, method), LightningOf(after, method));
        WarningId[] excuses = [WarningId.CigreFitOutOfRange, WarningId.HandShieldingRises];
        if (!excuses.Any(id => one.Warns(id) || other.Warns(id)))
            Law.NoWorse(one.OutageRate, other.OutageRate, slack + Precision(method));
    }

    public static bool Warns(this StudyResult result, WarningId id) =>
        result.Raised?.Any(warning => warning.Id == id) == true;

    public static PollutionResult PollutionOf(Tower tower) =>
        PollutionRisk.Evaluate(new() { Tower = tower, StringCount = 100 }, Context);

    public static Tower WithRemedy(this Tower tower, Electrode added) =>
        new EarthingRemedy(added).On(tower, Context) ?? tower;

    public static List<LineOutageResult> Totals(
        IReadOnlyList<Tower> line,
        LightningMethod method,
        LineGrouping? grouping = null,
        double? wettings = null
    )
    {
        var totals = new LineTotals(grouping, top: 3);
        foreach (var placed in SimulatedLine.Place(line, Request(method).Reach))
        {
            totals.Add(
                new LightningStudy(
                    placed.Structure,
                    Request(method) with
                    {
                        Neighbours = placed.Neighbours,
                    },
                    Context
                ).Summary()
            );
        }
        foreach (var tower in wettings is null ? [] : line)
            totals.Add(PollutionRisk.Evaluate(new() { Tower = tower, WettingsPerYear = wettings }, Context));
        return totals.Results(null, null, Context);
    }

    public static LineOutageResult Total(IReadOnlyList<Tower> line, LightningMethod method, double? wettings = null) =>
        Totals(line, method, null, wettings).Single();

    public static List<LineAction> WorkList(
        List<Tower> line,
        Remedy[] remedies,
        LightningMethod method,
        double budget,
        double? wettings = null
    )
    {
        var optimizer = new LineOptimizer(remedies, Request(method), new() { WettingsPerYear = wettings });
        line.ForEach(optimizer.Add);
        return optimizer.Plan(null, budget, Context, out _);
    }

    public static List<ShieldingCheckResult> Check(
        Substation yard,
        ShieldingMethod method = ShieldingMethod.RollingSphere
    ) => [.. new ShieldingCheck(method).Run(yard, Context).OrderBy(row => row.Equipment.Name, StringComparer.Ordinal)];

    public static SubstationRisk Risk(Substation yard) => new(yard, new() { Strokes = 20_000 }, Context);

    public static List<Tower> Import(string survey, params Tower[] types) =>
        InAFile(survey, path =>
            new Survey(path, types, new(), Context)
                .Structures(Context)
                .Select(read => read() with { Survey = "survey" })
                .ToList()
        );

    public static T InAFile<T>(string text, Func<string, T> read)
    {
        var path = Path.GetTempFileName();
        try
        {
            File.WriteAllText(path, text);
            return read(path);
        }
        finally
        {
            File.Delete(path);
        }
    }
}
