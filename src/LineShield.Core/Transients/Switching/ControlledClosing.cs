namespace LineShield.Transients;

/// <summary>
/// Each pole aims at the first of the lowest voltages across it, over its scatter, with the poles before it closed as
/// aimed.
/// </summary>
internal static class ControlledClosing
{
    private const double SamplesPerCycle = 2000;

    // A mean square, in pu², within this factor and this much of the least is as good as the least.
    private const double NearFactor = 1.05;
    private const double NearOffset = 1e-4;

    // A, C, B: the order in which the source's voltages pass through zero.
    private static readonly int[] PoleOrder = [0, 2, 1];

    /// <summary>
    /// The time in ms for each pole. Each is looked for within <paramref name="window"/> of the one before.
    /// </summary>
    public static double[] Aims(SwitchingCase closing, double window, double timeStep, CancellationToken cancellation)
    {
        var step = Min(closing.Cycle / SamplesPerCycle, timeStep);
        var circuit = new OpenLineCircuit(closing, step);
        double[] aims = [double.PositiveInfinity, double.PositiveInfinity, double.PositiveInfinity];
        var earliest = closing.Span / 2;

        // The voltage is averaged over this long to either side: a deviation of the scatter, or 9° at least.
        var reach = Max(closing.Span / 6, closing.Cycle / 40);
        var half = (int)(reach / step);
        foreach (var pole in PoleOrder)
        {
            var trace = new List<SwitchingSample>();
            var shot = new Shot(aims, End: earliest + window + 2 * reach + step);
            circuit.Run([shot], cancellation, trace);

            var sums = RunningSquares(trace, pole, closing.Cycle);
            double MeanSquare(int i) => (sums[i + half] - sums[i - half]) / (2 * half);
            var first = (int)Ceiling(Max(earliest, reach) / step);
            var meanSquares = Enumerable.Range(first, (int)(window / step)).Select(MeanSquare).ToList();

            aims[pole] = (first + FirstLowest(meanSquares)) * step;
            earliest = aims[pole];
        }

        return aims;
    }

    // Item i is the sum, over the samples before i, of the squared voltage across the pole.
    private static double[] RunningSquares(List<SwitchingSample> trace, int pole, double cycle)
    {
        var sums = new double[trace.Count + 1];
        for (var i = 0; i < trace.Count; i++)
        {
            var source = Cos(2 * PI * (trace[i].Time / cycle - pole / 3.0));
            var line = pole switch
            {
                0 => trace[i].SendingVoltageA,
                1 => trace[i].SendingVoltageB,
                _ => trace[i].SendingVoltageC,
            };
            sums[i + 1] = sums[i] + Pow(source - line, 2);
        }

        return sums;
    }

    // The bottom of the first valley that is about as low as any.
    private static int FirstLowest(List<double> meanSquares)
    {
        var lowEnough = NearFactor * meanSquares.Min() + NearOffset;
        var best = meanSquares.FindIndex(square => square <= lowEnough);
        while (best + 1 < meanSquares.Count && meanSquares[best + 1] < meanSquares[best])
            best++;
        return best;
    }
}
