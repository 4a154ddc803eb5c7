using LineShield.Insulation;
using LineShield.LineModel;
using LineShield.Storms;

namespace LineShield.Lightning;

/// <summary>
/// The CIGRE critical current: a non-standard strength, a front time and an ionised footing that all follow the
/// current.
/// </summary>
internal static class CigreBackflash
{
    public const double WaveSpeed = 300; // m/µs

    private const double LevelWithin = 0.5; // m
    private const double StackedFrom = 2; // m
    private const double ShortTail = 20; // µs
    private const double FirstFrontTime = 4; // µs
    private const double AbsurdCurrent = 1e5; // kA
    private const double Settled = 1e-9;
    private const double Tie = 1e-7;
    private const int MostPasses = 300;

    // The part of the crest power-frequency voltage that adds to the stress, over the cycle.
    private const double PowerShareOfLevelPhases = 0.7;
    private const double PowerShareOfStackedPhases = 0.4;

    public static PhaseBackflash[] Evaluate(Structure structure, CurrentDistribution currents, StudyContext context)
    {
        var phases = structure.Phases;
        if (structure.ShieldWires.Length == 0)
            return Array.ConvertAll(phases, _ => new PhaseBackflash());

        var (zg, coupling) = structure.Head.WiresWithoutCorona;
        var powerShare = PowerShare(phases);
        CigrePass[] Passes(FootingModel footing)
        {
            var each = new CigrePass[phases.Length];
            for (var i = 0; i < each.Length; i++)
            {
                var power = powerShare * structure.Head.PeakVoltages[i];
                each[i] = CriticalCurrent(structure, footing, i, power);
            }

            return each;
        }

        var passes = Passes(structure.Footing);
        var critical = Array.ConvertAll(passes, pass => pass.Current);
        var lowest = critical.Min();
        var worseFooting = structure.Footing.Times(1.001);
        var fitHolds = Passes(worseFooting).Min(pass => pass.Current) <= lowest;
        if (!fitHolds)
            WarnOrRefuse(structure, zg, lowest, context);

        bool IsLowest(double current) => current <= lowest * (1 + Tie);
        var share = 1.0 / critical.Count(IsLowest);
        var probability = share * currents.Exceedance(lowest);
        context.Steps?.ShowCigre(structure, passes, powerShare, currents);
        PhaseBackflash BackflashOf(double current, int i) =>
            IsLowest(current) ? new(coupling[i], current, share, probability) : new(coupling[i], current);
        return [.. critical.Select(BackflashOf)];
    }

    // The method knows only level and stacked phases. Between the two, the share passes evenly from one to the other.
    private static double PowerShare(Conductor[] phases)
    {
        var spread = phases.Max(phase => phase.Y) - phases.Min(phase => phase.Y);
        var stacked = Max(0, Min(1, (spread - LevelWithin) / (StackedFrom - LevelWithin)));
        return (1 - stacked) * PowerShareOfLevelPhases + stacked * PowerShareOfStackedPhases;
    }

    // Outside its range the fit has the current fall as the footing improves:
    // at a low footing, well before the strength turns negative.
    private static void WarnOrRefuse(Structure structure, double zg, double lowest, StudyContext context)
    {
        var tail = structure.Span / WaveSpeed * zg / structure.Footing.Impedance;
        if (lowest > 0 && tail < ShortTail)
        {
            context.Warn(
                WarningId.CigreFitOutOfRange,
                $"The Cigre fit overstates the strength at so high a footing on so short a span, "
                    + $"so the rate is too low.",
                hint: "Use -Method Transient."
            );
            return;
        }

        var message = Invariant(
            $"The Cigre fit does not hold for a footing of {structure.Footing.Impedance:G4} Ω under this tower. "
                + $"Use -Method Transient."
        );
        throw new InputException(ErrorIds.MethodNotApplicable, nameof(LightningRequest.Method), message);
    }

    // NaN where the iteration leaves the fit's range or does not settle.
    private static CigrePass CriticalCurrent(Structure structure, FootingModel footing, int index, double power)
    {
        var phase = structure.Phases[index];
        var (zg, coupling) = structure.Head.WiresWithoutCorona;
        var c = coupling[index];
        var zt = structure.SurgeImpedance;
        var length = structure.Head.Strengths[index];
        var towerTime = structure.Height / WaveSpeed;
        var armTime = phase.Y / WaveSpeed;
        var spanTime = structure.Span / WaveSpeed;

        var ri = footing.At(0);
        var tf = FirstFrontTime;
        var current = 0.0;
        for (var pass = 0; pass < MostPasses; pass++)
        {
            var re = ri * zg / (zg + 2 * ri);
            var tau = spanTime * zg / ri;
            var aT = (zt - ri) / (zt + ri);
            var aR = zg / (zg + 2 * ri);
            var d = aT * zt * (armTime - c * towerTime) / (tf * re * (1 - c));
            var strength = NonStandardCfo.Of(length, tau, d, tf, power);
            var ksp = SpanFactor(aR, aT, spanTime, tf);
            var next = (strength - power) / (ksp * re * (1 - c) * (1 + d));
            if (next is not (> 0 and < AbsurdCurrent))
                break;
            if (Abs(next - current) < Settled * next)
            {
                return new(next)
                {
                    Footing = ri,
                    Parallel = re,
                    Tail = tau,
                    Front = tf,
                    TowerReflection = aT,
                    Spike = d,
                    Strength = strength,
                    SpanFactor = ksp,
                };
            }

            // Half steps settle where whole ones would swing.
            current = pass == 0 ? next : (current + next) / 2;
            var footingCurrent = current * re / ri;
            ri = footing.At(footingCurrent);
            tf = 0.207 * Pow(current, 0.53);
        }

        return new(double.NaN);
    }

    // Ksp: what is left of the voltage after the neighbours' reflections that arrive within the front.
    private static double SpanFactor(double aR, double aT, double spanTime, double tf)
    {
        var reflections = 0.0;
        for (var k = 0; 2 * (k + 1) * spanTime < tf; k++)
            reflections += Pow(aR * aT, k) * (1 - 2 * (k + 1) * spanTime / tf);
        return 1 - aR * (1 - aT) * reflections;
    }
}
