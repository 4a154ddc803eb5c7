namespace LineShield.Cmdlets.Substations;

/// <summary>Adds parts that stand at a point.</summary>
public abstract class AddPlacedPartCmdlet : AddPartCmdlet
{
    private protected AddPlacedPartCmdlet() { }

    /// <summary>Its centre along the yard's length.</summary>
    [
        Parameter(ValueFromPipelineByPropertyName = true),
        Number(nameof(Quantities.PlanX), List = true, MayBeBlank = true)
    ]
    public double[]? X { get; set; }

    /// <summary>Its centre along the yard's width.</summary>
    [
        Parameter(ValueFromPipelineByPropertyName = true),
        Number(nameof(Quantities.PlanY), List = true, MayBeBlank = true)
    ]
    public double[]? Y { get; set; }

    /// <summary>Its top above the ground.</summary>
    [
        Parameter(ValueFromPipelineByPropertyName = true),
        Number(nameof(Quantities.TopHeight), List = true, MayBeBlank = true)
    ]
    public double[]? Height { get; set; }
}
