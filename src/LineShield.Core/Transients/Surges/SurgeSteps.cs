using LineShield.Insulation;

namespace LineShield.Transients;

/// <summary>The steps that describe the circuit of a <see cref="SurgeSimulation"/>.</summary>
internal static class SurgeSteps
{
    public static void ShowModel(this Steps steps, SurgeLayout layout, double? powerAngle)
    {
        var (surge, structure) = (layout.Case, layout.Case.Structure);
        steps
            .Say(
                $"A {surge.Waveform} stroke of {surge.FrontTime}/{surge.TailTime} µs is followed "
                    + $"as travelling waves, in {layout.Steps} steps of {layout.TimeStep:G4} µs."
            )
            .Say(
                $"ZT and R are the impedances of the tower and the footing, "
                    + $"and τS is the travel time of the span."
            )
            .Show(
                $"ZT = {structure.SurgeImpedance:F1} Ω; R "
                    + $"= {structure.Footing.Impedance:G5} Ω; τS = {surge.SpanTime:F4} µs"
            );
        if (structure.ShieldWires.Length > 0)
            steps.Say($"The shield wires have a surge impedance of {layout.Span.Impedance[0][0]:F1} Ω.");
        if (surge.Distance is { } distance)
        {
            steps.Say(
                $"The stroke ends {Abs(distance).In(Unit.Metre)} from the centre line and returns at {StrokeField.Beta} times the speed of light. "
                    + $"Its field acts in series with each conductor, over a soil of {structure.Site.SurfaceResistivity.In(Unit.OhmMetre):G4}."
            );
        }

        structure.Footing.ShowIonisation(steps);
        structure.Head.ShowStrength(steps, surge.Tower.Altitude);
        if (powerAngle is not { } angle)
            return;

        steps.Say($"Each string also has the operating voltage VPF, from its crest and its own power angle.");
        foreach (var phase in layout.Phases)
        {
            steps.Show(
                $"{phase.Tag}: VPF "
                    + $"= {surge.Tower.PeakVoltageOf(phase):F1}·sin({angle - Angle.Degrees(phase.Lag):F1}°) "
                    + $"= {surge.PowerVoltage(phase, angle):F1} kV"
            );
        }
    }

    public static Steps ShowCriterion(this Steps steps, FlashoverModel model) =>
        model switch
        {
            FlashoverModel.VoltTime => steps
                .Say(
                    $"A string flashes over when its voltage reaches U(t), "
                        + $"with t in µs from the arrival of the surge."
                )
                .Show($"U(t) = (400 + 710/t^{0.75})·ℓ"),
            FlashoverModel.Leader => steps.Say($"A string flashes over when a simulated leader has crossed it."),
            FlashoverModel.Peak => steps
                .Say($"A string flashes over when its voltage v meets this condition, in kV and µs.")
                .Show($"|v| ≥ {VoltTimeCurve.PeakOverCfo}·CFO; CFO = {Tower.CfoPerMetre}·ℓ"),
            _ => steps
                .Say($"A string flashes over when its voltage v meets this condition, in kV and µs.")
                .Show(
                    $"∫(|v| − {DisruptiveEffect.OnsetOverCfo}·CFO)^{DisruptiveEffect.Exponent} dt "
                        + $"≥ {DisruptiveEffect.CriticalEffect}·CFO^{DisruptiveEffect.Exponent}; CFO = {Tower.CfoPerMetre}·ℓ"
                ),
        };
}
