using LineShield.Insulation;
using LineShield.Transients;
using static LineShield.Model.FormulaParts;

namespace LineShield.Stations;

/// <summary>The steps from a line's values to one piece's margin and years.</summary>
internal static class IncomingSurgeSteps
{
    public static void ShowPiece(this Steps steps, IncomingSurges study, IncomingSurgeResult row, double[]? distances)
    {
        if (row.PeakVoltage is not { } peak)
            return;

        var line = study.Network.Lines.Select(each => each.Name).ToList().IndexOf(row.Line!);
        steps.Say($"At {row.Equipment} the worst surge is that of {study.Network.Lines[line]}.");
        if (study.Sources?[line] is { } source)
            ShowSurge(steps, source, study.LinesWith(line), row);

        var safety = StationInsulation.SafetyFactor(row.Insulation);
        var altitude = StationInsulation.AltitudeFactor(row.Insulation, row.Altitude);
        steps
            .Say(
                $"A surge of the crest U and the steepness S decays with the time constant τ, and rides on the opposite voltage Upf. "
                    + $"The simulation gives the peak Up, which is raised by the safety factor Ks and the altitude factor Ka."
            )
            .Show(
                $"U = {row.Crest:G5} kV; S = {row.Steepness:G5} kV/µs; τ = {EnteringSurge.TailConstant} µs; Upf = {row.PowerFrequencyVoltage:G4} kV"
            )
            .Show($"Ks·Ka·Up = {safety}·{altitude:F4}·{peak:F1} = {row.RequiredLightning:F1} kV");
        if (row.Bil is null)
            return;

        steps
            .Say($"The check passes if its margin Δ is not negative.")
            .Show($"Δ = BIL − Ks·Ka·Up = {row.Bil} − {row.RequiredLightning:F1} = {row.Margin:F1} kV");
        if (distances is not null && row.FailureRate is { } rate)
            ShowYears(steps, study.Sources!, distances, rate);
    }

    private static void ShowSurge(Steps steps, LineSurges line, int count, IncomingSurgeResult row)
    {
        var distance = line.DistanceFor(row.Years!.Value, count);
        steps
            .Say(
                $"With n lines of r outages per metre and year, and a first span Ls, the surge that comes once in Y years starts d metres out. "
                    + $"A is the line's corona constant."
            )
            .Show(
                distance < line.Furthest
                    ? (Formula)
                        $"d = Ls + 1/(n·r·Y) = {line.Span} + 1/({count}·{line.Rate:G4}·{row.Years}) = {distance:F1} m"
                    : (Formula)$"Ls + 1/(n·r·Y) ≥ d = {distance:F0} m"
            );
        if (row.FlashoverDistance > distance)
        {
            steps
                .Say($"The buses ring more under a slower surge from further out, which is taken instead.")
                .Show($"d = {row.FlashoverDistance:F1} m");
        }

        steps
            .Show(
                $"S = {LineSurges.HalfLightSpeed}·A/d = {LineSurges.HalfLightSpeed}·{line.CoronaConstant}/{row.FlashoverDistance:F1} = {row.Steepness:G5} kV/µs"
            )
            .Show(
                $"U = {LineSurges.CrestOverCfo}·CFO = {LineSurges.CrestOverCfo}·{line.Line.Cfo:G5} = {line.Crest:G5} kV"
            );
    }

    private static void ShowYears(Steps steps, LineSurges[] lines, double[] distances, double rate)
    {
        var terms = lines.Select((line, i) => (Formula)$"{line.Rate:G4}·({distances[i]:F1} − {line.Span})");
        steps
            .Say(
                $"On each line a flashover nearer than dc fails the piece. F is its failures a year, and T the years between them."
            )
            .Show($"F = Σ r·(dc − Ls) = {Sum(terms)} = {rate:G4}");
        if (rate > 0)
            steps.Show($"T = 1/F = {1 / rate:G4}");
    }
}
