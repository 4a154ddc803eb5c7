namespace LineShield.Model;

/// <summary>A point in plan, for a message.</summary>
internal static class Position
{
    public static Message Of(double? x, double? y) =>
        $"({x.In(Unit.Metre)?.Number}, {y.In(Unit.Metre)?.Number}) {Measure.SymbolOf(Unit.Metre)}";
}
