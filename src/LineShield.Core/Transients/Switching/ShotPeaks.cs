namespace LineShield.Transients;

/// <summary>What one shot reached, in per unit.</summary>
/// <param name="Peak">The voltage to earth that the operation is judged by.</param>
/// <param name="AlongLine">
/// The highest voltage to earth at evenly spaced places from the breaker to the far end.
/// </param>
/// <param name="BetweenPhases">At the place of the peak.</param>
/// <param name="Alpha">The negative phase's share of that.</param>
/// <param name="ArresterEnergy">The most in one arrester, in kJ.</param>
/// <param name="IsRising">Whether the last half cycle raised the peak.</param>
internal sealed record ShotPeaks(
    double Peak,
    double[] AlongLine,
    double BetweenPhases,
    double Alpha,
    double ArresterEnergy,
    bool IsRising
);
