using LineShield.LineParameters;
using static LineShield.Model.FormulaParts;

namespace LineShield.Transients;

/// <summary>The steps of <see cref="SwitchingSimulation"/>: the simulated line, and what its shots gave.</summary>
internal static class ClosingSteps
{
    // In Hz, among a line's natural frequencies.
    private const double SurgeFrequency = 1000;

    public static void ShowLine(this Steps steps, SwitchingCase closing)
    {
        var line = closing.Line;
        var km = line.Kilometres;
        var aerialTime = ModeConstants.Constant(line.Positive).TravelTime(km);
        var groundTime = ModeConstants.Constant(line.Zero).TravelTime(km);
        steps
            .Say(
                $"Waves run along the line of length L in two aerial modes, of index 1, and a ground mode, of index 0. "
                    + $"Each has a surge impedance Z and a travel time τ. The source has Rs and Ls."
            )
            .Show($"R1 = {line.Positive.R:G5} Ω/km; L1 = {line.L1:G5} mH/km; C1 = {line.C1:G5} nF/km")
            .Show($"R0 = {line.Zero.R:G5} Ω/km; L0 = {line.L0:G5} mH/km; C0 = {line.C0:G5} nF/km")
            .Show($"Z1 = √(L1/C1) = 1000·√({line.L1:G5}/{line.C1:G5}) = {Sqrt(line.Positive.L / line.Positive.C):F1} Ω")
            .Show($"Z0 = √(L0/C0) = 1000·√({line.L0:G5}/{line.C0:G5}) = {Sqrt(line.Zero.L / line.Zero.C):F1} Ω")
            .Show($"τ1 = L·√(L1·C1) = {km}·√({line.L1:G5}·{line.C1:G5})/1000 = {aerialTime:G4} ms")
            .Show($"τ0 = L·√(L0·C0) = {km}·√({line.L0:G5}·{line.C0:G5})/1000 = {groundTime:G4} ms")
            .Show($"Rs = {line.Source.R:G5} Ω; Ls = {1000 * line.Source.L:G5} mH; f = {line.Hertz} Hz");
        if (closing.Fitted is null)
            return;

        var omega = 2 * PI * SurgeFrequency;
        var aerial = closing.Aerial.SeriesImpedance(omega);
        var ground = closing.Ground.SeriesImpedance(omega);
        steps
            .Say($"Those are the constants at the power frequency. The earth changes them with the frequency f.")
            .Show($"f = {SurgeFrequency} Hz")
            .Show($"R1(f) = {aerial.Real:G4} Ω/km; L1(f) = {1000 * aerial.Imaginary / omega:G4} mH/km")
            .Show($"R0(f) = {ground.Real:G4} Ω/km; L0(f) = {1000 * ground.Imaginary / omega:G4} mH/km");
    }

    public static void ShowPeaks(this Steps steps, SwitchingResult result)
    {
        var perUnit = SystemVoltage.PeakToEarth(result.HighestVoltage);
        steps
            .Say(Symbols.HighestVoltage)
            .Say(WhatWasSimulated(result.Operation))
            .Show($"n = {result.Shots}; Δt = {1000 * result.TimeStep:G4} µs")
            .Show($"t = ({Arguments(result.ClosingTime.Select(time => (Formula)$"{time:F3}"))}) ms")
            .Show($"Ub = Um·√(2/3) = {result.HighestVoltage}·√(2/3) = {perUnit:F2} kV")
            .Show($"umax = Umax/Ub = {result.Maximum * perUnit:F1}/{perUnit:F2} = {result.Maximum:F3}");
        if (result.Ue2 is not { } ue2)
            return;

        var z = Probability.TwoPercent;
        var fitted = result.Mean + z * result.StandardDeviation!.Value;
        steps.Say($"The peaks have the mean μ and the deviation σ, and 2 % of them exceed Ue2.");
        if (ue2 < fitted)
        {
            steps.Show(
                $"Ue2 = min(μ + {z}·σ, umax) = min({result.Mean:F4} + {z}·{result.StandardDeviation:F4}, {result.Maximum:F3}) = {ue2:F3}"
            );
        }
        else
        {
            steps.Show($"Ue2 = μ + {z}·σ = {result.Mean:F4} + {z}·{result.StandardDeviation:F4} = {ue2:F3}");
        }

        if (result.FaultUe2 is { } floor)
            steps.Say($"A fault at mid-line gives a Ue2 of {floor.In(Unit.PerUnit)} at the worst place.");
    }

    private static Message WhatWasSimulated(SwitchingOperation operation)
    {
        if (operation == SwitchingOperation.SinglePoleReclosing)
        {
            return $"The reclosing of phase A was simulated n times at the time step Δt. The peak u of a shot is its "
                + $"highest voltage at the far end, in per unit of Ub. The highest of all came from the instant t.";
        }

        if (operation == SwitchingOperation.FaultInitiation)
        {
            return $"The fault on phase A was simulated n times at the time step Δt. The peak u of a shot is the highest "
                + $"voltage of B and C at mid-line, in per unit of Ub. The highest of all came from the instant t.";
        }

        return $"The closing was simulated n times at the time step Δt. The peak u of a shot is the highest voltage "
            + $"at the open end, in per unit of Ub. "
            + $"The highest of all came with the poles closing at the times t.";
    }
}
