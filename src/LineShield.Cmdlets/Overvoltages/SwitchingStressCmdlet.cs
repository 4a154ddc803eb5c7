using LineShield.Overvoltages;
using LineShield.Transients;

namespace LineShield.Cmdlets.Overvoltages;

/// <summary>A line's voltage, gaps and switching overvoltages, for the cmdlets that size or check gaps.</summary>
public abstract class SwitchingStressCmdlet : RowCmdlet
{
    private const double Rounding = 1.001;

    private protected SwitchingStressCmdlet() { }

    /// <summary>A tower that supplies the voltage, the altitude, the span and its gaps.</summary>
    [Parameter(ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    public Tower? Tower { get; set; }

    /// <summary>The tower's circuit.</summary>
    /// <value>each one where they differ, unless HighestVoltage is given</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? Circuit { get; set; }

    /// <summary>The highest system voltage, rms between phases. One per unit is √(2/3) times it, in kV peak.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true)]
    public double[]? HighestVoltage { get; set; }

    /// <summary>The switching overvoltage that 2 % of operations exceed.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? Ue2 { get; set; }

    /// <summary>The mean switching overvoltage.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? Mean { get; set; }

    /// <summary>Its standard deviation.</summary>
    /// <value>0.17 × (Ue2 − 1)</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? StandardDeviation { get; set; }

    /// <summary>The kind of gap. Those from Rings on are between phases.</summary>
    /// <value>Crossarm, whose factor is 1.45</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Choice(typeof(GapType), List = true, MayBeBlank = true)]
    public GapType[]? Gap { get; set; }

    /// <summary>The gap factor, in place of a kind.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? GapFactor { get; set; }

    /// <summary>The gaps in parallel, usually one for each tower of the line.</summary>
    /// <value>the spans in Length, or 1</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true)]
    public double[]? GapCount { get; set; }

    /// <summary>The line's length, which has a gap for each of the tower's spans.</summary>
    /// <value>that of a piped simulation</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? Length { get; set; }

    /// <summary>The height above sea level.</summary>
    /// <value>the tower's, or 0</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? Altitude { get; set; }

    /// <summary>The exponent m of the switching strength's altitude correction.</summary>
    /// <value>from the gap's strength per metre</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number]
    public double? AltitudeExponent { get; set; }

    /// <summary>The accepted risk per operation, for which the clearance is found.</summary>
    /// <value>none, but Get-AirClearance takes 0.001</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? TargetRisk { get; set; }

    /// <summary>
    /// The least U90 of all gaps over the highest overvoltage, for which the clearance is found; 1.05 is usual. With a
    /// TargetRisk, both must hold.
    /// </summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? TargetSafetyFactor { get; set; }

    private protected override bool IsSubject(object piped) => base.IsSubject(piped) || piped is SwitchingResult;

    /// <summary>The line under the overvoltages of a piped simulation, if there is one.</summary>
    private protected SwitchingRisk Stressed(SwitchingRisk line, bool usePeaks = false, bool useProfile = false)
    {
        if (Piped is SwitchingResult simulation)
            return SimulatedStress.On(line, simulation, usePeaks, useProfile, Context);
        if (usePeaks || useProfile)
        {
            throw InputException.Conflict(
                nameof(InputObject),
                $"UsePeaks and UseProfile need a piped result of Invoke-SwitchingSimulation."
            );
        }

        if (
            IsTyped(nameof(Ue2))
            || IsTyped(nameof(Mean))
            || IsTyped(nameof(StandardDeviation))
            || line.Peaks is not null
        )
        {
            return Piped is SwitchingRiskResult profiled
                ? line with
                {
                    Profile = line.Profile ?? profiled.Profile,
                }
                : line;
        }

        if (Piped is ClearanceResult clearance)
            return line with { Shots = clearance.SimulatedPeaks, Profile = line.Profile ?? clearance.Profile };
        if (Piped is not SwitchingRiskResult risk)
            return Piped is PSCustomObject ? WithShotsOfTheRow(line) : line;

        var withProfile = line with { Profile = line.Profile ?? risk.Profile };
        return risk.Peaks is null
            ? withProfile with
            {
                Shots = risk.SimulatedPeaks,
            }
            : withProfile with
            {
                Ue2 = null,
                Mean = null,
                StandardDeviation = null,
                Peaks = risk.Peaks,
            };
    }

    // Select-Object keeps a simulation's peaks, and a CSV file keeps only the highest.
    private SwitchingRisk WithShotsOfTheRow(SwitchingRisk line)
    {
        var row = InputObject!.Properties;
        if (line.HasGapsBetweenPhases && RowHas(nameof(SwitchingResult.PhaseToPhaseMean)))
            return BetweenThePhasesOfTheRow(line);

        // A simulation's Ue2 stops at its highest shot, and the risk goes by the whole fitted distribution.
        var isSimulation = RowHas(nameof(SwitchingResult.Maximum)) || RowHas(nameof(SwitchingResult.Shots));
        if (isSimulation && line.Ue2 < line.Mean + Numerics.Probability.TwoPercent * line.StandardDeviation)
            line = line with { Ue2 = null };

        var peaks = row[nameof(SwitchingRiskResult.SimulatedPeaks)]?.Value ?? row[nameof(SwitchingResult.Peaks)]?.Value;
        if (NumberAttribute.Unwrap(peaks) is IReadOnlyList<double> shots)
            return line with { Shots = shots };

        var highest = row[nameof(SwitchingResult.Maximum)]?.Value;
        if ($"{highest}".Length > 0 && NumberAttribute.Read(highest, Quantities.Peak) > Rounding * line.Stress?.Maximum)
            WarnOfLostShots();

        return line;
    }

    // A simulation's Ue2, Mean and StandardDeviation are those to earth.
    private SwitchingRisk BetweenThePhasesOfTheRow(SwitchingRisk line)
    {
        double? Read(string column, Quantity quantity) =>
            RowHas(column) ? NumberAttribute.Read(InputObject!.Properties[column].Value, quantity) : null;

        var between = line with
        {
            Ue2 = null,
            Mean = Read(nameof(SwitchingResult.PhaseToPhaseMean), Quantities.Mean),
            StandardDeviation = Read(nameof(SwitchingResult.PhaseToPhaseDeviation), Quantities.StandardDeviation) ?? 0,
        };
        if (Read(nameof(SwitchingResult.PhaseToPhaseMaximum), Quantities.Up2) > Rounding * between.Stress!.Maximum)
            WarnOfLostShots();
        return between;
    }

    private void WarnOfLostShots() =>
        Context.Warn(
            WarningId.ShotsNotKept,
            $"The highest shot lies above the fitted distribution, and the piped row no longer has the shots. "
                + $"The risk may be too low.",
            hint: "Pipe the simulation itself, or keep it with Export-Clixml."
        );

    private double? SpanOfTheRow() =>
        Tower is null && RowHas(nameof(Tower.Span))
            ? Quantities.Span.Check(
                NumberAttribute.Read(InputObject!.Properties[nameof(Tower.Span)].Value, Quantities.Span)
            )
            : null;

    private protected IEnumerable<SwitchingRisk> Lines()
    {
        PreferTyped(nameof(Gap), nameof(GapFactor));

        PreferTyped(nameof(GapCount), nameof(Length));
        PreferInResults(nameof(Gap), over: nameof(GapFactor));
        PreferInResults(nameof(GapCount), over: nameof(Length));
        if (Piped is ClearanceResult)
            PreferTyped(nameof(Ue2), nameof(Mean), nameof(StandardDeviation));

        // Without a tower or its span there is nothing to count, and a row's Length and Circuit only describe it.
        var span = SpanOfTheRow();
        var hasSpan = Tower is not null || span is not null;
        var lengths = hasSpan || IsTyped(nameof(Length)) ? Length : null;
        if (lengths is null && Length is not null && GapCount is null)
        {
            Context.Warn(
                WarningId.OneTowerOnly,
                $"The piped row has no span to count its gaps with, so this is the answer for one gap.",
                hint: "Give -GapCount for the line."
            );
        }

        var named = Tower is null && !IsTyped(nameof(Circuit)) ? null : Circuit;
        var circuits =
            Piped is SwitchingResult && named is null ? null : CircuitChoice.Of(Tower, named, HighestVoltage);
        if (GapCount is not null && IsTyped(nameof(Length)))
            Warn(WarningId.ParameterNotUsed, $"Length is not used where GapCount is given.");

        return Sweep
            .From(
                new SwitchingRisk
                {
                    Tower = Tower,
                    Span = span,
                    AltitudeExponent = AltitudeExponent,
                }
            )
            .Across(circuits, (r, v) => r with { Circuit = v })
            .Across(HighestVoltage, (r, v) => r with { HighestVoltage = v })
            .Across(Ue2, (r, v) => r with { Ue2 = v })
            .Across(Mean, (r, v) => r with { Mean = v })
            .Across(StandardDeviation, (r, v) => r with { StandardDeviation = v })
            .Across(Gap, (r, v) => r with { Gap = r.Gap with { Gap = v } })
            .Across(GapFactor, (r, v) => r with { Gap = r.Gap with { GapFactor = v } })
            .Across(GapCount, (r, v) => r with { GapCount = v })
            .Across(lengths, (r, v) => r with { Length = v })
            .Across(Altitude, (r, v) => r with { Altitude = v })
            .Across(TargetRisk, (r, v) => r with { TargetRisk = v })
            .Across(TargetSafetyFactor, (r, v) => r with { TargetSafetyFactor = v });
    }
}
