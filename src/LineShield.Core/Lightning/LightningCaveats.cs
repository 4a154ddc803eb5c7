using LineShield.LineModel;
using LineShield.Storms;

namespace LineShield.Lightning;

/// <summary>Refuses a tower that no method can study, and warns of what the chosen method leaves out.</summary>
internal static class LightningCaveats
{
    private const double SuspectHeightRatio = 1.5;
    private const double NearlyLevel = 0.2; // m
    private const string UseMonteCarlo = "Use -Method MonteCarlo.";

    // Past this chance of a flashover at the tower, strokes far out in the span flash over too.
    private const double MostStrokes = 0.5;

    // Below this CFO in kV, strokes beside the line flash it over too.
    private const double InducedLimit = 300;

    public static void Check(Structure structure, LightningRequest request, StudyContext context)
    {
        var tower = structure.Tower;
        Quantities.GroundFactor.Check(request.GroundFactor);

        structure.CheckHoldsOperatingVoltage();
        StringRoom.Question(tower, context);
        structure.QuestionArresters(context);
        WarnOfOtherShapes(tower, context);
        WarnOfFeatures(structure, request.Method, context);
        WarnOfNeighbours(tower, request, context);
        WarnOfInducedVoltages(structure, request.Method, context);

        if (request is { SlantedLeaders: true, LeadersSlant: false })
        {
            context.Warn(
                WarningId.ParameterNotUsed,
                $"{request.Method} cannot use slanted leaders, so the rate is that for vertical ones.",
                hint: "Use -Method Ieee1243."
            );
        }

        var wireOverPhase = structure.ShieldWires.Max(wire => (double?)wire.Y) - structure.Phases.Max(phase => phase.Y);
        if (wireOverPhase <= 0 && !request.Method.Can(Capability.LowWires))
        {
            context.Warn(
                WarningId.NoShieldWireAbove,
                $"No shield wire is above the phases, so the split between backflash and shielding failures is rough.",
                hint: UseMonteCarlo
            );
        }

        if (wireOverPhase is > -NearlyLevel and < NearlyLevel && !request.Method.Can(Capability.Draws))
        {
            context.Warn(
                WarningId.MethodHasStep,
                $"A wire is about level with the top phase. The method takes it for a shield wire only if it is higher, "
                    + $"so its rate jumps there.",
                hint: UseMonteCarlo
            );
        }

        if (tower.Height > SuspectHeightRatio * tower.Conductors.Max(c => c.Y))
        {
            context.Warn(
                WarningId.TowerHeightSuspect,
                $"The tower is more than 1.5 times as high as its highest conductor. "
                    + $"Check that Height and Y are in the same unit."
            );
        }
    }

    /// <summary>Warns where the estimate itself shows that the method has left its range.</summary>
    public static void Review(LightningEstimate estimate, LightningRequest request, StudyContext context)
    {
        var method = request.Method;
        WarnOfHiddenCircuits(estimate, request, context);
        if (estimate.Exposure.Clearance < GroundSection.LeastClearance)
        {
            context.Warn(
                WarningId.ConductorsInTheGround,
                $"On the real ground a conductor comes within {GroundSection.LeastClearance.In(Unit.Metre)} of it or under it, and was lifted there. "
                    + $"The real line is higher, and more exposed.",
                hint: "Check the Height of the structures, that none is missing, and the -ElevationUnit of the grid."
            );
        }

        var countsOnlyTowers = !method.Can(Capability.SpanStrokes);
        if (countsOnlyTowers && estimate.Backflash.Sum(phase => phase.Probability) > MostStrokes)
        {
            context.Warn(
                WarningId.TowerShareTooLow,
                $"Most strokes to a tower flash over, and then so do many to the span. The method counts 0.6 "
                    + $"of the flashes, so the true rate may be up to 1.7 times this one.",
                hint: UseMonteCarlo
            );
        }

        if (!request.LeadersSlant && IsBeyondVerticalLeaders(estimate))
        {
            context.Warn(
                WarningId.SlopeUnderstated,
                $"The downhill phase is so high that vertical leaders cannot reach it any better on a slope, "
                    + $"while slanting ones do. The shielding failures may be several times too few.",
                hint: UseMonteCarlo
            );
        }
    }

    /// <summary>
    /// Only Ieee1410 counts a feeder's induced flashovers, and MonteCarlo covers all else that the other methods do. So
    /// where one of them is advised, no other is.
    /// </summary>
    public static WarningList? WithOneAdvice(WarningList? warnings, LightningMethod method)
    {
        static bool NamesAMethod(StudyWarning warning) =>
            warning.Hint?.StartsWith("Use -Method", StringComparison.Ordinal) == true;
        WarningList? Advising(string? hint) =>
            WarningList.Of([.. warnings.Select(each => NamesAMethod(each) ? each with { Hint = hint } : each)]);

        if (warnings is null)
            return null;
        if (method.Can(Capability.Induced))
            return Advising(null);
        if (warnings.Any(warning => warning.Id == WarningId.InducedNotCounted))
        {
            // How the direct strokes are shared out cannot decide anything while the induced flashovers are missing.
            var rest = Advising(null)!
                .Where(each => each.Id is not (WarningId.NoShieldWireAbove or WarningId.TowerShareTooLow));
            return WarningList.Of([.. rest]);
        }

        return warnings.Any(warning => warning.Hint == UseMonteCarlo) ? Advising(UseMonteCarlo) : warnings;
    }

    // Once the ground no longer cuts a phase's arc on the downhill side, a steeper slope can only shelter the other
    // side.
    private static bool IsBeyondVerticalLeaders(LightningEstimate estimate)
    {
        var exposure = estimate.Exposure;
        var downhill = -Sign(exposure.Slope);
        if (downhill == 0 || exposure.Wires.Length == 0)
            return false;

        var phase = Exposure.Outermost(exposure.Phases, downhill);
        var minimum = estimate.Shielding[Array.IndexOf(exposure.Phases, phase)].MinimumCurrent;
        var s = Exposure.StrikingDistance(Min(minimum, StrokeCurrents.HighestCurrent));
        var limit = exposure.GroundLimit(phase.X, exposure.HeightOf(phase), downhill, s, exposure.GroundFactor(phase));
        return limit == phase.X + downhill * s;
    }

    private static void WarnOfHiddenCircuits(LightningEstimate estimate, LightningRequest request, StudyContext context)
    {
        var phases = estimate.Exposure.Phases;
        if (
            Array.TrueForAll(phases, phase => phase.Circuit == phases[0].Circuit)
            || (estimate.Simulated is not null && !request.PerPhase)
        )
        {
            return;
        }

        var chances = phases
            .Select((phase, i) => (phase.Circuit, estimate.Backflash[i].Probability))
            .ToLookup(each => each.Circuit, each => each.Probability);
        var isOneHidden = chances.Any(circuit => circuit.Sum() == 0) && chances.Any(circuit => circuit.Sum() > 0);
        if (isOneHidden || request.NeedsCircuits)
        {
            context.Warn(
                WarningId.CircuitHidden,
                $"Each backflash counts only for the circuit that fails first, so one circuit hides another and its own rate is too low.",
                hint: "Use -Method Transient -PerCircuit."
            );
        }
    }

    private static void WarnOfNeighbours(Tower tower, LightningRequest request, StudyContext context)
    {
        if (request.Neighbours is not null)
        {
            InputException.ThrowIfBoth(
                request.Neighbours,
                "AlongLine",
                request.FootingDistribution,
                nameof(request.FootingDistribution)
            );
            if (!request.Method.Can(Capability.Neighbours))
            {
                context.Warn(
                    WarningId.NeighboursNotModelled,
                    $"{request.Method} cannot use the real neighbours, so each structure is studied as if they were like it.",
                    hint: "Use -Method Transient."
                );
            }
            else if (!request.Neighbours.Structures.Any())
            {
                context.Warn(
                    WarningId.GapInLine,
                    $"A structure has no neighbours to share its strokes with, so its rate is too high.",
                    hint: "Pipe the whole line, or leave -AlongLine out."
                );
            }
        }
        else if (tower is { HasArresters: true, Survey: not null } && request.Method.Can(Capability.Arresters))
        {
            context.Warn(
                WarningId.ArresterNeighboursAssumed,
                $"A structure with arresters is studied as if its neighbours had them too, which may flatter it.",
                hint: "Give -AlongLine."
            );
        }
    }

    private static void WarnOfInducedVoltages(Structure structure, LightningMethod method, StudyContext context)
    {
        var cfo = Tower.CfoPerMetre * structure.Head.Strengths.Min();
        if (!method.Can(Capability.Induced) && Round(cfo, 6) < InducedLimit)
        {
            context.Warn(
                WarningId.InducedNotCounted,
                $"Under a CFO of 300 kV, strokes beside a line flash it over too, and {method} leaves those induced flashovers out.",
                hint: "Give -Method Ieee1410 for a distribution line."
            );
        }
    }

    private static void WarnOfOtherShapes(Tower tower, StudyContext context)
    {
        var hasIdlePoles = tower is { Shape: not (null or TowerShape.HFrame), PoleSpacing: not null };
        var hasWaist = (tower.TopWidth ?? tower.WaistWidth ?? tower.WaistHeight) is not null;
        if (hasIdlePoles || (hasWaist && tower.Shape is not (null or TowerShape.Waist)))
        {
            context.Warn(
                WarningId.ParameterNotUsed,
                $"The tower has dimensions of another shape than its own, and they are not used.",
                hint: "PoleSpacing is for -Shape HFrame, and TopWidth, WaistWidth and WaistHeight are for -Shape Waist."
            );
        }
    }

    private static void WarnOfFeatures(Structure structure, LightningMethod method, StudyContext context)
    {
        var tower = structure.Tower;
        if (structure.Footing.Ionises && tower.Electrodes.Count == 0 && !method.Can(Capability.Ionisation))
        {
            context.Warn(
                WarningId.IonisationNotModelled,
                $"{method} cannot model soil ionisation, "
                    + $"so SoilResistivity is not used and the rate is on the high side.",
                hint: "Use -Method Transient or Cigre."
            );
        }

        if (tower is { SoilDepth: not null, Electrodes.Count: 0 } && !method.Can(Capability.Ionisation))
        {
            context.Warn(
                WarningId.ParameterNotUsed,
                $"The tower has no electrodes, so the deep layer of its soil is not used.",
                hint: "Use Add-Electrode."
            );
        }

        if (tower.TreeRows.Count > 0 && !method.Can(Capability.Trees))
        {
            context.Warn(
                WarningId.TreesNotModelled,
                $"{method} cannot use rows of trees, so the rate is that in open ground.",
                hint: "Use -Method Ieee1243."
            );
        }

        if (tower.GroundProfile is not null && !method.Can(Capability.RealGround))
        {
            context.Warn(
                WarningId.GroundNotModelled,
                $"{method} cannot use the real ground, so the rate is that on the tower's terrain and slope.",
                hint: "Use -Method Ieee1243."
            );
        }
        else if (tower is { GroundProfile: not null } and not { Terrain: Terrain.Flat, GroundSlope: 0 })
        {
            context.Warn(
                WarningId.GroundNotModelled,
                $"The real ground takes the place of the tower's terrain and slope, which are not used."
            );
        }

        if (RealGround.Of(tower)?.Fits(tower) == false && method.Can(Capability.RealGround))
        {
            context.Warn(
                WarningId.GroundNotModelled,
                $"The real ground was cut for spans of other lengths than the tower's, and the shielding is that of those spans.",
                hint: "Move the structures in the survey, and read it again with -Elevation."
            );
        }

        if (tower.HasArresters && !method.Can(Capability.Arresters))
        {
            context.Warn(
                WarningId.ArrestersNotModelled,
                $"{method} cannot model arresters, so the rate is that of the tower without them.",
                hint: "Use -Method Transient."
            );
        }
    }
}
