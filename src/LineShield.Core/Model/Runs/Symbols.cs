namespace LineShield.Model;

/// <summary>The definitions that the steps of several studies share.</summary>
internal static class Symbols
{
    public static Message Normal => $"Φ is the standard normal distribution function.";

    public static Message Altitude => $"A is the altitude in metres.";

    public static Message HighestVoltage => $"Um is the highest voltage between phases.";

    public static Message FlashDensity => $"Ng is the ground flash density per km² and year.";

    public static Message OutageRate => $"N is the outage rate per 100 km and year.";

    public static Message Limits(double? lower, double? upper) =>
        $"The 95 % confidence limits are {lower:G4} and {upper:G4}.";
}
