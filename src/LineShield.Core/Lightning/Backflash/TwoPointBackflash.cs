using LineShield.Insulation;
using LineShield.LineModel;

namespace LineShield.Lightning;

/// <summary>
/// Backflash from the string's stress at 2 and 6 µs (Velandia and Gómez 2016, eqs. 2-32 to 2-56). Voltages are per kA.
/// </summary>
internal static class TwoPointBackflash
{
    public const double SpanAttenuation = 0.85;

    private const double TowerSpeed = 300; // m/µs
    private const double SpanSpeed = 270; // m/µs

    // The closed forms stand for many trips up and down the tower within the 2 µs front.
    private const double TallestTower = 100;

    // They count one reflection from the neighbours, and a short span returns many.
    private const double ShortestSpan = 100;

    // A step of the rate is announced within this part of the footing.
    private const double NearTheStep = 0.01;

    // A long line repeats its types, and its spans and footings are round figures.
    private static readonly Memo<Question, (PhaseBackflash[] Phases, WarningList? Warnings)> Solved = new(most: 20_000);

    public static PhaseBackflash[] Evaluate(
        Structure structure,
        CurrentDistribution currents,
        bool averageCurrentFirst,
        StudyContext context
    )
    {
        var key = new Question(
            structure.Head,
            structure.Height,
            structure.SurgeImpedance,
            structure.Span,
            structure.Footing.Impedance,
            currents,
            averageCurrentFirst
        );
        if (context.Steps is not null || !Solved.Knows(key, out var answer))
        {
            var held = context.Holding();
            answer = Solved.Keep(key, (Solve(structure, currents, averageCurrentFirst, held), held.TakeWarnings()));
        }

        context.Repeat(answer.Warnings);
        return answer.Phases;
    }

    private static PhaseBackflash[] Solve(
        Structure structure,
        CurrentDistribution currents,
        bool averageCurrentFirst,
        StudyContext context
    )
    {
        var head = structure.Head;
        if (head.ShieldWires.Length == 0)
            return Array.ConvertAll(head.Phases, _ => new PhaseBackflash());
        if (structure.Height > TallestTower)
        {
            context.Warn(
                WarningId.TowerTooTallForTwoPoint,
                $"The two-point formulas hold for towers up to {TallestTower.In(Unit.Metre)} high.",
                hint: "Use -Method Transient."
            );
        }

        if (structure.Span < ShortestSpan)
        {
            context.Warn(
                WarningId.SpanTooShortForTwoPoint,
                $"On spans under {ShortestSpan.In(Unit.Metre)} the two-point formulas overstate the backflash rate.",
                hint: "Use -Method Transient."
            );
        }

        WarnOfStep(structure, context);
        var (stresses, voltages) = Stresses(structure, structure.Footing.Impedance, context);

        var phases = new PhaseBackflash[head.Phases.Length];
        for (var i = 0; i < phases.Length; i++)
        {
            var phase = head.Phases[i];
            var (k, stress2, stress6) = stresses[i];
            if (stress2 <= 0 || stress6 < 0)
            {
                context.Warn(
                    WarningId.TwoPointStressNegative,
                    $"The two-point formulas give a negative stress on a string, "
                        + $"so that point was left out and the rate may be too low.",
                    hint: "Use -Method Transient."
                );
            }

            var length = head.Strengths[i];
            var strength2 = StringStrength.AtTwoMicroseconds(length);
            var strength6 = StringStrength.AtSixMicroseconds(length);
            var at2 = CurrentFor(strength2, stress2);
            var at6 = CurrentFor(strength6, stress6);
            var (critical, strength) = at6 is null || at2 <= at6 ? (at2, strength2) : (at6, strength6);
            phases[i] = new(k, critical)
            {
                CurrentAtTwoMicroseconds = at2,
                CurrentAtSixMicroseconds = at6,
                Swing = head.PeakVoltages[i] / strength,
            };
        }

        phases = PowerCycle.Apportion(head.Phases, phases, currents, averageCurrentFirst);
        context.Steps?.ShowCriticalCurrents(structure, voltages, phases).ShowCycle(head, phases, currents);
        var isInRange = structure.Height <= TallestTower && structure.Span >= ShortestSpan;
        if (isInRange && TwoPointRange.IsFarOff(structure, phases, currents))
        {
            context.Warn(
                WarningId.TwoPointFarOff,
                $"At this height, span and footing the two-point formulas are too rough, "
                    + $"and their backflash rate may be off by more than 40 %.",
                hint: "Use -Method Transient."
            );
        }
        return phases;
    }

    private static (Stress[] Strings, (double Top, double Foot, double Late) Tower) Stresses(
        Structure structure,
        double r,
        StudyContext context
    )
    {
        var (zs, coupling) = structure.Head.WiresInCorona;
        var (top, foot) = AtTwoMicroseconds(structure, zs, r, context);
        var late = AtSixMicroseconds(structure, zs, r, context);

        var stresses = new Stress[coupling.Length];
        for (var i = 0; i < stresses.Length; i++)
        {
            var k = coupling[i];
            var crossarm = foot + Min(1, structure.Phases[i].Y / structure.Height) * (top - foot);
            stresses[i] = new(k, Early: crossarm - k * top, Late: late * (1 - k));
        }

        return (stresses, (top, foot, late));
    }

    // The power-frequency voltage is taken as a part of the governing instant's strength, and the two strengths differ.
    private static void WarnOfStep(Structure structure, StudyContext context)
    {
        var r = structure.Footing.Impedance;
        var below = Stresses(structure, (1 - NearTheStep) * r, context.Silent()).Strings;
        var above = Stresses(structure, (1 + NearTheStep) * r, context.Silent()).Strings;
        if (below.Where((stress, i) => stress.EarlyGoverns != above[i].EarlyGoverns).Any())
        {
            context.Warn(
                WarningId.MethodHasStep,
                $"Within 1 % of this footing a string changes between flashing over at 2 µs and at 6 µs. "
                    + $"The two-point rate may jump there, and be higher on the lower footing.",
                hint: "Use -Method Transient."
            );
        }
    }

    private static double? CurrentFor(double strength, double stress) => stress > 0 ? strength / stress : null;

    // The neighbours' reflection is a 2 µs ramp like the stroke, and on a long span little or none of it is back.
    private static double AtSixMicroseconds(Structure structure, double zs, double r, StudyContext context)
    {
        var q = r / (zs + 2 * r);
        var roundTrip = 2 * structure.Span / SpanSpeed;
        var arrived = Max(0, Min(1, (6 - roundTrip) / 2));
        var late = zs * q - arrived * 4 * SpanAttenuation * zs * q * q * (1 - 2 * q);
        context
            .Steps?.Say(
                $"At 6 µs the tower has V6, where q is the part of the current that "
                    + $"leaves along each span and a the part of its reflection that is back."
            )
            .Show(
                $"q = R/(Zs + 2·R) = {r:G5}/({zs:F1} + 2·{r:G5}) "
                    + $"= {q:G4}; a = max(0; min(1; 3 − τS)) = {arrived:G4}"
            )
            .Show(
                $"V6 = Zs·q·(1 − 4·{SpanAttenuation}·a·q·(1 − 2·q)) "
                    + $"= {zs:F1}·{q:G4}·(1 − 4·{SpanAttenuation}·{arrived:G4}·{q:G4}·(1 − 2·{q:G4})) "
                    + $"= {late:F3} kV/kA"
            );
        return late;
    }

    private static (double Top, double Foot) AtTwoMicroseconds(
        Structure structure,
        double zs,
        double r,
        StudyContext context
    )
    {
        var zt = structure.SurgeImpedance;
        var towerTime = structure.Height / TowerSpeed;
        var spanTime = structure.Span / SpanSpeed;
        var intrinsic = zs * zt / (zs + 2 * zt);
        var g = (zt - r) / (zt + r);
        var wave = 2 * zs * zs * zt / Pow(zs + 2 * zt, 2) * g;
        var psi = (2 * zt - zs) / (2 * zt + zs) * g;
        var top = intrinsic - wave / (1 - psi) * (1 - towerTime / (1 - psi));
        var foot = 2 * r / (zt + r) * intrinsic / (1 - psi) * (1 - psi * towerTime / (1 - psi));

        // Eqs. 2-39 and 2-43 as corrected: 1 − 2VT/Zs, and the foot scales by the reflection over VT.
        var reflected = spanTime < 1 ? -4 * SpanAttenuation * top * top / zs * (1 - 2 * top / zs) * (1 - spanTime) : 0;
        var early = new TwoPointSteps.Early(intrinsic, g, wave, psi, top, foot, reflected);
        context
            .Steps?.ShowImpedances(structure, (TowerSpeed, SpanSpeed))
            .ShowEarly(structure, early, (towerTime, spanTime));
        return (top + reflected, reflected == 0 ? foot : foot * (1 + reflected / top));
    }

    /// <summary>Across a string at 2 µs and at 6 µs.</summary>
    private readonly record struct Stress(double Coupling, double Early, double Late)
    {
        public bool EarlyGoverns =>
            Early / StringStrength.AtTwoMicroseconds(1) >= Late / StringStrength.AtSixMicroseconds(1);
    }

    private readonly record struct Question(
        Head Head,
        double Height,
        double Impedance,
        double Span,
        double Footing,
        CurrentDistribution Currents,
        bool AverageCurrentFirst
    );
}
