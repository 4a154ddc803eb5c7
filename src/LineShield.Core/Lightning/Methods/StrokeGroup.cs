using LineShield.Insulation;
using LineShield.Storms;
using LineShield.Transients;

namespace LineShield.Lightning;

/// <summary>
/// Drawn strokes that share their place in the span, so that they can share a circuit, one in each lane.
/// Its estimates are widths in metres, and its lists follow the phases.
/// </summary>
internal sealed class StrokeGroup
{
    public const int Size = 16;

    private const double CrestToHalfValue = 50; // µs

    private readonly double _position;
    private DrawnStroke[] _strokes;

    public StrokeGroup(Exposure exposure, CurrentDistribution currents, PhaseShielding[] shielding, Random random)
    {
        _position = random.NextDouble() / 2;
        _strokes = new DrawnStroke[Size];
        for (var i = 0; i < Size; i++)
            _strokes[i] = DrawnStroke.Draw(exposure, currents, _position, random);

        Flashes = Mean(stroke => stroke.OnLine);
        LargestStroke = _strokes.Max(stroke => stroke.OnLine) / Size;
        Failures = new double[shielding.Length];
        Flashovers = new double[shielding.Length];
        Backflashes = new double[shielding.Length];
        for (var i = 0; i < shielding.Length; i++)
        {
            Failures[i] = Mean(stroke => stroke.OnPhases[i]);
            Flashovers[i] = Mean(stroke => stroke.Current > shielding[i].MinimumCurrent ? stroke.OnPhases[i] : 0);
        }
    }

    public double Flashes { get; }

    public double LargestStroke { get; }

    public double[] Failures { get; }

    public double[] Flashovers { get; }

    public double[] Backflashes { get; }

    /// <summary>Finds the backflashes and the flashovers of phases with arresters, and lets go of the strokes.</summary>
    public void Simulate(SurgeCase surge, CancellationToken cancellation)
    {
        var strokes = _strokes;
        _strokes = [];

        // Within a step's travel of the tower is the tower.
        var isInSpan = _position * surge.SpanTime > surge.TimeStep;
        var placed = surge with { Position = _position };
        if (surge.Structure.ShieldWires.Length > 0)
        {
            Strike(
                placed with
                {
                    Target = isInSpan ? StrokeTarget.MidSpan : StrokeTarget.Tower,
                },
                strokes,
                CountFirstFlashover,
                cancellation
            );
        }

        foreach (var phase in Enumerable.Range(0, Failures.Length).Where(i => Failures[i] > 0 && surge.IsProtected(i)))
        {
            void Count(DrawnStroke stroke, StringWaves[] strings, double[] times) =>
                Flashovers[phase] += double.IsInfinity(times.Min()) ? 0 : stroke.OnPhases[phase] / Size;

            Flashovers[phase] = 0;
            var onThePhase = placed with { Target = StrokeTarget.Phase, StruckPhase = phase, PhaseInSpan = isInSpan };
            Strike(onThePhase, Array.FindAll(strokes, stroke => stroke.OnPhases[phase] > 0), Count, cancellation);
        }
    }

    // Tells, for each stroke, when each string flashes over.
    private static void Strike(
        SurgeCase surge,
        DrawnStroke[] strokes,
        Action<DrawnStroke, StringWaves[], double[]> count,
        CancellationToken cancellation
    )
    {
        var layout = new SurgeLayout(surge);
        var circuit = new SurgeCircuit(layout);
        foreach (var batch in Simd.InBatches(strokes))
        {
            var crest = Simd.Across(batch, stroke => stroke.Current);
            var front = Simd.Across(batch, stroke => Min(VoltTimeCurve.Latest, stroke.FrontTime));
            Lanes PowerVoltage(Conductor phase) =>
                Simd.Across(batch, stroke => surge.PowerVoltage(phase, stroke.PowerAngle));
            var power = Array.ConvertAll(layout.Phases, PowerVoltage);
            circuit.Run(step => crest * Ramp(new(step * layout.TimeStep), front), power, cancellation);

            Lanes FlashoverTime(StringWaves waves) =>
                waves.Criterion.FlashoverTime(waves, Lanes.One, power[waves.Phase]);
            var times = Array.ConvertAll(circuit.Strings, FlashoverTime);
            for (var lane = 0; lane < batch.Length; lane++)
                count(batch[lane], circuit.Strings, Array.ConvertAll(times, time => time[lane]));
        }
    }

    [MethodImpl(Simd.Inline)]
    private static Lanes Ramp(Lanes time, Lanes front)
    {
        var rising = time / front;
        var falling = Lanes.One - (time - front) * (0.5 / CrestToHalfValue);
        return Simd.Smaller(rising, falling);
    }

    // Strings that flash over at the same instant share the stroke.
    private void CountFirstFlashover(DrawnStroke stroke, StringWaves[] strings, double[] times)
    {
        var earliest = times.Min();
        if (double.IsInfinity(earliest))
            return;

        var first = strings.Where((_, i) => times[i] == earliest).ToList();
        foreach (var waves in first)
            Backflashes[waves.Phase] += stroke.OnWires / Size / first.Count;
    }

    private double Mean(Func<DrawnStroke, double> width) => _strokes.Sum(width) / Size;
}
