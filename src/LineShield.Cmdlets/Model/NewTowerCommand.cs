namespace LineShield.Cmdlets.Model;

/// <summary>Describes a tower, its span and its site.</summary>
/// <remarks>
/// Makes a tower without conductors; pipe it to Add-Conductor. Give the string as InsulatorLength or DiscCount, and the
/// body as a shape with its widths or as SurgeImpedance. Rows from Import-Csv bind by column name.
/// </remarks>
/// <example>A 138 kV lattice tower<code>
/// New-Tower -Name T138 -Voltage 138 -Height 24 -BaseWidth 5 -Span 250 -InsulatorLength 1.34 -FootingResistance 25
/// </code></example>
/// <example>A wooden H-frame, in feet and inches<code>
/// $poles = @{ Shape = 'HFrame'; Height = '75ft'; BaseWidth = '16in'; PoleSpacing = '19ft 6in' }
/// New-Tower @poles -Voltage 230 -Span 820ft -DiscCount 14 -FootingResistance 15
/// </code></example>
[Cmdlet(VerbsCommon.New, "Tower")]
[OutputType(typeof(Tower))]
public sealed partial class NewTowerCommand : RowCmdlet
{
    private protected override bool IsSubject(object piped) => false;

    private protected override void Process() => WriteObject(Tower.Create(new(Tower.Fields, ValueOf)));
}
