using System.Reflection;
using System.Runtime.CompilerServices;
using LineShield.Lightning;
using LineShield.Overvoltages;

namespace LineShield.Cmdlets.Binding;

/// <summary>
/// Gives the rows of a sweep a table that shows what was swept, where their usual table does not. The module's types
/// file names it.
/// </summary>
public sealed class SweptRows
{
    private const string Mark = "#Swept";
    private const string SectionMark = "#Section";

    // That of the Case column in the views.
    private const int CaseWidth = 24;

    // Marking a row is slow, and nobody reads a longer table.
    private const int MostMarked = 2000;

    private static readonly ConditionalWeakTable<object, string> Cases = new();

    // The usual tables have no room for the overloads, so they stand with the case.
    private readonly bool _asksForDuty;
    private int _seen;

    internal SweptRows(Dictionary<string, object> bound)
    {
        Parameters = [.. bound.Where(each => each.Value is Array { Length: > 1 }).Select(each => each.Key)];
        _asksForDuty =
            bound.TryGetValue(nameof(LightningRequest.ArresterDuty), out var duty) && LanguagePrimitives.IsTrue(duty);
    }

    internal IReadOnlyList<string> Parameters { get; }

    /// <summary>As in "Span 200 m", an input a line. It is hidden, so that no CSV file gets it as a column.</summary>
    public static string CaseOf(PSObject row) => Cases.TryGetValue(row.BaseObject, out var words) ? words : "";

    internal object Marked(object row)
    {
        _seen++;
        if (_seen > MostMarked || row is not (StudyResult or Tower))
            return row;

        if (row is CoordinationResult { IsCombined: true, Section: { } section })
            return WithCase(row, section, SectionMark);

        var tower = RowSubject.TowerOf(row);
        var names = (tower?.Swept ?? Enumerable.Empty<string>()).Union(row is Tower ? [] : Parameters);
        if (_asksForDuty || row is LineShield.Lines.LineOutageResult { ArresterOverloadRate: not null })
        {
            names = names.Concat([
                nameof(LightningResult.ArresterOverloadRate),
                nameof(LightningResult.RequiredArresterClass),
            ]);
        }

        var inputs = names.Select(name => Input(row, name) ?? Input(tower, name)).OfType<Swept>().ToList();
        if (inputs.All(input => input.IsShown && input.Holder == row))
            return row;

        // The checks of a case stand under a heading. In a column, the host would break lines in mid-word.
        var words =
            row is CoordinationResult
                ? string.Join(", ", inputs.Where(input => !input.IsShown || input.Holder != row))
                : string.Join("\n", inputs.Select(input => input.InItsColumn));
        return WithCase(row, words, Mark);
    }

    private static PSObject WithCase(object row, string words, string mark)
    {
        var marked = PSObject.AsPSObject(row);
        var name = row.GetType().FullName + mark;
        if (marked.TypeNames[0] != name)
            marked.TypeNames.Insert(0, name);
        Cases.GetValue(row, _ => words);
        return marked;
    }

    // A list that the row repeats whole was data, and no sweep.
    private static Swept? Input(object? holder, string name)
    {
        var property = holder?.GetType().GetProperty(name);
        var isOneValue = property?.PropertyType is { IsValueType: true } || property?.PropertyType == typeof(string);
        return isOneValue ? new(holder!, property!) : null;
    }

    private sealed record Swept(object Holder, PropertyInfo Property)
    {
        public bool IsShown => Column?.Main == true;

        public string InItsColumn => ToString().Length <= CaseWidth ? ToString() : $"{Property.Name}\n  {Text}";

        private ColumnAttribute? Column => Property.GetCustomAttribute<ColumnAttribute>();

        private string Text =>
            Property.GetValue(Holder) switch
            {
                double number => (Column?.Unit ?? Unit.None).Write(number, Column?.Format == "G2" ? "G2" : "G6"),
                var value => $"{value ?? "none"}",
            };

        public override string ToString() => $"{Property.Name} {Text}";
    }
}
