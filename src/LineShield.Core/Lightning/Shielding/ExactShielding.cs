using LineShield.Storms;
using static LineShield.Lightning.PhaseShielding;

namespace LineShield.Lightning;

/// <summary>
/// Shielding failures as ∫ D(I)·f(I) dI over each phase's exposed width D. It holds for any geometry.
/// </summary>
internal static class ExactShielding
{
    // The footing and the span have no say in shielding, and they are what mostly changes along a line or a sweep.
    private static readonly Memo<Question, PhaseShielding> Integrated = new(most: 5000);

    /// <summary>
    /// Each phase's failures. <paramref name="flashes"/> is the width from which the method counts all flashes to the
    /// line, and <paramref name="minimumCurrent"/> gives the smallest stroke to a phase that flashes it over. With
    /// <paramref name="takesAll"/> the phases take every flash.
    /// </summary>
    public static PhaseShielding[] Evaluate(
        Exposure exposure,
        CurrentDistribution currents,
        double flashes,
        StudyContext context,
        Func<int, double> minimumCurrent,
        bool takesAll = false
    )
    {
        var phases = new PhaseShielding[exposure.Phases.Length];
        var outline = exposure.Outline;
        for (var i = 0; i < phases.Length; i++)
        {
            var key = new Question(outline, i, exposure.GroundFactor(exposure.Phases[i]), minimumCurrent(i), currents);
            phases[i] = Integrated.Knows(key, out var known)
                ? known
                : Integrated.Keep(key, Integrate(exposure, i, key.Minimum, currents));
        }

        context.Steps?.ShowIntegrals(exposure, phases, currents);

        // The flash count and the integral come from different models, and the phases cannot take more than all
        // flashes.
        var total = phases.Sum(phase => phase.Failures);
        if (total == 0 || (exposure.Wires.Length > 0 && total <= flashes && !takesAll))
            return phases;

        context.Steps?.ShowShares(exposure.Phases, phases, flashes, currents);
        return Array.ConvertAll(phases, phase =>
            phase with
            {
                Failures = flashes * phase.Failures / total,
                Flashovers = flashes * phase.Failures / total * currents.Exceedance(phase.MinimumCurrent),
            }
        );
    }

    private static PhaseShielding Integrate(Exposure exposure, int phase, double minimum, CurrentDistribution currents)
    {
        var beta = exposure.GroundFactor(exposure.Phases[phase]);
        double Width(double current) => Max(0, exposure.Width(phase, Exposure.StrikingDistance(current), beta));
        if (!exposure.IsExposed(phase))
            return new(minimum);

        var maximum = ClosingCurrent(s => exposure.Width(phase, s, beta));
        var top = maximum ?? StrokeCurrents.HighestCurrent;
        var split = Min(Max(minimum, StrokeCurrents.LowestCurrent), top);
        var flashovers = currents.Integrate(Width, split, top);
        var failures = flashovers + currents.Integrate(Width, StrokeCurrents.LowestCurrent, split);
        var exposedWidth = Width(Min(minimum, StrokeCurrents.HighestCurrent));
        return new(minimum, maximum, exposedWidth, failures, flashovers);
    }

    private readonly record struct Question(
        (ValueList<(double, double)>, double, bool, object?) Outline,
        int Phase,
        double GroundFactor,
        double Minimum,
        CurrentDistribution Currents
    );
}
