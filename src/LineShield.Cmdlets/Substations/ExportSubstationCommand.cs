using LineShield.IO;

namespace LineShield.Cmdlets.Substations;

/// <summary>Saves substations to a JSON file.</summary>
/// <remarks>
/// All piped substations go to one file, which Import-Substation of this and every later version reads. Its schema is
/// Schemas/substation.schema.json in the module's folder.
/// </remarks>
/// <example>Save a yard and read it back<code>
/// Import-Substation -Example Typical69 | Add-Mast -X 20 -Y 14 -Height 16 | Export-Substation yard.json
/// Import-Substation yard.json
/// </code></example>
[Cmdlet(VerbsData.Export, "Substation", SupportsShouldProcess = true, DefaultParameterSetName = nameof(Path))]
public sealed class ExportSubstationCommand : ExportCmdlet
{
    private readonly List<Substation> _yards = [];

    /// <summary>The substations to save.</summary>
    [Parameter(Mandatory = true, ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    public Substation[] Substation { get; set; } = [];

    private protected override void Process() => _yards.AddRange(Substation);

    private protected override void End() => Save(_yards.Count, stream => SubstationJson.Write(stream, _yards));
}
