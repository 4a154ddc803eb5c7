using LineShield.Insulation;
using LineShield.LineModel;
using LineShield.LineParameters;
using LineShield.Storms;
using static LineShield.Model.FormulaParts;

namespace LineShield.Lightning;

/// <summary>The steps from a phase's smallest flashover current to its widths of shielding failures.</summary>
internal static class ShieldingSteps
{
    /// <summary>For this phase and the others that are protected as it is.</summary>
    public static void ShowMinimumCurrent(this Steps steps, Head head, int index)
    {
        var perMetre = StringStrength.AtSixMicroseconds(1);
        Formula Line(int i)
        {
            var phase = head.Phases[i];
            var (h, r, z) = (phase.MeanHeight, phase.EquivalentRadius(phase.Radius), head.ImpedanceOf(i));
            var corona = SurgeImpedances.CoronaRadius(h, head.CoronaVoltage(phase));
            return $"Z = 60·√(ln(2·{h:F2}/{r:G4})·ln(2·{h:F2}/{r + corona:G4})) = {z:F1} Ω; "
                + $"Imin = 2·{perMetre}·{head.Strengths[i]:G4}/{z:F1} "
                + $"= {PhaseShielding.FlashoverCurrent(head, i):F2} kA";
        }

        var isProtected = head.Phases[index].Arrester.HasValue;
        steps
            .Say(LightningSymbols.Minimum)
            .Say(
                $"A phase has the surge impedance Z, "
                    + $"the mean height hm and the equivalent radius r, to which corona adds rc."
            )
            .State($"Z = 60·√(ln(2·hm/r)·ln(2·hm/(r + rc))); Imin = 2·{perMetre}·ℓ/Z")
            .StatePhases(head.Phases, i => head.Phases[i].Arrester.HasValue == isProtected ? Line(i) : null);
    }

    public static void ShowSimulatedMinimum(this Steps steps) =>
        steps.Say(LightningSymbols.Minimum).Say(LightningSymbols.SimulatedMinimum);

    public static void ShowIntegrals(
        this Steps steps,
        Exposure exposure,
        PhaseShielding[] phases,
        CurrentDistribution currents
    )
    {
        ShowGeometry(steps, currents)
            .Say(
                $"The arcs of radius S leave each exposed phase a strip of width D(I), "
                    + $"which is integrated numerically."
            )
            .State($"Wp = ∫[{StrokeCurrents.LowestCurrent}; Imax] D(I)·f(I) dI; Wf = ∫[Imin; Imax] D(I)·f(I) dI");
        if (exposure.IsOnRealGround)
        {
            steps.Say(
                $"On real ground D is the mean over cross-sections of the spans, each with the β of its own height."
            );
        }

        if (exposure.SlantedLeaders)
        {
            steps
                .Say($"Leaders lean by ψ from the vertical, so D is a mean of the widths Dψ measured across them.")
                .State($"D(I) = ∫ (2/π)·cos(ψ)·Dψ(I) dψ");
        }

        if (phases.All(phase => phase.Failures == 0))
            steps.Show($"D = 0; Wp = Wf = 0");
        Formula Line(PhaseShielding phase, Conductor conductor) =>
            $"β = {exposure.GroundFactor(conductor):F3}; Imin = {Kiloamperes(phase.MinimumCurrent)}; "
            + $"Imax = {phase.MaximumCurrent ?? StrokeCurrents.HighestCurrent:F2} kA; "
            + $"D(Imin) = {phase.ExposedWidth:F3} m; Wp = {phase.Failures:G4} m; Wf = {phase.Flashovers:G4} m";

        steps.StatePhases(exposure.Phases, i => phases[i].Failures == 0 ? null : Line(phases[i], exposure.Phases[i]));
    }

    /// <summary>Where the integrals only share the flashes out.</summary>
    public static void ShowShares(
        this Steps steps,
        Conductor[] conductors,
        PhaseShielding[] integrals,
        double flashes,
        CurrentDistribution currents
    )
    {
        var total = integrals.Sum(phase => phase.Failures);
        Formula Line(int i)
        {
            var width = flashes * integrals[i].Failures / total;
            var chance = currents.Exceedance(integrals[i].MinimumCurrent);
            return $"Wp = {flashes:F2}·{integrals[i].Failures:G4}/{total:G4} = {width:G4} m; "
                + $"Wf = Wp·P(Imin) = {width:G4}·{chance:G4} = {width * chance:G4} m";
        }

        steps
            .Say($"The phases take every flash, so W is shared out among them in proportion to these widths.")
            .StatePhases(conductors, Line);
    }

    public static void ShowSpanMean(
        this Steps steps,
        Conductor[] conductors,
        PhaseShielding[] atTowers,
        PhaseShielding[] inSpans,
        double share
    )
    {
        Formula? Line(int i)
        {
            var (tower, span) = (atTowers[i].Flashovers, inSpans[i].Flashovers);
            if (tower + span == 0)
                return null;
            return $"Wf = {1 - share:F4}·{tower:G4} + {share:F4}·{span:G4} = {(1 - share) * tower + share * span:G4} m";
        }

        steps
            .Say($"With arresters, Wf is a weighted mean in which strokes to the span have a share of {share:F4}.")
            .StatePhases(conductors, Line);
    }

    /// <summary>The hand method's strip on one side, for an angle in radians.</summary>
    public static void ShowStrip(
        this Steps steps,
        Exposure exposure,
        Conductor phase,
        (double Angle, double Distance) toWire,
        double minimum,
        double width
    )
    {
        var (s, beta, h) = (Exposure.StrikingDistance(minimum), exposure.GroundFactor(phase), exposure.HeightOf(phase));
        var (alpha, f) = (Angle.Degrees(toWire.Angle), toWire.Distance);
        steps
            .Say(
                $"The outer phase of each side, at the height hp, has the shielding angle α, "
                    + $"the distance F to its wire, and an exposed strip of width Xs at Imin."
            )
            .State($"Xs = √(S² − max(0; β·S − hp)²) + S·sin(α − acos(F/(2·S)))")
            .State(
                $"Wf = Xs/2·(P(Imin) − P(Imax)); "
                    + $"Wp = max(Wf; Xs({StrokeCurrents.LowestCurrent})/2·"
                    + $"(P({StrokeCurrents.LowestCurrent}) − P(Imax)))"
            )
            .Show(
                $"{phase.Tag}: S = 10·{minimum:F2}^{0.65} = {s:F2} m; β "
                    + $"= {beta:F4}; hp = {h:F2} m; α = {alpha:F2}°; F = {f:F2} m"
            );
        if (width > 0)
        {
            steps.Show(
                $"{phase.Tag}: Xs = √({s:F2}² − max(0; {beta:F4}·{s:F2} − {h:F2})²) "
                    + $"+ {s:F2}·sin({alpha:F2}° − acos({f:F2}/(2·{s:F2}))) = {width:F2} m"
            );
        }
        else
        {
            steps.Show($"{phase.Tag}: Xs = 0");
        }
    }

    public static Steps ShowGeometry(this Steps steps, CurrentDistribution currents) =>
        steps
            .ShowCurrents(currents)
            .Say(
                $"A stroke strikes a conductor from the distance S and the ground from β·S, "
                    + $"and none above Imax reaches the phase."
            )
            .State($"S = 10·I^{0.65}")
            .Say(LightningSymbols.Widths);
}
