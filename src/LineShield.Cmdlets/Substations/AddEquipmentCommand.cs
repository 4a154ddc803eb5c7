namespace LineShield.Cmdlets.Substations;

/// <summary>Adds equipment to protect to a substation.</summary>
/// <remarks>
/// Each piece is a box, and needs X, Y, Length, Width and Height. Only its top matters, so a bus on insulators is a box
/// as high as the bus. For a study of incoming surges alone, a Name and a Bil are enough. Lists pair up by position, and one value serves all.
/// </remarks>
/// <example>Three breakers<code>
/// $yard = New-Substation |
///     Add-Equipment -Name Q1, Q2, Q3 -X 10, 20, 30 -Y 5 -Length 6 -Width 2 -Height 5.5 -Bil 650
/// $yard.Equipment
/// </code></example>
/// <example>A bus at an angle, by its two ends<code>
/// (New-Substation | Add-Equipment -Name Bus -From 0, 0 -To 40, 30 -Width 6 -Height 9).Equipment | Format-List
/// </code></example>
[Cmdlet(VerbsCommon.Add, "Equipment")]
[OutputType(typeof(Substation))]
public sealed class AddEquipmentCommand : AddBoxCmdlet
{
    /// <summary>Its size along X, or in the direction of its Angle.</summary>
    [
        Parameter(ValueFromPipelineByPropertyName = true),
        Number(nameof(Quantities.PlanLength), List = true, MayBeBlank = true)
    ]
    public double[]? Length { get; set; }

    /// <summary>Its size across that.</summary>
    [
        Parameter(ValueFromPipelineByPropertyName = true),
        Number(nameof(Quantities.PlanWidth), List = true, MayBeBlank = true)
    ]
    public double[]? Width { get; set; }

    /// <summary>Its lightning impulse withstand voltage. A stroke above 2.2·Bil/SurgeImpedance does damage.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? Bil { get; set; }

    /// <summary>That of its bus.</summary>
    /// <value>300</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? SurgeImpedance { get; set; }

    /// <summary>The smallest stroke that does damage, in place of Bil.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? CriticalCurrent { get; set; }

    /// <summary>The node of the circuit at which it stands.</summary>
    /// <value>the node of its own name</value>
    [Parameter(ValueFromPipelineByPropertyName = true)]
    public string[]? Node { get; set; }

    /// <summary>Whether its insulation is in the open air, or in oil or gas.</summary>
    /// <value>External</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Choice(typeof(InsulationKind), List = true, MayBeBlank = true)]
    public InsulationKind[]? Insulation { get; set; }

    /// <summary>Its capacitance to earth under a surge. A transformer has some 1 to 6 nF.</summary>
    /// <value>0</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? Capacitance { get; set; }

    /// <summary>The rated voltage, rms, of an arrester at its node; 0 for none.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? Arrester { get; set; }

    /// <inheritdoc cref="Model.AddConductorCommand.ArresterCurve"/>
    [Parameter(ValueFromPipelineByPropertyName = true), ArresterPoints]
    public string? ArresterCurve { get; set; }

    /// <summary>The length of that arrester's leads, from the bus to the earth grid.</summary>
    /// <value>0</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? LeadLength { get; set; }

    private protected override IEnumerable<YardPart> Parts() => Boxes(Equipment.Fields).Select(Equipment.Create);
}
