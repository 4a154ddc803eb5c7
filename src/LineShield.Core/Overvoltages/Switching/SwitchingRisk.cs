using LineShield.Insulation;

namespace LineShield.Overvoltages;

/// <summary>A line's gaps under switching overvoltages. What is null comes from the tower or from a default.</summary>
internal sealed record SwitchingRisk
{
    // The gaps along a profile are taken in this many groups at most.
    private const int MostPlaces = 40;

    // A strength is divided by the profile, which may start at 0.
    private const double LowestRatio = 1e-6;

    // Per operation, and a thousandth of the usual target.
    private const double NegligibleRisk = 1e-6;

    public Tower? Tower { get; init; }
    public double? Circuit { get; init; }
    public double? HighestVoltage { get; init; }
    public double? Ue2 { get; init; }
    public double? Mean { get; init; }
    public double? StandardDeviation { get; init; }
    public IReadOnlyList<double>? Peaks { get; init; }

    /// <summary>The simulated peaks that Mean and StandardDeviation were fitted to.</summary>
    public IReadOnlyList<double>? Shots { get; init; }

    /// <summary>The peaks of the same shots between phases.</summary>
    public IReadOnlyList<double>? ShotsBetweenPhases { get; init; }
    public IReadOnlyList<double>? Profile { get; init; }
    public AirGap Gap { get; init; } = new();

    /// <summary>The kinds of gap on each tower. What one leaves out, it takes from <see cref="Gap"/>.</summary>
    public IReadOnlyList<AirGap>? GapSet { get; init; }

    /// <summary>Where the overvoltages were simulated, for what tells one such case from another.</summary>
    public Transients.SwitchingResult? Simulation { get; init; }

    public double? Alpha { get; init; }
    public double? GapCount { get; init; }
    public double? Length { get; init; }

    /// <summary>That of a saved row, which has lost its tower.</summary>
    public double? Span { get; init; }
    public double? Altitude { get; init; }
    public double? AltitudeExponent { get; init; }
    public double? TargetRisk { get; init; }

    /// <summary>The least U90 of all gaps over the highest overvoltage.</summary>
    public double? TargetSafetyFactor { get; init; }
    public double? OperationsPerYear { get; init; }

    /// <summary>Stands in for Ue2 and the rest, where the stress was derived from them.</summary>
    public SwitchingStress? DerivedStress { get; init; }

    public TowerCircuit? OwnCircuit => Tower is null ? null : TowerCircuit.Of(Tower, Circuit);

    public double Voltage =>
        Quantities.HighestVoltage.Require(HighestVoltage ?? OwnCircuit?.HighestVoltage, "pipe a tower");

    public double SiteAltitude => Altitude ?? Tower?.Altitude ?? 0;

    public double Towers => Quantities.GapCount.Check(GapCount ?? Spans ?? 1);

    public SwitchingStress? Stress =>
        DerivedStress
        ?? (
            SwitchingStress.From(Ue2, Mean, StandardDeviation, Peaks) is { } stress
                ? stress with
                {
                    Shots = Shots,
                }
                : null
        );

    public bool HasGapsBetweenPhases => Gap.IsBetweenPhases || GapSet?.Any(gap => gap.IsBetweenPhases) == true;

    /// <summary>Whether the clearance is to be found.</summary>
    public bool IsSized => (TargetRisk ?? TargetSafetyFactor) is not null;

    private string TargetName => TargetRisk is null ? nameof(TargetSafetyFactor) : nameof(TargetRisk);

    private double? Spans
    {
        get
        {
            if (Quantities.Length.Check(Length) is not { } kilometres)
                return null;
            var span = Tower?.Spans.Mean
                ?? Span
                ?? throw InputException.Missing(nameof(GapCount), "pipe a tower, whose Span turns Length into gaps");
            return Tower.CountOver(kilometres, span);
        }
    }

    public void ShowTowers(Steps steps)
    {
        steps.Say(
            $"The gaps of n towers are stressed together: one for each span S of the length L, unless n is given."
        );
        if (GapCount is null && Length is not null)
            steps.Show($"n = ⌈1000·L/S⌉ = ⌈1000·{Length}/{Tower?.Spans.Mean ?? Span}⌉ = {Towers:0}");
        else
            steps.Show($"n = {Towers:0}");
    }

    /// <summary>Warns where a tower stands for less than its line, or for one of its circuits.</summary>
    public void CheckExtent(StudyContext context)
    {
        OwnCircuit?.WarnIfTakenAlike(context);
        if (Tower is not null && GapCount is null && Length is null)
        {
            context.Warn(
                WarningId.OneTowerOnly,
                $"With no Length or GapCount the overvoltage checks are those of one tower, "
                    + $"and a whole line needs longer gaps."
            );
        }
    }

    /// <summary>
    /// As many of a result's weakest gap as have its U90, in kV. Where the gaps are all alike, they are the gaps
    /// themselves.
    /// </summary>
    public static ParallelGaps EquivalentGaps(SwitchingRiskResult result)
    {
        var u50 = result.U50 / (result.Profile?.Max() ?? 1);
        var u90OverU50 = result.U90 / u50;
        var one = Probability.Phi((u90OverU50 - 1) / AirGap.SwitchingDeviation);
        var equivalentCount =
            Probability.LogSurvival(Probability.Phi(-AirGap.Withstand)) / Probability.LogSurvival(one);

        // With many gaps U90 stops at the truncation, where it no longer tells how many there are.
        var isTruncated = u90OverU50 < 1 - 0.999 * AirGap.Truncation * AirGap.SwitchingDeviation;
        var count = isTruncated ? result.GapCount : equivalentCount;
        return new([(u50, count)], AirGap.SwitchingDeviation);
    }

    public SwitchingRiskResult Evaluate(StudyContext context)
    {
        InputException.ThrowIfBoth(Gap.Clearance, nameof(Gap.Clearance), TargetRisk ?? TargetSafetyFactor, TargetName);
        var stress = Stress ?? throw InputException.Missing(nameof(Ue2), "-Mean and -StandardDeviation, or -Peak");
        var perUnit = SystemVoltage.PeakToEarth(Voltage);
        var places = Places();
        ParallelGaps Line(AirGap[] kinds)
        {
            var groups =
                from kind in kinds
                from place in places
                select (U50: Strength(kind) / perUnit / place.Ratio, Count: kind.Count * place.Towers);
            return new([.. groups], AirGap.SwitchingDeviation);
        }

        CheckClearanceIsSettled();
        var clearance = IsSized
            ? AirGap.Shortest(d => MeetsTargets(Line(Kinds(d)), stress), TargetName)
            : Quantities.Clearance.Check(Gap.Clearance) ?? ShortestGapOfTheTower(context);
        var gaps = Kinds(clearance);
        Warn(gaps, stress, context);

        var surest = Array.ConvertAll(gaps, gap =>
            gap with
            {
                Clearance = AirGap.SurelyAsStrongAs(gap.Clearance!.Value),
            }
        );
        if (!surest.SequenceEqual(gaps) && stress.Risk(Line(surest)) > NegligibleRisk)
            WarnOfRange(gaps, context);

        var line = Line(gaps);
        var weakest = Weakest(gaps);
        var risk = stress.Risk(line);
        var u90 = line.Withstand();
        var result = new SwitchingRiskResult
        {
            Tower = Tower,
            Circuit = OwnCircuit?.Number,
            HighestVoltage = Voltage,
            Ue2 = Ue2 ?? stress.Ue2,
            Mean = stress.Mean,
            StandardDeviation = stress.Deviation,
            Maximum = stress.Maximum,
            Peaks = Peaks is null ? null : new(Peaks),
            SimulatedPeaks = Shots is null ? null : new(Shots),
            Profile = Profile is null ? null : new(Profile),
            Gap = weakest.GapFactor is null ? weakest.Gap.GetValueOrDefault() : null,
            GapFactor = weakest.Factor(Alpha),
            Clearance = weakest.Clearance!.Value,
            U50 = Strength(weakest),
            GapCount = (long)(Towers * gaps.Sum(gap => gap.Count)),
            Length = Length,
            Altitude = SiteAltitude,
            TargetRisk = TargetRisk,
            TargetSafetyFactor = TargetSafetyFactor,
            OperationsPerYear = OperationsPerYear,
            ClosingResistor = Simulation?.ClosingResistor,
            Controlled = Simulation?.Controlled,
            ArresterRating = Simulation?.ArresterRating,
            U90 = u90 * perUnit,
            Risk = risk,
            AnnualRisk = Quantities.OperationsPerYear.Check(OperationsPerYear) is { } operations
                ? Probability.AnyOf(risk, operations)
                : null,
            SafetyFactor = u90 / stress.Ue2,
            DeterministicSafetyFactor = u90 / stress.Maximum,
            Raised = context.TakeWarnings(),
        };
        if (context.Steps is { } steps)
        {
            steps.ShowStress(this, stress);
            if (TargetRisk is not null)
                steps.Say($"The clearance d was searched for as the shortest with a risk of {TargetRisk} at most.");
            if (TargetSafetyFactor is not null)
            {
                steps.Say(
                    $"The clearance d must give a U90 of at least {TargetSafetyFactor} times the highest overvoltage."
                );
            }
            foreach (var gap in gaps.Take(SwitchingSteps.MostKinds))
                Strength(gap, steps);
            steps.ShowRisk(this, stress, line, result);
        }

        return result;
    }

    private static void WarnOfRange(AirGap[] gaps, StudyContext context)
    {
        var (shortest, longest) = (AirGap.ShortestTested.In(Unit.Metre), AirGap.LongestTested.In(Unit.Metre));
        var range = Say($"The switching strength 500·k·d^0.6 holds for gaps from {shortest.Number} to {longest}.");
        if (gaps.Any(gap => gap.Clearance < AirGap.ShortestTested))
            context.Warn(WarningId.GapOutOfRange, $"{range} Below {shortest} it overstates the strength.");
        if (gaps.Any(gap => gap.Clearance > AirGap.LongestTested))
            context.Warn(WarningId.GapOutOfRange, $"{range} A longer gap is beyond its tests, and may be weaker.");
    }

    private bool MeetsTargets(ParallelGaps gaps, SwitchingStress stress)
    {
        if (Quantities.TargetRisk.Check(TargetRisk) is { } risk && stress.Risk(gaps) > risk)
            return false;
        return Quantities.TargetSafetyFactor.Check(TargetSafetyFactor) is not { } factor
            || gaps.Withstand() >= factor * stress.Maximum;
    }

    private double? ShortestGapOfTheTower(StudyContext context)
    {
        if (OwnCircuit is not { } circuit)
            return null;

        if (HasGapsBetweenPhases)
            return ConductorPair.OfPhases(circuit).Min(pair => (double?)pair.Distance);

        StringRoom.Question(circuit.Tower, context);
        Arresters.ArresterFitness.Question(circuit.Tower, context);
        return WeakestPath.ToSlowWaves(circuit).Distance;
    }

    private double Strength(AirGap gap, Steps? steps = null) =>
        AirGap.SwitchingStrength(gap.Clearance!.Value, gap.Factor(Alpha), SiteAltitude, AltitudeExponent, steps);

    private void CheckClearanceIsSettled()
    {
        if (IsSized && GapSet?.All(gap => gap.Clearance.HasValue) == true)
        {
            throw InputException.Conflict(
                TargetName,
                $"{TargetName} sizes the gaps of GapSet that have no Clearance, but all have one."
            );
        }
    }

    /// <summary>The kinds of gap on one tower. Those without a clearance of their own take this one.</summary>
    private AirGap[] Kinds(double? clearance)
    {
        AirGap Completed(AirGap gap)
        {
            var length = gap.Clearance
                ?? clearance
                ?? throw InputException.Missing(nameof(gap.Clearance), "-TargetRisk");
            var hasOwnFactor = gap.Gap is not null || gap.GapFactor is not null;
            var kind = hasOwnFactor ? gap : Gap;
            return kind with { Clearance = length, Count = gap.Count };
        }

        var given = GapSet ?? [Gap];
        return [.. given.Select(Completed)];
    }

    /// <summary>The gap that the result describes. With a target risk, it is one of those that were sized.</summary>
    private AirGap Weakest(AirGap[] gaps)
    {
        bool WasNotSized(AirGap gap) => IsSized && GapSet?[Array.IndexOf(gaps, gap)].Clearance is not null;
        return gaps.OrderBy(WasNotSized).ThenBy(gap => Strength(gap)).First();
    }

    // The towers are spread evenly, each group at the middle of its stretch.
    private (double Ratio, double Towers)[] Places()
    {
        if (Profile is null)
            return [(1, Towers)];
        foreach (var ratio in Profile)
            Quantities.Profile.Check(ratio);
        if (Profile.Count < 2 || Abs(Profile[^1] - 1) > 1e-6)
        {
            throw InputException.Conflict(
                nameof(Profile),
                $"Profile is the voltage over that at the open end, at two or more evenly spaced places, "
                    + $"so it ends with 1: for example 0.7, 0.9, 1."
            );
        }

        var positions = Profile.Select((_, i) => i / (Profile.Count - 1.0));
        var curve = MathNet.Numerics.Interpolate.Linear(positions, Profile);
        var count = (int)Min(Towers, MostPlaces);
        var places = new (double Ratio, double Towers)[count];
        for (var i = 0; i < count; i++)
        {
            var ratio = count == 1 ? Profile.Max() : curve.Interpolate((i + 0.5) / count);
            places[i] = (Max(LowestRatio, ratio), Towers / count);
        }

        return places;
    }

    private void Warn(AirGap[] gaps, SwitchingStress stress, StudyContext context)
    {
        if (gaps.Select(gap => gap.IsBetweenPhases).Distinct().Count() > 1)
        {
            throw InputException.Conflict(
                nameof(GapSet),
                $"GapSet mixes gaps to earth with gaps between phases, which see different overvoltages. "
                    + $"Study them apart."
            );
        }

        if (Alpha is not null && !gaps[0].IsBetweenPhases)
            context.Warn(WarningId.ParameterNotUsed, $"Alpha is used only for a gap between phases.");

        if (gaps[0].IsBetweenPhases && stress.Maximum < Sqrt(3))
        {
            context.Warn(
                WarningId.PhaseToPhaseStressLow,
                $"Between phases the operating voltage alone is 1.73 pu. "
                    + $"Give the overvoltage between phases, not that to earth."
            );
        }

        CheckExtent(context);
    }
}
