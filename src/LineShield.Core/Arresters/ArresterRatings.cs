namespace LineShield.Arresters;

/// <summary>The standard ratings of gapless arresters, and what each stands and holds. In kV and kA.</summary>
internal static class ArresterRatings
{
    /// <summary>Per unit, where there is no fault study.</summary>
    public const double UsualOvervoltage = 1.4;

    public const double UsualDuration = 1; // s

    /// <summary>An arrester stands its rated voltage for this many seconds.</summary>
    public const double RatedDuration = 10;

    public const double DurationExponent = 0.02;

    private const double UsualContinuousPart = 0.8;

    // Each rating with its continuous voltage, as RUS Bulletin 1724E-300 lists them (second-hand).
    // csharpier-ignore
    private static readonly SortedDictionary<double, double> Continuous = new()
    {
        [3] = 2.55, [6] = 5.1, [9] = 7.65, [10] = 8.4, [12] = 10.2, [15] = 12.7, [18] = 15.3, [21] = 17, [24] = 19.5,
        [27] = 22, [30] = 24.4, [36] = 29, [39] = 31.5, [45] = 36.5, [48] = 39, [54] = 42, [60] = 48, [72] = 57,
        [90] = 70, [96] = 76, [108] = 84, [120] = 98, [132] = 106, [144] = 115, [168] = 131, [172] = 140, [180] = 144,
        [192] = 152, [228] = 180, [240] = 190, [258] = 209, [264] = 212, [276] = 220, [288] = 230, [294] = 235,
        [312] = 245, [396] = 318, [420] = 335, [444] = 353, [468] = 372, [492] = 392, [540] = 428, [564] = 448,
        [576] = 462, [588] = 470, [612] = 485,
    };

    /// <summary>From the lowest up.</summary>
    public static IEnumerable<double> Standard => Continuous.Keys;

    public static double ContinuousVoltage(double rating) =>
        Continuous.TryGetValue(rating, out var listed) ? listed : UsualContinuousPart * rating;

    public static bool StandsContinuously(double rating, double highestVoltage) =>
        ContinuousVoltage(rating) >= SystemVoltage.RmsToEarth(highestVoltage);

    /// <summary>The least rating for an overvoltage in per unit. The law is recalled, and a maker's curve governs.</summary>
    public static double NeededFor(double highestVoltage, double overvoltage, double seconds) =>
        overvoltage * SystemVoltage.RmsToEarth(highestVoltage) * Pow(seconds / RatedDuration, DurationExponent);

    /// <summary>The current at which the lightning protective level is stated.</summary>
    public static double LightningCurrent(double rating) =>
        rating switch
        {
            < 396 => 10,
            <= 564 => 15,
            _ => 20,
        };

    public static double SwitchingCurrent(double rating) =>
        rating switch
        {
            <= 108 => 0.5,
            <= 240 => 1,
            _ => 2,
        };

    public static double LightningLevel(double rating) => ArresterCurve.VoltageAt(LightningCurrent(rating), rating);

    public static double LightningLevel(LineArrester arrester) =>
        ArresterCurve.At(arrester.Curve, LightningCurrent(arrester.Rating));

    public static double SwitchingLevel(double rating) => ArresterCurve.VoltageAt(SwitchingCurrent(rating), rating);
}
