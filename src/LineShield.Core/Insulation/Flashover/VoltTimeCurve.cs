namespace LineShield.Insulation;

/// <summary>
/// A string flashes over when its voltage touches the volt-time curve, timed from the surge's arrival.
/// </summary>
internal sealed class VoltTimeCurve : FlashoverCriterion
{
    public const double Earliest = 0.5; // µs
    public const double Latest = 16; // µs

    /// <summary>A string's strength against a surge as short as an induced one, over its CFO.</summary>
    public const double PeakOverCfo = 1.5;

    // The first step on the curve, and the strength in kV/m at each step from there.
    private readonly int _first;
    private readonly double[] _perMetre;

    public VoltTimeCurve(Clock clock)
        : base(clock)
    {
        _first = (int)Ceiling(Round((clock.Arrival + Earliest) / clock.Step, 6));
        var last = Min(clock.Steps - 1, (int)Round((clock.Arrival + Latest) / clock.Step, 6));
        _perMetre = new double[Max(0, last - _first + 1)];
        for (var i = 0; i < _perMetre.Length; i++)
            _perMetre[i] = StringStrength.At((_first + i) * clock.Step - clock.Arrival, 1);
    }

    private VoltTimeCurve(Clock clock, double perMetre)
        : base(clock) => _perMetre = [.. Enumerable.Repeat(perMetre, clock.Steps)];

    /// <summary>The same strength at all times.</summary>
    public static VoltTimeCurve Flat(Clock clock) => new(clock, PeakOverCfo * Tower.CfoPerMetre);

    /// <summary>Null outside the curve's times.</summary>
    public double? Strength(int step, double length) =>
        step >= _first && step < _first + _perMetre.Length ? length * _perMetre[step - _first] : null;

    [MethodImpl(Simd.Kernel)]
    public override Lanes CriticalScale(StringWaves waves, Lanes power, Lanes ceiling)
    {
        var voltages = waves.Voltage;
        var length = waves.Length;

        // The largest part that the surge takes of the room that the power-frequency voltage leaves it.
        var severity = Lanes.Zero;
        for (var i = 0; i < _perMetre.Length; i++)
        {
            var surge = voltages[_first + i];
            var room = new Lanes(length * _perMetre[i]) + Simd.WhereNegative(surge, power, -power);
            if (Vector.GreaterThanAny(Vector.Abs(surge), severity * room))
                severity = Simd.Larger(Vector.Abs(surge) / room, severity);
        }

        return Lanes.One / severity;
    }

    [MethodImpl(Simd.Kernel)]
    public override Lanes FlashoverTime(StringWaves waves, Lanes scale, Lanes power)
    {
        var time = new Lanes(double.PositiveInfinity);
        for (var i = _perMetre.Length - 1; i >= 0; i--)
        {
            var voltage = Vector.Abs(scale * waves.Voltage[_first + i] + power);
            var strength = new Lanes(waves.Length * _perMetre[i]);
            var touches = Vector.GreaterThanOrEqual(voltage, strength);
            time = Vector.ConditionalSelect(touches, new Lanes((_first + i) * Time.Step), time);
        }

        return time;
    }

    /// <summary>The last time at which the string would touch the curve, in any lane; 0 if it never does.</summary>
    public double LastTouch(StringWaves waves, Lanes scale, Lanes power)
    {
        for (var i = _perMetre.Length - 1; i >= 0; i--)
        {
            if (
                Vector.GreaterThanOrEqualAny(
                    Vector.Abs(scale * waves.Voltage[_first + i] + power),
                    new Lanes(waves.Length * _perMetre[i])
                )
            )
            {
                return (_first + i) * Time.Step;
            }
        }

        return 0;
    }

    public override IFlashoverWatch Watch(double length) => new Touch(this, length);

    private sealed class Touch(VoltTimeCurve curve, double length) : IFlashoverWatch
    {
        public void Reset() { }

        public LaneMask Bridges(int step, Lanes voltage) =>
            Vector.GreaterThanOrEqual(
                Vector.Abs(voltage),
                new Lanes(curve.Strength(step, length) ?? double.PositiveInfinity)
            );
    }
}
