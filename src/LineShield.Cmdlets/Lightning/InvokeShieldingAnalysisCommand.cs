using LineShield.Lightning;

namespace LineShield.Cmdlets.Lightning;

/// <summary>Estimates how often lightning takes a line out.</summary>
/// <remarks>
/// Gives shielding flashovers and backflashovers per 100 km·year for a line built of the piped tower. The flash density
/// comes from a parameter or from the tower, and is never assumed. Lists give a row for every combination.
/// -Verbose shows each step with its values.
/// </remarks>
/// <example>The outage rate of a tower<code>
/// Import-Tower -Example DoubleCircuit345 | Invoke-ShieldingAnalysis -ThunderDays 30 | Format-List
/// </code></example>
/// <example>A line with measured footings<code>
/// Import-Tower -Example Johnsonville500 |
///     Invoke-ShieldingAnalysis -GroundFlashDensity 9.35 -FootingDistribution @{ 4 = 63; 10 = 26; 20 = 9; 60 = 2 }
/// </code></example>
/// <example>The methods side by side<code>
/// Import-Tower -Example Typical138 | Invoke-ShieldingAnalysis -GroundFlashDensity 4 -Method Ieee1243, Cigre, AttractionArea, Transient
/// </code></example>
/// <example>Which phase fails<code>
/// Import-Tower -Example Typical138 | Invoke-ShieldingAnalysis -GroundFlashDensity 4 -PerPhase
/// </code></example>
[Cmdlet(VerbsLifecycle.Invoke, "ShieldingAnalysis")]
[OutputType(typeof(LightningResult), typeof(PhaseLightningResult))]
public sealed class InvokeShieldingAnalysisCommand : LightningCmdlet
{
    /// <summary>The tower to study.</summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    public Tower Tower { get; set; } = null!;

    /// <summary>Gives a row for each phase.</summary>
    [Parameter]
    public SwitchParameter PerPhase { get; set; }

    private protected override void Process() => Emit(Requests, Study, Tower);

    private object Study(LightningRequest request)
    {
        var study = new LightningStudy(Tower, request, Context);
        return PerPhase ? study.PerPhase() : study.Summary();
    }
}
