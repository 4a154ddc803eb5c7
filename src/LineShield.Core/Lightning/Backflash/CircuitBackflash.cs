using LineShield.Storms;
using LineShield.Transients;
using static LineShield.Transients.CriticalCurrentSearch;

namespace LineShield.Lightning;

/// <summary>
/// The chance that a stroke to the tower flashes each circuit over, whatever has failed before, and that it flashes
/// more than one.
/// </summary>
internal sealed record CircuitBackflash(
    Dictionary<int, (double Probability, double? CriticalCurrent)> Own,
    double Several
)
{
    private const double Settled = 1e-3; // kA
    private const double OutlineStep = 0.05; // µs

    /// <summary>From the first flashover at each angle, of which the last has no power-frequency voltage.</summary>
    public static CircuitBackflash Of(
        SurgeCase surge,
        double?[] angles,
        Answer[] first,
        CurrentDistribution currents,
        bool isOutline,
        StudyContext context
    )
    {
        var phases = surge.Structure.Phases;
        if (first.Any(answer => answer.Phases.Select(i => phases[i].Circuit).Distinct().Count() > 1))
        {
            context.Warn(
                WarningId.CircuitsTie,
                $"Two circuits flash over at the same current, because the tower is symmetric. "
                    + $"Real strings differ a little and one then protects the other, so the multi-circuit rate is an upper bound."
            );
        }

        var model = surge with { Settled = Settled };
        if (isOutline)
        {
            model = model with
            {
                TowerModel = TowerModel.Inductance,
                TimeStep = Min(OutlineStep, surge.TimeOver(surge.ShortestSpan) / 3),
            };
        }

        var own = TowerCircuit
            .NumbersOf(surge.Tower)
            .ToDictionary(number => (int)number, number => CurrentsOf(model, (int)number, angles, first, context));

        double Chance(Func<int, double> currentAt) =>
            Enumerable
                .Range(0, angles.Length - 1)
                .Select(currentAt)
                .Average(current => double.IsInfinity(current) ? 0 : currents.Exceedance(current));
        double SecondLowest(int n) =>
            own
                .Values.Select(each => each[n])
                .OrderBy(current => current)
                .Skip(1)
                .DefaultIfEmpty(double.PositiveInfinity)
                .First();
        return new(
            own.ToDictionary(
                each => each.Key,
                each => (Chance(n => each.Value[n]), double.IsInfinity(each.Value[^1]) ? (double?)null : each.Value[^1])
            ),
            Chance(SecondLowest)
        );
    }

    private static double[] CurrentsOf(
        SurgeCase surge,
        int circuit,
        double?[] angles,
        Answer[] first,
        StudyContext context
    )
    {
        var phases = surge.Structure.Phases;
        var own = Array.ConvertAll(first, answer => answer.Current ?? double.PositiveInfinity);
        var later = Enumerable
            .Range(0, angles.Length)
            .Where(n => first[n].Current is not null && first[n].Phases.All(i => phases[i].Circuit != circuit))
            .ToList();
        if (later.Count == 0)
            return own;

        var layout = new SurgeLayout(surge with { AskedCircuit = circuit, OthersConduct = true });
        var answers = Find(layout, later.ConvertAll(n => new Question(angles[n], Guess: JustAbove * own[n])), context);
        for (var i = 0; i < later.Count; i++)
            own[later[i]] = Max(own[later[i]], answers[i].Current ?? double.PositiveInfinity);
        return own;
    }
}
