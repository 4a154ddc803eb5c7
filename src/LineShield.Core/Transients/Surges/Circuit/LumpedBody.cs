using LineShield.LineModel;

namespace LineShield.Transients;

/// <summary>A tower as an inductance spread evenly over its height, which may be none.</summary>
internal sealed class LumpedBody : TowerBody
{
    private readonly Inductor[] _sections;
    private readonly Lanes[] _currents; // down each section
    private readonly Lanes[] _voltages; // at each level, and last at the footing

    // The section that each phase's crossarm is on, and what part of the way down it.
    private readonly (int Level, double Down)[] _crossarms;

    public LumpedBody(Structure structure, TowerLevels levels, double inductancePerMetre, double timeStep)
        : base(structure, levels)
    {
        _sections = new Inductor[levels.Count];
        for (var level = 0; level < levels.Count; level++)
        {
            // The stroke forces the current, which is as stiff as a loop can be.
            var inductance = inductancePerMetre * levels.LengthUnder(level);
            _sections[level] = new Inductor(inductance, timeStep, loopResistance: double.PositiveInfinity);
        }

        _currents = new Lanes[levels.Count];
        _voltages = new Lanes[levels.Count + 1];
        _crossarms = Array.ConvertAll(levels.Strings, arm => (arm.Level, arm.Below / levels.LengthUnder(arm.Level)));
    }

    public override Lanes TopVoltage => _voltages[0];

    public override double Resistance(int level, int other) =>
        _sections.Skip(Max(level, other)).Sum(section => section.Resistance);

    public override void Reset()
    {
        base.Reset();
        Array.ForEach(_sections, section => section.Reset(Lanes.Zero));
    }

    [MethodImpl(Simd.Kernel)]
    public override void Begin(int step)
    {
        var below = Lanes.Zero;
        for (var level = _sections.Length - 1; level >= 0; level--)
        {
            below += _sections[level].History;
            OpenVoltage[level] = below;
        }

        CommonResistance = Footing;
    }

    [MethodImpl(Simd.Kernel)]
    public override void Finish(int step, Lanes[] entering)
    {
        var total = Lanes.Zero;
        for (var level = 0; level < _sections.Length; level++)
        {
            total += entering[level];
            _currents[level] = total;
        }

        var voltage = Footing * total;
        _voltages[_sections.Length] = voltage;
        for (var level = _sections.Length - 1; level >= 0; level--)
        {
            var section = _sections[level];
            voltage += _currents[level] * section.Resistance + section.History;
            _voltages[level] = voltage;
            section.Advance(_currents[level]);
        }

        Ionise(total);
    }

    [MethodImpl(Simd.Kernel)]
    public override Lanes CrossarmVoltage(int step, int phase)
    {
        var (level, down) = _crossarms[phase];
        return _voltages[level] + (_voltages[level + 1] - _voltages[level]) * down;
    }
}
