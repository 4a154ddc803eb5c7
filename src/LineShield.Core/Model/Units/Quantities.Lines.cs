namespace LineShield.Model;

internal static partial class Quantities
{
    public static readonly Quantity UtmZone = new(Unit.None, 1, 60) { IsWhole = true };
    public static readonly Quantity FlashDensityFactor = new(Unit.None, 0.001, 10_000);
    public static readonly Quantity Uncertainty = new(Unit.None, 1, 100);
    public static readonly Quantity ObservedOutages = new(Unit.None, 0, 1e6) { IsWhole = true };
    public static readonly Quantity Years = new(Unit.Year, 0.01, 1e6);
    public static readonly Quantity Top = new(Unit.None, 1, 1000) { IsWhole = true };
    public static readonly Quantity Budget = new(Unit.None, 0, 1e15);
    public static readonly Quantity Cost = new(Unit.None, Quantity.AboveZero, 1e15);
    public static readonly Quantity ExtraDiscs = new(Unit.None, 1, 30) { IsWhole = true };

    public static readonly Quantity TreeX = new(Unit.Metre, -1000, 1000, "X");
    public static readonly Quantity TreeHeight = new(Unit.Metre, 0.5, 300, "Height");
    public static readonly Quantity PartLength = new(Unit.Metre, 0.01, 20);
    public static readonly Quantity PartCfo = new(Unit.Kilovolt, 10, 5000, "Insulator");
}
