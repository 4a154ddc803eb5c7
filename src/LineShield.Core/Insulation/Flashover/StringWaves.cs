namespace LineShield.Insulation;

/// <summary>What one string of a watched tower goes through, at each step of the last run.</summary>
/// <param name="Place">Which of the circuit's places.</param>
/// <param name="Phase">Which of the tower's phases.</param>
/// <param name="Length">The string's length.</param>
/// <param name="Criterion">Decides its flashover.</param>
/// <param name="Voltage">The crossarm's surge voltage less the phase's.</param>
/// <param name="ArresterCurrent">From the crossarm to the phase; null with no arrester.</param>
internal sealed record StringWaves(
    int Place,
    int Phase,
    double Length,
    FlashoverCriterion Criterion,
    Lanes[] Voltage,
    Lanes[]? ArresterCurrent
)
{
    /// <summary>The highest surge voltage of either sign.</summary>
    [MethodImpl(Simd.Kernel)]
    public Lanes Peak()
    {
        var (peak, voltage, steps) = (Lanes.Zero, Voltage, Criterion.Time.Steps);
        for (var step = 0; step < steps; step++)
            peak = Simd.Larger(Vector.Abs(voltage[step]), peak);
        return peak;
    }
}
