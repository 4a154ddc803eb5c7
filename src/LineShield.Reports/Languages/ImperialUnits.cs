namespace LineShield.Reports;

/// <summary>The imperial unit that stands for a metric one.</summary>
internal static class ImperialUnits
{
    private const double Mile = UnitTable.Mile / 1000; // km

    private static readonly Dictionary<Unit, (string Symbol, double Factor)> Units = new()
    {
        [Unit.LineRate] = ("/100 mi·yr", Mile),
        [Unit.FlashDensity] = ("/mi²·yr", Mile * Mile),
        [Unit.OhmPerKilometre] = ("Ω/mi", Mile),
        [Unit.MillihenryPerKilometre] = ("mH/mi", Mile),
        [Unit.NanofaradPerKilometre] = ("nF/mi", Mile),
        [Unit.KilovoltPerMetre] = ("kV/ft", UnitTable.Foot),
        [Unit.MetrePerSecond] = ("mph", 3.6 / Mile),
        [Unit.KilogramPerMetre] = ("lb/ft", UnitTable.Foot / UnitTable.Pound),
        [Unit.KilogramPerCubicMetre] = ("lb/ft³", Pow(UnitTable.Foot, 3) / UnitTable.Pound),
        [Unit.Kilogram] = ("lb", 1 / UnitTable.Pound),
        [Unit.SquareMetre] = ("ft²", 1 / (UnitTable.Foot * UnitTable.Foot)),
        [Unit.Millimetre] = ("in", 1 / (1000 * UnitTable.Inch)),
        [Unit.Kilometre] = ("mi", 1 / Mile),
        [Unit.Metre] = ("ft", 1 / UnitTable.Foot),
    };

    public static (string Symbol, double Factor)? Of(Unit metric) =>
        Units.TryGetValue(metric, out var unit) ? unit : null;
}
