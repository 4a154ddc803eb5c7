using LineShield.Lines;

namespace LineShield.Reports;

/// <summary>What a work list needs of each remedy, and of all together.</summary>
internal static class RemedyTotals
{
    public static List<Column> Of(List<LineAction> steps)
    {
        var groups = steps.GroupBy(OfferOf, (remedy, same) => (Name: remedy, Steps: same.ToList())).ToList();
        if (groups.Count > 1)
            groups.Add(($"All remedies", steps));
        IEnumerable<object?> Each(Func<List<LineAction>, object?> total) => groups.Select(group => total(group.Steps));

        Column[] columns =
        [
            new(Say($"remedy"), groups.Select(group => group.Name)),
            new(Say($"Structures"), Each(same => Structures(same))),
            new(Say($"rod and wire"), Each(same => WireLength(same)), Unit.Metre),
            new(Say($"{new Term(nameof(LineAction.CostPerYear))}"), Each(same => CostPerYear(same)), Unit.Money),
            new(Say($"cost"), Each(same => same.Sum(step => step.Cost)), Unit.Money),
            new(Say($"outages saved"), Each(same => same.Sum(step => step.OutagesSaved)), Unit.PerYear),
        ];
        return [.. columns.Where(column => column.Applies)];
    }

    public static Message OfferOf(LineAction step) => step.Offer ?? step.RemedyWords;

    public static double? CostPerYear(List<LineAction> steps) =>
        steps.Sum(step => step.CostPerYear) is > 0 and { } cost ? cost : null;

    private static int Structures(List<LineAction> steps) =>
        steps.Select(step => (step.Line, step.Tower.Name, step.Tower.SurveyPosition)).Distinct().Count();

    private static double? WireLength(List<LineAction> steps) =>
        steps.Sum(step => step.WireLength) is > 0 and { } length ? Round(length, 1) : null;
}
