namespace LineShield.Cmdlets.Substations;

/// <summary>Starts an empty substation yard.</summary>
/// <remarks>
/// Pipe it to Add-Equipment, Add-Mast, Add-ShieldWire and Add-Obstacle, and for incoming surges to Add-Bus and
/// Add-IncomingLine. The ground is level, and the origin is yours to choose.
/// </remarks>
/// <example>A transformer between two masts<code>
/// New-Substation -Name North -GroundFlashDensity 6 |
///     Add-Equipment -Name Transformer -X 20 -Y 0 -Length 8 -Width 6 -Height 6 -Bil 650 |
///     Add-Mast -X 0, 40 -Y 0 -Height 18
/// </code></example>
[Cmdlet(VerbsCommon.New, "Substation")]
[OutputType(typeof(Substation))]
public sealed class NewSubstationCommand : RowCmdlet
{
    /// <summary>The name that results show.</summary>
    /// <value>Substation</value>
    [Parameter(Position = 0, ValueFromPipelineByPropertyName = true)]
    public string? Name { get; set; }

    /// <summary>The site's flash density.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(MayBeBlank = true)]
    public double? GroundFlashDensity { get; set; }

    /// <summary>The site's keraunic level, used where it has no flash density.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(MayBeBlank = true)]
    public double? ThunderDays { get; set; }

    /// <summary>The site's height above sea level. It weakens external insulation against incoming surges.</summary>
    /// <value>0</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(MayBeBlank = true)]
    public double? Altitude { get; set; }

    /// <summary>The nominal voltage, rms between phases, of the part that incoming surges are studied in.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(MayBeBlank = true)]
    public double? Voltage { get; set; }

    /// <summary>Its highest system voltage.</summary>
    /// <value>the next standard value, such as 245 for 230</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(MayBeBlank = true)]
    public double? HighestVoltage { get; set; }

    private protected override void Process()
    {
        if (Piped is Substation { EquipmentCount: > 0 } yard)
            Warn(WarningId.ParameterNotUsed, $"The new substation is empty: the parts of '{yard}' are not copied.");
        WriteObject(Substation.Create(new(Substation.Fields, ValueOf)));
    }
}
