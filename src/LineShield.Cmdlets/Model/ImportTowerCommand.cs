using LineShield.IO;

namespace LineShield.Cmdlets.Model;

/// <summary>Reads towers from a file, or gives one of the examples.</summary>
/// <remarks>
/// Reads the JSON that Export-Tower writes. An unknown key or a newer format version is an error.
/// DoubleCircuit345, Johnsonville500, Davidson500 and LosAngeles287 are the lines of Velandia and Gómez 2016;
/// Typical69, Typical138 and Typical230 are made-up structures of usual dimensions.
/// </remarks>
/// <example>List the examples<code>
/// Import-Tower -Example *
/// </code></example>
[Cmdlet(VerbsData.Import, "Tower", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(Tower))]
public sealed class ImportTowerCommand : ImportCmdlet
{
    /// <summary>The examples to give. Tab completes their names, and * gives all.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Example)), ArgumentCompleter(typeof(ExampleCompleter)), SupportsWildcards]
    public string[]? Example { get; set; }

    private protected override void Process()
    {
        Emit((Example ?? []).SelectMany(name => ExampleCompleter.Expand("Tower", name)), name => TowerJson.Read(ExampleCompleter.FileOf("Tower", name), Warn));
        ReadEach(file => WriteObject(TowerJson.Read(file, Warn), enumerateCollection: true));
    }
}
