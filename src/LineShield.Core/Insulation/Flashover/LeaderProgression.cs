namespace LineShield.Insulation;

/// <summary>A leader of length x grows at k·u·(u/(W − x) − E0) until it bridges the string's length W.</summary>
internal sealed class LeaderProgression(FlashoverCriterion.Clock clock, double? constant, double? gradient)
    : GrowingDischarge(clock)
{
    // In m². A bridged lane's gap is set so wide that nothing more happens in it.
    private const double OutOfReach = 1e100;

    // k in m²/(V²·s), which is also m²/(kV²·µs), and E0 in kV/m. A real stroke is negative, so u > 0 leaves the
    // conductor positive.
    private readonly (double K, double E0) _positive = (constant ?? 1.2e-6, gradient ?? 520);
    private readonly (double K, double E0) _negative = (constant ?? 1.3e-6, gradient ?? 600);

    protected override double LowestOnset => Min(_positive.E0, _negative.E0);

    public override Lanes FlashoverTime(StringWaves waves, Lanes scale, Lanes power) =>
        TimeToBridge(new Leader(this, waves.Length), waves, scale, power);

    public override IFlashoverWatch Watch(double length) => new Leader(this, length);

    // In the square of the remaining gap the law has no pole: d(gap²)/dt = −2k·u·(u − E0·gap).
    private struct Leader(LeaderProgression law, double length) : IFlashoverWatch
    {
        private readonly Lanes _ratePositive = new(2 * law._positive.K * law.Time.Step);
        private readonly Lanes _rateNegative = new(2 * law._negative.K * law.Time.Step);
        private readonly Lanes _onsetPositive = new(law._positive.E0);
        private readonly Lanes _onsetNegative = new(law._negative.E0);
        private Lanes _gap = new(length);
        private Lanes _squared = new(length * length);

        public void Reset()
        {
            _gap = new(length);
            _squared = _gap * _gap;
        }

        [MethodImpl(Simd.Inline)]
        public LaneMask Bridges(int step, Lanes voltage)
        {
            var onset = Simd.WhereNegative(voltage, _onsetNegative, _onsetPositive);
            var excess = Vector.Abs(voltage) - onset * _gap;
            if (!Vector.GreaterThanAny(excess, Lanes.Zero))
                return LaneMask.Zero;

            var rate = Simd.WhereNegative(voltage, _rateNegative, _ratePositive);
            _squared -= rate * Vector.Abs(voltage) * Simd.Larger(excess, Lanes.Zero);
            var bridged = Vector.LessThanOrEqual(_squared, Lanes.Zero);
            _squared = Vector.ConditionalSelect(bridged, new Lanes(OutOfReach), _squared);
            _gap = Vector.SquareRoot(_squared);
            return bridged;
        }
    }
}
