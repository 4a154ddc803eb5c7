using LineShield.IO;

namespace LineShield.Cmdlets.Substations;

/// <summary>Reads substations from a file, or gives one of the examples.</summary>
/// <remarks>
/// A CSV file or workbook has a row for each part, with a Kind column and the parameters of Add-Equipment, Add-Mast,
/// Add-ShieldWire, Add-Obstacle, Add-Bus or Add-IncomingLine as headers, which may carry units. Otherwise it
/// reads the JSON that Export-Substation writes. An unknown key or a newer format version is an error. Quevedo230 is
/// the yard of Molina 1979 as one box, under its three wires and two more on the edges. Typical69 is a made-up yard.
/// </remarks>
/// <example>List the examples<code>
/// Import-Substation -Example *
/// </code></example>
[Cmdlet(VerbsData.Import, "Substation", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(Substation))]
public sealed class ImportSubstationCommand : TableCmdlet
{
    /// <summary>The examples to give. Tab completes their names, and * gives all.</summary>
    [
        Parameter(Mandatory = true, ParameterSetName = nameof(Example)),
        ArgumentCompleter(typeof(ExampleCompleter)),
        SupportsWildcards
    ]
    public string[]? Example { get; set; }

    /// <summary>What every row of a table is, where it has no Kind column.</summary>
    [Parameter]
    public YardPartKind? Kind { get; set; }

    /// <summary>The yard to which a table's parts are added.</summary>
    /// <value>a new one, named after the file</value>
    [Parameter]
    public Substation? Substation { get; set; }

    private protected override void Process()
    {
        var examples = (Example ?? []).SelectMany(name => ExampleCompleter.Expand(nameof(Substation), name));
        Emit(examples, name => ReadJson(ExampleCompleter.FileOf(nameof(Substation), name)));
        ReadEach(file => WriteObject(Read(file), enumerateCollection: true));
    }

    private List<Substation> Read(string file)
    {
        if (!YardTable.IsTable(file))
        {
            string[] ofTables =
            [
                nameof(Kind),
                nameof(Substation),
                nameof(Worksheet),
                nameof(Column),
                nameof(Encoding),
                nameof(IncludeHidden),
            ];
            foreach (var unused in ofTables.Where(IsTyped))
                Warn(WarningId.ParameterNotUsed, $"{unused} is used only for a table.");
            return ReadJson(file);
        }

        var name = System.IO.Path.GetFileNameWithoutExtension(file);
        var yard = Substation ?? Substation.Create([]) with { Name = name };
        var filled = yard.Adding(YardTable.Read(file, Kind, Options, Context));
        return [filled with { Files = Checksums.Of(file).After(yard.Files) }];
    }

    private List<Substation> ReadJson(string file)
    {
        var yards = SubstationJson.Read(file, Warn);
        var files = Checksums.Of(file);
        return yards.ConvertAll(yard => yard with { Files = files });
    }
}
