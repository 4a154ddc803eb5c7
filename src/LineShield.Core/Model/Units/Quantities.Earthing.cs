namespace LineShield.Model;

internal static partial class Quantities
{
    public static readonly Quantity ApparentResistivity = new(Unit.OhmMetre, 0.1, 100_000);
    public static readonly Quantity WennerSpacing = new(Unit.Metre, 0.1, 1000, "Spacing");
    public static readonly Quantity WennerResistance = new(Unit.Ohm, Quantity.AboveZero, 100_000, "Resistance");

    public static readonly Quantity ElectrodeCount = new(Unit.None, 1, 4, "Count") { IsWhole = true };
    public static readonly Quantity ElectrodeLength = new(Unit.Metre, 0.1, 1000, "Length");
    public static readonly Quantity ElectrodeSpacing = new(Unit.Metre, 0, 200, "Spacing");
    public static readonly Quantity ElectrodeDepth = new(Unit.Metre, 0, 500, "Depth");
    public static readonly Quantity ElectrodeDiameter = new(Unit.Millimetre, 2, 5000, "Diameter");
    public static readonly Quantity ElectrodePlace = new(Unit.Metre, -1000, 1000, "X");

    public static readonly Quantity CostPerMetre = new(Unit.None, Quantity.AboveZero, 1e12);
    public static readonly Quantity CostPerPiece = new(Unit.None, Quantity.AboveZero, 1e12);
    public static readonly Quantity CostPerYear = new(Unit.None, Quantity.AboveZero, 1e12);
    public static readonly Quantity FootingReduction = new(Unit.Fraction, Quantity.AboveZero, 0.99);
}
