using LineShield.Lines;
using LineShield.Overvoltages;

namespace LineShield.Reports;

/// <summary>The checks of one tower, or of one line, under one set of assumptions.</summary>
internal sealed record CoordinationCase(Message Name, List<CoordinationResult> Checks)
{
    private static readonly Unit[] Units = [Unit.Metre, Unit.Millimetre, Unit.LineRate, Unit.PerWetting, Unit.Degree];

    public Tower Tower => Checks[0].Tower;

    /// <summary>The checks that were made and are not in the report.</summary>
    public int LeftOut => Max(0, Checks[0].RowCount - Checks.Count);

    public CheckStatus Status =>
        Checks.Any(check => check.Passed == false) ? CheckStatus.Failed
        : Checks.Any(check => check.Passed is null) || LeftOut > 0 ? CheckStatus.NotEvaluated
        : CheckStatus.Passed;

    /// <summary>Cases of one tower are named by what tells them apart.</summary>
    public static List<CoordinationCase> Of(List<CoordinationResult> rows)
    {
        var ofTowers = rows.FindAll(row => !row.IsCombined);
        var lines = Cases.Split(rows.Where(row => row.IsCombined), row => row.RowCount, row => row.Check);
        return
        [
            .. lines.Select(
                (checks, i) => new CoordinationCase(lines.Count == 1 ? Say($"The line") : Say($"Line {i + 1}"), checks)
            ),
            .. ofTowers.Count == 0 ? [] : OfTowers(ofTowers),
        ];
    }

    private static List<CoordinationCase> OfTowers(List<CoordinationResult> rows)
    {
        var cases = Cases.Split(rows, row => row.Tower, row => (row.Check, row.Circuit));
        var firsts = cases.ConvertAll(checks => checks[0]);
        Column Given(Message name, Unit unit, Func<CoordinationResult, double?> value, CoordinationCheck? of = null) =>
            new(
                name,
                cases.Select(checks => (object?)checks.Where(check => of is null || check.Check == of).Max(value)),
                unit
            );

        string[] ofTheSite =
        [
            nameof(CoordinationResult.Esdd),
            nameof(CoordinationResult.Severity),
            nameof(CoordinationResult.DesignEsdd),
            nameof(CoordinationResult.Nsdd),
            nameof(CoordinationResult.DepositRate),
            nameof(CoordinationResult.WashingInterval),
            nameof(CoordinationResult.ThunderDays),
            nameof(CoordinationResult.GroundFlashDensity),
        ];
        Column[] inputs =
        [
            Given(Verbatim("Ue2"), Unit.PerUnit, check => check.Overvoltage, CoordinationCheck.SwitchingOvervoltage),
            Given(
                $"{CoordinationCheck.TemporaryOvervoltage}",
                Unit.PerUnit,
                check => check.Overvoltage,
                CoordinationCheck.TemporaryOvervoltage
            ),
            Given($"{new Term(nameof(CoordinationResult.CrossarmDistance))}", Unit.Metre, check =>
                check.CrossarmDistance
            ),
            Given($"{new Term(nameof(CoordinationResult.BodyDistance))}", Unit.Metre, check => check.BodyDistance),
            Given($"{new Term(nameof(CoordinationResult.Wind))}", Unit.MetrePerSecond, check => check.Wind),
            Given(
                $"{new Term(nameof(LineAction.TargetOutageRate))}",
                Unit.LineRate,
                check => check.Required,
                CoordinationCheck.LightningOutageRate
            ),
            .. ofTheSite.Select(name => Properties.Named(firsts, name)),
        ];
        var alternatives = new Alternatives(
            firsts,
            [Properties.Named(firsts, nameof(Tower))],
            inputs,
            namesEveryDifference: true
        );
        return
        [
            .. cases.Select(
                (checks, i) => new CoordinationCase(alternatives.NameOf(i, Verbatim(checks[0].Tower.Name)), checks)
            ),
        ];
    }

    /// <summary>Each check has a unit of its own.</summary>
    public static Measure? InItsUnit(CoordinationResult check, double? value)
    {
        var unit = Units.FirstOrDefault(each => each.Symbol() == check.Unit);
        return value is null ? null : value.Value.In(unit) with { Format = unit == Unit.Millimetre ? "0" : null };
    }

    public static Message NameOf(CoordinationResult check)
    {
        var name = check.Circuit is null ? Say($"{check.Check}") : Say($"{check.Check}, circuit {check.Circuit}");
        if (!check.IsCombined)
            return name;
        return check.Section == check.Tower.Name
            ? Say($"{name} in section {check.Section}")
            : Say($"{name} in section {check.Section} ({check.Tower.Name})");
    }
}
