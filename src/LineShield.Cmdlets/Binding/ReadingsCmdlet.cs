using System.Collections;
using System.Reflection;
using LineShield.IO;

namespace LineShield.Cmdlets.Binding;

/// <summary>A cmdlet that takes measurements as parameters, as piped rows or from a table.</summary>
public abstract class ReadingsCmdlet : RowCmdlet
{
    private protected ReadingsCmdlet() { }

    /// <summary>A table (CSV, TSV or xlsx) with a row for each reading, which is read as a survey is.</summary>
    [Parameter, ValidateNotNullOrEmpty]
    public string? Path { get; set; }

    /// <summary>The sheet of a workbook.</summary>
    /// <value>the one that holds the table</value>
    [Parameter, ValidateNotNullOrEmpty]
    public string? Worksheet { get; set; }

    /// <summary>Headers that are not recognised, as pairs of a parameter's name and a header.</summary>
    [Parameter]
    public IDictionary? Column { get; set; }

    private protected sealed override bool ReadsUnitsInHeaders => true;

    /// <summary>Null with no Path. Every parameter that is a number may be a column.</summary>
    private protected Readings? Table(params string[] texts)
    {
        if (Path is null)
            return (Worksheet ?? (object?)Column) is null ? null : throw InputException.Missing(nameof(Path));
        InputException.ThrowIfBoth(Path, nameof(Path), InputObject, "piped rows");

        var numbers =
            from parameter in GetType().GetProperties()
            let number = parameter.GetCustomAttribute<NumberAttribute>()
            where number is not null
            select number.Quantity with
            {
                Name = parameter.Name,
            };
        var options = new TableOptions(Worksheet) { Column = TableCmdlet.ChoicesOf(Column) };
        return new(this.FilesAt(Path, literal: true)[0], [.. numbers], texts, options, Context);
    }
}
