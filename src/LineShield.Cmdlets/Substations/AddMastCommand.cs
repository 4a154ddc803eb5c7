namespace LineShield.Cmdlets.Substations;

/// <summary>Adds masts to a substation.</summary>
/// <remarks>Needs X, Y and Height. Lists pair up by position, and one value serves all.</remarks>
/// <example>Masts from a table<code>
/// $yard = New-Substation North
/// ('Name,X,Y,Height', 'M1,0,6,18', 'M2,40,6,60ft' | ConvertFrom-Csv | Add-Mast -Substation $yard).Masts
/// </code></example>
[Cmdlet(VerbsCommon.Add, "Mast")]
[OutputType(typeof(Substation))]
public sealed class AddMastCommand : AddPlacedPartCmdlet
{
    /// <summary>Marks them as still to be built, for the schedule of a drawing.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Choice(typeof(bool))]
    public SwitchParameter New { get; set; }

    private protected override IEnumerable<YardPart> Parts() => Sweep.Pairs(Mast.Fields, ValuesOf).Select(Mast.Create);
}
