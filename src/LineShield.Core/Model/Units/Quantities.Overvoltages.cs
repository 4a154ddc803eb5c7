namespace LineShield.Model;

internal static partial class Quantities
{
    public static readonly Quantity Ue2 = new(Unit.PerUnit, 1, 10);
    public static readonly Quantity Up2 = new(Unit.PerUnit, 1.73, 15);
    public static readonly Quantity TargetSafetyFactor = new(Unit.None, 1, 3);
    public static readonly Quantity GroundClearance = new(Unit.Metre, 1, 100);
    public static readonly Quantity Mean = new(Unit.PerUnit, 0.5, 10);
    public static readonly Quantity StandardDeviation = new(Unit.PerUnit, 0, 2);
    public static readonly Quantity Peak = new(Unit.PerUnit, 0, 10);
    public static readonly Quantity Profile = new(Unit.Fraction, 0, 3);
    public static readonly Quantity Clearance = new(Unit.Metre, 0.05, 40);
    public static readonly Quantity GapFactor = new(Unit.None, 1, 2.5);
    public static readonly Quantity GapCount = new(Unit.None, 1, 1e7) { IsWhole = true };
    public static readonly Quantity Alpha = new(Unit.Fraction, 0.33, 0.5);
    public static readonly Quantity AltitudeExponent = new(Unit.None, 0, 1);
    public static readonly Quantity OperationsPerYear = new(Unit.PerYear, 0, 100_000);
    public static readonly Quantity TemporaryOvervoltage = new(Unit.PerUnit, 0.5, 10);
    public static readonly Quantity LightningWithstand = new(Unit.Kilovolt, 30, 10_000);

    public static readonly Quantity X0OverX1 = new(Unit.None, -1e6, 1e6);
    public static readonly Quantity R0OverX1 = new(Unit.None, 0, 1e6);
    public static readonly Quantity R1OverX1 = new(Unit.None, 0, 10);
    public static readonly Quantity X2OverX1 = new(Unit.None, 0.1, 10);
    public static readonly Quantity R1 = new(Unit.OhmPerKilometre, 0, 10);
    public static readonly Quantity L1 = new(Unit.MillihenryPerKilometre, 0.1, 10);
    public static readonly Quantity C1 = new(Unit.NanofaradPerKilometre, 2, 1000);
    public static readonly Quantity R0 = new(Unit.OhmPerKilometre, 0, 20);
    public static readonly Quantity L0 = new(Unit.MillihenryPerKilometre, 0.1, 30);
    public static readonly Quantity C0 = new(Unit.NanofaradPerKilometre, 1, 1000);
    public static readonly Quantity SourceResistance = new(Unit.Ohm, 0, 10_000);
    public static readonly Quantity SourceInductance = new(Unit.Millihenry, 0, 100_000);
    public static readonly Quantity ShortCircuitPower = new(Unit.MegavoltAmpere, 10, 1e7);
    public static readonly Quantity ShuntCompensation = new(Unit.Fraction, 0, 1.5);
    public static readonly Quantity SeriesCompensation = new(Unit.Fraction, 0, 0.9);
    public static readonly Quantity Load = new(Unit.Megawatt, 0, 50_000);
    public static readonly Quantity PowerFactor = new(Unit.Fraction, 0.1, 1);
    public static readonly Quantity FrequencyRise = new(Unit.Fraction, 0, 0.6);

    public static readonly Quantity WindMean = new(Unit.MetrePerSecond, 1, 100, "Mean");
    public static readonly Quantity WindDeviation = new(Unit.MetrePerSecond, 0, 50, "StandardDeviation");
    public static readonly Quantity YearlyMaximum = new(Unit.MetrePerSecond, 1, 120);
    public static readonly Quantity ReturnPeriod = new(Unit.Year, 2, 10_000);
    public static readonly Quantity GustFactor = new(Unit.None, 0.8, 3);
    public static readonly Quantity MeasurementHeight = new(Unit.Metre, 1, 400);
    public static readonly Quantity HeightExponent = new(Unit.None, 0, 0.5);
    public static readonly Quantity TerrainFactor = new(Unit.None, 0.3, 2);
    public static readonly Quantity Wind = new(Unit.MetrePerSecond, 0, 120);
    public static readonly Quantity StrongWind = new(Unit.MetrePerSecond, 0, 120);
    public static readonly Quantity GentleWind = new(Unit.MetrePerSecond, 0, 120);
    public static readonly Quantity WindSpan = new(Unit.Metre, 10, 6000);
    public static readonly Quantity WeightSpan = new(Unit.Metre, 1, 6000);
    public static readonly Quantity SpanFactor = new(Unit.None, 0.3, 1.5);
    public static readonly Quantity StringWeight = new(Unit.Kilogram, 0, 10_000);
    public static readonly Quantity StringArea = new(Unit.SquareMetre, 0, 20);
    public static readonly Quantity AirDensity = new(Unit.KilogramPerCubicMetre, 0.5, 1.6);

    public static readonly Quantity TargetPollutionRisk = new(Unit.Fraction, 1e-30, 0.999);
    public static readonly Quantity TargetShieldingFlashoverRate = new(Unit.LineRate, 0, 10_000);
}
