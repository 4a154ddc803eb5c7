using LineShield.Storms;
using static LineShield.Lightning.PhaseShielding;

namespace LineShield.Lightning;

/// <summary>
/// Shielding failures from the outermost phase and wire of each side (Velandia and Gómez 2016, eqs. 2-65 to 2-75).
/// </summary>
internal static class HandShielding
{
    private const double SlightlyStronger = 1.001;

    public static PhaseShielding[] Evaluate(
        Exposure exposure,
        CurrentDistribution currents,
        double flashes,
        StudyContext context,
        Func<int, double> minimumCurrent
    )
    {
        if (exposure.Wires.Length == 0)
            return ExactShielding.Evaluate(exposure, currents, flashes, context, minimumCurrent);
        if (exposure.Tower.GroundSlope != 0 || !Applies(exposure, -1) || !Applies(exposure, +1))
        {
            context.Warn(
                WarningId.HandShieldingReplaced,
                $"The hand method of shielding needs level ground and a shield wire close above the outermost phases. "
                    + $"The electrogeometric model of the Ieee1243 method was used instead."
            );
            return ExactShielding.Evaluate(exposure, currents, flashes, context, minimumCurrent);
        }

        var phases = exposure.Phases.Select((_, i) => new PhaseShielding(minimumCurrent(i))).ToArray();
        var left = AddSide(exposure, -1, phases, currents, context);
        var right = AddSide(exposure, +1, phases, currents, context);
        bool IsMissed(int i)
        {
            var (from, to) = ExposedStrip(exposure, i, phases[i].MinimumCurrent);
            var middleOfWires = (exposure.Wires.Min(wire => wire.X) + exposure.Wires.Max(wire => wire.X)) / 2;
            var lookedAt = (from + to) / 2 > middleOfWires ? right : left;
            return to > from && i != lookedAt;
        }
        if (Enumerable.Range(0, phases.Length).Any(IsMissed))
        {
            context.Warn(
                WarningId.InnerPhaseExposed,
                $"An inner or upper phase is exposed, and the hand method looks only at the outermost ones.",
                hint: "Use -Method Ieee1243."
            );
        }

        if (phases.Sum(phase => phase.Failures) <= flashes)
            return phases;

        context.Warn(
            WarningId.HandShieldingReplaced,
            $"The hand method gives more shielding failures than flashes on this tower. "
                + $"The electrogeometric model of the Ieee1243 method was used instead."
        );
        return ExactShielding.Evaluate(exposure, currents, flashes, context, minimumCurrent);
    }

    private static (double Left, double Right) ExposedStrip(Exposure exposure, int phase, double current)
    {
        var s = Exposure.StrikingDistance(Max(current, StrokeCurrents.LowestCurrent));
        return exposure.Strip(phase, s, exposure.GroundFactor(exposure.Phases[phase]));
    }

    private static bool Applies(Exposure exposure, int side)
    {
        var phase = Exposure.Outermost(exposure.Phases, side);
        var wire = Exposure.Outermost(exposure.Wires, side);
        return exposure.HeightOf(wire) > exposure.HeightOf(phase)
            && Distance(exposure, phase, wire) < 2 * Exposure.StrikingDistance(StrokeCurrents.LowestCurrent);
    }

    private static double Distance(Exposure exposure, Conductor phase, Conductor wire) =>
        Sqrt(Pow(phase.X - wire.X, 2) + Pow(exposure.HeightOf(phase) - exposure.HeightOf(wire), 2));

    private static int AddSide(
        Exposure exposure,
        int side,
        PhaseShielding[] phases,
        CurrentDistribution currents,
        StudyContext context
    )
    {
        var phase = Exposure.Outermost(exposure.Phases, side);
        var wire = Exposure.Outermost(exposure.Wires, side);
        var index = Array.IndexOf(exposure.Phases, phase);
        var alpha = exposure.ShieldingAngle(phase, wire.X, exposure.HeightOf(wire), side);
        var f = Distance(exposure, phase, wire);
        var beta = exposure.GroundFactor(phase);

        // The arcs' crossing counts only while it is above the phase's own level; below it the wire hides the phase.
        double Xs(double s) =>
            alpha + Asin(f / (2 * s)) <= 0
                ? 0
                : Exposure.Reach(exposure.HeightOf(phase), s, beta) + s * Sin(alpha - Acos(f / (2 * s)));

        // Solving Xs = 0 avoids the misprinted eq. 2-70.
        var maximum = ClosingCurrent(Xs);
        double Width(double current) => Max(0, Xs(Exposure.StrikingDistance(current)));
        var beyondReach = currents.Exceedance(maximum ?? StrokeCurrents.HighestCurrent);
        double Rate(double from) => Max(0, Width(from) / 2 * (currents.Exceedance(from) - beyondReach));

        var before = phases[index];
        var minimum = Max(before.MinimumCurrent, StrokeCurrents.LowestCurrent);
        var failures = Max(Rate(StrokeCurrents.LowestCurrent), Rate(minimum));
        context.Steps?.ShowGeometry(currents).ShowStrip(exposure, phase, (alpha, f), minimum, Width(minimum));
        Formula Numbers(double from) => $"{Width(from):G4}/2·({currents.Exceedance(from):G5} − {beyondReach:G5})";
        context.Steps?.Show(
            $"{phase.Tag}: Imax = {maximum ?? StrokeCurrents.HighestCurrent:F2} kA; "
                + $"Wf = {Numbers(minimum)} = {Rate(minimum):G4} m; "
                + $"Wp = max({Rate(minimum):G4}; {Numbers(StrokeCurrents.LowestCurrent)}) = {failures:G4} m"
        );
        if (Rate(SlightlyStronger * minimum) > Rate(minimum))
        {
            context.Warn(
                WarningId.HandShieldingRises,
                $"The exposed strip still widens with the current, which the hand formula does not expect. "
                    + $"Its shielding flashovers are too few, and rise with a longer string.",
                hint: "Use -Method Ieee1243."
            );
        }

        phases[index] = before with
        {
            MaximumCurrent = maximum ?? before.MaximumCurrent,
            ExposedWidth = Max(before.ExposedWidth, Width(minimum)),
            Failures = before.Failures + failures,
            Flashovers = before.Flashovers + Rate(minimum),
        };
        return index;
    }
}
