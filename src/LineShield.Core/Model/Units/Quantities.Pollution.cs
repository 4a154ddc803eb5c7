using static LineShield.Model.Quantity;

namespace LineShield.Model;

internal static partial class Quantities
{
    public static readonly Quantity Conductivity = new(Unit.MicrosiemensPerCentimetre, AboveZero, 250_000);
    public static readonly Quantity BottomConductivity = new(Unit.MicrosiemensPerCentimetre, AboveZero, 250_000);
    public static readonly Quantity BlankConductivity = new(Unit.MicrosiemensPerCentimetre, 0, 250_000);
    public static readonly Quantity Temperature = new(Unit.Celsius, 0, 50);
    public static readonly Quantity BottomTemperature = new(Unit.Celsius, 0, 50);
    public static readonly Quantity Volume = new(Unit.CubicCentimetre, 10, 100_000);
    public static readonly Quantity BottomVolume = new(Unit.CubicCentimetre, 10, 100_000);
    public static readonly Quantity Area = new(Unit.SquareCentimetre, 10, 1_000_000);
    public static readonly Quantity BottomArea = new(Unit.SquareCentimetre, 10, 1_000_000);

    public static readonly Quantity EsddSample = new(Unit.MilligramPerSquareCentimetre, AboveZero, 10);
    public static readonly Quantity FilterMass = new(Unit.Milligram, 0, 1e6);
    public static readonly Quantity StringCount = new(Unit.None, 1, 1e8) { IsWhole = true };
    public static readonly Quantity StringsPerTower = new(Unit.None, 1, 1000) { IsWhole = true };
    public static readonly Quantity Length = new(Unit.Kilometre, 0.001, 5000);
    public static readonly Quantity WettingsPerYear = new(Unit.PerYear, 0, 10_000);
    public static readonly Quantity DiscSpacing = new(Unit.Millimetre, 50, 500);
    public static readonly Quantity DiscCreepage = new(Unit.Millimetre, 100, 2000);
    public static readonly Quantity DiscDiameter = new(Unit.Millimetre, 20, 2000);
    public static readonly Quantity FlashoverVoltage = new(Unit.Kilovolt, AboveZero, 10_000);
    public static readonly Quantity FlashoverDeviation = new(Unit.Kilovolt, AboveZero, 10_000);
    public static readonly Quantity FlashoverGradient = new(Unit.KilovoltPerMetre, 5, 1000);
    public static readonly Quantity RelativeDeviation = new(Unit.Fraction, 0.01, 0.5);
    public static readonly Quantity TargetRisk = new(Unit.Fraction, 1e-30, 0.999);

    public static readonly Quantity RelativeHumidity = new(Unit.Percent, 0, 100);
    public static readonly Quantity Wetness = new(Unit.Percent, 0, 100);
    public static readonly Quantity Time = new(Unit.Second, 0, 1e9);
    public static readonly Quantity DryFlashoverVoltage = new(Unit.Kilovolt, AboveZero, 10_000);
    public static readonly Quantity WetFlashoverConstant = new(Unit.Kilovolt, AboveZero, 10_000);

    public static readonly Quantity TestVoltage = new(Unit.Kilovolt, AboveZero, 10_000, "Voltage");
    public static readonly Quantity Trials = new(Unit.None, 1, 1e9) { IsWhole = true };
    public static readonly Quantity Flashovers = new(Unit.None, 0, 1e9) { IsWhole = true };
    public static readonly Quantity Confidence = new(Unit.Fraction, 0.5, 0.9999);
}
