using LineShield.Storms;

namespace LineShield.Lightning;

/// <summary>
/// Which phase flashes over first as the power-frequency voltage turns (Velandia and Gómez 2016, eqs. 2-55 to 2-58).
/// </summary>
internal static class PowerCycle
{
    private const double Tie = 1e-9;
    private const double WidestPanel = PI / 1.4; // rad

    /// <summary>
    /// The critical current at a power angle in radians; infinite for a phase that never flashes over.
    /// </summary>
    public static double CurrentAt(Conductor conductor, PhaseBackflash phase, double angle) =>
        phase.CriticalCurrent * (1 - phase.Swing * Sin(angle - conductor.Lag)) ?? double.PositiveInfinity;

    /// <summary>
    /// Gives each phase its share of the cycle and its chance of flashing over. Phases that tie share.
    /// </summary>
    public static PhaseBackflash[] Apportion(
        Conductor[] conductors,
        PhaseBackflash[] phases,
        CurrentDistribution currents,
        bool averageCurrentFirst
    )
    {
        var curves = phases.Select((phase, i) => new Curve(conductors[i], phase)).ToArray();
        var share = new double[phases.Length];
        var sum = new double[phases.Length];
        foreach (var (from, to, leader) in Arcs(curves))
        {
            var curve = curves[leader];
            double Integrand(double angle) =>
                averageCurrentFirst ? curve.At(angle) : currents.Exceedance(curve.At(angle));
            var integral = Quadrature.Integrate(Integrand, from, to, WidestPanel);
            var tied = curves.Count(curve.Ties);
            for (var i = 0; i < curves.Length; i++)
            {
                if (!curve.Ties(curves[i]))
                    continue;
                share[i] += (to - from) / (2 * PI * tied);
                sum[i] += integral / (2 * PI * tied);
            }
        }

        PhaseBackflash WithShare(PhaseBackflash phase, int i)
        {
            if (share[i] == 0)
                return phase;

            var probability = averageCurrentFirst ? share[i] * currents.Exceedance(sum[i] / share[i]) : sum[i];
            return phase with
            {
                Share = share[i],
                Probability = probability,
                MeanCurrent = averageCurrentFirst ? sum[i] / share[i] : null,
            };
        }

        return [.. phases.Select(WithShare)];
    }

    // The lowest curve can only change where two of them cross.
    private static List<(double From, double To, int Leader)> Arcs(Curve[] curves)
    {
        var ceiling = curves.Min(curve => curve.Mean + curve.Amplitude);
        var rivals = Enumerable
            .Range(0, curves.Length)
            .Where(i => curves[i].Mean - curves[i].Amplitude < ceiling)
            .ToArray();
        List<double> borders = [0, 2 * PI];
        for (var i = 0; i < rivals.Length; i++)
        {
            for (var j = 0; j < i; j++)
                curves[rivals[i]].AddCrossings(curves[rivals[j]], borders);
        }

        borders.Sort();
        var arcs = new List<(double From, double To, int Leader)>();
        for (var i = 1; i < borders.Count && rivals.Length > 0; i++)
        {
            var middle = (borders[i - 1] + borders[i]) / 2;
            var (sin, cos) = (Sin(middle), Cos(middle));
            var leader = rivals[0];
            foreach (var rival in rivals)
                leader = curves[rival].At(sin, cos) < curves[leader].At(sin, cos) ? rival : leader;
            if (arcs.Count > 0 && curves[arcs[^1].Leader].Ties(curves[leader]))
                arcs[^1] = (arcs[^1].From, borders[i], leader);
            else
                arcs.Add((borders[i - 1], borders[i], leader));
        }

        return arcs;
    }

    /// <summary>Mean − a·sin θ − b·cos θ.</summary>
    private sealed class Curve(Conductor conductor, PhaseBackflash phase)
    {
        private readonly double _a = (phase.CriticalCurrent * phase.Swing ?? 0) * Cos(conductor.Lag);
        private readonly double _b = -(phase.CriticalCurrent * phase.Swing ?? 0) * Sin(conductor.Lag);

        public double Mean { get; } = phase.CriticalCurrent ?? double.PositiveInfinity;

        public double Amplitude { get; } = phase.CriticalCurrent * phase.Swing ?? 0;

        public double At(double angle) => At(Sin(angle), Cos(angle));

        public double At(double sin, double cos) => Mean - _a * sin - _b * cos;

        public bool Ties(Curve other) => Abs(Mean - other.Mean) + Abs(_a - other._a) + Abs(_b - other._b) <= Tie * Mean;

        public void AddCrossings(Curve other, List<double> angles)
        {
            var (a, b) = (_a - other._a, _b - other._b);
            var cosine = (Mean - other.Mean) / Sqrt(a * a + b * b);
            if (Abs(cosine) < 1 && !Ties(other))
            {
                var centre = Atan2(a, b);
                var half = Acos(cosine);
                angles.Add(Angle.Wrap(centre - half));
                angles.Add(Angle.Wrap(centre + half));
            }
        }
    }
}
