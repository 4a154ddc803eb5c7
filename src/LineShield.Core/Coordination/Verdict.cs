using LineShield.Insulation;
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

    /// <summary>Of two conductors that must be so far apart.</summary>
    public static CoordinationResult Apart(ConductorPair pair, Tower tower, double needed, Message basis)
    {
        var margin = pair.Distance - needed;
        Message Advice() =>
            pair.PassEachOther
                ? Say(
                    $"In the span {pair.Words} sag past each other. Change their heights or sags, or move them {Shortfall(-margin):F2} further apart sideways."
                )
                : Say($"Move {pair.Words} {Shortfall(-margin):F2} further apart.");
        var row = Compare(needed, pair.Distance, margin, Unit.Metre, basis, Advice);
        var all = tower.Conductors.ToList();
        return row with { Conductors = new([all.IndexOf(pair.First), all.IndexOf(pair.Second)]) };
    }

    /// <summary>Rounded up to a centimetre.</summary>
    public static Measure Shortfall(double metres) => (Ceiling(100 * metres) / 100).In(Unit.Metre);

    /// <summary>The margin as the difference of two values, whose symbols are given.</summary>
    public static Steps ShowMargin(this Steps steps, Formula symbols, double from, double less, Unit unit) =>
        steps
            .Say($"The check passes if its margin Δ is not negative.")
            .Show($"Δ = {symbols} = {from:G5} − {less:G5} = {(from - less).In(unit):G4}");
}
