using LineShield.LineModel;
using Option = LineShield.Lines.StructureOption;

namespace LineShield.Lines;

/// <summary>Orders the chosen remedies by outages saved for the money, with the line's rate after each.</summary>
internal sealed class WorkList(Option[][] structures, Option[] chosen, int[] lineOf, RemedyChoice choice)
{
    // A part of the line's outages.
    private const double Negligible = 2e-3;

    /// <summary>
    /// Set where structures depend on their neighbours. Each row is then simulated afresh, and a run of arresters stays
    /// together because it earns its saving together.
    /// </summary>
    public SimulatedLine? Simulated { get; init; }

    /// <summary>Set where the arresters' overloads are wanted.</summary>
    public WorkOverloads? Overloads { get; init; }

    /// <summary><paramref name="blank"/> has what all the rows repeat.</summary>
    public List<LineAction> Actions(LineAction blank, bool countsPollution, WorkWarnings warnings, Steps? working)
    {
        var hundreds = blank.Length / 100;
        var hazards = choice.Hazards(choice.Nothing);
        var lightning = choice.Nothing.Sum(option => option.Lightning);
        var outages = choice.Outages(choice.Nothing);
        var cost = 0.0;
        var actions = new List<LineAction>();
        var ranked = Ranked(blank);
        foreach (var step in Afresh(ranked))
        {
            var before = (Lightning: lightning, Hazard: hazards[lineOf[step.Structure]]);
            lightning = Max(0, lightning - step.LightningSaved);
            hazards[lineOf[step.Structure]] -= step.HazardSaved;
            var pollution = hazards.Sum(choice.PollutionOutages);
            var left = lightning + pollution;
            cost += step.Action.Cost;
            var action = step.Action with
            {
                Step = actions.Count + 1,
                StepCount = ranked.Count,
                TotalCost = cost,
                OutagesSaved = step.HazardSaved == 0 ? step.LightningSaved : outages - left,
                OutageRateBefore = outages / hundreds,
                OutageRate = left / hundreds,
                LightningRate = lightning / hundreds,
                PollutionRate = countsPollution ? pollution / hundreds : null,
                OutagesPerYear = left,
                Raised = warnings.Of(step.Structure, chosen[step.Structure]),
            };
            working?.ShowLightning(
                action,
                before.Lightning,
                step.LightningSaved,
                Simulated is null ? step.LightningBefore : null
            );
            if (countsPollution)
                working?.ShowPollution(before.Hazard, step.HazardSaved, choice.Wettings, hazards, pollution);
            working?.ShowSaving(action, outages, lightning, pollution);
            actions.Add(action with { Working = working?.Take() });
            outages = left;
        }

        return Overloads?.AddedTo(actions, [.. ranked.Select(step => step.Structure)]) ?? actions;
    }

    private IEnumerable<WorkStep> Afresh(List<WorkStep> steps)
    {
        if (Simulated is null)
            return steps;

        double[] Outages(List<LineWalk.Placed> placed) => Array.ConvertAll(Simulated.Of(placed), each => each.Outages);

        var present = choice.Nothing.Select(option => option.Tower);
        var changes = steps.ConvertAll(step => (step.Structure, step.Action.Tower));
        var saved = new WorkInProgress(present, changes, Simulated.Reach, Outages, Negligible).Saved();
        return steps.Select((step, i) => step with { LightningSaved = saved[i] });
    }

    // The steps are ranked by what a unit of hazard is worth, on average, between the old line and the new.
    private List<WorkStep> Ranked(LineAction blank)
    {
        var (before, after) = (choice.Hazards(choice.Nothing), choice.Hazards(chosen));
        double WorthOfHazard(int line)
        {
            var saved = choice.PollutionOutages(before[line]) - choice.PollutionOutages(after[line]);
            return saved == 0 ? 0 : saved / (before[line] - after[line]);
        }

        var groups = new List<List<WorkStep>>();
        for (var i = 0; i < structures.Length; i++)
        {
            var steps = Steps(blank, i, WorthOfHazard(lineOf[i]));
            if (Simulated is null || chosen[i].Arresters is null)
                groups.AddRange(steps.Select(step => new List<WorkStep> { step }));
            else if (i > 0 && chosen[i - 1].Arresters is not null)
                groups[^1].AddRange(steps);
            else
                groups.Add([.. steps]);
        }

        static double Ratio(List<WorkStep> group) =>
            group.Count == 1
                ? group[0].Ratio
                : group.Sum(step => step.Ratio * step.Action.Cost) / group.Sum(step => step.Action.Cost);
        return [.. groups.OrderByDescending(Ratio).SelectMany(group => group)];
    }

    // A structure's remedies, best first. None ranks above one that comes before it.
    private IEnumerable<WorkStep> Steps(LineAction blank, int structure, double worthOfHazard)
    {
        var (options, goal) = (structures[structure], chosen[structure]);
        var done = options[0];
        var ratio = double.MaxValue;
        bool IsNext(Option option) =>
            option.Remedies.Length == done.Remedies.Length + 1 && option.Includes(done) && goal.Includes(option);
        Remedy AddedBy(Option option) => option.Remedies.Except(done.Remedies).First();
        double SavedPerCost(Option option) =>
            (done.Lightning - option.Lightning + worthOfHazard * (done.Hazard - option.Hazard))
            / (option.Cost - done.Cost);

        while (done != goal)
        {
            var next = options.Where(IsNext).OrderByDescending(SavedPerCost).First();
            var remedy = AddedBy(next);
            var (before, tower) = (done.Tower, next.Tower);
            ratio = Min(ratio, SavedPerCost(next));
            var action = blank with
            {
                Tower = tower,
                Line = SurveyCoverage.LineOf(tower),
                RemedyWords = remedy.WordsOn(tower),
                Offer = remedy.AsOffered(tower),
                SpecificationWords = Specification.Of(remedy, before, tower),
                Method = remedy.Method,
                ResistanceBefore = before.FootingResistance,
                ResistanceAfter = tower.FootingResistance,
                WireLength = remedy.WireLength(tower),
                Cost = remedy.CostOn(tower),
                CostPerYear = remedy.CostPerYear,
                Years = remedy.Years,
            };
            yield return new(
                action,
                ratio,
                structure,
                done.Lightning,
                done.Lightning - next.Lightning,
                done.Hazard - next.Hazard
            );
            done = next;
        }
    }

    private sealed record WorkStep(
        LineAction Action,
        double Ratio,
        int Structure,
        double LightningBefore,
        double LightningSaved,
        double HazardSaved
    );
}
