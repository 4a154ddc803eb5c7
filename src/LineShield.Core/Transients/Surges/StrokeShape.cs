namespace LineShield.Transients;

/// <summary>A stroke's current over its crest, against time in µs.</summary>
internal static class StrokeShape
{
    // The concave front is steepest at 90 % of the crest, at three times its mean steepness: that of the median first
    // stroke.
    private const double Steepness = 3;
    private const double Knee = 0.9;
    private const double Exponent = 1 + 2 * (Steepness - 1) * (2 + 1 / Steepness);
    private const double SlopeAtKnee = Steepness * 1.8 * Steepness * Steepness / (1 + Steepness * Steepness);

    private const int FittingPasses = 40;

    // The Heidler function's two time constants, in µs.
    private const double HeidlerRise = 1.8;
    private const double HeidlerDecay = 95;
    private const double TimePrecision = 1e-6;

    /// <summary>Where the Heidler function stops rising.</summary>
    public static double HeidlerFront { get; } =
        Round(
            Threshold.Find(t => Heidler(t + TimePrecision) > Heidler(t), HeidlerRise, HeidlerDecay, TimePrecision),
            2
        );

    public static double HeidlerTail { get; } =
        Round(
            Threshold.Find(t => Heidler(t) > Heidler(HeidlerFront) / 2, HeidlerFront, 2 * HeidlerDecay, TimePrecision),
            1
        );

    public static Func<double, double> Of(Waveform waveform, double front, double tail) =>
        waveform switch
        {
            Waveform.Ramp => t => Ramp(t, front, tail),
            Waveform.Cosine => t => Cosine(t, front, tail),
            Waveform.Heidler => t => Heidler(t) / Heidler(HeidlerFront),
            _ => Concave(front, tail),
        };

    private static double Heidler(double t)
    {
        var u = t * t / (HeidlerRise * HeidlerRise);
        return u / (1 + u) * Exp(-t / HeidlerDecay);
    }

    private static double Ramp(double t, double front, double tail)
    {
        if (t <= front)
            return t / front;
        return Max(0, 1 - (t - front) / (2 * (tail - front)));
    }

    private static double Cosine(double t, double front, double tail)
    {
        if (t <= front)
            return (1 - Cos(PI * t / front)) / 2;
        return Exp(-Log(2) * (t - front) / (tail - front));
    }

    // A·t + B·tⁿ up to the knee, then two exponentials with the same slope. The knee and the decay are fitted to the
    // two times.
    private static Func<double, double> Concave(double front, double tail)
    {
        var kneeTime = front;
        var crest = 1.0;

        // The two exponentials' time constants and sizes.
        var slow = (tail - front) / Log(2);
        var fast = 0.0;
        var a = 0.0;
        var b = 0.0;
        double AfterKnee(double t) => a * Exp(-t / slow) - b * Exp(-t / fast);

        for (var pass = 0; pass < FittingPasses; pass++)
        {
            var slope = SlopeAtKnee / kneeTime;
            fast = (1 - Knee) / slope;
            a = slow * fast / (slow - fast) * (slope + Knee / fast);
            b = a - Knee;
            var kneeToCrest = slow * fast / (slow - fast) * Log(b * slow / (a * fast));
            crest = AfterKnee(kneeToCrest);

            // The next pass aims at half the crest at the tail time, and at the crest at the front time.
            var leftAtTail = AfterKnee(tail - kneeTime) / crest;
            slow = slow * Log(leftAtTail) / Log(0.5);
            kneeTime = front - kneeToCrest;
        }

        var powerPart = (SlopeAtKnee - Knee) / (Exponent - 1);
        var linearPart = Knee - powerPart;
        double BeforeKnee(double t) => linearPart * t / kneeTime + powerPart * Pow(t / kneeTime, Exponent);
        return t => (t <= kneeTime ? BeforeKnee(t) : AfterKnee(t - kneeTime)) / crest;
    }
}
