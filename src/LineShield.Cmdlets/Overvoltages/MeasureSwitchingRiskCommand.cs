using System.Collections;
using LineShield.Insulation;
using LineShield.Overvoltages;

namespace LineShield.Cmdlets.Overvoltages;

/// <summary>Finds the risk that switching flashes a line over, or the clearance for a given risk.</summary>
/// <remarks>
/// Integrates the distribution of overvoltages against the strength of all gaps in parallel. Give the overvoltages as
/// Ue2, as Mean and StandardDeviation, as a list of peaks, or by piping a simulation. A piped tower's shortest gap is
/// the gap. Lists give a row for every combination.
/// </remarks>
/// <example>Risk against clearance<code>
/// $line = @{ HighestVoltage = 550; Ue2 = 2.3; Gap = 'Window'; GapCount = 250 }
/// Measure-SwitchingRisk @line -Clearance 3.2, 3.6, 4 -OperationsPerYear 10
/// </code></example>
/// <example>A window and two crossarms on each of 250 towers; the window is sized<code>
/// $gaps = @{ Gap = 'Window' }, @{ Gap = 'Crossarm'; Clearance = 3.6; Count = 2 }
/// $line = @{ HighestVoltage = 550; Ue2 = 2.3; GapCount = 250; Profile = 0.7, 0.9, 1 }
/// Measure-SwitchingRisk @line -GapSet $gaps -TargetRisk 1e-3
/// </code></example>
[Cmdlet(VerbsDiagnostic.Measure, "SwitchingRisk")]
[OutputType(typeof(SwitchingRiskResult))]
public sealed class MeasureSwitchingRiskCommand : SwitchingStressCmdlet
{
    /// <summary>The gap's length.</summary>
    /// <value>the shortest of the tower's string and known air gaps, or of those between its phases, at rest</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? Clearance { get; set; }

    /// <summary>The overvoltage of each of many operations, in place of a distribution.</summary>
    [Parameter, Number(List = true), Alias("Peaks")]
    public double[]? Peak { get; set; }

    /// <summary>The voltage over that at the open end, at evenly spaced places from the breaker on.</summary>
    /// <value>every gap sees the open-end voltage</value>
    [Parameter, Number(List = true)]
    public double[]? Profile { get; set; }

    /// <summary>
    /// The different gaps of one tower, each a table with Gap or GapFactor, Clearance and Count. GapCount then counts
    /// towers.
    /// </summary>
    [Parameter, ValidateNotNullOrEmpty]
    public IDictionary[]? GapSet { get; set; }

    /// <summary>For a gap between phases, the negative phase's share of the voltage.</summary>
    /// <value>0.33, the weaker case</value>
    [Parameter, Number]
    public double? Alpha { get; set; }

    /// <summary>How often the line is switched.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true)]
    public double[]? OperationsPerYear { get; set; }

    /// <summary>
    /// Takes a piped simulation's peaks themselves, in place of the normal distribution fitted to them.
    /// </summary>
    [Parameter]
    public SwitchParameter UsePeaks { get; set; }

    /// <summary>Takes a piped simulation's profile along the line.</summary>
    [Parameter]
    public SwitchParameter UseProfile { get; set; }

    private protected override void Process()
    {
        PreferTyped(nameof(Clearance), nameof(TargetRisk));
        PreferTyped(nameof(Clearance), nameof(TargetSafetyFactor));
        PreferInResults(nameof(Clearance), over: nameof(TargetSafetyFactor));
        PreferInResults(nameof(Clearance), over: nameof(TargetRisk));
        var gaps = GapSet?.Select(ReadGap).ToList();
        var lines = Lines()
            .Select(r => r with { Peaks = Peak, Profile = Profile, GapSet = gaps, Alpha = Alpha })
            .Across(Clearance, (r, v) => r with { Gap = r.Gap with { Clearance = v } })
            .Across(OperationsPerYear, (r, v) => r with { OperationsPerYear = v });
        Emit(lines, line => Stressed(line, UsePeaks, UseProfile).Evaluate(Context), Tower);
    }

    private static AirGap ReadGap(IDictionary table) =>
        FieldTable.Read(table, AirGap.Fields, nameof(GapSet)).ApplyTo(new());
}
