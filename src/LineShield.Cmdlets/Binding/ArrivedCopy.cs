using System.Collections;
using System.Globalization;
using System.Reflection;

namespace LineShield.Cmdlets.Binding;

/// <summary>Rebuilds a model or result from its serialized properties, and from its <see cref="WireCopy"/>.</summary>
internal static class ArrivedCopy
{
    private const string Deserialized = "Deserialized.";
    private const BindingFlags Any = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    /// <summary>The type of ours that a serialized object stands for, if any.</summary>
    public static Type? TypeOf(PSObject arrived)
    {
        if (arrived.BaseObject is string)
            return TypeNamed(WireCopy.CarriedBy(arrived)?[0]?.ToString());
        if (arrived.BaseObject is not PSCustomObject)
            return null;

        const string Ours = Deserialized + "LineShield.";
        var name = arrived.TypeNames.FirstOrDefault(each => each.StartsWith(Ours, StringComparison.Ordinal));
        return TypeNamed(name?.Substring(Deserialized.Length).Split('#')[0]);
    }

    /// <summary>The model or result; any other object as it is.</summary>
    public static object Rebuild(PSObject arrived)
    {
        if (TypeOf(arrived) is not { } type)
            return arrived.BaseObject;

        var values = ValuesOf(WireCopy.CarriedBy(arrived));
        if (arrived.BaseObject is PSCustomObject)
            AddVisibleValues(arrived, type, values);

        var live = Build(type, values);
        WireCopy.AttachTo(live);
        return live;
    }

    // What a user can see and edit comes first, unless it was turned into text on the way.
    private static void AddVisibleValues(PSObject arrived, Type type, Dictionary<string, object?> values)
    {
        foreach (var property in WireCopy.SavedProperties(type))
        {
            if (arrived.Properties[property.Name] is not { } visible)
                continue;
            if (!values.ContainsKey(property.Name) || !WasFlattened(visible.Value, property.PropertyType))
                values[property.Name] = visible.Value;
        }

        var text = arrived.Properties[nameof(StudyResult.Warnings)]?.Value?.ToString();
        if (text is not null && !values.ContainsKey(WireCopy.Warnings))
        {
            var sentences = text.Split([WarningList.Separator], StringSplitOptions.None);
            values[WireCopy.Warnings] = Array.ConvertAll(sentences, each => new[] { null, each, null });
        }
    }

    private static bool WasFlattened(object? visible, Type type)
    {
        var value = NumberAttribute.Unwrap(visible);
        if (WireCopy.IsOurs(type))
            return value is string;

        var holdsModels = type.GetGenericArguments().Any(WireCopy.IsOurs);
        return holdsModels && value is not null && NumberAttribute.Items(value).Any(IsText);
    }

    private static bool IsText(object? item) => NumberAttribute.Unwrap(item) is string;

    private static Dictionary<string, object?> ValuesOf(IList? copy)
    {
        var values = new Dictionary<string, object?>();
        for (var i = 1; i + 1 < copy?.Count; i += 2)
            values[$"{copy[i]}"] = copy[i + 1];
        return values;
    }

    private static object Build(Type type, Dictionary<string, object?> values)
    {
        var live = Activator.CreateInstance(type, nonPublic: true);
        foreach (var property in WireCopy.SavedProperties(type))
        {
            // A property that is newer than the copy keeps its default.
            if (values.TryGetValue(property.Name, out var saved))
                property.SetValue(live, Convert(saved, property.PropertyType));
        }

        if (live is StudyResult result && values.TryGetValue(WireCopy.Warnings, out var warnings))
            live = result with { Raised = WarningList.Of(NumberAttribute.Items(warnings!).ConvertAll(WarningOf)) };

        (live as IChecked)?.Check();
        return live;
    }

    private static StudyWarning WarningOf(object? saved)
    {
        var parts = NumberAttribute.Items(saved!);
        var id = Enum.TryParse<WarningId>($"{parts[0]}", out var known) ? known : WarningId.Unidentified;
        var hint = parts[2]?.ToString();

        // Earlier versions saved only the finished sentence.
        if (parts is not [_, _, _, { } sentence, var about])
            return new(id, Verbatim($"{parts[1]}"), hint);
        return new(id, SavedMessage.Read(sentence), hint)
        {
            About = (ValueList<string>?)Convert(about, typeof(ValueList<string>)),
        };
    }

    private static object? Convert(object? saved, Type type)
    {
        var value = saved is PSObject arrived ? Rebuild(arrived) : saved;
        if (value is null || type.IsInstanceOfType(value))
            return value;
        if (type == typeof(StudyWarning))
            return WarningOf(value);
        if (type == typeof(Message))
            return SavedMessage.Read(value);
        if (WireCopy.IsOurs(type) && value is IList copy)
            return Build(type, ValuesOf(copy));
        if (type.IsGenericType && type.GetGenericTypeDefinition() == typeof(ValueList<>))
            return ListOf((IEnumerable)value, type);

        var plainType = Nullable.GetUnderlyingType(type) ?? type;
        return LanguagePrimitives.ConvertTo(value, plainType, CultureInfo.InvariantCulture);
    }

    private static object ListOf(IEnumerable saved, Type listType)
    {
        var itemType = listType.GetGenericArguments()[0];
        var items = saved.Cast<object>().Select(item => Convert(item, itemType)).ToArray();
        var typed = Array.CreateInstance(itemType, items.Length);
        items.CopyTo(typed, 0);
        return Activator.CreateInstance(listType, Any, binder: null, args: [typed], culture: null);
    }

    private static Type? TypeNamed(string? name)
    {
        var type = name is null ? null : typeof(Tower).Assembly.GetType(name);
        if (type is not { IsPublic: true, IsAbstract: false })
            return null;

        var constructor = type.GetConstructor(Any, binder: null, types: [], modifiers: null);
        return constructor is null ? null : type;
    }
}
