using LineShield.Insulation;
using LineShield.LineModel;
using LineShield.Storms;
using static LineShield.Model.FormulaParts;

namespace LineShield.Lightning;

/// <summary>The steps of <see cref="TwoPointBackflash"/>.</summary>
internal static class TwoPointSteps
{
    public static Steps ShowImpedances(this Steps steps, Structure structure, (double Tower, double Span) speed) =>
        steps
            .Say(
                $"Zs, ZT and R are the impedances of the shield wires in corona, "
                    + $"the tower and the footing, and τT and τS the travel times of the tower and the span."
            )
            .Show(
                $"Zs = {structure.Head.WiresInCorona.Impedance:F1} Ω; ZT "
                    + $"= {structure.SurgeImpedance:F1} Ω; R = {structure.Footing.Impedance:G5} Ω; τT "
                    + $"= {structure.Height}/{speed.Tower} = {structure.Height / speed.Tower:F4} µs; "
                    + $"τS = {structure.Span}/{speed.Span} = {structure.Span / speed.Span:F3} µs"
            );

    public static void ShowEarly(this Steps steps, Structure structure, Early early, (double Tower, double Span) time)
    {
        var (zs, zt, r) = (
            structure.Head.WiresInCorona.Impedance,
            structure.SurgeImpedance,
            structure.Footing.Impedance
        );
        var (zi, g, zw, psi, top, foot, reflected) = early;
        const double Ks = TwoPointBackflash.SpanAttenuation;
        steps
            .Say(
                $"The stroke first meets the impedance ZI, the footing reflects the part g, "
                    + $"and the waves in the tower have the impedance Zw and the damping ψ."
            )
            .Show($"ZI = Zs·ZT/(Zs + 2·ZT) = {zs:F1}·{zt:F1}/({zs:F1} + 2·{zt:F1}) = {zi:F2} Ω")
            .Show($"g = (ZT − R)/(ZT + R) = ({zt:F1} − {r:G5})/({zt:F1} + {r:G5}) = {g:F4}")
            .Show($"Zw = 2·g·ZI²/ZT = 2·{g:F4}·{zi:F2}²/{zt:F1} = {zw:F2} Ω")
            .Show($"ψ = g·(2·ZT − Zs)/(2·ZT + Zs) = {g:F4}·(2·{zt:F1} − {zs:F1})/(2·{zt:F1} + {zs:F1}) = {psi:F4}")
            .Say($"At 2 µs the tower's top and foot have the voltages VT and VR for each kA.")
            .Show(
                $"VT = ZI − Zw/(1 − ψ)·(1 − τT/(1 − ψ)) "
                    + $"= {zi:F2} − {zw:F2}/{1 - psi:F4}·(1 − {time.Tower:F4}/{1 - psi:F4}) = {top:F2} kV/kA"
            )
            .Show(
                $"VR = 2·R/(ZT + R)·ZI/(1 − ψ)·(1 − ψ·τT/(1 − ψ)) "
                    + $"= 2·{r:G5}/{zt + r:F1}·{zi:F2}/{1 - psi:F4}·(1 − "
                    + $"({psi:F4})·{time.Tower:F4}/{1 - psi:F4}) = {foot:F2} kV/kA"
            );
        if (reflected == 0)
            return;
        var kn = 1 + reflected / top;
        steps
            .Say($"The reflections from the neighbours then multiply both by kn.")
            .Show(
                $"kn = 1 − 4·{Ks}·VT/Zs·(1 − 2·VT/Zs)·(1 − τS) = 1 − 4·{Ks}·{top / zs:G4}·(1 "
                    + $"− 2·{top / zs:G4})·(1 − {time.Span:F3}) = {kn:F4}"
            )
            .Show($"kn·VT = {kn:F4}·{top:F2} = {kn * top:F2} kV/kA; kn·VR = {kn:F4}·{foot:F2} = {kn * foot:F2} kV/kA");
    }

    public static Steps ShowCriticalCurrents(
        this Steps steps,
        Structure structure,
        (double Top, double Foot, double Late) voltages,
        PhaseBackflash[] phases
    )
    {
        var (top, foot, late) = voltages;
        var (at2, at6) = (StringStrength.AtTwoMicroseconds(1), StringStrength.AtSixMicroseconds(1));
        Formula Line(int i)
        {
            var (phase, k, length) = (phases[i], phases[i].Coupling, structure.Head.Strengths[i]);
            var u = Min(1, structure.Phases[i].Y / structure.Height);
            return $"I2 = {at2}·{length:G4}/({foot:F2} + {u:F4}·{top - foot:F2} − {k:F4}·{top:F2}) "
                + $"= {Kiloamperes(phase.CurrentAtTwoMicroseconds)}; "
                + $"I6 = {at6}·{length:G4}/({late:F3}·(1 − {k:F4})) = {Kiloamperes(phase.CurrentAtSixMicroseconds)}";
        }

        return steps
            .Say(
                $"A phase with the coupling K, at the part u of the tower's height, "
                    + $"flashes over from I2 at 2 µs and from I6 at 6 µs."
            )
            .State($"I2 = {at2}·ℓ/(VR + u·(VT − VR) − K·VT); I6 = {at6}·ℓ/(V6·(1 − K))")
            .StatePhases(structure.Phases, Line);
    }

    public static void ShowCycle(this Steps steps, Head head, PhaseBackflash[] phases, CurrentDistribution currents)
    {
        Formula Line(PhaseBackflash phase, double crest)
        {
            var swing = crest > 0 ? (Formula)$"{crest:F1}/{crest / phase.Swing:F1} = {phase.Swing:F4}" : (Formula)$"0";
            var chance = phase.MeanCurrent is { } mean
                ? (Formula)$"Im = {mean:F1} kA; p = s·P(Im) = {phase.Share:F4}·{currents.Exceedance(mean):G4}"
                : (Formula)$"p = ∫[s] P(Ic) dθ/(2π)";
            return $"m = {swing}; s = {phase.Share:F4}; {chance} = {phase.Probability:G4}";
        }

        steps
            .Say(
                $"A phase's critical current Ic follows its power angle θ, "
                    + $"where m is its crest voltage over its strength, "
                    + $"and is the lowest of all for the share s of the cycle."
            )
            .State($"Ic = min(I2; I6)·(1 − m·sin θ)")
            .Say(LightningSymbols.Chance);
        if (phases.Any(phase => phase.MeanCurrent is not null))
            steps.Say($"Im is the mean of Ic over that share.");
        steps.StatePhases(head.Phases, i => phases[i].Share == 0 ? null : Line(phases[i], head.PeakVoltages[i]));
    }

    /// <summary>The terms at 2 µs. The top and the foot are before the neighbours' reflection.</summary>
    internal readonly record struct Early(
        double Intrinsic,
        double Reflection,
        double Wave,
        double Damping,
        double Top,
        double Foot,
        double Reflected
    );
}
