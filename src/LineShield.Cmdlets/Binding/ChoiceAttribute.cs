using System.Runtime.CompilerServices;

namespace LineShield.Cmdlets.Binding;

/// <summary>
/// Guards an enum or switch parameter that binds from the pipeline. PowerShell would skip a misspelt cell
/// without a word and leave the default in its place.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class ChoiceAttribute(Type choices, [CallerMemberName] string parameter = "")
    : ArgumentTransformationAttribute
{
    /// <summary>Whether the parameter takes a list.</summary>
    public bool List { get; set; }

    /// <summary>Whether an empty cell in a piped row means "does not apply".</summary>
    public bool MayBeBlank { get; set; }

    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData)
    {
        try
        {
            return Choose(inputData);
        }
        catch (InputException e)
        {
            throw new ArgumentTransformationMetadataException(e.Message, e);
        }
    }

    private object? Choose(object? input)
    {
        if (choices == typeof(bool))
            return new SwitchParameter(Spelling.YesOrNo(input?.ToString() ?? "", parameter));
        if (input is null || (MayBeBlank && string.IsNullOrWhiteSpace(input.ToString())))
            return null;

        var items = NumberAttribute.Items(input);
        if (!List || items.Count == 0)
            return Noted(Spelling.Choose(string.Join(" ", items), choices, parameter), items);

        var chosen = Array.CreateInstance(choices, items.Count);
        for (var i = 0; i < items.Count; i++)
        {
            var choice = Spelling.Choose(items[i]?.ToString() ?? "", choices, parameter);
            chosen.SetValue(choice, i);
        }

        return Noted(chosen, items);
    }

    private object Noted(object chosen, IEnumerable<object?> typed) =>
        choices == typeof(LineShield.Pollution.PollutionSeverity) ? ClassLetters.Note(chosen, typed) : chosen;
}
