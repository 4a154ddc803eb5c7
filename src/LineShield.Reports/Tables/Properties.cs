using System.Reflection;
using LineShield.Lines;

namespace LineShield.Reports;

/// <summary>Reads the properties of rows of one type as columns.</summary>
internal static class Properties
{
    private const int LongestList = 8; // values in one cell
    private const BindingFlags Internal = BindingFlags.Instance | BindingFlags.NonPublic;

    // What only the program has a use for, and what a chapter gives in words of its own.
    private static readonly string[] Unread =
    [
        nameof(StudyResult.Warnings),
        nameof(StudyResult.WarningIds),
        nameof(Tower.Survey),
        nameof(Tower.SurveySize),
        nameof(Tower.SurveyPosition),
        nameof(Tower.SurveyShare),
        nameof(Tower.SurveyWarnings),
        nameof(Tower.GroundProfile),
        nameof(LineOutageResult.RouteDistance),
        nameof(LineOutageResult.RouteRate),
        nameof(LineOutageResult.RouteProfile),
        nameof(LineOutageResult.Sections),
        nameof(LineOutageResult.Trips),
        nameof(LineOutageResult.WorstShare),
        nameof(Substations.ProtectedZoneResult.IsOfEquipment),
    ];

    /// <summary>Those that a reader may want, in the order declared.</summary>
    public static IEnumerable<PropertyInfo> Of(Type type) =>
        type.GetProperties()
            .Where(property => !Unread.Contains(property.Name) && !IsForScripts(property) && FitsACell(property));

    public static List<Column> All(IReadOnlyList<object> rows) =>
        [.. Of(rows[0].GetType()).Select(property => Read(rows, property))];

    public static Column Named(IReadOnlyList<object> rows, string name) =>
        Read(rows, rows[0].GetType().GetProperty(name));

    // The remedy and its specification say it in the report's language.
    private static bool IsForScripts(PropertyInfo property) =>
        property.DeclaringType == typeof(LineAction) && property.Name == nameof(LineAction.Method);

    private static bool FitsACell(PropertyInfo property) =>
        !typeof(IEnumerable<object>).IsAssignableFrom(property.PropertyType)
        || property.Name is nameof(Tower.Electrodes) or nameof(Tower.TreeRows) or nameof(Insulation.CfoResult.Paths);

    private static Column Read(IReadOnlyList<object> rows, PropertyInfo property)
    {
        var type = rows[0].GetType();
        var kind = property.GetCustomAttribute<ColumnAttribute>();

        // A text that the console has in English has its message beside it.
        var source = type.GetProperty(property.Name + "Words", Internal) ?? property;
        object? ValueOf(object row) =>
            property.Name switch
            {
                nameof(Tower.Electrodes) => Together(RowSubject.TowerOf(row)!.Electrodes.Select(each => each.Words)),
                nameof(Tower.TreeRows) => Together(RowSubject.TowerOf(row)!.TreeRows.Select(TreesInWords)),
                _ => InOneCell(source.GetValue(row), kind?.Unit ?? Unit.None),
            };

        var values = rows.Select(ValueOf).ToList();
        var hasOwnUnits = property.PropertyType == typeof(ValueList<double>);
        return new(new Term(property.Name, type.Name), values, hasOwnUnits ? null : kind);
    }

    private static Message TreesInWords(TreeRow row) =>
        $"trees of {row.Height.In(Unit.Metre)} at {row.X.In(Unit.Metre)}";

    private static object? InOneCell(object? value, Unit unit) =>
        value switch
        {
            ValueList<double> { Count: > LongestList } => null,
            ValueList<double> numbers => Together(numbers.Select(number => Say($"{number.In(unit)}"))),
            ValueList<string> names => Together(names.Select(Verbatim)),
            _ => value,
        };

    private static Message? Together(IEnumerable<Message> items) =>
        items.Aggregate((Message?)null, (first, next) => first is null ? next : Say($"{first}; {next}"));
}
