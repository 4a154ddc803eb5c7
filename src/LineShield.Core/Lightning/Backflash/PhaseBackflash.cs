namespace LineShield.Lightning;

/// <summary>
/// The backflash of one phase. Currents are in kA and null where the phase never flashes over.
/// <c>Share</c> is the part of the power cycle in which it is the first to, and <c>Probability</c> the
/// chance that a stroke to the tower flashes it over.
/// </summary>
internal sealed record PhaseBackflash(
    double? Coupling = null,
    double? CriticalCurrent = null,
    double Share = 0,
    double Probability = 0
)
{
    /// <summary>
    /// The part of the flashes to the shield wires that act as strokes to a tower (Velandia and Gómez 2016, eq. 2-9).
    /// </summary>
    public const double TowerShare = 0.6;

    public double? CurrentAtTwoMicroseconds { get; init; }

    public double? CurrentAtSixMicroseconds { get; init; }

    /// <summary>The phase's crest voltage over the strength that set its critical current.</summary>
    public double Swing { get; init; }

    /// <summary>Over its share of the cycle, where the method averages the current.</summary>
    public double? MeanCurrent { get; init; }
}
