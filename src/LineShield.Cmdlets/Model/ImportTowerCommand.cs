using LineShield.IO;

namespace LineShield.Cmdlets.Model;

/// <summary>Reads towers from a file, or gives one of the examples.</summary>
/// <remarks>
/// Reads the JSON that Export-Tower writes, a conductor table in CSV or xlsx, or OpenDSS LineGeometry with its
/// WireData. The last two hold only conductors: give the rest with the parameters of New-Tower, which also override the
/// values of a JSON tower. DoubleCircuit345, Johnsonville500, Davidson500 and LosAngeles287 are the lines of Velandia
/// and Gómez 2016; Typical15, Typical35, Typical69, Typical138 and Typical230 are made-up structures of usual
/// dimensions.
/// </remarks>
/// <example>List the examples<code>
/// Import-Tower -Example *
/// </code></example>
/// <example>A conductor table<code>
/// 'Phase,X (ft),Y (ft),Wire,Sag (ft)', 'Shield,0,80,EHS 3/8,12', 'A,-10,66,Hawk,16', 'B,10,58,Hawk,16', 'C,-10,50,Hawk,16' | Set-Content head.csv
/// Import-Tower head.csv -Voltage 138 -BaseWidth 16ft -Span 820ft -DiscCount 9 -FootingResistance 20
/// </code></example>
[Cmdlet(VerbsData.Import, "Tower", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(Tower))]
public sealed partial class ImportTowerCommand : TableCmdlet
{
    private TowerFiles _files = null!;

    /// <summary>The examples to give. Tab completes their names, and * gives all.</summary>
    [
        Parameter(Mandatory = true, ParameterSetName = nameof(Example)),
        ArgumentCompleter(typeof(ExampleCompleter)),
        SupportsWildcards
    ]
    public string[]? Example { get; set; }

    /// <summary>The OpenDSS geometries to read. Wildcards are allowed.</summary>
    /// <value>all</value>
    [Parameter, ValidateNotNullOrEmpty, SupportsWildcards]
    public string[]? Geometry { get; set; }

    /// <summary>The conductors' sag, where the file has none.</summary>
    /// <value>0, with a warning</value>
    [Parameter, Number]
    public double? Sag { get; set; }

    /// <summary>The shield wires' sag, where the file has none.</summary>
    /// <value>Sag</value>
    [Parameter, Number(nameof(Sag))]
    public double? ShieldWireSag { get; set; }

    private protected override void Begin()
    {
        var typed = new FieldValues<Tower>(Tower.Fields, ValueOf);
        _files = new(typed, Options, Context) { Sag = Sag, ShieldWireSag = ShieldWireSag };
    }

    private protected override void Process()
    {
        var examples = (Example ?? []).SelectMany(name => ExampleCompleter.Expand("Tower", name));
        Emit(examples, name => _files.Read(ExampleCompleter.FileOf("Tower", name)));
        ReadEach(file => WriteObject(_files.Read(file), enumerateCollection: true));
    }

    private protected override void End() => Emit(_files.Geometries(IsWanted), build => build());

    private bool IsWanted(string geometry)
    {
        bool Matches(string pattern) =>
            pattern.Equals(geometry, StringComparison.OrdinalIgnoreCase) || CatalogueNames.Matches(pattern, geometry);
        return Geometry is null || Geometry.Any(Matches);
    }
}
