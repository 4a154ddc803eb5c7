using LineShield.Insulation;
using LineShield.LineModel;
using LineShield.Transients;

namespace LineShield.Lightning;

/// <summary>
/// The voltages per kA on a struck tower, from a rough circuit: the shield wires as one line, each tower
/// as another, and a long time step. The line is the same on both sides, so one side is followed.
/// </summary>
internal sealed class CoarseSurge
{
    // The front is cut into so many steps.
    public const int FewestFrontSteps = 40;
    public const int MostFrontSteps = 60;
    public const int MostSteps = (int)(MostFrontSteps * VoltTimeCurve.Latest / FrontTime) + 1;
    public const double FrontTime = 2; // µs

    private const int Towers = 6;
    private const double SpanSpeed = 270; // m/µs

    private const double TailSlope = 0.01; // of the crest, per µs

    // A study of a long line asks once for each structure, so each thread keeps its arrays.
    private static readonly ThreadLocal<CoarseSurge> OfThisThread = new(() => new());

    // For each tower, the waves that have left its top: down the tower, away from the stroke, and back towards it.
    private readonly double[][] _down = Waves();
    private readonly double[][] _outward = Waves();
    private readonly double[][] _inward = Waves();

    private readonly double[] _top = new double[MostSteps];
    private readonly double[] _across = new double[MostSteps];
    private int _towerTrip;
    private double _atFoot;

    public int Steps { get; private set; }

    public int FrontSteps { get; private set; }

    private double TimeStep => FrontTime / FrontSteps;

    /// <summary>Valid until the thread asks again.</summary>
    public static CoarseSurge Of(Structure structure)
    {
        var surge = OfThisThread.Value;
        surge.Run(structure, structure.Head.WiresInCorona.Impedance);
        return surge;
    }

    /// <summary>
    /// The highest voltage across a string within each step. The waves have their corners where a step passes the top
    /// and where it passes the crossarm. Valid until the thread asks again.
    /// </summary>
    /// <param name="height">The crossarm's, as a part of the tower's.</param>
    /// <param name="coupling">The part of the top's voltage that the phase follows.</param>
    [MethodImpl(Simd.Kernel)]
    public double[] AcrossString(double height, double coupling)
    {
        var fromTheTop = (1 - height) * _towerTrip / 2;
        var corner = fromTheTop - (int)fromTheTop;
        var (down, up) = (new Shift(-fromTheTop), new Shift(fromTheTop - _towerTrip));
        var (cornerDown, cornerUp) = (new Shift(-(int)fromTheTop), new Shift(corner + fromTheTop - _towerTrip));
        var cornerTop = new Shift(corner);
        var wave = _down[0];
        for (var step = 1; step < Steps; step++)
        {
            var atTheStep = down.Of(wave, step) + _atFoot * up.Of(wave, step) - coupling * _top[step];
            var atTheCorner =
                step == Steps - 1
                    ? atTheStep
                    : cornerDown.Of(wave, step)
                        + _atFoot * cornerUp.Of(wave, step)
                        - coupling * cornerTop.Of(_top, step);
            _across[step] = atTheCorner > atTheStep ? atTheCorner : atTheStep;
        }

        return _across;
    }

    // The step of which both travel times come nearest to a whole number.
    private static int BestFrontSteps(double towerTrip, double spanTime)
    {
        var (best, leastError) = (FewestFrontSteps, double.PositiveInfinity);
        for (var count = FewestFrontSteps; count <= MostFrontSteps; count++)
        {
            var step = FrontTime / count;
            var error =
                Abs(towerTrip - step * Round(towerTrip / step)) + 2 * Abs(spanTime - step * Round(spanTime / step));
            if (error < leastError)
                (best, leastError) = (count, error);
        }

        return best;
    }

    private static double[][] Waves() => [.. Enumerable.Range(0, Towers).Select(_ => new double[MostSteps])];

    [MethodImpl(Simd.Inline)]
    private static double At(double[] wave, int step) => step > 0 ? wave[step] : 0;

    [MethodImpl(Simd.Kernel)]
    private void Run(Structure structure, double zs)
    {
        FrontSteps = BestFrontSteps(2 * structure.Height / SurgeCase.LightSpeed, structure.Span / SpanSpeed);

        // Travel times are whole steps, which keeps the fronts sharp. The tower keeps its inductance.
        var trueTrip = 2 * structure.Height / SurgeCase.LightSpeed / TimeStep;
        var towerTrip = (int)Max(1, Round(trueTrip));
        var zt = structure.SurgeImpedance * trueTrip / towerTrip;
        var span = (int)Max(1, Round(structure.Span / SpanSpeed / TimeStep));
        var atFoot = (structure.Footing.Impedance - zt) / (structure.Footing.Impedance + zt);
        _towerTrip = towerTrip;
        _atFoot = atFoot;
        // Once the neighbours have answered the whole front, the voltage falls faster than the strength.
        var toTheEnd = (int)(FrontSteps * VoltTimeCurve.Latest / FrontTime) + 1;
        Steps = Min(toTheEnd, FrontSteps + 2 * (span + towerTrip) + 2);
        var parallel = 1 / (2 / zs + 1 / zt);
        var timeStep = TimeStep;
        var perWireWave = 2 * parallel / zs;
        var perTowerWave = 2 * parallel / zt;

        for (var step = 1; step < Steps; step++)
        {
            var time = step * timeStep;
            var current = time < FrontTime ? time / FrontTime : 1 - TailSlope * (time - FrontTime);
            // A tower further away than this would answer too late.
            var reached = Min(Towers - 1, (Steps - step) / span);
            for (var n = 0; n <= reached; n++)
            {
                var fromOutside = n + 1 < Towers ? At(_inward[n + 1], step - span) : 0;
                var fromInside = n > 0 ? At(_outward[n - 1], step - span) : fromOutside;
                var fromBelow = atFoot * At(_down[n], step - towerTrip);
                var injected = n == 0 ? parallel * current : 0;
                var voltage = injected + perWireWave * (fromInside + fromOutside) + perTowerWave * fromBelow;
                _down[n][step] = voltage - fromBelow;
                _outward[n][step] = voltage - fromOutside;
                _inward[n][step] = voltage - fromInside;
                if (n == 0)
                    _top[step] = voltage;
            }
        }
    }

    /// <summary>Reads a wave so many steps later, between its samples.</summary>
    private readonly struct Shift(double steps)
    {
        private readonly int _whole = (int)Ceiling(steps);
        private readonly double _back = Ceiling(steps) - steps;

        [MethodImpl(Simd.Inline)]
        public double Of(double[] wave, int step)
        {
            var after = At(wave, step + _whole);
            return after + _back * (At(wave, step + _whole - 1) - after);
        }
    }
}
