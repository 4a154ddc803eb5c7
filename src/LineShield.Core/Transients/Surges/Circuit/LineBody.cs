using LineShield.LineModel;

namespace LineShield.Transients;

/// <summary>
/// A tower as a line at the speed of light. A crossarm that takes no current reflects nothing, so it only reads the
/// passing waves. See docs/waves.md.
/// </summary>
internal sealed class LineBody : TowerBody
{
    private readonly double _impedance;

    // The waves in the section under each level.
    private readonly DelayLine[] _down;
    private readonly DelayLine[] _up;
    private readonly Lanes[] _fromBelow;

    // The section that each phase's crossarm is on, and how long its two waves take to get there.
    private readonly (int Level, Delay Down, Delay Up)[] _crossarms;
    private Lanes _top;

    public LineBody(Structure structure, TowerLevels levels, double timeStep)
        : base(structure, levels)
    {
        Delay Over(double metres) => new(metres / SurgeCase.LightSpeed, timeStep);

        _impedance = structure.SurgeImpedance;
        _down = new DelayLine[levels.Count];
        _up = new DelayLine[levels.Count];
        _fromBelow = new Lanes[levels.Count];
        for (var level = 0; level < levels.Count; level++)
        {
            var section = Over(levels.LengthUnder(level));
            _down[level] = new DelayLine(section);
            _up[level] = new DelayLine(section);
        }

        _crossarms = Array.ConvertAll(levels.Strings, arm =>
        {
            var aboveNextLevel = levels.LengthUnder(arm.Level) - arm.Below;
            return (arm.Level, Down: Over(arm.Below), Up: Over(aboveNextLevel));
        });
    }

    public override Lanes TopVoltage => _top;

    public override double Resistance(int level, int other)
    {
        if (level != other)
            return 0;

        // The top sees one section, and a lower level two in parallel.
        return level == 0 ? _impedance : _impedance / 2;
    }

    public override void Reset()
    {
        base.Reset();
        foreach (var line in _down.Concat(_up))
            line.Fill(Lanes.Zero);
    }

    [MethodImpl(Simd.Kernel)]
    public override void Begin(int step)
    {
        for (var level = 0; level < _up.Length; level++)
        {
            // The top is an open end, which reflects the wave whole.
            var fromBelow = _up[level].Arriving(step);
            var fromAbove = level == 0 ? fromBelow : _down[level - 1].Arriving(step);
            _fromBelow[level] = fromBelow;
            OpenVoltage[level] = fromBelow + fromAbove;
        }
    }

    [MethodImpl(Simd.Kernel)]
    public override void Finish(int step, Lanes[] entering)
    {
        _top = OpenVoltage[0] + entering[0] * _impedance;
        _down[0].Send(step, _top - _fromBelow[0]);
        for (var level = 1; level < _up.Length; level++)
        {
            var launched = entering[level] * (_impedance / 2);
            _down[level].Send(step, OpenVoltage[level] - _fromBelow[level] + launched);
            _up[level - 1].Send(step, _fromBelow[level] + launched);
        }

        // The footing sees twice the arriving wave behind the tower's impedance.
        var lowest = _down.Length - 1;
        var arriving = _down[lowest].Arriving(step);
        var current = (arriving + arriving) / (Footing + new Lanes(_impedance));
        _up[lowest].Send(step, Footing * current - arriving);
        Ionise(current);
    }

    [MethodImpl(Simd.Kernel)]
    public override Lanes CrossarmVoltage(int step, int phase)
    {
        var (level, down, up) = _crossarms[phase];
        return _down[level].Passing(step, down) + _up[level].Passing(step, up);
    }
}
