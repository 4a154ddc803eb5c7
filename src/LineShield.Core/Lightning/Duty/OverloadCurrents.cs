using LineShield.Arresters;
using LineShield.LineModel;
using LineShield.Transients;
using MathNet.Numerics.Interpolation;

namespace LineShield.Lightning;

/// <summary>For strokes to one place: the least crest that overloads some arrester, against the stroke's tail.</summary>
internal static class OverloadCurrents
{
    /// <summary>The time to half value is lognormal, in µs. Both figures are recalled.</summary>
    public const double MedianTail = 77.5;

    public const double TailLogDeviation = 0.58;

    // The tails are simulated at the median and so many deviations either side.
    private const double Apart = 1.5;
    private const double Front = 5; // µs
    private const double OutOfReach = 1e4; // kA
    private const double Precision = 1e-4; // in ln current

    private static readonly double[] Crests = [3, 8, 17, 32, 56, 100, 190, 400]; // kA

    private static readonly Memo<(CircuitKey, StrokeTarget, int, bool), Func<double, double>[]> Known = new(most: 5000);

    /// <summary>
    /// In kA against the tail's standard normal deviate: first for the arresters as they are, and then for each class.
    /// </summary>
    public static Func<double, double>[] Of(SurgeCase stroke, CancellationToken cancellation)
    {
        var key = (CircuitKey.Of(stroke), stroke.Target, stroke.StruckPhase, stroke.PhaseInSpan);
        if (Known.Knows(key, out var known))
            return known;

        double[] deviates = [-Apart, 0, Apart];
        var byTail = Array.ConvertAll(deviates, z =>
            LogCrests(stroke, MedianTail * Exp(TailLogDeviation * z), cancellation)
        );
        return Known.Keep(key, [.. byTail[0].Select((_, i) => Through(byTail[0][i], byTail[1][i], byTail[2][i]))]);
    }

    /// <summary>Its own, or that of the usual class.</summary>
    public static double ChargeRatingOf(LineArrester arrester, Structure at) =>
        arrester.ChargeRating
        ?? ArresterClasses.UsualFor(new TowerCircuit(at.Tower, arrester.Phase.Circuit).HighestVoltage).ChargeRating();

    // A parabola between the simulated tails, and straight beyond them.
    private static Func<double, double> Through(double shorter, double median, double longer)
    {
        var slope = (longer - shorter) / (2 * Apart);
        var bend = (longer + shorter - 2 * median) / (2 * Apart * Apart);
        return z => Exp(median + slope * z + bend * Abs(z) * Min(Abs(z), Apart));
    }

    private static double[] LogCrests(SurgeCase stroke, double tail, CancellationToken cancellation)
    {
        var circuit = new StrokeCharge(stroke with { Waveform = Waveform.Cosine, FrontTime = Front, TailTime = tail });
        var noPower = new Lanes[stroke.Structure.Phases.Length];
        List<double> most = [0];
        List<double> mostOverRating = [0];
        foreach (var batch in Simd.InBatches(Crests))
        {
            var charges = circuit.Of(Simd.Across(batch, crest => crest), noPower, cancellation);
            var overRating = charges.ConvertAll(each => each.Charge * (1 / ChargeRatingOf(each.Arrester, each.At)));
            for (var lane = 0; lane < batch.Length; lane++)
            {
                most.Add(charges.Max(each => each.Charge[lane]));
                mostOverRating.Add(overRating.Max(each => each[lane]));
            }
        }

        var charge = Against(most);
        return
        [
            Reaching(Against(mostOverRating), 1),
            .. ArresterClasses.All.Select(each => Reaching(charge, each.ChargeRating())),
        ];
    }

    private static Func<double, double> Against(List<double> values)
    {
        var curve = CubicSpline.InterpolatePchipSorted([0, .. Crests], [.. values]);
        var lastSlope = (values[^1] - values[^2]) / (Crests[^1] - Crests[^2]);
        return crest => crest <= Crests[^1] ? curve.Interpolate(crest) : values[^1] + lastSlope * (crest - Crests[^1]);
    }

    private static double Reaching(Func<double, double> charge, double limit) =>
        Threshold.Find(logCrest => charge(Exp(logCrest)) >= limit, Log(OutOfReach), -Log(OutOfReach), Precision);
}
