using static LineShield.Model.Quantity;

namespace LineShield.Model;

/// <summary>
/// Every number that users give, named as its parameter. Cmdlets, files and help all take the unit and the limits
/// from here. The limits refuse what cannot be meant; a model's narrower range of validity is a warning of that model.
/// </summary>
internal static partial class Quantities
{
    public static readonly Quantity X = new(Unit.Metre, -200, 200);
    public static readonly Quantity Y = new(Unit.Metre, 1, 400);
    public static readonly Quantity Diameter = new(Unit.Millimetre, 2, 1000);
    public static readonly Quantity Sag = new(Unit.Metre, 0, 400);
    public static readonly Quantity BundleCount = new(Unit.None, 1, 16) { IsWhole = true };
    public static readonly Quantity BundleSpacing = new(Unit.Millimetre, 0, 2000);
    public static readonly Quantity Circuit = new(Unit.None, 1, 200) { IsWhole = true };
    public static readonly Quantity Resistance = new(Unit.OhmPerKilometre, AboveZero, 100);
    public static readonly Quantity Gmr = new(Unit.Millimetre, AboveZero, 500);
    public static readonly Quantity Weight = new(Unit.KilogramPerMetre, 0.01, 30);
    public static readonly Quantity Arrester = new(Unit.Kilovolt, 0, 1500);

    public static readonly Quantity ShieldingAngle = new(Unit.Degree, -60, 80);
    public static readonly Quantity GroundFactor = new(Unit.Fraction, 0.5, 1);
    public static readonly Quantity TargetOutageRate = new(Unit.LineRate, 0, 10_000);
    public static readonly Quantity TargetOverloadRate = new(Unit.LineRate, AboveZero, 10_000);
    public static readonly Quantity FootingShare = new(Unit.Fraction, 0, 1e9);

    public static Quantity Named(string name) =>
        typeof(Quantities).GetField(name)?.GetValue(null) as Quantity
        ?? throw new ArgumentException($"No quantity is named {name}.", nameof(name));
}
