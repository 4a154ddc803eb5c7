using System.Text.RegularExpressions;

namespace LineShield.IO;

/// <summary>Looks at the first rows of a survey for columns that are not what their headers suggest.</summary>
internal static class SurveyDoubts
{
    private const int RowsLookedAt = 200;

    // Of the type's value. A foot is 3.28 of these.
    private const double LeastRatioOfFeet = 2.5;
    private const double MostRatioOfFeet = 4.5;

    private static readonly Regex Geometry = new(
        "^(multi ?)?(point|punto|ponto|geometry|polyline)( ?z?m?)$",
        RegexOptions.IgnoreCase
    );

    /// <summary>A GIS has a field Shape of its own, which holds the kind of geometry.</summary>
    public static void DropGeometryColumn(Table table)
    {
        if (table.Text(table.Rows().First(), nameof(Tower.Shape)) is { } shape && Geometry.IsMatch(shape))
            table.Columns.Remove(nameof(Tower.Shape));
    }

    public static void QuestionLengths(Table table, IReadOnlyCollection<Tower> types, StudyContext context)
    {
        (string Name, Func<Tower, double> Of)[] lengths =
        [
            (nameof(Tower.Span), type => type.Span),
            (nameof(Tower.BackSpan), type => type.Span),
            (nameof(Tower.Height), type => type.Height),
        ];

        // Coordinates check the spans themselves, and saved towers are in metres.
        var isChecked = table.Columns.ContainsKey(nameof(Tower.Latitude));
        if (types.Count == 0 || table.Columns.ContainsKey(nameof(Tower.SurveyShare)))
            return;
        foreach (var (name, of) in lengths.Where(each => !isChecked || each.Name == nameof(Tower.Height)))
        {
            if (!table.Columns.TryGetValue(name, out var column) || column.Unit is not null)
                continue;

            var bare = table
                .Rows()
                .Take(RowsLookedAt)
                .Where(row =>
                    row[column.Index] is not ShownNumber { Unit: not null }
                    && row.Text(column.Index) is [.., >= '0' and <= '9']
                );
            var values = bare.Select(row => Table.IfReadable(() => column.Number(row)))
                .OfType<double>()
                .Where(value => value > 0)
                .OrderBy(value => value)
                .ToList();
            var usual = values.ElementAtOrDefault(values.Count / 2);
            if (usual > LeastRatioOfFeet * types.Max(of) && usual < MostRatioOfFeet * types.Max(of))
            {
                context.Warn(
                    WarningId.UnitSuspect,
                    $"{table.Place}: the column '{column.Header}' has no unit, and was taken as metres. It has about {usual:G3} where the type has {types.Max(of):G3}. Are these feet?",
                    hint: $"Write the unit in the header, as in '{column.Header} (ft)' or '{column.Header} (m)'."
                );
            }
        }
    }
}
