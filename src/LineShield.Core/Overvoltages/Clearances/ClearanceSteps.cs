using LineShield.Insulation;

namespace LineShield.Overvoltages;

/// <summary>The steps of <see cref="AirClearances"/>: each clearance, put into its criterion.</summary>
internal static class ClearanceSteps
{
    private static Message Search =>
        $"The clearance d was searched for as the shortest whose withstand voltage Uw reaches the stress U, both rms.";

    public static void ShowOperating(this Steps steps, AirClearances study, double stress, double d, ParallelGaps gaps)
    {
        var line = study.Line;
        var (cut, deviation) = (AirGap.Truncation, AirGap.PowerFrequencyDeviation);
        steps.Say(Symbols.HighestVoltage).Say(Search);
        var (symbol, value) = Multiple(steps, study);
        steps.Show($"U = {symbol}Um/√3 = {value}{line.Voltage}/√3 = {stress:F2} kV");
        var u50 = AirGap.PowerFrequencyStrength(d, study.GapFactor, line.SiteAltitude, steps);
        steps
            .Show($"Uw = U50·(1 − {cut}·{deviation}) = {u50:F2}·(1 − {cut}·{deviation}) = {gaps.Onsets.Min():F2} kV")
            .Show($"Uw ≥ U: d = {d:F3} m");
    }

    public static void ShowTemporary(this Steps steps, AirClearances study, double stress, double d, ParallelGaps gaps)
    {
        var (line, safety) = (study.Line, AirClearances.TemporarySafetyFactor);
        steps.Say(Symbols.HighestVoltage).Say(Search).Say($"The temporary overvoltage is kt per unit.");
        var (symbol, value) = Multiple(steps, study);
        steps.Show(
            $"U = {safety}·kt·{symbol}Um/√3 = {safety}·{study.TemporaryOvervoltage}·{value}{line.Voltage}/√3 = {stress:F2} kV"
        );
        var u50 = AirGap.PowerFrequencyStrength(d, study.GapFactor, line.SiteAltitude, steps);
        var (withstand, deviation) = (gaps.Withstand(), AirGap.PowerFrequencyDeviation);
        var z = (1 - withstand / u50) / deviation;
        line.ShowTowers(steps);
        steps
            .Say(Symbols.Normal)
            .Say($"All gaps together hold nine times in ten at z deviations below U50.")
            .Show($"(1 − Φ(−z))^n ≥ Φ({AirGap.Withstand}); z ≤ {AirGap.Truncation}: z = {z:F3}")
            .Show($"Uw = U50·(1 − z·{deviation}) = {u50:F2}·(1 − {z:F3}·{deviation}) = {withstand:F2} kV")
            .Show($"Uw ≥ U: d = {d:F3} m");
    }

    public static void ShowLightning(this Steps steps, double altitude, double withstand, double d)
    {
        steps.Say(
            $"Against lightning a metre of gap has the strength U0 at sea level and U50 at the site, "
                + $"and the clearance d must hold the voltage U."
        );
        var perMetre = AirGap.LightningStrength(1, altitude, steps);
        steps.Show($"d = U/U50 = {withstand}/{perMetre:F2} = {d:F3} m");
    }

    public static void ShowAsStrongAsString(this Steps steps, double? cfo, double d) =>
        steps
            .Say($"The clearance d is as strong against lightning as the string, of length ℓ or of a given CFO.")
            .Show(
                cfo is null
                    ? (Formula)$"d = ℓ = {d:F3} m"
                    : (Formula)$"d = CFO/{Tower.CfoPerMetre} = {cfo}/{Tower.CfoPerMetre} = {d:F3} m"
            );

    private static (Formula Symbol, Formula Value) Multiple(Steps steps, AirClearances study)
    {
        if (study.BetweenPhases is null)
            return ($"", $"");
        steps.Say(
            $"Between phases the voltage is kp times that to earth: √3 in one circuit, and the sum of both across two."
        );
        return ($"kp·", $"{study.Multiple}·");
    }
}
