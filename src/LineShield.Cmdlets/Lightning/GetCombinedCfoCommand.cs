using System.Collections;
using LineShield.Insulation;

namespace LineShield.Cmdlets.Lightning;

/// <summary>Finds the critical flashover voltage of insulators, wood and fibreglass in series.</summary>
/// <remarks>
/// Give the parts of a flashover path in order from the conductor. Given several paths, it names the weakest. The
/// result pipes into Copy-Tower or New-Tower as the Cfo.
/// </remarks>
/// <example>A pin insulator on a wooden pole<code>
/// Get-CombinedCfo -Part @{ Insulator = 105 }, @{ WoodPole = 0.2 }
/// </code></example>
/// <example>The weaker of two paths, onto a pole<code>
/// $paths = @{
///     'Phase to earth' = @{ Insulator = 105 }, @{ WoodCrossarm = 0.6 }, @{ WoodPole = 0.2 }
///     'Phase to phase' = @{ Insulator = 105 }, @{ WoodCrossarm = 0.6 }, @{ Insulator = 105 }
/// }
/// Get-CombinedCfo -Path $paths | Copy-Tower -Tower (Import-Tower -Example Typical15)
/// </code></example>
[Cmdlet(VerbsCommon.Get, "CombinedCfo", DefaultParameterSetName = nameof(Part))]
[OutputType(typeof(CfoResult))]
public sealed class GetCombinedCfoCommand : LineShieldCmdlet
{
    /// <summary>
    /// Tables in order, each with one of Insulator (its CFO in kV), WoodPole, WoodCrossarm, Fibreglass and Air (m). An
    /// insulator may have a Mounting of Pin (the default), Suspension or HorizontalSuspension. A list of such lists is
    /// several paths.
    /// </summary>
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Part))]
    public object[] Part { get; set; } = [];

    /// <summary>Several paths by name, each a list of parts.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Path))]
    public IDictionary? Path { get; set; }

    private protected override void Process()
    {
        var isOnePath = Array.TrueForAll(Part, part => NumberAttribute.Unwrap(part) is IDictionary);
        var numbered = (isOnePath ? [Part] : Part).Select((parts, i) => ($"Path {i + 1}", PartsOf(parts)));
        var paths = Path?.Keys.Cast<object>().Select(name => ($"{name}", PartsOf(Path[name]))) ?? numbered;
        if (Path is { Count: 0 })
            throw InputException.Missing(nameof(Path));
        WriteObject(CombinedCfo.Weakest([.. paths], Context));
    }

    private static InsulationPart[] PartsOf(object? path)
    {
        List<object?> items = NumberAttribute.Unwrap(path) is IDictionary ? [path] : NumberAttribute.Items(path ?? "");
        static InsulationPart Read(object? item) =>
            NumberAttribute.Unwrap(item) is IDictionary table
                ? InsulationPart.Create(FieldTable.Read(table, InsulationPart.Fields, nameof(Part)))
                : throw InputException.Conflict(
                    nameof(Part),
                    $"Part '{item}' is no table. Write it as @{{ Insulator = 105 }}."
                );
        return [.. items.Select(Read)];
    }
}
