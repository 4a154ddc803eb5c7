using LineShield.Insulation;

namespace LineShield.Overvoltages;

/// <summary>
/// The gap that each stress needs. <c>Line</c> gives the voltage, the gaps and the switching stress.
/// </summary>
internal sealed record AirClearances(
    SwitchingRisk Line,
    double? TemporaryOvervoltage = null,
    double? LightningWithstand = null
)
{
    /// <summary>The circuit that the temporary overvoltage was found for; null where it holds for all.</summary>
    public int? TemporaryCircuit { get; init; }

    /// <summary>Null for the gaps to earth.</summary>
    public PhaseGap? BetweenPhases { get; init; }

    public const double TemporarySafetyFactor = 1.15;
    private const double UsualRisk = 1e-3; // per operation

    /// <summary>The voltage across the gap at power frequency, over that to earth.</summary>
    public double Multiple => BetweenPhases?.Multiple(Line.Voltage) ?? 1;

    /// <summary>The line with the gaps and the overvoltages that are sized.</summary>
    public SwitchingRisk Stressed => BetweenPhases?.Of(Line) ?? Line;

    public double GapFactor => Stressed.Gap.Factor(Stressed.Alpha);

    private double Operating => Multiple * SystemVoltage.RmsToEarth(Line.Voltage);

    /// <summary>A row for each stress that has data.</summary>
    public List<ClearanceResult> Evaluate(StudyContext context)
    {
        if (
            Stressed.Stress is null
            && (Line.TargetRisk ?? Line.TargetSafetyFactor ?? Line.AltitudeExponent) is not null
        )
        {
            context.Warn(
                WarningId.ParameterNotUsed,
                $"TargetRisk, TargetSafetyFactor and AltitudeExponent are used only for a switching overvoltage.",
                hint: "Give -Ue2."
            );
        }

        var stresses = (VoltageStress[])Enum.GetValues(typeof(VoltageStress));
        var held = context.Holding();
        ClearanceResult? Worked(VoltageStress stress) =>
            For(stress, held) is { } row ? row with { Working = context.Steps?.Take() } : null;
        var rows = stresses.Select(Worked).OfType<ClearanceResult>().ToList();
        var longest = rows.OrderBy(row => row.Clearance).Last();
        return rows.ConvertAll(row => Told(row with { Governs = row == longest }, longest.Clearance, context));
    }

    /// <summary>Null if there is no data for the stress.</summary>
    public ClearanceResult? For(VoltageStress stress, StudyContext context)
    {
        if (BetweenPhases is not null && Line.Gap is { Gap: not null, IsBetweenPhases: false })
        {
            throw InputException.Conflict(
                nameof(Line.Gap),
                $"Gap {Line.Gap.Gap} is to earth, and these are clearances between phases."
            );
        }
        if (BetweenPhases is null && Line.Gap.IsBetweenPhases)
        {
            throw InputException.Conflict(
                nameof(Line.Gap),
                $"Gap {Line.Gap.Gap} is between phases, and these are clearances to earth. "
                    + $"Use Get-AirClearance -BetweenPhases."
            );
        }

        var row = stress switch
        {
            VoltageStress.Operating => ForOperatingVoltage(context.Steps),
            VoltageStress.Temporary => ForTemporaryOvervoltage(context.Steps),
            VoltageStress.Switching => ForSwitching(context),
            _ => ForLightning(context.Steps),
        };
        if (row is null)
            return null;

        Line.OwnCircuit?.WarnIfTakenAlike(context);
        if (stress == VoltageStress.Temporary)
            Line.CheckExtent(context);
        return row with { Stress = stress, Raised = WarningList.Merge(row.Raised, context.TakeWarnings()) };
    }

    // The formula's range does not matter where another stress needs a gap that is surely strong enough.
    private static ClearanceResult Told(ClearanceResult row, double governing, StudyContext context)
    {
        var isCovered = AirGap.SurelyAsStrongAs(governing) >= row.Clearance;
        context.Repeat(isCovered ? row.Raised?.Without(WarningId.GapOutOfRange) : row.Raised);
        return row with { Raised = context.TakeWarnings() };
    }

    private ClearanceResult ForOperatingVoltage(Steps? steps)
    {
        var voltage = Operating;
        var clearance = AirGap.Shortest(d => Gaps(d).Onsets.Min() >= voltage, nameof(Line.HighestVoltage));
        steps?.ShowOperating(this, voltage, clearance, Gaps(clearance));
        return Row(voltage, $"below U50 − 4σ", clearance);
    }

    private ClearanceResult? ForTemporaryOvervoltage(Steps? steps)
    {
        var overvoltage = Quantities.TemporaryOvervoltage.Check(TemporaryOvervoltage) * Operating;
        if (overvoltage is not { } voltage)
            return null;

        var required = TemporarySafetyFactor * voltage;
        var clearance = AirGap.Shortest(d => Gaps(d).Withstand() >= required, nameof(TemporaryOvervoltage));
        steps?.ShowTemporary(this, required, clearance, Gaps(clearance));
        return Row(voltage, $"U90 ≥ {TemporarySafetyFactor} × stress", clearance);
    }

    private ClearanceResult? ForSwitching(StudyContext context)
    {
        var line = Stressed;
        if (line.Stress is null)
            return null;

        if (context.Steps is { } steps)
            BetweenPhases?.Show(steps, Line);
        var sizing = line.IsSized ? line : line with { TargetRisk = UsualRisk };
        var sized = sizing.Evaluate(context);
        var voltage = sized.Ue2 * SystemVoltage.PeakToEarth(Line.Voltage);
        Message?[] criteria =
        [
            sized.TargetRisk is null ? null : Say($"risk ≤ {sized.TargetRisk}"),
            sized.TargetSafetyFactor is null ? null : Say($"U90 ≥ {sized.TargetSafetyFactor} × the highest surge"),
        ];
        var row = Row(voltage, Listed(criteria.OfType<Message>()), sized.Clearance);
        context.Steps?.Show($"d = {sized.Clearance:F3} m");
        return row with { Raised = sized.Raised };
    }

    // A gap is as strong against lightning as a string of its length, at any altitude.
    private ClearanceResult? ForLightning(Steps? steps)
    {
        var perMetre = AirGap.LightningStrength(1, Line.SiteAltitude);
        if (Quantities.LightningWithstand.Check(LightningWithstand) is { } voltage)
        {
            steps?.ShowLightning(Line.SiteAltitude, voltage, voltage / perMetre);
            return Row(voltage, $"U50 ≥ stress", voltage / perMetre);
        }

        if (BetweenPhases is not null || Line.OwnCircuit is not { } circuit)
            return null;

        var length = circuit.Cfo / Tower.CfoPerMetre ?? circuit.InsulatorLength;
        steps?.ShowAsStrongAsString(circuit.Cfo, length);
        return Row(length * perMetre, $"as strong as the string", length);
    }

    private ParallelGaps Gaps(double clearance)
    {
        var u50 = AirGap.PowerFrequencyStrength(clearance, GapFactor, Line.SiteAltitude);
        return new([(u50, Line.Towers)], AirGap.PowerFrequencyDeviation);
    }

    private ClearanceResult Row(double voltage, Message criterion, double clearance) =>
        new()
        {
            Tower = Line.Tower,
            Circuit = Line.OwnCircuit?.Number,
            HighestVoltage = Line.Voltage,
            StressVoltage = voltage,
            TemporaryOvervoltage = TemporaryOvervoltage,
            Ue2 = Line.Ue2,
            Mean = Line.Mean,
            StandardDeviation = Line.StandardDeviation,
            SimulatedPeaks = Line.Shots is null ? null : new(Line.Shots),
            Profile = Line.Profile is null ? null : new(Line.Profile),
            TargetRisk = Line.TargetRisk,
            TargetSafetyFactor = Line.TargetSafetyFactor,
            BetweenPhases = BetweenPhases is not null,
            Up2 = BetweenPhases is null ? null : Stressed.Stress?.Ue2,
            LightningWithstand = LightningWithstand,
            Length = Line.Length,
            Gap = Line.Gap.Gap,
            GapFactor = GapFactor,
            GapCount = (long)Line.Towers,
            Altitude = Line.SiteAltitude,
            CriterionWords = criterion,
            Clearance = clearance,
        };
}
