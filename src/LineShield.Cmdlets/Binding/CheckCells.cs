using LineShield.Overvoltages;

namespace LineShield.Cmdlets.Binding;

/// <summary>
/// The numbers of a coordination check as its views show them. One column holds risks and millimetres, which no format
/// string suits at once. The module's types file names it.
/// </summary>
public static class CheckCells
{
    // That of their columns in the views.
    private const int Width = 8;
    private const double LeastOfFiveDigits = 9999.5;

    /// <summary>The text of Required.</summary>
    public static string RequiredOf(PSObject row) => TextOf((row.BaseObject as CoordinationResult)?.Required);

    /// <summary>The text of Actual.</summary>
    public static string ActualOf(PSObject row) => TextOf((row.BaseObject as CoordinationResult)?.Actual);

    /// <summary>The text of Margin.</summary>
    public static string MarginOf(PSObject row) => TextOf((row.BaseObject as CoordinationResult)?.Margin);

    private static string TextOf(double? value)
    {
        if (value is not { } number)
            return "";
        var text = Math.Abs(number) < LeastOfFiveDigits ? $"{number:G4}" : $"{number:0}";
        return text.Length <= Width ? text : $"{number:0.##E+0}";
    }
}
