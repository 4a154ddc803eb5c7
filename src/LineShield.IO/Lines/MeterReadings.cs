using System.Text.RegularExpressions;

namespace LineShield.IO;

/// <summary>
/// Footing resistances as a meter shows them. A reading off its scale keeps its structure on the line.
/// </summary>
internal sealed class MeterReadings(Table table, TableColumn column, SurveyNotes notes)
{
    // The range of a usual clamp meter, in Ω, where the file shows none.
    private const double UsualRange = 1000;

    private static readonly Regex Bound = new(@"^(?<sign>[>≥<≤])=?\s*(?<value>.+)$|^(?<value>[0-9.,]+)\s*\+$");
    private static readonly Regex OffScale = new(
        @"^(o\.?\s?l\.?|0l|over(\s?(load|range|limit))?|open|∞|inf|fuera de rango)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    private static readonly StudyWarning Above = new(
        WarningId.ReadingOffScale,
        $"footing readings above the meter's range were taken at that range, so their true rates may be higher"
    );
    private static readonly StudyWarning Below = new(
        WarningId.ReadingOffScale,
        $"footing readings below the meter's range were taken at that range"
    );

    private double? _range;

    public double? Of(SheetRow row) =>
        column.Others.Length == 0
            ? Quantities.FootingResistance.Check(Read(row, column))
            : column.Combined(each => Read(row, each));

    private double? Read(SheetRow row, TableColumn one)
    {
        if (row[one.Index] is not string text || (char.IsDigit(text[0]) && char.IsDigit(text[^1])))
            return one.Cell(row[one.Index]);

        if (Bound.Match(text) is { Success: true } bound)
        {
            notes.Add(row, bound.Groups["sign"].Value is "<" or "≤" ? Below : Above);
            return one.Cell(bound.Groups["value"].Value);
        }

        if (!OffScale.IsMatch(text))
            return one.Cell(text);
        _range ??= Range();
        notes.Add(
            row,
            new(
                WarningId.ReadingOffScale,
                $"footing readings off the meter's scale were taken as {_range} Ω, so their true rates may be higher"
            )
        );
        return _range;
    }

    // The highest range that the file shows, and no less than its highest reading.
    private double Range()
    {
        double? range = null;
        var highest = 0.0;
        foreach (var row in table.Rows())
        {
            var bound = Bound.Match(row.Text(column.Index));
            var value = Table.IfReadable(() =>
                column.Cell(bound.Success ? bound.Groups["value"].Value : row[column.Index])
            );
            if (value is not { } ohms || !Quantities.FootingResistance.Allows(ohms))
                continue;

            highest = Max(highest, ohms);
            if (bound.Success && bound.Groups["sign"].Value is not ("<" or "≤"))
                range = ohms;
        }

        return Max(highest, range ?? UsualRange);
    }
}
