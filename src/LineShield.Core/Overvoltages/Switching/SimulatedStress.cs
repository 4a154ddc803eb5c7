using LineShield.Transients;

namespace LineShield.Overvoltages;

/// <summary>Takes a simulation's overvoltages as the stress on a line's gaps.</summary>
internal static class SimulatedStress
{
    // Up to this many times the open end's voltage, the profile counts as level.
    private const double Level = 1.02;

    // Past a half the negative phase leads, and the gap is no weaker.
    public static double AlphaOf(SwitchingResult simulation) =>
        Max(Quantities.Alpha.Minimum, Min(Quantities.Alpha.Maximum, simulation.Alpha));

    public static SwitchingRisk On(
        SwitchingRisk line,
        SwitchingResult simulation,
        bool usePeaks,
        bool useProfile,
        StudyContext context
    )
    {
        var hasOwnStress = (line.Ue2 ?? line.Mean ?? line.StandardDeviation) is not null || line.Peaks is not null;
        if (hasOwnStress || (useProfile && line.Profile is not null))
        {
            throw InputException.Conflict(
                nameof(line.Ue2),
                $"The piped simulation supplies the overvoltages. "
                    + $"Leave Ue2, Mean, StandardDeviation and Peak out, and Profile with -UseProfile."
            );
        }

        context.Carry(simulation.Raised);
        if (simulation.Shots == 1)
        {
            context.Warn(
                WarningId.FewShots,
                $"The simulation has one shot, so the risk is that of this one closing.",
                hint: "Use -Shots for a line's risk."
            );
        }

        if (!useProfile && line.Profile is null && simulation.Profile.Max() > Level)
        {
            context.Warn(
                WarningId.SimulatedProfileUsed,
                $"The voltage along the line is higher than at the open end, so the simulated profile is used."
            );
            useProfile = true;
        }

        var tower = line.Tower ?? simulation.Tower;
        if (line.GapCount is null && tower is null)
        {
            context.Warn(
                WarningId.OneTowerOnly,
                $"The simulation has no tower to count the spans with, so this is the risk of one gap.",
                hint: "Give -GapCount for the line."
            );
        }

        var betweenPhases = line.HasGapsBetweenPhases;
        var judged = betweenPhases ? simulation.PhaseToPhasePeaks : simulation.Peaks;

        // A risk's profile is over the far end's voltage, which only on closing is that of the peaks.
        var atFarEnd = simulation.Profile[^1];
        var scale = useProfile ? atFarEnd : Max(1, atFarEnd);
        var peaks = new ValueList<double>(judged.Select(peak => scale * peak));
        var profile = new ValueList<double>(simulation.Profile.Select(ratio => ratio / atFarEnd));
        var fit = usePeaks ? null : SwitchingStress.OfPeaks(peaks);

        var circuit = line.Circuit ?? simulation.Circuit;
        if (simulation.Circuit is { } simulated && circuit != simulated)
        {
            throw InputException.Conflict(
                nameof(line.Circuit),
                $"The simulation is of circuit {simulated}, not of Circuit {circuit}."
            );
        }

        var alpha = line.Alpha;
        if (alpha is null && betweenPhases)
            alpha = AlphaOf(simulation);

        return line with
        {
            Tower = tower,
            Circuit = circuit,
            Length = line.Length ?? (tower is null ? null : simulation.Length),
            HighestVoltage = line.HighestVoltage ?? VoltageOn(line.Tower, circuit, simulation, context),
            Mean = fit?.Mean,
            StandardDeviation = fit?.Deviation,
            Peaks = usePeaks ? peaks : null,
            Shots = usePeaks ? null : peaks,
            Profile = useProfile ? profile : line.Profile,
            Alpha = alpha,
            Simulation = simulation,
            ShotsBetweenPhases = [.. simulation.PhaseToPhasePeaks.Select(peak => scale * peak)],
        };
    }

    // An uprated tower must not be judged at the voltage that it had when it was simulated.
    private static double VoltageOn(Tower? tower, double? circuit, SwitchingResult simulation, StudyContext context)
    {
        if (tower is null || tower == simulation.Tower)
            return simulation.HighestVoltage;
        var own = TowerCircuit.Of(tower, circuit).HighestVoltage;
        if (own <= simulation.HighestVoltage)
            return simulation.HighestVoltage;

        context.Warn(
            WarningId.SimulatedAtAnotherVoltage,
            $"The simulation is of a lower voltage than the tower's. Its overvoltages in per unit were applied to the tower's voltage.",
            hint: "Simulate this tower."
        );
        return own;
    }
}
