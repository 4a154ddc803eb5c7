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
        steps
            .Say($"The reflections from the neighbours then multiply both by kn.")
            .Show(
                $"kn = 1 − 4·{Ks}·VT/Zs·(1 − 2·VT/Zs)·(1 − τS) = 1 − 4·{Ks}·{top / zs:G4}·(1 "
                    + $"− 2·{top / zs:G4})·(1 − {time.Span:F3}) = {1 + reflected / top:F4}"
            );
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
        steps
            .Say(
                $"A phase with the coupling K, at the part u of the tower's height, "
                    + $"flashes over from I2 at 2 µs and from I6 at 6 µs."
            )
            .State($"I2 = {at2}·ℓ/(VR + u·(VT − VR) − K·VT); I6 = {at6}·ℓ/(V6·(1 − K))");
        for (var i = 0; i < phases.Length; i++)
        {
            var (phase, k, length) = (phases[i], phases[i].Coupling, structure.Head.Strengths[i]);
            var u = Min(1, structure.Phases[i].Y / structure.Height);
            steps.Show(
                $"{structure.Phases[i].Tag}: I2 = {at2}·{length:F3}/({foot:F2} + "
                    + $"{u:F4}·{top - foot:F2} − {k:F4}·{top:F2}) "
                    + $"= {Kiloamperes(phase.CurrentAtTwoMicroseconds)}; I6 "
                    + $"= {at6}·{length:F3}/({late:F3}·(1 − {k:F4})) = {Kiloamperes(phase.CurrentAtSixMicroseconds)}"
            );
        }

        return steps;
    }

    public static void ShowCycle(
        this Steps steps,
        Conductor[] conductors,
        PhaseBackflash[] phases,
        CurrentDistribution currents
    )
    {
        steps
            .Say(
                $"A phase's critical current Ic follows its power angle θ, "
                    + $"where m is its crest voltage over its strength, "
                    + $"and is the lowest of all for the share s of the cycle."
            )
            .State($"Ic = min(I2; I6)·(1 − m·sin θ)")
            .Say(LightningSymbols.Chance);
        for (var i = 0; i < phases.Length; i++)
        {
            var phase = phases[i];
            if (phase.Share == 0)
                continue;
            Formula start = $"{conductors[i].Tag}: m = {phase.Swing:F4}; s = {phase.Share:F4}";
            if (phase.MeanCurrent is { } mean)
            {
                steps
                    .Say($"Im is the mean of Ic over that share.")
                    .Show(
                        $"{start}; Im = {mean:F1} kA; p = s·P(Im) "
                            + $"= {phase.Share:F4}·{currents.Exceedance(mean):G4} = {phase.Probability:G4}"
                    );
            }
            else
            {
                steps.Show($"{start}; p = ∫[s] P(Ic) dθ/(2π) = {phase.Probability:G4}");
            }
        }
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
