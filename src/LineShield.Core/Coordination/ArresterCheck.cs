using LineShield.Arresters;
using LineShield.LineModel;
using LineShield.Overvoltages;
using static LineShield.Coordination.Verdict;

namespace LineShield.Coordination;

/// <summary>Checks that the line arresters stand the line's voltages, and protect their strings.</summary>
internal sealed class ArresterCheck(TowerCircuit circuit, double? temporaryOvervoltage, StudyContext context)
{
    private Tower Tower => circuit.Tower;

    public CoordinationResult Evaluate()
    {
        var arresters = circuit.Phases.Select(phase => LineArrester.Of(Tower, phase)).OfType<LineArrester>().ToList();
        if (arresters.Count == 0)
        {
            return new()
            {
                Passed = true,
                BasisWords = $"no arresters",
                AdviceWords = $"There is no arrester to check.",
            };
        }

        var conditions = arresters.SelectMany(arrester => Conditions(arrester).Select(row => (arrester, row)));
        var (governing, worst) = conditions.OrderBy(each => each.row.Margin / each.row.Required).First();
        var choice = ChoiceFor(governing);
        choice.StateAssumptions(context);
        if (context.Steps is { } steps)
        {
            if (governing.Gap is null)
                choice.ShowNeeds(steps, governing.Rating);
            steps
                .Say($"The least margin Δ is that of {worst.BasisWords}.")
                .Show($"{worst.Actual:G5} kV; {worst.Required:G5} kV: Δ = {worst.Margin:G4} kV");
        }

        return worst with
        {
            Overvoltage = choice.Overvoltage,
        };
    }

    private static CoordinationResult AtLeast(double required, double actual, Message basis, Message advice) =>
        Compare(required, actual, actual - required, Unit.Kilovolt, basis, () => advice);

    private ArresterChoice ChoiceFor(LineArrester arrester) =>
        new() { Circuit = new(Tower, arrester.Phase.Circuit), TemporaryOvervoltage = temporaryOvervoltage };

    private CoordinationResult[] Conditions(LineArrester arrester) =>
        [.. arrester.Gap is { } gap ? OfAGap(arrester, gap) : OfARating(arrester), OfTheLevel(arrester)];

    private double StrengthAt(LineArrester arrester) =>
        Head.Of(Tower).HighestGap(Array.IndexOf(Tower.Phases, arrester.Phase));

    private CoordinationResult OfTheLevel(LineArrester arrester)
    {
        var level = ArresterRatings.LightningLevel(arrester);
        return Compare(
            required: StrengthAt(arrester),
            actual: level,
            margin: StrengthAt(arrester) - level,
            Unit.Kilovolt,
            basis: $"the arrester's lightning protective level, against the lowest flashover voltage of its string",
            () => $"The arrester lets its string flash over. Use a lower rating, or a longer string."
        );
    }

    private CoordinationResult[] OfARating(LineArrester arrester)
    {
        var choice = ChoiceFor(arrester);
        var rating = arrester.Rating.In(Unit.Kilovolt);
        var advice = choice.Lowest is { } lowest
            ? Say($"Use arresters rated {lowest.In(Unit.Kilovolt)} or more.")
            : Say($"No standard rating stands these voltages.");
        return
        [
            AtLeast(
                required: SystemVoltage.RmsToEarth(choice.Um),
                actual: ArresterRatings.ContinuousVoltage(arrester.Rating),
                basis: $"the continuous voltage of an arrester rated {rating}, against the highest voltage to earth",
                advice
            ),
            AtLeast(
                required: choice.RequiredRating,
                actual: arrester.Rating,
                basis: $"the arrester's rating, against {choice.Overvoltage.In(Unit.PerUnit):G4} for {choice.Seconds.In(Unit.Second)}",
                advice
            ),
        ];
    }

    private CoordinationResult[] OfAGap(LineArrester arrester, double gap)
    {
        var choice = ChoiceFor(arrester);
        var least = choice.Overvoltage * SystemVoltage.PeakToEarth(choice.Um);
        var most = StrengthAt(arrester);
        var advice = Say(
            $"Set the gap to spark over between {least.In(Unit.Kilovolt).Number:G4} and {most.In(Unit.Kilovolt):G4}."
        );
        return
        [
            AtLeast(
                least,
                gap,
                $"the sparkover of the arrester's gap, against the crest of the temporary overvoltage",
                advice
            ),
            Compare(
                required: most,
                actual: gap,
                margin: most - gap,
                Unit.Kilovolt,
                basis: $"the sparkover of the arrester's gap, against the lowest flashover voltage of its string",
                () => advice
            ),
        ];
    }
}
