namespace LineShield.Insulation;

/// <summary>
/// Groups of gaps that are stressed together, each with its 50 % voltage in terms of the stress that all share.
/// </summary>
internal sealed class ParallelGaps((double U50, double Count)[] groups, double relativeDeviation)
{
    /// <summary>The voltage at which each group starts to flash over. The probability jumps there.</summary>
    public IEnumerable<double> Onsets =>
        groups.Select(group => group.U50 * (1 - AirGap.Truncation * relativeDeviation));

    public IReadOnlyList<(double U50, double Count)> Groups => groups;

    public double SmallestDeviation => groups.Min(group => group.U50) * relativeDeviation;

    /// <summary>1 − Π(1 − Pi(U)).</summary>
    public double FlashoverProbability(double voltage)
    {
        var logSurvival = 0.0;
        foreach (var (u50, count) in groups)
        {
            var z = (voltage / u50 - 1) / relativeDeviation;
            logSurvival += z < -AirGap.Truncation ? 0 : count * Probability.LogSurvival(Probability.Phi(z));
        }

        return Probability.FromLogSurvival(logSurvival);
    }

    /// <summary>U90: the voltage that all the gaps together hold nine times in ten.</summary>
    public double Withstand()
    {
        var allowed = Probability.Phi(-AirGap.Withstand);
        var weakest = groups.Min(group => group.U50);
        return Threshold.Find(
            voltage => FlashoverProbability(voltage) <= allowed,
            0.7 * weakest,
            weakest,
            1e-8 * weakest
        );
    }
}
