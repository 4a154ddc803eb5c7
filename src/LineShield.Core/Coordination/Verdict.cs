using LineShield.Overvoltages;

namespace LineShield.Coordination;

/// <summary>The outcomes of a check, before they are given their tower.</summary>
internal static class Verdict
{
    public static CoordinationResult Lacks(Message parameters) =>
        new() { AdviceWords = $"Not evaluated: give {parameters}." };

    public static CoordinationResult Compare(
        double required,
        double actual,
        double margin,
        Unit unit,
        Message basis,
        Func<Message> advice
    ) =>
        new()
        {
            Required = required,
            Actual = actual,
            Margin = margin,
            Unit = unit.Symbol(),
            Passed = margin >= 0,
            BasisWords = basis,
            AdviceWords = margin >= 0 ? null : advice(),
        };
}
