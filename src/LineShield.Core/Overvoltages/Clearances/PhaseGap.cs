namespace LineShield.Overvoltages;

/// <summary>What stresses a gap between two phases, from what stresses them to earth.</summary>
/// <param name="Up2">The switching overvoltage between them that 2 % of operations exceed, where it is given.</param>
internal sealed record PhaseGap(double? Up2)
{
    // Up2 over Ue2, where neither a simulation nor the user says more.
    private const double UsualRatio = 1.5;

    /// <summary>The highest voltage of the other phase's circuit; null within one circuit.</summary>
    public double? OtherVoltage { get; init; }

    /// <summary>The voltage between the two at power frequency, over that of the first to earth.</summary>
    public double Multiple(double highestVoltage) => OtherVoltage is { } other ? 1 + other / highestVoltage : Sqrt(3);

    /// <summary>The same line, with its gaps and its switching overvoltages between phases.</summary>
    public SwitchingRisk Of(SwitchingRisk line)
    {
        InputException.ThrowIfBoth(Up2, nameof(Up2), line.Simulation, "a simulation");
        var isSimulated = line.Simulation is not null;
        return line with
        {
            Gap = line.Gap is { Gap: null, GapFactor: null } ? new(Gap: GapType.ConductorConductor) : line.Gap,
            Alpha = isSimulated && line.Gap.GapFactor is null ? SimulatedStress.AlphaOf(line.Simulation!) : null,
            Ue2 = null,
            DerivedStress = Switching(line),
        };
    }

    public void Show(Steps steps, SwitchingRisk line)
    {
        if (Up2 is not null || line.Simulation is not null || line.Stress is not { } toEarth)
            return;
        steps
            .Say($"Between phases Up2 takes the place of Ue2.")
            .Show($"Up2 = {UsualRatio}·Ue2 = {UsualRatio}·{toEarth.Ue2} = {UsualRatio * toEarth.Ue2:G5}");
    }

    private SwitchingStress? Switching(SwitchingRisk line)
    {
        if (Quantities.Up2.Check(Up2) is { } given)
            return SwitchingStress.OfUe2(given, mean: null, deviation: null);
        if (line.ShotsBetweenPhases is { } peaks)
            return SwitchingStress.OfPeaks(peaks) with { Peaks = null, Shots = peaks };
        if (line.Stress is not { } toEarth)
            return null;

        var hasOwnSpread = (line.Mean ?? line.StandardDeviation) is not null || line.Peaks is not null;
        var deviation = hasOwnSpread ? UsualRatio * toEarth.Deviation : (double?)null;
        var stress = SwitchingStress.OfUe2(UsualRatio * toEarth.Ue2, mean: null, deviation);
        return stress with { Shots = (toEarth.Shots ?? toEarth.Peaks)?.Select(peak => UsualRatio * peak).ToList() };
    }
}
