using LineShield.Lightning;
using LineShield.LineModel;
using LineShield.Pollution;
using Option = LineShield.Lines.StructureOption;

namespace LineShield.Lines;

/// <summary>Chooses which structures get which remedies, and orders the work by outages saved for the money.</summary>
internal sealed class LineOptimizer
{
    private const int MostRemedies = 12;
    private const double MetresPer100Kilometres = 1e5;
    private const double NoBudget = double.MaxValue / 2;
    private const double Rounding = 1 + 1e-9;

    private readonly LightningRequest _request;
    private readonly LightningRequest? _duty;
    private readonly PollutionExposure _pollution;
    private readonly List<Remedy[]> _packages;
    private readonly List<Tower> _towers = [];

    public LineOptimizer(IReadOnlyList<Remedy> remedies, LightningRequest request, PollutionRequest? site = null)
    {
        InputException.ThrowIfBoth(
            request.FootingDistribution,
            nameof(request.FootingDistribution),
            remedies,
            "a line of towers with their own footings"
        );
        if (remedies.Count(remedy => remedy.Earthing?.PartOfEffectiveLength is null or 1) > MostRemedies)
            throw new InputException(ErrorIds.TooLarge, nameof(Remedy), $"Give {MostRemedies} remedies at most.");
        var hasArresters = remedies.Any(remedy => remedy.Arrester.HasValue);
        if (hasArresters && !request.Method.Can(Capability.Arresters))
        {
            throw new InputException(
                ErrorIds.MethodNotApplicable,
                nameof(request.Method),
                $"{request.Method} cannot model arresters, so it cannot weigh that Remedy. Use -Method Transient, or Ieee1410 for a feeder."
            );
        }

        if (remedies.Select(remedy => remedy.Years).OfType<double>().Distinct().Count() > 1)
        {
            throw InputException.Conflict(
                nameof(Remedy),
                $"Give every washing Remedy the same Years, so that their costs can be compared."
            );
        }

        // The overloads have no say in the choice.
        _request = request with { ArresterDuty = false };
        _duty = request.ArresterDuty ? request : null;
        _pollution = new(site ?? new());
        _packages = Packages(remedies);
    }

    private bool UsesNeighbours => _request.Method.Can(Capability.Neighbours);

    public void Add(Tower tower)
    {
        if (_towers.Count == Quantities.SurveySize.Maximum)
        {
            throw new InputException(
                ErrorIds.TooLarge,
                nameof(Tower),
                Invariant($"A line may have {Quantities.SurveySize.Maximum:N0} structures at most.")
            );
        }

        _towers.Add(_pollution.AsWashedNow(tower));
    }

    /// <summary>
    /// The work list. <paramref name="shortfall"/> says why it stops short of the target, if it does.
    /// </summary>
    public List<LineAction> Plan(double? target, double? budget, StudyContext context, out InputException? shortfall)
    {
        if (_towers.Count == 0)
        {
            throw new InputException(
                ErrorIds.MissingValue,
                nameof(Tower),
                "No tower was piped, so there is no work list."
            );
        }

        var coverage = new SurveyCoverage();
        _towers.ForEach(tower => coverage.Add(tower, $"the work list"));
        coverage.Check((_, _) => true, context);

        var structures = AllCores.Map(
            _towers.Count,
            (i, quiet) => Options(_towers[i], quiet),
            "Trying the remedies",
            context
        );
        var warnings = new WorkWarnings(structures, context);

        var hundreds = _towers.Sum(tower => tower.Stretch) / MetresPer100Kilometres;
        var lines = _towers.Select(SurveyCoverage.LineOf).Distinct().ToList();
        var lineOf = _towers.Select(tower => lines.IndexOf(SurveyCoverage.LineOf(tower))).ToArray();
        var choice = new RemedyChoice(structures, lineOf, _pollution.WettingsPerYear);
        var allowed = Quantities.TargetOutageRate.Check(target) * hundreds;
        var toSpend = Quantities.Budget.Check(budget) ?? NoBudget;
        var simulated = UsesNeighbours ? new SimulatedLine(_request, context) : null;
        Option[] chosen;
        if (simulated is not null)
        {
            (structures, chosen) = new NeighbourPlan(structures, choice, simulated, _request, context).Best(
                allowed,
                toSpend
            );
        }
        else
        {
            chosen =
                choice.Outages(choice.Nothing) <= allowed
                    ? choice.Nothing
                    : choice.Best(allowed, toSpend, context.Cancellation);
        }

        choice = choice.Among(structures);
        var before = choice.Outages(choice.Nothing) / hundreds;
        WarnOfTheChoice(chosen, before, target, context);
        var work = new WorkList(structures, chosen, lineOf, choice)
        {
            Simulated = simulated,
            Overloads = _duty is null ? null : new(_towers, _duty, context),
        };
        var blank = new LineAction
        {
            LightningMethod = _request.Method,
            Budget = budget,
            TargetOutageRate = target,
            Length = 100 * hundreds,
            Files = new(
                _towers
                    .Select(tower => tower.Files)
                    .Distinct()
                    .SelectMany(files => files?.AsEnumerable() ?? [])
                    .Distinct()
            ),
            LineWarnings = warnings.Finish(),
        };
        var actions = work.Actions(blank, _pollution.Site.WettingsPerYear is not null, warnings, context.Steps);
        if (actions.Count == 0)
            context.Steps?.ShowRate(choice.Outages(choice.Nothing), blank.Length, before);

        var reached = actions.Count > 0 ? actions[^1].OutageRate : before;
        shortfall =
            reached > target * Rounding
                ? Shortfall(before, reached, target!.Value, hasBudget: budget is not null)
                : null;
        return actions;
    }

    private void WarnOfTheChoice(Option[] chosen, double before, double? target, StudyContext context)
    {
        if (chosen.All(option => option.Remedies.Length == 0) && (before <= target || target is null))
        {
            var reason =
                before <= target ? Say($"meets the target already") : Say($"no remedy within the Budget helps");
            context.Warn(
                WarningId.WorkListEmpty,
                $"The work list is empty: the line has {before.In(Unit.LineRate).Number:G4} outages {Measure.SymbolOf(Unit.LineRate)}, and {reason}."
            );
        }

        if (!UsesNeighbours && chosen.Any(option => option.Arresters is not null))
        {
            context.Warn(
                WarningId.ArresterNeighboursAssumed,
                $"A structure with arresters is studied as if its neighbours had them too. "
                    + $"Where they do not, some flashovers move next door.",
                hint: "Use -Method Transient."
            );
        }
    }

    // Every set with at most one remedy of a kind. The first is the empty one.
    private static List<Remedy[]> Packages(IReadOnlyList<Remedy> remedies)
    {
        List<Remedy[]> packages =
        [
            [],
        ];
        foreach (var kind in remedies.GroupBy(remedy => remedy.Kind))
        {
            var extended = new List<Remedy[]>();
            foreach (var package in packages)
            {
                extended.Add(package);
                foreach (var remedy in kind)
                    extended.Add([.. package, remedy]);
            }

            packages = extended;
        }

        return packages;
    }

    private static InputException Shortfall(double before, double reached, double target, bool hasBudget)
    {
        var withinBudget = hasBudget ? " within the Budget" : "";
        var orMoney = hasBudget ? " or more money" : "";
        return new InputException(
            ErrorIds.TargetUnreachable,
            nameof(Quantities.TargetOutageRate),
            Invariant(
                $"The remedies{withinBudget} bring the line from {before:G4} to {reached:G4} /100 km·yr, "
                    + $"short of the TargetOutageRate of {target}. Add a stronger remedy{orMoney}."
            )
        );
    }

    private Option[] Options(Tower tower, StudyContext context)
    {
        Option[] options = [.. _packages.Select(package => With(package, tower, context)).OfType<Option>()];

        // Why a remedy was not offered belongs to no option of its own.
        options[0] = options[0] with { Warnings = WarningList.Merge(options[0].Warnings, context.TakeWarnings()) };
        return options;
    }

    // Null where a remedy has nothing to improve.
    private Option? With(Remedy[] package, Tower tower, StudyContext context)
    {
        try
        {
            var changed = tower;
            var cost = 0.0;
            foreach (var remedy in package)
            {
                if (remedy.WashingInterval is not null && !_pollution.IsWashable(changed, context))
                    return null;
                changed = remedy.On(changed, context);
                if (changed is null)
                    return null;
                cost += remedy.CostOn(changed);
            }

            // Among neighbours, a structure's lightning outages are found only with theirs.
            var (outages, warnings) = UsesNeighbours
                ? default
                : SimulatedLine.Study(Structure.Of(changed), _request, context);
            var hazard = _pollution.HazardOf(changed, context);
            _pollution.CheckOneModel(tower, changed, context);
            return new Option(changed, package, outages, hazard, WarningList.Merge(warnings, context.TakeWarnings()))
            {
                Cost = cost,
            };
        }
        catch (InputException e)
        {
            var remedies = string.Concat(package.Select(remedy => $", with the Remedy '{remedy}'"));
            throw e.At($"Tower '{tower}'{remedies}");
        }
    }
}
