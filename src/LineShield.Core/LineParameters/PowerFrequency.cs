namespace LineShield.LineParameters;

internal static class PowerFrequency
{
    public const double Assumed = 50; // Hz

    /// <summary>The given frequency, or the tower's, or else 50 Hz with a warning.</summary>
    public static double Of(double? given, Tower? tower, StudyContext context)
    {
        if (Quantities.Frequency.Check(given ?? tower?.Frequency) is { } known)
            return known;

        context.Warn(
            WarningId.FrequencyAssumed,
            $"The power frequency was not given, so 50 Hz is assumed.",
            hint: "Give -Frequency, here or to the tower."
        );
        return Assumed;
    }
}
