namespace LineShield.Insulation;

/// <summary>A flashover that builds up while the voltage is above an onset, so that its scale must be searched for.</summary>
internal abstract class GrowingDischarge(FlashoverCriterion.Clock clock) : FlashoverCriterion(clock)
{
    // In ln scale.
    private const double Precision = 2e-5;

    // No surge needs this many times the voltage that starts a discharge.
    private const double WidestRange = 256;

    // In kV. It keeps a string that sees no surge from a division by zero.
    private const double LeastPeak = 1e-9;

    /// <summary>In kV/m.</summary>
    protected abstract double LowestOnset { get; }

    [MethodImpl(Simd.Kernel)]
    public override Lanes CriticalScale(StringWaves waves, Lanes power, Lanes ceiling)
    {
        var never = new Lanes(double.PositiveInfinity);
        var peak = Simd.Larger(waves.Peak(), new Lanes(LeastPeak));
        var holds = Simd.Larger(new Lanes(LowestOnset * waves.Length) - Vector.Abs(power), Lanes.One) / peak;
        if (Vector.GreaterThanAll(holds, ceiling))
            return never;
        if (Vector.LessThanAll(ceiling, never) && FlashoverTime(waves, ceiling, power) == never)
            return never;

        // Bisects in ln scale, up from the scale at which a discharge could first start.
        var flashes = holds * WidestRange;
        while (Vector.GreaterThanAny(flashes, holds * (1 + Precision)))
        {
            var middle = Vector.SquareRoot(holds * flashes);
            var bridged = Vector.LessThan(FlashoverTime(waves, middle, power), never);
            holds = Vector.ConditionalSelect(bridged, holds, middle);
            flashes = Vector.ConditionalSelect(bridged, middle, flashes);
        }

        return flashes;
    }

    /// <summary>The watch is a struct, so that its step is compiled into this loop.</summary>
    [MethodImpl(Simd.Kernel)]
    protected Lanes TimeToBridge<TWatch>(TWatch watch, StringWaves waves, Lanes scale, Lanes power)
        where TWatch : struct, IFlashoverWatch
    {
        var voltages = waves.Voltage;
        var time = new Lanes(double.PositiveInfinity);
        for (var step = 0; step < Time.Steps; step++)
        {
            var bridged = watch.Bridges(step, scale * voltages[step] + power);
            if (bridged == LaneMask.Zero)
                continue;

            time = Vector.ConditionalSelect(bridged, new Lanes(step * Time.Step), time);
            if (Vector.LessThanAll(time, new Lanes(double.PositiveInfinity)))
                break;
        }

        return time;
    }
}
