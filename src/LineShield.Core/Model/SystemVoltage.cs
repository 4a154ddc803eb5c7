namespace LineShield.Model;

/// <summary>Relations between the voltages of a three-phase system, in kV.</summary>
internal static class SystemVoltage
{
    // csharpier-ignore
    private static readonly double[] HighestForEquipment =
        [3.6, 7.2, 12, 17.5, 24, 36, 52, 72.5, 100, 123, 145, 170, 245, 300, 362, 420, 550, 800, 1100, 1200];

    public static double StandardHighest(double nominal) => HighestForEquipment.First(highest => highest >= nominal);

    public static double RmsToEarth(double betweenPhases) => betweenPhases / Sqrt(3);

    public static double PeakToEarth(double betweenPhases) => betweenPhases * Sqrt(2.0 / 3);

    /// <summary>Refuses an arrester that the operating voltage would destroy.</summary>
    public static void CheckArrester(double rating, double betweenPhases, string parameter)
    {
        if (rating < RmsToEarth(betweenPhases))
        {
            throw InputException.Conflict(
                parameter,
                $"{parameter} is {rating} kV, below the {RmsToEarth(betweenPhases):0} kV that the line has to earth. "
                    + $"Give the arrester's rated voltage in kV rms, usually about {0.8 * betweenPhases:0}; Get-Arrester chooses it."
            );
        }
    }
}
