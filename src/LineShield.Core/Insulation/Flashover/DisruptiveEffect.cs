namespace LineShield.Insulation;

/// <summary>
/// A string flashes over when ∫(v − 0.77·CFO)^1.36 dt reaches 1.1506·CFO^1.36, in kV and µs (Hileman, second-hand).
/// </summary>
internal sealed class DisruptiveEffect(FlashoverCriterion.Clock clock) : GrowingDischarge(clock)
{
    public const double OnsetOverCfo = 0.77;
    public const double Exponent = 1.36;
    public const double CriticalEffect = 1.1506;

    protected override double LowestOnset => OnsetOverCfo * Tower.CfoPerMetre;

    public override Lanes FlashoverTime(StringWaves waves, Lanes scale, Lanes power) =>
        TimeToBridge(new Integral(Tower.CfoPerMetre * waves.Length, Time.Step), waves, scale, power);

    public override IFlashoverWatch Watch(double length) => new Integral(Tower.CfoPerMetre * length, Time.Step);

    private readonly struct Integral(double cfo, double timeStep) : IFlashoverWatch
    {
        // In each lane, with the voltage in parts of the CFO.
        private readonly double[] _effect = new double[Lanes.Count];

        public void Reset() => Array.Clear(_effect, 0, _effect.Length);

        public LaneMask Bridges(int step, Lanes voltage)
        {
            var excess = Vector.Abs(voltage) * (1 / cfo) - new Lanes(OnsetOverCfo);
            if (!Vector.GreaterThanAny(excess, Lanes.Zero))
                return LaneMask.Zero;

            var critical = new Lanes(CriticalEffect);
            var hadBridged = Vector.GreaterThanOrEqual(new Lanes(_effect), critical);
            for (var lane = 0; lane < _effect.Length; lane++)
                _effect[lane] += Pow(Max(0, excess[lane]), Exponent) * timeStep;
            return Vector.AndNot(Vector.GreaterThanOrEqual(new Lanes(_effect), critical), hadBridged);
        }
    }
}
