namespace LineShield.Model;

internal static partial class Quantities
{
    public static readonly Quantity Capacitance = new(Unit.Nanofarad, 0, 1000);
    public static readonly Quantity LeadLength = new(Unit.Metre, 0, 100);
    public static readonly Quantity BusLength = new(Unit.Metre, 0, 20_000, "Length");
    public static readonly Quantity Velocity = new(Unit.Fraction, 0.2, 1);
    public static readonly Quantity LineCfo = new(Unit.Kilovolt, 20, 10_000, "Cfo");
    public static readonly Quantity OutageRate = new(Unit.LineRate, 0, 10_000);
    public static readonly Quantity Crest = new(Unit.Kilovolt, 10, 15_000);
    public static readonly Quantity Steepness = new(Unit.KilovoltPerMicrosecond, 1, 100_000);
    public static readonly Quantity PowerFrequencyVoltage = new(Unit.Kilovolt, 0, 1100);
    public static readonly Quantity SurgeYears = new(Unit.Year, 1, 1e6, "Years");

    public static readonly Quantity EarthFaultFactor = new(Unit.PerUnit, 0.5, 10);
    public static readonly Quantity LoadRejectionFactor = new(Unit.PerUnit, 0.5, 10);
    public static readonly Quantity SwitchingProtectiveLevel = new(Unit.Kilovolt, 3, 3000);
    public static readonly Quantity LightningProtectiveLevel = new(Unit.Kilovolt, 3, 3500);
    public static readonly Quantity ArresterDistance = new(Unit.Metre, 0, 2000, "Distance");
    public static readonly Quantity LineCount = new(Unit.None, 1, 50) { IsWhole = true };
}
