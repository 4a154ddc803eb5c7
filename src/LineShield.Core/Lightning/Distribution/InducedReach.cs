using LineShield.LineModel;
using LineShield.Transients;
using MathNet.Numerics.Interpolation;

namespace LineShield.Lightning;

/// <summary>How far out on one side of a structure a stroke to the ground still flashes a string over.</summary>
internal sealed class InducedReach
{
    public const double HighestCurrent = 200; // kA

    // The critical current is simulated from the nearest distance on, in metres, at each double of it.
    private const double Nearest = 12.5;
    private const double Furthest = 3200;

    // The crest comes within so many front times of the field, or later where the stroke is far.
    private const double FrontsToTheCrest = 1.6;

    // In µs. Between arresters a near stroke's voltage has a sharp peak, and a far one's allows a longer step.
    private const double Step = 0.02;
    private const double MetresPerLongerStep = 50;
    private const double Settled = 1e-3; // kA
    private const double FirstGuess = 10; // kA
    private const double FanSpacing = 0.1; // in ln current
    private const double FirstFanSpacing = 0.7;

    private static readonly Memo<(CircuitKey, double Resistivity, double? Step), InducedReach[]> Known = new(
        most: 2000
    );

    // ln distance against ln current.
    private readonly CubicSpline? _curve;
    private readonly (double X, double Y)[] _points;

    private InducedReach(List<Stroke> strokes)
    {
        Strokes = strokes;

        // A stroke that flashes the line over is taken to do so from any nearer place too.
        var rising = strokes.Where((each, i) => strokes.Skip(i + 1).All(further => further.Current > each.Current));
        _points = [.. rising.Select(each => (Log(each.Current), Log(each.Distance)))];
        if (_points.Length > 2)
            _curve = CubicSpline.InterpolatePchipSorted([.. _points.Select(p => p.X)], [.. _points.Select(p => p.Y)]);
    }

    /// <summary>From the nearest out.</summary>
    public IReadOnlyList<Stroke> Strokes { get; }

    /// <summary>To the left, and to the right. A step that the case has is that for the nearest strokes.</summary>
    public static InducedReach[] Of(SurgeCase line, CancellationToken cancellation)
    {
        var key = (
            CircuitKey.Of(line with { Reach = Reach.Induced }),
            line.Structure.Site.SurfaceResistivity,
            line.TimeStep
        );
        if (Known.Knows(key, out var known))
            return known;

        var left = Outwards(line, side: -1, other: [], cancellation);
        var right = Outwards(line, side: 1, other: left, cancellation);
        return Known.Keep(key, [new(left), new(right)]);
    }

    /// <summary>In metres, for a current in kA.</summary>
    public double At(double current)
    {
        if (_points.Length < 2)
            return 0;

        var x = Log(current);
        if (_curve is not null && x >= _points[0].X && x <= _points[^1].X)
            return Exp(_curve.Interpolate(x));

        var (a, b) = x < _points[0].X ? (_points[0], _points[1]) : (_points[^2], _points[^1]);
        return Exp(a.Y + (b.Y - a.Y) * (x - a.X) / (b.X - a.X));
    }

    private static List<Stroke> Outwards(SurgeCase line, int side, List<Stroke> other, CancellationToken cancellation)
    {
        var strokes = new List<Stroke>();
        var clear = 2 * line.Tower.Conductors.Max(c => Abs(c.X));
        for (var distance = Nearest; distance <= Furthest; distance *= 2)
        {
            if (distance < clear)
                continue;

            var opposite = other.Find(each => each.Distance == distance);
            var isSame = opposite is not null && OpenLineVoltages.IsFar(line.Tower, distance);
            var guess = opposite?.Current ?? Foreseen(strokes);
            strokes.Add(isSame ? opposite! : Strike(line, side * distance, guess, cancellation));
            if (strokes[^1].Phases.Length == 0 || (strokes.Count > 1 && strokes[^1].Current >= HighestCurrent))
                break;
        }

        return strokes;
    }

    private static double? Foreseen(List<Stroke> nearer) =>
        nearer switch
        {
            [.., var before, var last] => last.Current * last.Current / before.Current,
            [var only] => Sqrt(2) * only.Current,
            _ => null,
        };

    private static Stroke Strike(SurgeCase line, double distance, double? guess, CancellationToken cancellation)
    {
        var beside = line.Beside(distance) with { Reach = Reach.Induced, Settled = Settled };
        var longestStep = Min(
            (line.TimeStep ?? Step) * Max(1, Abs(distance) / MetresPerLongerStep),
            beside.TimeOver(beside.ShortestSpan)
        );
        var surge = beside with
        {
            TimeStep = beside.FrontTime / Ceiling(beside.FrontTime / longestStep),
            EndTime = Abs(distance) / SurgeCase.LightSpeed + FrontsToTheCrest * beside.FrontTime + beside.Lateness,
        };
        using var store = new WaveStore();
        var search = new CriticalCurrentSearch(new(surge), cancellation, store);
        var answer = surge.IsLinear
            ? search.Find([new()])[0]
            : search.Find(
                powerAngle: null,
                new CurrentFan(guess ?? FirstGuess, guess is null ? FirstFanSpacing : FanSpacing, FanSpacing)
            );
        return new(Abs(distance), answer.Current ?? CriticalCurrentSearch.Largest, answer.Phases);
    }

    /// <summary>The critical current at a distance, and the phases that go first; none where no stroke is enough.</summary>
    internal sealed record Stroke(double Distance, double Current, int[] Phases);
}
