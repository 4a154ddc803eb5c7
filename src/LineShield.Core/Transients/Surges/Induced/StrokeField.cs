namespace LineShield.Transients;

/// <summary>
/// The voltage that a stroke raises on an open, endless line, while its current rises at 1 kA/µs. The air's part is by
/// Rusck, and the soil's by Cooray and Rubinstein. With lengths in parts of the stroke's distance y, and times in y/c,
/// both are the same for every stroke, so they are tabulated once.
/// </summary>
internal static class StrokeField
{
    /// <summary>The return stroke's speed over that of light.</summary>
    public const double Beta = 0.4;

    private const double G = 1 - Beta * Beta;
    private const double RusckImpedance = 30; // Ω
    private const double Permeability = 0.4 * PI; // µH/m

    // The rows lie evenly in asinh x, and the times in ln(1 + t/FirstTime) from the field's arrival.
    private const double RowStep = 0.05;
    private const int RowCount = 240;
    private const double FirstTime = 1e-3;
    private const double TimesPerFold = 12;
    private const int TimeCount = 240;
    private const double WidestPanel = 2.5; // in asinh ξ

    private static readonly double[] Times =
    [
        .. Enumerable.Range(0, TimeCount).Select(i => FirstTime * (Exp(i / TimesPerFold) - 1)),
    ];

    private static readonly double[][] HalfIntegral = [.. Times.Select((_, i) => HalfIntegralWeights(i))];

    private static readonly Lazy<(double[] Air, double[] Soil)>[] Rows =
    [
        .. Enumerable.Range(0, RowCount).Select(i => new Lazy<(double[], double[])>(() => Row(Sinh(i * RowStep)))),
    ];

    /// <summary>
    /// At each step from the start of the stroke, in kV: the air's part for each metre of height, and the soil's.
    /// </summary>
    /// <param name="x">Metres along the line from the point nearest to the stroke.</param>
    /// <param name="y">Metres from the line to the stroke.</param>
    /// <param name="resistivity">In Ω·m.</param>
    /// <param name="timeStep">In µs.</param>
    /// <param name="steps">How many.</param>
    [MethodImpl(Simd.Kernel)]
    public static (double[] Air, double[] Soil) At(double x, double y, double resistivity, double timeStep, int steps)
    {
        var along = Abs(x) / y;
        var arrival = Sqrt(1 + along * along);
        var place = Min(Log(along + arrival) / RowStep, RowCount - 2);
        var (near, far) = (Rows[(int)place].Value, Rows[(int)place + 1].Value);
        var outward = place - (int)place;

        var unitTime = y / SurgeCase.LightSpeed;
        var airScale = 1 / SurgeCase.LightSpeed;
        var soilScale = Sqrt(Permeability * resistivity * unitTime);
        var (air, soil) = (new double[steps], new double[steps]);
        for (var step = (int)Ceiling(arrival * unitTime / timeStep); step < steps; step++)
        {
            var elapsed = Max(0, step * timeStep / unitTime - arrival);
            var i = Min((int)(TimesPerFold * Log(1 + elapsed / FirstTime)), TimeCount - 2);
            var later = (elapsed - Times[i]) / (Times[i + 1] - Times[i]);
            air[step] = airScale * Between(near.Air, far.Air, outward, i, later);
            soil[step] = soilScale * Between(near.Soil, far.Soil, outward, i, later);
        }

        return (air, soil);
    }

    [MethodImpl(Simd.Inline)]
    private static double Between(double[] near, double[] far, double outward, int i, double later)
    {
        var before = near[i] + outward * (far[i] - near[i]);
        var after = near[i + 1] + outward * (far[i + 1] - near[i + 1]);
        return before + later * (after - before);
    }

    // A ramp integrates the answer to a step. That turns the soil's half derivative into a half integral.
    private static (double[] Air, double[] Soil) Row(double x)
    {
        var arrival = Sqrt(1 + x * x);
        double OfAStep(double elapsed) => Rusck(x, arrival + elapsed) + Rusck(-x, arrival + elapsed);

        var air = new double[TimeCount];
        for (var i = 1; i < TimeCount; i++)
            air[i] = air[i - 1] + Quadrature.Integrate(OfAStep, Times[i - 1], Times[i], widestPanel: Times[i]);

        var field = Array.ConvertAll(Times, t => (Magnetic(x, arrival + t) + Magnetic(-x, arrival + t)) / 2);
        var soil = Array.ConvertAll(HalfIntegral, weights => Weighted(field, weights));
        return (air, soil);
    }

    [MethodImpl(Simd.Kernel)]
    private static double Weighted(double[] values, double[] weights)
    {
        var sum = 0.0;
        for (var i = 0; i < weights.Length; i++)
            sum += weights[i] * values[i];
        return sum;
    }

    [MethodImpl(Simd.Kernel)]
    private static double Rusck(double x, double t)
    {
        var w = t - x;
        var spread = Sqrt(Beta * Beta * t * t + G * (x * x + 1));
        return RusckImpedance * Beta * w / (1 + Beta * Beta * w * w) * (1 + (x + Beta * Beta * w) / spread);
    }

    // −∫ H(r, t − (x − ξ))·ξ/r dξ over the ξ below x that the field has reached, with ξ = sinh s and r = cosh s.
    private static double Magnetic(double x, double t)
    {
        var w = t - x;

        [MethodImpl(Simd.Kernel)]
        double Integrand(double s)
        {
            var exponential = Exp(s);
            var (xi, r) = ((exponential - 1 / exponential) / 2, (exponential + 1 / exponential) / 2);
            var climbed = Beta * (w + xi);
            return climbed / (2 * PI * r * Sqrt(climbed * climbed + G * r * r)) * xi;
        }

        return -Quadrature.Integrate(Integrand, -Log(w), MathNet.Numerics.Trig.Asinh(x), WidestPanel);
    }

    // ∫ f(τ)/√(π·(t − τ)) dτ up to one of the times, for an f that is straight between them.
    private static double[] HalfIntegralWeights(int last)
    {
        var weights = new double[last + 1];
        for (var i = 0; i < last; i++)
        {
            var (a, b) = (Sqrt(Times[last] - Times[i]), Sqrt(Times[last] - Times[i + 1]));
            var common = 2 * (Times[i + 1] - Times[i]) / (3 * Sqrt(PI) * (a + b) * (a + b));
            weights[i] += common * (a + 2 * b);
            weights[i + 1] += common * (2 * a + b);
        }

        return weights;
    }
}
