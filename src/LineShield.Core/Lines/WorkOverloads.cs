using LineShield.Lightning;
using LineShield.LineModel;

namespace LineShield.Lines;

/// <summary>The overloads of a line's arresters, as each step of a work list leaves them.</summary>
internal sealed class WorkOverloads(IReadOnlyList<Tower> present, LightningRequest request, StudyContext context)
{
    // A part of the line's overloads, which are good to two figures.
    private const double Negligible = 1e-2;
    private const double MetresPer100Kilometres = 1e5;

    private readonly Dictionary<LineWalk.Placed, (ArresterOverloads PerYear, WarningList? Warnings)> _studied = [];

    /// <param name="actions">In their order.</param>
    /// <param name="structures">Which of the line's each is done to.</param>
    public List<LineAction> AddedTo(List<LineAction> actions, int[] structures)
    {
        var changes = actions.Select((action, i) => (Index: structures[i], action.Tower)).ToList();
        var finished = present.ToArray();
        changes.ForEach(change => finished[change.Index] = change.Tower);
        if (actions.Count == 0)
            return actions;
        if (!finished.Any(tower => tower.HasArresters))
            context.Warn(WarningId.ParameterNotUsed, $"The line gets no arresters, so there is no duty to find.");

        var hundreds = actions[0].Length / 100;
        var atTheEnd = Of(SimulatedLine.Place(finished, request.Reach));
        var rates = ArresterOverloads.Sum(atTheEnd.Select(each => each.PerYear)).Times(1 / hundreds);
        var assumptions = atTheEnd.SelectMany(each => each.Warnings?.AsEnumerable() ?? []);
        context.Repeat(
            WarningList.Of([.. assumptions.Where(each => each.Id == WarningId.ChargeRatingAssumed).Distinct()])
        );
        OverloadTarget.Question(rates, request.TargetOverloadRate, context);
        var warnings = context.TakeWarnings();
        if (!finished.Any(tower => tower.HasArresters))
            return actions.ConvertAll(action => action with { Raised = WarningList.Merge(action.Raised, warnings) });

        double[] PerYear(List<LineWalk.Placed> placed) => Array.ConvertAll(Of(placed), each => each.PerYear.AsFitted);
        var saved = new WorkInProgress(present, changes, request.Reach, PerYear, Negligible).Saved();
        var left = PerYear(SimulatedLine.Place(present, request.Reach)).Sum();
        var target = request.TargetOverloadRate ?? OverloadTarget.Usual;
        var rows = new List<LineAction>();
        foreach (var action in actions)
        {
            left -= saved[rows.Count];
            rows.Add(
                action with
                {
                    ArresterOverloadRate = Max(0, left) / hundreds,
                    TargetOverloadRate = target,
                    RequiredArresterClass = rates.LightestFor(target),
                    Raised = WarningList.Merge(action.Raised, warnings),
                }
            );
        }

        return rows;
    }

    private (ArresterOverloads PerYear, WarningList? Warnings)[] Of(List<LineWalk.Placed> placed)
    {
        var unknown = placed.Where(each => !_studied.ContainsKey(each)).Distinct().ToList();
        (ArresterOverloads, WarningList?) StudyOf(int i, StudyContext quiet)
        {
            var asked = request with { Neighbours = unknown[i].Neighbours, RateOnly = true };
            var study = new LightningStudy(unknown[i].Structure, asked, quiet);
            return (study.Rates.Overloads!.Times(study.Structure.Stretch / MetresPer100Kilometres), study.Warnings);
        }

        var found = AllCores.Map(unknown.Count, StudyOf, "Finding the arresters' duty", context);
        for (var i = 0; i < found.Length; i++)
            _studied[unknown[i]] = found[i];
        return [.. placed.Select(each => _studied[each])];
    }
}
