using System.Runtime.CompilerServices;

namespace LineShield.Cmdlets.Binding;

/// <summary>
/// Remembers which pollution classes were given as a to e. Those letters belong to the 2008 edition of IEC 60815, and the
/// parameter's type has only the names.
/// </summary>
internal static class ClassLetters
{
    private static readonly ConditionalWeakTable<object, object> Lettered = new();

    /// <summary>Gives back what was chosen.</summary>
    public static object Note(object chosen, IEnumerable<object?> typed)
    {
        if (typed.All(each => Spelling.SeverityLetters.Contains(Spelling.Fold($"{each}"))))
            Lettered.Add(chosen, chosen);
        return chosen;
    }

    /// <summary>The edition that a bound parameter's spelling asks for, if any.</summary>
    public static int? EditionOf(PSCmdlet cmdlet, string parameter) =>
        cmdlet.MyInvocation.BoundParameters.TryGetValue(parameter, out var bound)
        && bound is not null
        && Lettered.TryGetValue(bound, out _)
            ? LineShield.Pollution.SeverityClasses.LaterEdition
            : null;
}
