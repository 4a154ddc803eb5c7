using LineShield.IO;

namespace LineShield.Cmdlets.Model;

/// <summary>Saves towers to a JSON file.</summary>
/// <remarks>
/// All piped towers go to one file, which Import-Tower of this and every later version reads. Its schema is
/// Schemas/tower.schema.json in the module's folder.
/// </remarks>
/// <example>Save a tower and read it back<code>
/// Import-Tower -Example Typical138 | Copy-Tower -Name Mine -FootingResistance 12 | Export-Tower mine.json
/// Import-Tower mine.json
/// </code></example>
[Cmdlet(VerbsData.Export, "Tower", SupportsShouldProcess = true, DefaultParameterSetName = nameof(Path))]
public sealed class ExportTowerCommand : ExportCmdlet
{
    private readonly List<Tower> _towers = [];

    /// <summary>The towers to save.</summary>
    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    public Tower[] Tower { get; set; } = [];

    private protected override void Process() => _towers.AddRange(Tower);

    private protected override void End() => Save(_towers.Count, stream => TowerJson.Write(stream, _towers));
}
