using System.Numerics;

namespace LineShield.Model;

/// <summary>The parts of a formula that one hole cannot hold.</summary>
internal static class FormulaParts
{
    /// <summary>A working lists this many like items at most.</summary>
    public const int MostListed = 12;

    public static Formula Sum(IEnumerable<Formula> terms) => Chain(terms, (first, next) => $"{first} + {next}");

    public static Formula Product(IEnumerable<Formula> factors) => Chain(factors, (first, next) => $"{first}·{next}");

    public static Formula Arguments(IEnumerable<Formula> items) => Chain(items, (first, next) => $"{first}; {next}");

    public static Formula Phasor(Complex z) =>
        z.Imaginary < 0
            ? (Formula)$"({z.Real:G5} − j{-z.Imaginary:G5})"
            : (Formula)$"({z.Real:G5} + j{Abs(z.Imaginary):G5})";

    /// <summary>A current that may be beyond any stroke.</summary>
    public static Formula Kiloamperes(double? current) =>
        current < double.PositiveInfinity ? (Formula)$"{current:F2} kA" : (Formula)$"∞";

    private static Formula Chain(IEnumerable<Formula> items, Func<Formula, Formula, Formula> join) =>
        items
            .Take(MostListed + 1)
            .Select((item, i) => i < MostListed ? item : (Formula)$"…")
            .DefaultIfEmpty((Formula)$"0")
            .Aggregate(join);
}
