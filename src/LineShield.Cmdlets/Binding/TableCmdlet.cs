using System.Collections;
using LineShield.IO;

namespace LineShield.Cmdlets.Binding;

/// <summary>A cmdlet that reads tables from text files and workbooks.</summary>
public abstract class TableCmdlet : ImportCmdlet
{
    private protected TableCmdlet() { }

    /// <summary>The sheet of a workbook.</summary>
    /// <value>the one that holds the table</value>
    [Parameter, ValidateNotNullOrEmpty]
    public string? Worksheet { get; set; }

    /// <summary>
    /// Headers that are not recognised, as @{ FootingResistance = 'R medida' } or the other way round. A header paired
    /// with '' is ignored. Several combine as @{ FootingResistance = @{ Highest = 'Wet', 'Dry' } }, or by Lowest, Mean
    /// or Parallel.
    /// </summary>
    [Parameter]
    public IDictionary? Column { get; set; }

    /// <summary>The name or code page of a text table's encoding, such as macintosh or 850.</summary>
    /// <value>Unicode where the bytes show it, else Windows-1252</value>
    [Parameter, ValidateNotNullOrEmpty]
    public string? Encoding { get; set; }

    /// <summary>Reads the hidden and filtered rows and columns of a workbook too.</summary>
    [Parameter]
    public SwitchParameter IncludeHidden { get; set; }

    private protected TableOptions Options =>
        new(Worksheet, Encoding) { Column = ChoicesOf(Column), IncludeHidden = IncludeHidden };

    internal static List<ColumnChoice> ChoicesOf(IDictionary? column) =>
        [.. (column?.Keys.Cast<object>() ?? []).Select(key => ChoiceOf($"{key}", column![key]))];

    private static ColumnChoice ChoiceOf(string key, object? value)
    {
        static string[] Texts(object? given) => [.. NumberAttribute.Items(given ?? "").Select(item => $"{item}")];

        if (NumberAttribute.Unwrap(value) is IDictionary { Count: 1 } combined)
        {
            var rule = combined.Keys.Cast<object>().First();
            var combination = (Combination)Spelling.Choose($"{rule}", typeof(Combination), nameof(Column));
            return new(key, Texts(combined[rule]), combination);
        }

        if (Texts(value) is [var header])
            return new(key, [header]);
        throw InputException.Conflict(
            nameof(Column),
            $"Say how the columns for {key} combine: @{{ {key} = @{{ Highest = 'one', 'other' }} }}, "
                + $"or by Lowest, Mean or Parallel."
        );
    }
}
