using LineShield.Lightning;

namespace LineShield.Lines;

/// <summary>
/// Chooses the remedies of a line whose structures depend on their neighbours. Rough outlines rank the choices, and the
/// best are then simulated afresh.
/// </summary>
internal sealed class NeighbourPlan
{
    private const int MostRounds = 4;
    private const int TriedOnAShortLine = 8;
    private const double CloseEnough = 0.97;
    private const double Rounding = 1 + 1e-9;

    // The outlines are some per cent off, so a short line is also planned for targets round its own.
    private static readonly double[] NearTargets = [1.2, 1.1, 1.03, 1, 0.97, 0.9, 0.8];

    private readonly SimulatedLine _simulated;
    private readonly StructureOutline[] _outlines;
    private readonly ArresterPatterns _patterns;
    private readonly RemedyChoice _line;
    private readonly StudyContext _context;
    private readonly double[] _before;

    public NeighbourPlan(
        StructureOption[][] structures,
        RemedyChoice line,
        SimulatedLine simulated,
        LightningRequest request,
        StudyContext context
    )
    {
        _line = line;
        _context = context;
        _simulated = simulated;
        var towers = Array.ConvertAll(structures, options => options[0].Tower);
        var present = _simulated.Of(towers);
        for (var i = 0; i < present.Length; i++)
            context.Repeat(present[i].Warnings, towers[i]);
        _before = Array.ConvertAll(present, each => each.Outages);

        var kinds = structures
            .SelectMany(options => options)
            .Select(option => option.Arresters)
            .OfType<Remedy>()
            .Distinct()
            .ToArray();
        var placed = SimulatedLine.Place(towers, request.Reach);
        _outlines = AllCores.Map(
            towers.Length,
            (i, quiet) => new StructureOutline(placed[i], structures[i], kinds, _before[i], request, quiet),
            "Trying the remedies",
            context
        );
        _patterns = request.Method.Can(Capability.Induced)
            ? new SpacedArresters(_outlines, kinds, _before, simulated)
            : new ArresterRuns(_outlines, kinds);
    }

    /// <summary>Each structure's options among its final neighbours, and the one that was chosen.</summary>
    public (StructureOption[][] Structures, StructureOption[] Chosen) Best(double? allowed, double budget)
    {
        var nothing = new Trial(new Remedy?[_before.Length], _line.Nothing, Outlined: 0);
        List<Trial> tried = [Simulated(nothing)];
        if (!(tried[0].Outages <= allowed))
            tried.AddRange(_patterns.IsShort ? OfAShortLine(allowed, budget) : OfALongLine(allowed, budget));

        var best = InOrder(tried, trial => trial.Outages, allowed).First();
        var after = _simulated.Of(best.Chosen.Select(option => option.Tower));
        for (var i = 0; i < after.Length; i++)
            _context.Repeat(after[i].Warnings, best.Chosen[i].Tower);
        return Outlined(best);
    }

    // The cheapest that meet the target, and then those that save most.
    private static IEnumerable<Trial> InOrder(
        IEnumerable<Trial> trials,
        Func<Trial, double> outages,
        double? allowed
    ) =>
        trials
            .OrderBy(trial => outages(trial) <= allowed * Rounding ? trial.Cost : double.PositiveInfinity)
            .ThenBy(outages)
            .ThenBy(trial => trial.Cost);

    private IEnumerable<Trial> OfAShortLine(double? allowed, double budget)
    {
        var targets = allowed is null ? [null] : NearTargets.Select(factor => factor * allowed);
        return targets
            .SelectMany(target => Ranked(target, budget).Take(allowed is null ? TriedOnAShortLine : 2))
            .Select(Simulated);
    }

    // Each round corrects the target by what the outlines missed in the last.
    private IEnumerable<Trial> OfALongLine(double? allowed, double budget)
    {
        var target = allowed;
        for (var round = 0; round < MostRounds; round++)
        {
            var trial = Simulated(Ranked(target, budget).First());
            yield return trial;
            var isSettled = trial.Outages <= allowed && trial.Outages >= CloseEnough * allowed;
            if (allowed is null || isSettled || (trial.Outlined > target * Rounding && trial.Outages > allowed))
                yield break;

            // Later rounds aim lower, so that one of them is sure to meet the target.
            target = trial.Outlined + (1 - 0.01 * (round + 1) * (round + 1)) * allowed - trial.Outages;
        }
    }

    private IEnumerable<Trial> Ranked(double? target, double budget)
    {
        var hazards = _line.Hazards(_line.Nothing);
        var worth = hazards.Sum() > 0 ? hazards.Sum(_line.PollutionOutages) / hazards.Sum() : 0;
        var patterns = _patterns.Patterns((cost, outages) => cost > budget || outages <= target, worth);
        var trials = patterns.Select(pattern => Completed(pattern, target, budget)).OfType<Trial>();
        return InOrder(trials, trial => trial.Outlined, target);
    }

    // With the arresters placed, the structures no longer depend on each other. Null where those alone cost too much.
    private Trial? Completed(Remedy?[] pattern, double? target, double budget)
    {
        _context.Cancellation.ThrowIfCancellationRequested();
        var options = _outlines.Select((outline, i) => outline.OptionsWith(pattern[i])).ToArray();
        var committed = options.Sum(own => own[0].Cost);
        if (committed > budget * Rounding)
            return null;

        var further = options
            .Select(
                (own, i) =>
                    Array.ConvertAll(own, option =>
                        option with
                        {
                            Cost = option.Cost - own[0].Cost,
                            Lightning = _patterns.Outages(pattern, i, option),
                        }
                    )
            )
            .ToArray();
        var choice = _line.Among(further);
        var chosen =
            choice.Outages(choice.Nothing) <= target
                ? choice.Nothing
                : choice.Best(target, Max(0, budget - committed), _context.Cancellation);
        return new(
            pattern,
            [.. chosen.Select((option, i) => options[i][Array.IndexOf(further[i], option)])],
            choice.Outages(chosen)
        );
    }

    private Trial Simulated(Trial trial)
    {
        var lightning = _simulated.Of(trial.Chosen.Select(option => option.Tower)).Sum(each => each.Outages);
        return trial with { Outages = lightning + _line.Hazards(trial.Chosen).Sum(_line.PollutionOutages) };
    }

    // Outlines among the final neighbours, which only put the work in order.
    private (StructureOption[][], StructureOption[]) Outlined(Trial best)
    {
        StructureOption Valued(int i, StructureOption option) =>
            option with
            {
                Lightning = option.Remedies.Length == 0 ? _before[i] : _patterns.Outages(best.Pattern, i, option),
            };

        var structures = _outlines
            .Select((outline, i) => Array.ConvertAll(outline.Options, option => Valued(i, option)))
            .ToArray();
        return (
            structures,
            [.. best.Chosen.Select((option, i) => structures[i][Array.IndexOf(_outlines[i].Options, option)])]
        );
    }

    private sealed record Trial(Remedy?[] Pattern, StructureOption[] Chosen, double Outlined, double Outages = 0)
    {
        public double Cost { get; } = Chosen.Sum(option => option.Cost);
    }
}
