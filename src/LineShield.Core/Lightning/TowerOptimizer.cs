using LineShield.Earthing;

namespace LineShield.Lightning;

/// <summary>
/// Finds the value of one design variable that meets an outage rate or, with no target, gives perfect shielding.
/// </summary>
internal sealed class TowerOptimizer(Tower tower, LightningRequest request, double? target, StudyContext context)
{
    private const double LongestMove = 15; // m
    private const double MoveStep = 0.25; // m
    private const double Tolerance = 1e-4;
    private const double LowestCfo = 20; // kV
    private const double HighestCfo = 5000; // kV

    // An optimum lies on its target, so anything at all would miss it. Less than a tenth more decides nothing.
    private const double NotableMiss = 1.1;

    // The Cigre fit holds only for a range of footings, so the search climbs until the target is first lost.
    private static readonly double[] FootingSteps = [0, 1, 2, 3, 5, 8, 12, 20, 30, 50, 100, 200, 500, 1000];

    private double _best = double.PositiveInfinity;

    // The shielding flashovers that a search with no target accepts, at a flash density of 1.
    private double _allowedShielding;
    private double _leastShielding = double.PositiveInfinity;

    private bool KnowsStorms =>
        (
            request.Storminess.GroundFlashDensity
            ?? request.Storminess.ThunderDays
            ?? tower.GroundFlashDensity
            ?? tower.ThunderDays
        )
            is not null;

    // Such a string can only be had in whole discs.
    private bool HasKnownDiscs => tower.Insulation.DiscCreepage is not null;

    // Perfect shielding does not depend on the flash density, so none is asked for.
    private LightningRequest Request =>
        target is null ? request with { Storminess = new(GroundFlashDensity: 1) } : request;

    public Tower Vary(DesignVariable variable)
    {
        Quantities.TargetOutageRate.Check(target);
        if (variable is DesignVariable.FootingResistance or DesignVariable.CounterpoiseLength)
        {
            InputException.ThrowIfBoth(
                variable,
                $"-Vary {variable}",
                request.FootingDistribution,
                nameof(request.FootingDistribution)
            );
            Quantities.TargetOutageRate.Require(target, "vary something else: the footing has no effect on shielding");
        }

        if (variable == DesignVariable.InsulatorLength && tower.Cfo is not null)
        {
            throw InputException.Conflict(
                "Vary",
                $"Tower '{tower}' has a given Cfo, which stands for its string. "
                    + $"Take it off with Copy-Tower -Cfo 0 to vary the InsulatorLength."
            );
        }

        // Faults of the tower itself are the user's to see; those of trial towers only end a search.
        _ = new LightningStudy(tower, Request, context.Silent()).TargetedRate();
        var found =
            target is null && request.SlantedLeaders && request.Method.Can(Capability.SlantedIntegral)
                ? SearchForSlanted(variable)
                : Search(variable);
        if (found.InsulatorLength < tower.InsulatorLength)
        {
            context.Warn(
                WarningId.ShorterStringSuffices,
                $"A shorter string than the present one meets the lightning target. "
                    + $"Pollution or switching surges may still need the longer one."
            );
        }

        if (context.Steps is { } steps)
            ShowSearch(steps, variable, found);
        ReviewLeaders(new(found, Request, context), variable);
        return found;
    }

    /// <summary>A rate that is known to be too low meets no target.</summary>
    public bool Meets(Func<Tower> trial)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        try
        {
            var study = new LightningStudy(trial(), Request, context.Silent());
            if (
                study.Warnings?.Any(warning => warning.Id == WarningId.CigreFitOutOfRange) == true
                && target is not null
            )
            {
                return false;
            }

            var rate = study.TargetedRate();
            _best = Min(_best, rate);
            var shielding = study.Rates.ShieldingFlashovers(request.Circuit);
            _leastShielding = Min(_leastShielding, shielding);
            return target is null ? shielding <= _allowedShielding : rate <= target;
        }
        catch (InputException)
        {
            return false;
        }
    }

    private Tower Search(DesignVariable variable) =>
        variable switch
        {
            DesignVariable.FootingResistance => Limit(variable, FootingSteps),
            DesignVariable.InsulatorLength => ShortestString(),
            DesignVariable.CounterpoiseLength => LeastCounterpoise(),
            DesignVariable.Cfo => Limit(variable, [HighestCfo, LowestCfo]),
            _ => SmallestMove(variable),
        };

    // A nearly level leader passes under any wire to a high phase, so perfect shielding may not exist. The aim is then
    // the usual rate or, failing that, nearly the least that was found.
    private Tower SearchForSlanted(DesignVariable variable)
    {
        try
        {
            return Search(variable);
        }
        catch (InputException error)
            when (error.ErrorId == ErrorIds.TargetUnreachable && KnowsStorms && !double.IsInfinity(_leastShielding))
        {
            LightningStudy AtTheSite(Tower design) => new(design, request, context.Silent());

            var present = AtTheSite(tower);
            var usual = SlantedLeaderCheck.UsualShieldingFlashovers / present.Storms.Density;
            _allowedShielding = Max(usual, NotableMiss * _leastShielding);
            if (_allowedShielding > usual && Meets(() => tower))
                throw;

            var found = Search(variable);
            var left = AtTheSite(found).Rates.ShieldingFlashovers(request.Circuit);
            context.Warn(
                WarningId.ShieldingNotPerfect,
                $"No value shields perfectly against slanted leaders. "
                    + $"This design leaves shielding flashovers of {left.In(Unit.LineRate):G3}."
            );
            return found;
        }
    }

    private void ReviewLeaders(LightningStudy study, DesignVariable variable)
    {
        if (request.LeadersSlant)
            return;
        if (target is not { } allowed)
        {
            var atTheSite = KnowsStorms ? new(study.Structure, request, context.Silent()) : study;
            SlantedLeaderCheck.Review(atTheSite, SlantedLeaderCheck.UsualShieldingFlashovers, context);
            return;
        }

        var isOfShielding = variable is DesignVariable.ShieldWireX or DesignVariable.PhaseX;
        if (!request.MultiCircuit && (isOfShielding || study.Rates.ShieldingFlashovers(request.Circuit) == 0))
            SlantedLeaderCheck.Review(study, NotableMiss * allowed - study.TargetedRate(), context);
    }

    private Tower ShortestString()
    {
        var found = Limit(DesignVariable.InsulatorLength, [LongestString(), Quantities.InsulatorLength.Minimum]);
        if (!HasKnownDiscs || found == tower)
            return found;

        var discs = Ceiling(Round(found.InsulatorLength / tower.Insulation.DiscSpacing, 6));
        return tower.With(nameof(Tower.DiscCount), discs);
    }

    private Tower LeastCounterpoise()
    {
        var design = new CounterpoiseDesign(tower, context);
        if (!design.HasOne && Meets(() => tower))
        {
            context.Warn(
                WarningId.TargetAlreadyMet,
                $"The tower meets the target with no counterpoise, so it is unchanged."
            );
            return tower;
        }

        if (design.Shortest(trial => Meets(() => trial)) is { } found)
            return found;

        var longest = design.Longest();
        var left = new LightningStudy(longest.Tower, Request, context.Silent()).Summary();
        throw new InputException(
            ErrorIds.TargetUnreachable,
            nameof(Quantities.TargetOutageRate),
            Invariant(
                $"Earthing alone cannot bring tower '{tower}' to a TargetOutageRate of {target}. "
                    + $"Wire past the effective length of {longest.Length:0} m does not help, and that leaves {left.ImpulseImpedance:G3} Ω "
                    + $"and {left.OutageRate:G3} /100 km·yr, of which {left.ShieldingFlashoverRate:G3} are shielding failures. "
                    + $"Add insulation, shielding or arresters."
            )
        );
    }

    private double LongestString()
    {
        var nearTheGround = tower.Phases.Min(p => p.MeanHeight) / 2;
        var rooms = tower.Phases.Where(p => p.InsulatorLength is null).Select(p => StringRoom.Longest(tower, p));
        var longest = rooms.Append(nearTheGround).Append(Quantities.InsulatorLength.Maximum).Min();
        var step = HasKnownDiscs ? tower.Insulation.DiscSpacing : 0.001;
        return Max(Quantities.InsulatorLength.Minimum, Round(step * Floor(Round(longest / step, 6)), 9));
    }

    private string WhyNoLonger(DesignVariable variable)
    {
        if (variable != DesignVariable.InsulatorLength)
            return "";
        return tower.Phases.Any(phase => phase.InsulatorLength.HasValue)
            ? ", while the phases that have strings of their own keep them"
            : ", past which the string has no room or the air gap fails first";
    }

    private Tower Limit(DesignVariable variable, double[] safestFirst)
    {
        Tower At(double value) =>
            variable == DesignVariable.FootingResistance
                ? tower.WithMeasuredResistance(value)
                : tower.With(variable.ToString(), value);
        bool MeetsAt(double value) => Meets(() => At(value));
        var met = Array.FindIndex(safestFirst, MeetsAt);
        if (met < 0)
        {
            var safest = Quantities.Named(variable.ToString()).Unit.Write(safestFirst[0]);
            throw Unreachable(variable, $"even at {safest}{WhyNoLonger(variable)}");
        }

        var lost = Array.FindIndex(safestFirst, met + 1, value => !MeetsAt(value));
        if (lost > 0)
            return At(Threshold.Find(MeetsAt, safestFirst[lost - 1], safestFirst[lost], Tolerance));

        context.Warn(WarningId.TargetAlreadyMet, $"The target is met at any {variable}, so the tower is unchanged.");
        return tower;
    }

    private Tower SmallestMove(DesignVariable variable)
    {
        if (variable == DesignVariable.ShieldWireX && tower.ShieldWires.Length == 0)
        {
            throw InputException.Conflict(
                "Vary",
                $"Tower '{tower}' has no shield wire to move. Add one with Add-Conductor -ShieldWire."
            );
        }

        if (Meets(() => tower))
        {
            context.Warn(WarningId.TargetAlreadyMet, $"The tower already meets the target, so it is unchanged.");
            return tower;
        }

        Tower Move(double left, double right) =>
            variable == DesignVariable.ShieldWireX
                ? SidewaysMoves.WiresOut(tower, left, right)
                : SidewaysMoves.PhasesIn(tower, left, right);

        for (var step = MoveStep; step <= LongestMove; step += MoveStep)
        {
            foreach (var (left, right) in new[] { (step, step), (0, step), (step, 0), (-step, -step) })
            {
                if (Meets(() => Move(left, right)))
                    return Shortened((leftPart, rightPart) => Move(leftPart * left, rightPart * right));
            }
        }

        throw Unreachable(variable, $"within {LongestMove} m of the present position");
    }

    // Both sides together first, then each alone, so that a side that needs less moves less.
    private Tower Shortened(Func<double, double, Tower> partOfMove)
    {
        var both = LeastPart(part => partOfMove(part, part), most: 1);
        if (target is not null || _allowedShielding > 0)
            return partOfMove(both, both);

        var left = LeastPart(part => partOfMove(part, both), most: both);
        var right = LeastPart(part => partOfMove(left, part), most: both);
        return partOfMove(left, right);
    }

    private double LeastPart(Func<double, Tower> at, double most)
    {
        bool MeetsAt(double part) => Meets(() => at(part));
        return MeetsAt(0) ? 0 : Threshold.Find(MeetsAt, most, 0, Tolerance / LongestMove);
    }

    private InputException Unreachable(DesignVariable variable, string range)
    {
        var message = target is null
            ? $"No {variable} gives tower '{tower}' perfect shielding {range}. "
                + (request.SlantedLeaders ? "Slanted leaders may allow none, so give a TargetOutageRate. " : "")
                + "Vary something else, or add a shield wire."
            : Invariant(
                $"No {variable} brings tower '{tower}' to a TargetOutageRate of {target} {range}: "
                    + $"the lowest rate found is {_best:G3} /100 km·yr. Vary something else as well."
            );
        return new(ErrorIds.TargetUnreachable, nameof(Quantities.TargetOutageRate), message);
    }

    private void ShowSearch(Steps steps, DesignVariable variable, Tower found)
    {
        var counterpoise = found.Electrodes.FirstOrDefault(each => each.Shape == ElectrodeShape.Counterpoise);
        Formula value = variable switch
        {
            DesignVariable.FootingResistance => $"{found.FootingResistance:G5} Ω",
            DesignVariable.InsulatorLength => $"{found.InsulatorLength:F3} m",
            DesignVariable.CounterpoiseLength => $"{counterpoise?.Length ?? 0} m",
            DesignVariable.Cfo => $"{found.Cfo:F1} kV",
            DesignVariable.ShieldWireX => FormulaParts.Arguments(found.ShieldWires.Select(Offset)),
            _ => FormulaParts.Arguments(found.Phases.Select(Offset)),
        };
        static Formula Offset(Conductor conductor) => $"{conductor.X:F3} m";

        if (_allowedShielding > 0)
        {
            steps.Say($"A search over {variable} for few shielding flashovers ends at {value}.");
        }
        else if (target is null)
        {
            steps.Say($"A search over {variable} for no shielding flashovers, at any flash density, ends at {value}.");
        }
        else
        {
            steps.Say($"A search over {variable} for an outage rate of at most {target} ends at {value}.");
        }
    }
}
