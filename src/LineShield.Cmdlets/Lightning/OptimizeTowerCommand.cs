using LineShield.Lightning;

namespace LineShield.Cmdlets.Lightning;

/// <summary>Changes one thing on a tower so that it meets an outage rate or is perfectly shielded.</summary>
/// <remarks>
/// Gives the tower with the highest footing resistance, the shortest string or counterpoise, the lowest CFO, or the
/// smallest sideways move of the outer shield wires or phases that meets the target. Phases keep a string's length from
/// the centre line and from each other. When no value meets the target, the error gives the lowest rate that was found.
/// Where -SlantedLeaders allow no perfect shielding, the aim is 0.05 shielding flashovers per 100 km·year, or failing
/// that a tenth above the least that was found. A warning gives the rate that is left.
/// </remarks>
/// <example>The footing for one outage per 100 km·year<code>
/// Import-Tower -Example DoubleCircuit345 | Optimize-Tower -Vary FootingResistance -TargetOutageRate 1 -GroundFlashDensity 3.6
/// </code></example>
/// <example>The shield wires for perfect shielding<code>
/// (Import-Tower -Example DoubleCircuit345 | Optimize-Tower -Vary ShieldWireX).Conductors
/// </code></example>
[Cmdlet(VerbsCommon.Optimize, "Tower")]
[OutputType(typeof(Tower))]
public sealed class OptimizeTowerCommand : OptimizingCmdlet
{
    /// <summary>The tower to change.</summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    public Tower Tower { get; set; } = null!;

    /// <summary>What to change.</summary>
    [Parameter(Mandatory = true)]
    public DesignVariable Vary { get; set; }

    /// <summary>The outage rate to meet.</summary>
    /// <value>none: the aim is perfect shielding, at which no stroke to a phase flashes over</value>
    [Parameter, Number]
    public double? TargetOutageRate { get; set; }

    private protected override void Process() =>
        Emit(
            [TargetedRequest],
            request => new TowerOptimizer(Tower, request, TargetOutageRate, Context).Vary(Vary),
            Tower
        );
}
