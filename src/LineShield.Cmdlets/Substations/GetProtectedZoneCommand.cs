using LineShield.Substations;

namespace LineShield.Cmdlets.Substations;

/// <summary>Finds the part of a yard that the rolling sphere cannot touch at a height.</summary>
/// <remarks>
/// Gives the protected area and its outlines. A piece of equipment passes Test-SubstationShielding when it lies within
/// the zone of its own height and sphere. At a given Height the sphere is the smallest that any piece needs.
/// Export-Diagram draws the zones.
/// </remarks>
/// <example>At each height of equipment<code>
/// Import-Substation -Example Typical69 | Get-ProtectedZone -Standard Ieee998
/// </code></example>
/// <example>Round one mast<code>
/// New-Substation | Add-Mast -X 0 -Y 0 -Height 20 | Get-ProtectedZone -Radius 30 -Height 4, 7
/// </code></example>
[Cmdlet(VerbsCommon.Get, "ProtectedZone")]
[OutputType(typeof(ProtectedZoneResult))]
public sealed class GetProtectedZoneCommand : RowCmdlet
{
    /// <summary>The yard.</summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    public Substation Substation { get; set; } = null!;

    /// <summary>The height of the plane above the ground.</summary>
    /// <value>each height of equipment</value>
    [Parameter, Number(nameof(Quantities.ZoneHeight), List = true)]
    public double[]? Height { get; set; }

    /// <summary>
    /// The standard that sets the current and the distances. Ieee998 takes 2.2·Bil/SurgeImpedance, at least 2 kA, and one
    /// sphere of 8·I^0.65 m, or 1.2 times that over masts alone.
    /// </summary>
    /// <value>none</value>
    [Parameter]
    public ShieldingStandard? Standard { get; set; }

    /// <summary>The class of Iec62305, for a sphere of 20, 30, 45 or 60 m.</summary>
    [Parameter]
    public ProtectionClass? ProtectionClass { get; set; }

    /// <summary>The stroke whose striking distance is the sphere's radius.</summary>
    /// <value>the equipment's critical current, or else 2</value>
    [Parameter, Number(List = true)]
    public double[]? Current { get; set; }

    /// <summary>The sphere's radius, in place of a current.</summary>
    [Parameter, Number(List = true)]
    public double[]? Radius { get; set; }

    /// <summary>The relation from current to striking distance.</summary>
    /// <value>Love</value>
    [Parameter]
    public StrikingModel? StrikingDistance { get; set; }

    /// <summary>The striking distance to the ground over that to the equipment.</summary>
    /// <value>1</value>
    [Parameter, Number]
    public double? GroundFactor { get; set; }

    private protected override bool IsOwnResult(object piped) => piped is ShieldingCheckResult or ProtectedZoneResult;

    private protected override void Process()
    {
        var choice = new SphereChoice
        {
            Standard = Standard,
            ProtectionClass = ProtectionClass,
            StrikingDistance = StrikingDistance,
            GroundFactor = GroundFactor,
        };

        Emit(choice.Across(Current, Radius), each => ProtectedZones.Of(Substation, each, Height, Context), Substation);
    }
}
