namespace LineShield.Lightning;

/// <summary>
/// A first stroke that a phase survives may be followed, down the same channel, by one that it does not.
/// </summary>
internal static class LaterStrokes
{
    private const double Median = 12; // kA
    private const double Exponent = 2.7;

    // The shares of flashes with 1 to 10 strokes.
    private static readonly double[] Shares = [0.45, 0.14, 0.09, 0.08, 0.08, 0.04, 0.03, 0.03, 0.02, 0.04];

    public static PhaseShielding AddedTo(PhaseShielding phase) =>
        phase with
        {
            Flashovers = phase.Flashovers + AnyLater(phase) * Max(0, phase.Failures - phase.Flashovers),
        };

    public static void ShowLaterStrokes(this Steps steps, Conductor[] conductors, PhaseShielding[] phases)
    {
        foreach (var (phase, conductor) in phases.Zip(conductors, (phase, conductor) => (phase, conductor)))
        {
            if (phase.Failures <= phase.Flashovers)
                continue;
            steps
                .Say($"A later stroke of the same flash exceeds Imin with the chance ps, which adds to Wf.")
                .Show(
                    $"{conductor.Tag}: Wf + ps·(Wp − Wf) = {phase.Flashovers:G4} + "
                        + $"{AnyLater(phase):G4}·({phase.Failures:G4} − {phase.Flashovers:G4}) "
                        + $"= {AddedTo(phase).Flashovers:G4} m"
                );
        }
    }

    private static double AnyLater(PhaseShielding phase)
    {
        var q = 1 / (1 + Pow(phase.MinimumCurrent / Median, Exponent));
        return Shares.Select((share, later) => share * (1 - Pow(1 - q, later))).Sum();
    }
}
