namespace LineShield.Model;

/// <summary>Gives a number its unit, for a message.</summary>
internal static class Measures
{
    public static Measure In(this double value, Unit unit) => new(value, unit);

    public static Measure? In(this double? value, Unit unit) => value?.In(unit);
}
