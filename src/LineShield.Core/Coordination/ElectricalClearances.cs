using MathNet.Numerics;

namespace LineShield.Coordination;

/// <summary>The distances Del to earth and Dpp between phases of RD 223/2008, ITC-LAT 07, in metres.</summary>
internal static class ElectricalClearances
{
    // The last row is recalled, and is not in that table.
    private static readonly double[] HighestVoltages = [12, 17.5, 24, 36, 52, 72.5, 123, 145, 170, 245, 420, 550];
    private static readonly double[] ToEarth = [0.12, 0.16, 0.22, 0.35, 0.60, 0.70, 1.00, 1.20, 1.30, 1.70, 2.80, 3.50];
    private static readonly double[] BetweenPhases =
    [
        0.15,
        0.20,
        0.25,
        0.40,
        0.70,
        0.80,
        1.15,
        1.40,
        1.50,
        2.00,
        3.20,
        4.00,
    ];

    /// <summary>Above the table, it is the study's <paramref name="own"/> gap.</summary>
    public static double Del(double highestVoltage, Func<double> own) => Read(ToEarth, highestVoltage, own);

    /// <inheritdoc cref="Del"/>
    public static double Dpp(double highestVoltage, Func<double> own) => Read(BetweenPhases, highestVoltage, own);

    private static double Read(double[] distances, double voltage, Func<double> own) =>
        voltage > HighestVoltages[^1]
            ? Max(distances[^1], own())
            : Interpolate.Linear(HighestVoltages, distances).Interpolate(Max(voltage, HighestVoltages[0]));
}
