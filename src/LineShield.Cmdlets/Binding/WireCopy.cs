using System.Collections;
using System.Collections.Concurrent;
using System.Reflection;

namespace LineShield.Cmdlets.Binding;

/// <summary>
/// A model or result as nested lists of plain values: its type's name, then each property's name and value.
/// Remoting turns nested objects into text, but carries lists whole and at any depth. The copy rides in a member set,
/// which CSV, JSON and tables leave out, and its values are read only if it is sent.
/// </summary>
internal sealed class WireCopy(object original) : IEnumerable
{
    public const string Warnings = nameof(StudyResult.Raised);

    private const string SetName = "LineShield";
    private const string NoteName = "Copy";

    private static readonly ConcurrentDictionary<Type, Layout> Layouts = new();

    /// <summary>Gives a copy to the object, and to those inside it, wherever remoting would lose something.</summary>
    public static void AttachTo(object item)
    {
        if (!IsOurs(item.GetType()))
            return;

        var layout = LayoutOf(item.GetType());
        if (layout.HoldsModelLists || item is StudyResult { Raised: not null } || layout.CarriesFor(item))
            Attach(item);
        foreach (var property in layout.Models)
        {
            if (property.GetValue(item) is { } inner)
                Attach(inner);
        }
    }

    /// <summary>The copy that came over the wire with an object, or with the text that it was turned into.</summary>
    public static IList? CarriedBy(PSObject arrived)
    {
        var set = arrived.Members[SetName] as PSMemberSet;
        return NumberAttribute.Unwrap(set?.Properties[NoteName]?.Value) as IList;
    }

    /// <summary>The properties that a copy is rebuilt from.</summary>
    public static PropertyInfo[] SavedProperties(Type type) => LayoutOf(type).Saved;

    public static bool IsOurs(Type type) =>
        type.IsClass && !type.IsGenericType && type.Assembly == typeof(Tower).Assembly;

    public IEnumerator GetEnumerator()
    {
        yield return original.GetType().FullName;
        foreach (var property in SavedProperties(original.GetType()))
        {
            yield return property.Name;
            yield return Plain(property.GetValue(original));
        }

        if (original is StudyResult { Raised: { } raised })
        {
            yield return Warnings;
            yield return raised.Select(Plain).ToArray();
        }
    }

    private static void Attach(object item)
    {
        var members = PSObject.AsPSObject(item).Members;
        if (members[SetName] is not null)
            return;

        var set = new PSMemberSet(SetName, [new PSNoteProperty(NoteName, new WireCopy(item))]);
        try
        {
            members.Add(set, preValidated: true);
        }
        catch (ExtendedTypeSystemException)
        {
            // Another runspace has just given the same tower its copy.
        }
    }

    private static object? Plain(object? value) =>
        value switch
        {
            null or string => value,
            Enum choice => choice.ToString(),
            Message words => SavedMessage.Of(words),
            StudyWarning each => new[]
            {
                $"{each.Id}",
                $"{each.Sentence}",
                each.Hint,
                Plain(each.Sentence),
                Plain(each.About),
            },
            IEnumerable items => items.Cast<object>().Select(Plain).ToArray(),
            _ when IsOurs(value.GetType()) => new WireCopy(value),
            _ => value,
        };

    private static Layout LayoutOf(Type type) => Layouts.GetOrAdd(type, each => new(each));

    private sealed class Layout
    {
        private readonly PropertyInfo[] _carried;

        public Layout(Type type)
        {
            // Only the declaring type shows an internal setter.
            var declared = type.GetProperties().Select(property => property.DeclaringType.GetProperty(property.Name));
            var visible = declared.Where(property => property.CanWrite).ToArray();
            Models = Array.FindAll(visible, property => IsOurs(property.PropertyType));
            HoldsModelLists = visible.Any(property => property.PropertyType.GetGenericArguments().Any(IsOurs));

            // They come last, so that a message replaces the plain text of its public property.
            var hidden = type.GetProperties(BindingFlags.Instance | BindingFlags.NonPublic);
            _carried = Array.FindAll(hidden, property => property.IsDefined(typeof(CarriedAttribute)));
            Saved = [.. visible, .. _carried];
        }

        public PropertyInfo[] Saved { get; }

        public PropertyInfo[] Models { get; }

        public bool HoldsModelLists { get; }

        public bool CarriesFor(object item) => Array.Exists(_carried, property => property.GetValue(item) is not null);
    }
}
