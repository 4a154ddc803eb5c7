namespace LineShield.Arresters;

/// <summary>The repetitive charge rating Qrs of each class. The figures are recalled.</summary>
internal static class ArresterClasses
{
    // Distribution arresters are made for systems up to this highest voltage, in kV.
    private const double HighestForDistribution = 52;

    private static readonly double[] Charges = [0.1, 0.2, 0.4, 1.0, 1.6, 2.4]; // C

    /// <summary>From light to heavy.</summary>
    public static IReadOnlyList<ArresterClass> All { get; } = (ArresterClass[])Enum.GetValues(typeof(ArresterClass));

    public static double ChargeRating(this ArresterClass duty) => Charges[(int)duty];

    public static ArresterClass UsualFor(double highestVoltage) =>
        highestVoltage <= HighestForDistribution ? ArresterClass.DH : ArresterClass.SL;
}
