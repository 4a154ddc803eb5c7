using LineShield.Cmdlets.Substations;

namespace LineShield.Cmdlets.Stations;

/// <summary>Joins the nodes of a substation's circuit, for a study of incoming surges.</summary>
/// <remarks>
/// A piece of equipment stands at the node of its name, or at its Node. Any other name is a junction. A bus with no name
/// is called From-To. Lists pair up by position, and one value serves all.
/// </remarks>
/// <example>An overhead bus and a cable<code>
/// $yard = New-Substation | Add-Equipment -Name Breaker, Riser, Transformer -Bil 650 |
///     Add-Bus -From Breaker -To Riser -Length 25 |
///     Add-Bus -From Riser -To Transformer -Length 120 -SurgeImpedance 35 -Velocity 0.6
/// $yard.Buses
/// </code></example>
[Cmdlet(VerbsCommon.Add, "Bus")]
[OutputType(typeof(Substation))]
public sealed class AddBusCommand : AddPartCmdlet
{
    /// <summary>The node at one end.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true)]
    public string[]? From { get; set; }

    /// <summary>The node at the other.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true)]
    public string[]? To { get; set; }

    /// <summary>Along the conductor.</summary>
    /// <value>the straight distance in plan between the centres of the two nodes' pieces</value>
    [
        Parameter(ValueFromPipelineByPropertyName = true),
        Number(nameof(Quantities.BusLength), List = true, MayBeBlank = true)
    ]
    public double[]? Length { get; set; }

    /// <summary>Its surge impedance. A cable has some 20 to 60 Ω.</summary>
    /// <value>350</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? SurgeImpedance { get; set; }

    /// <summary>The speed of its waves over that of light.</summary>
    /// <value>1</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? Velocity { get; set; }

    private protected override IEnumerable<YardPart> Parts() => Sweep.Pairs(Bus.Fields, ValuesOf).Select(Bus.Create);
}
