namespace LineShield.Transients;

/// <summary>A gapless metal-oxide arrester, straight between the points of its curve. In kV and kA.</summary>
internal sealed class Arrester
{
    /// <summary>The change in kA below which coupled arresters count as solved.</summary>
    public const double Settled = 1e-5;

    public const int MostSweeps = 500;

    /// <summary>In µH/m.</summary>
    public const double LeadInductance = 1;

    // The structures of a line share their arresters.
    private static readonly ConditionalWeakTable<LineArrester, Arrester> Shared = new();

    private readonly Stretch[] _stretches;

    public Arrester(double rating)
        : this(ArresterCurve.OfRating(rating)) { }

    /// <param name="curve">From no current up. The last stretch goes on.</param>
    public Arrester((double Current, double Voltage)[] curve)
    {
        _stretches = new Stretch[curve.Length - 1];
        for (var i = 0; i < _stretches.Length; i++)
        {
            var (from, to) = (curve[i], curve[i + 1]);
            var slope = (to.Voltage - from.Voltage) / (to.Current - from.Current);
            _stretches[i] = new(new(from.Current), new(from.Voltage), new(slope));
        }
    }

    public static Arrester Of(LineArrester fitted) => Shared.GetValue(fitted, each => new(each.Curve));

    public Lanes HeldToTheKnee(Lanes voltage) =>
        Simd.Larger(Simd.Smaller(voltage, _stretches[0].Voltage), -_stretches[0].Voltage);

    [MethodImpl(Simd.Inline)]
    public bool Conducts(Lanes voltage) => Vector.GreaterThanAny(Vector.Abs(voltage), _stretches[0].Voltage);

    /// <summary>
    /// The current from a source behind a resistance. It is on the last stretch whose start the source can pass.
    /// </summary>
    [MethodImpl(Simd.Inline)]
    public Lanes Current(Lanes openVoltage, Lanes resistance)
    {
        var size = Vector.Abs(openVoltage);
        var (start, excess, slope) = (Lanes.Zero, Lanes.Zero, Lanes.One);
        var stretches = _stretches;
        for (var i = 0; i < stretches.Length; i++)
        {
            var over = size - stretches[i].Voltage - resistance * stretches[i].Current;
            var passes = Vector.GreaterThan(over, Lanes.Zero);
            if (passes == LaneMask.Zero)
                break;
            start = Vector.ConditionalSelect(passes, stretches[i].Current, start);
            slope = Vector.ConditionalSelect(passes, stretches[i].Slope, slope);
            excess = Vector.ConditionalSelect(passes, over, excess);
        }

        var current = start + excess / (resistance + slope);
        return Simd.WhereNegative(openVoltage, -current, current);
    }

    private readonly record struct Stretch(Lanes Current, Lanes Voltage, Lanes Slope);
}
