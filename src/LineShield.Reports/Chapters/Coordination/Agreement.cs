using LineShield.Lightning;
using LineShield.Overvoltages;
using LineShield.Pollution;

namespace LineShield.Reports;

/// <summary>Says so where another study of a report seems to contradict a check that passed, and on what each rests.</summary>
internal sealed class Agreement(IReadOnlyList<object> piped)
{
    // Per wetting or operation. No line is designed for more.
    private const double HighRisk = 0.01;
    private const double SameRate = 0.1; // relative

    // Another version of the tower is farther than any difference in the stress.
    private const double OtherVersion = 1000;

    private readonly ILookup<string?, object> _byTower = piped.ToLookup(row => RowSubject.TowerOf(row)?.Name);

    public Message? DoubtOf(CoordinationResult check) =>
        (check.Passed, check.Check) switch
        {
            (true, CoordinationCheck.Pollution) => Pollution(check),
            (true, CoordinationCheck.SwitchingOvervoltage) => Switching(check),
            (true, CoordinationCheck.LightningOutageRate) => Lightning(check),
            _ => null,
        };

    private static Message Distrust(CoordinationResult check) =>
        $"DO NOT RELY on that pass. The check rests on this alone: {check.BasisWords}.";

    // Of alternatives, a check is held against the study of its own: each of the two is the nearest to the other.
    private List<T> Counterparts<T>(CoordinationResult check, Func<CoordinationResult, T, double?> difference)
        where T : class
    {
        double Distance(CoordinationResult from, T row)
        {
            var isOtherVersion =
                RowSubject.TowerOf(row) is { } tower
                && tower != from.Tower
                && tower != TowersChapter.WithoutGaps(from.Tower);
            return (isOtherVersion ? OtherVersion : 0) + Abs(difference(from, row) ?? 0);
        }

        var ofTheTower = _byTower[check.Tower.Name].ToList();
        var rows = ofTheTower.Concat(_byTower[null]).OfType<T>().ToList();
        var rivals = ofTheTower
            .OfType<CoordinationResult>()
            .Where(other => (other.Check, other.Circuit) == (check.Check, check.Circuit))
            .ToList();
        var nearest = rows.Select(row => Distance(check, row)).DefaultIfEmpty().Min();
        return rows.FindAll(row =>
            Distance(check, row) == nearest && rivals.All(other => Distance(other, row) >= nearest)
        );
    }

    private Message? Pollution(CoordinationResult check)
    {
        var allowed = check.Unit == Unit.Millimetre.Symbol() ? HighRisk : check.Required;
        var rows = Counterparts<PollutionResult>(check, (from, row) => from.Esdd - row.Esdd);
        if (rows.OrderByDescending(row => row.Risk).FirstOrDefault() is not { } worst || worst.Risk <= allowed)
            return null;
        var deposit = worst.Esdd is null
            ? Say($"{worst.Severity}")
            : Say($"{worst.Esdd.In(Unit.MilligramPerSquareCentimetre)}");
        var found = Say(
            $"However, the pollution study finds a risk of {worst.Risk} per wetting for {worst.StringCount} strings ({deposit})."
        );
        return Paragraph(found, Distrust(check));
    }

    private Message? Switching(CoordinationResult check)
    {
        var rows = Counterparts<SwitchingRiskResult>(check, (from, row) => from.Overvoltage - row.Ue2);
        if (rows.OrderByDescending(row => row.Risk).FirstOrDefault() is not { Risk: > HighRisk } worst)
            return null;
        var found = Say(
            $"However, the switching study finds a risk of {worst.Risk} per operation for gaps of {worst.Clearance.In(Unit.Metre)}, "
                + $"with Ue2 at {worst.Ue2.In(Unit.PerUnit)}."
        );
        return Paragraph(found, Distrust(check));
    }

    private Message? Lightning(CoordinationResult check)
    {
        var rows = Counterparts<LightningResult>(check, (from, row) =>
            from.GroundFlashDensity - row.GroundFlashDensity
        );
        if (rows.OrderByDescending(row => row.OutageRate).FirstOrDefault() is not { } worst)
            return null;
        var misses = worst.OutageRate > check.Required;
        if (!misses && Abs(worst.OutageRate - check.Actual!.Value) <= SameRate * check.Actual)
            return null;

        var both = Say(
            $"The check finds {check.Actual.In(Unit.LineRate)} ({check.BasisWords}). The lightning study finds up to "
                + $"{worst.OutageRate.In(Unit.LineRate)} ({worst.Method}, at a flash density of {worst.GroundFlashDensity.In(Unit.FlashDensity)}, "
                + $"with the strings at rest)."
        );
        return Paragraph(both, misses ? Say($"That MISSES the target.") : null);
    }
}
