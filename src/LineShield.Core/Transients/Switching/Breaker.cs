using System.Numerics;

namespace LineShield.Transients;

/// <summary>The source and its three poles, which close at other times in each lane.</summary>
internal sealed class Breaker
{
    private const double HalfRoot3 = 0.86602540378443865; // sin 120°

    private readonly SwitchingCase _case;
    private readonly LineEnd _end;
    private readonly Shot[] _shots;
    private readonly double _timeStep;

    // Each phase's phasor in per unit, and its inductor. They are read in every step, where arrays cost time.
    private readonly Complex _emfA,
        _emfB,
        _emfC;
    private readonly Inductor _inductorA,
        _inductorB,
        _inductorC;

    // The steps at which a contact closes in any lane, in order, and last one that never comes.
    private readonly int[] _operations;
    private int _next;

    // The source's phasor in kV, and the turn that it makes in a step.
    private readonly double _turnCos;
    private readonly double _turnSin;
    private double _cos;
    private double _sin;

    public Breaker(SwitchingCase closing, LineEnd end, Shot[] shots, Complex[] emfs, double timeStep)
    {
        _case = closing;
        _end = end;
        _shots = shots;
        (_emfA, _emfB, _emfC) = (emfs[0], emfs[1], emfs[2]);
        _timeStep = timeStep;

        var inductance = 1000 * closing.Line.Source.L; // Ω·ms
        var loopResistance = end.LineImpedance + closing.Resistor + closing.Line.Source.R;
        Inductor OfSource() => new(inductance, timeStep, loopResistance);
        (_inductorA, _inductorB, _inductorC) = (OfSource(), OfSource(), OfSource());

        var turn = 2 * PI * timeStep / closing.Cycle;
        _turnCos = Cos(turn);
        _turnSin = Sin(turn);

        SortedSet<int> operations = [int.MaxValue];
        foreach (var time in shots.SelectMany(shot => shot.Closing))
        {
            operations.Add(StepAt(time));
            operations.Add(StepAt(time + closing.Insertion));
        }

        _operations = [.. operations];
    }

    /// <summary>A source's phasors in per unit. Phase A is cos ωt, and B lags it.</summary>
    public static Complex[] Balanced { get; } = [Complex.One, new(-0.5, -HalfRoot3), new(-0.5, HalfRoot3)];

    /// <summary>The last step before any pole closes.</summary>
    public int LastOpenStep => _operations[0] - 1;

    public void StartAt(int step)
    {
        var crest = SystemVoltage.PeakToEarth(_case.Line.Voltage);
        var angle = 2 * PI * step * _timeStep / _case.Cycle;
        _cos = crest * Cos(angle);
        _sin = crest * Sin(angle);
    }

    /// <summary>Puts the source as it is in this step behind the line's end.</summary>
    [MethodImpl(Simd.Inline)]
    public void Begin(int step)
    {
        if (step == _operations[_next])
            Operate(step);
        _end.Emf = new(Behind(_inductorA, _emfA), Behind(_inductorB, _emfB), Behind(_inductorC, _emfC));
    }

    [MethodImpl(Simd.Inline)]
    public void Finish()
    {
        _inductorA.Advance(_end.SourceCurrent.A);
        _inductorB.Advance(_end.SourceCurrent.B);
        _inductorC.Advance(_end.SourceCurrent.C);
        (_cos, _sin) = (_cos * _turnCos - _sin * _turnSin, _sin * _turnCos + _cos * _turnSin);
    }

    [MethodImpl(Simd.Inline)]
    private Lanes Behind(Inductor inductor, in Complex emf) =>
        new Lanes(emf.Real * _cos - emf.Imaginary * _sin) - inductor.History;

    // The trapezoidal rule spreads a change over the step before, so a pole closes half a step ahead of its first step.
    private int StepAt(double time) => (int)Max(0, Min(int.MaxValue, Floor(Round(time / _timeStep, 6)) + 1));

    private void Operate(int step)
    {
        _next++;
        for (var phase = 0; phase < 3; phase++)
        {
            var source = _case.Line.Source.R + _inductorA.Resistance;
            double Resistance(double closing)
            {
                if (step < StepAt(closing))
                    return double.PositiveInfinity;
                var isInserted = step < StepAt(closing + _case.Insertion);
                return isInserted ? source + _case.Resistor : source;
            }

            _end.Connect(phase, Simd.Across(_shots, shot => Resistance(shot.Closing[phase])));
        }
    }
}
