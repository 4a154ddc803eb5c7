using LineShield.LineModel;
using LineShield.Storms;
using static LineShield.Lightning.CigreBackflash;
using static LineShield.Model.FormulaParts;

namespace LineShield.Lightning;

/// <summary>The steps of <see cref="CigreBackflash"/>: the last pass of the weakest phase.</summary>
internal static class CigreSteps
{
    public static void ShowCigre(
        this Steps steps,
        Structure structure,
        CigrePass[] passes,
        double powerShare,
        CurrentDistribution currents
    )
    {
        var lowest = passes.Min(pass => pass.Current);
        var weakest = Array.FindIndex(passes, pass => pass.Current.Equals(lowest));
        steps
            .Say(
                $"The critical current Ic of each phase is found by iteration, "
                    + $"and the last pass of {structure.Phases[weakest].Label} follows."
            )
            .Show(
                Arguments(passes.Select((pass, i) => (Formula)$"{structure.Phases[i].Tag}: Ic = {pass.Current:F2} kA"))
            );
        ShowCircuit(steps, structure, passes[weakest]);
        ShowCurrent(steps, structure, passes[weakest], weakest, powerShare);
        steps.Say(LightningSymbols.Chance).Show($"Σp = P(Ic) = P({lowest:F2}) = {currents.Exceedance(lowest):G4}");
    }

    private static void ShowCircuit(Steps steps, Structure structure, CigrePass pass)
    {
        var (zg, zt, ri) = (structure.Head.WiresWithoutCorona.Impedance, structure.SurgeImpedance, pass.Footing);
        var spanTime = structure.Span / WaveSpeed;
        steps
            .Say(
                $"Zg, ZT and R are the impedances of the shield wires, the tower and the footing, "
                    + $"which has Ri under the stroke and Re together with the wires."
            )
            .Show($"Zg = {zg:F1} Ω; ZT = {zt:F1} Ω; R = {structure.Footing.Impedance:G5} Ω; Ri = {ri:G5} Ω");
        structure.Footing.ShowIonisation(steps);
        steps.Show($"Re = Ri·Zg/(Zg + 2·Ri) = {ri:G5}·{zg:F1}/({zg:F1} + 2·{ri:G5}) = {pass.Parallel:G5} Ω");
        if (structure.Footing.Ionises)
        {
            var (footing, current) = (structure.Footing, pass.Current * pass.Parallel / ri);
            steps.Show(
                $"IR = Ic·Re/Ri = {pass.Current:F2}·{pass.Parallel:G5}/{ri:G5} = {current:F2} kA; "
                    + $"Ri = min({footing.Impedance:G5}; {footing.NearResistance:G5}/√(1 + "
                    + $"{current:F2}/{footing.IonisationCurrent:G5})) = {ri:G4} Ω"
            );
        }

        steps
            .Say(
                $"The wave has the front time tf and the tail constant τ, "
                    + $"the footing reflects the part αT, and τS, τT and τA are the travel times of the span, "
                    + $"the tower and its part below the crossarm."
            )
            .Show($"tf = {0.207}·Ic^{0.53} = {0.207}·{pass.Current:F2}^{0.53} = {pass.Front:F3} µs")
            .Show($"τ = τS·Zg/Ri = {spanTime:F4}·{zg:F1}/{ri:G5} = {pass.Tail:F2} µs")
            .Show($"αT = (ZT − Ri)/(ZT + Ri) = ({zt:F1} − {ri:G5})/({zt:F1} + {ri:G5}) = {pass.TowerReflection:F4}");
    }

    private static void ShowCurrent(Steps steps, Structure structure, CigrePass pass, int phase, double powerShare)
    {
        var c = structure.Head.WiresWithoutCorona.Coupling[phase];
        var (length, crest) = (structure.Head.Strengths[phase], structure.Head.PeakVoltages[phase]);
        var (cfo, power) = (Tower.CfoPerMetre * length, powerShare * crest);
        var (d, tau, tf, re) = (pass.Spike, pass.Tail, pass.Front, pass.Parallel);
        var (armTime, towerTime) = (structure.Phases[phase].Y / WaveSpeed, structure.Height / WaveSpeed);
        steps
            .Say(
                $"C is the coupling, δ the tower's spike over the footing's voltage, "
                    + $"VPF the share of the crest operating voltage that counts, "
                    + $"Uns the strength under this wave, and Ksp the factor for reflections from the neighbours."
            )
            .Show(
                $"δ = αT·ZT·(τA − C·τT)/(tf·Re·(1 − C)) "
                    + $"= {pass.TowerReflection:F4}·{structure.SurgeImpedance:F1}·({armTime:F4} "
                    + $"− {c:F4}·{towerTime:F4})/({tf:F3}·{re:G5}·(1 − {c:F4})) = {d:F4}"
            )
            .Show(
                $"CFO = {Tower.CfoPerMetre}·ℓ = {Tower.CfoPerMetre}·{length:G4} "
                    + $"= {cfo:F1} kV; VPF = {powerShare:G4}·{crest:F1} = {power:F1} kV"
            )
            .Show(
                $"Uns = CFO·({0.977} + {2.82}/τ)·(1 + δ)·(1 − {0.2}·(1 + δ)·VPF/CFO)·(1 − "
                    + $"{0.09}·(1 + 10/τ)·δ)·exp(−δ·tf/13) "
                    + $"= {cfo:F1}·({0.977} + {2.82}/{tau:F2})·{1 + d:F4}·(1 − "
                    + $"{0.2}·{1 + d:F4}·{power:F1}/{cfo:F1})·(1 − {0.09}·(1 + "
                    + $"10/{tau:F2})·{d:F4})·exp({-d:F4}·{tf:F3}/13) = {pass.Strength:F1} kV"
            )
            .Show(
                $"Ic = (Uns − VPF)/(Ksp·Re·(1 − C)·(1 + δ)) = ({pass.Strength:F1} − "
                    + $"{power:F1})/({pass.SpanFactor:F4}·{re:G5}·(1 − {c:F4})·{1 + d:F4}) = {pass.Current:F2} kA"
            );
    }
}
