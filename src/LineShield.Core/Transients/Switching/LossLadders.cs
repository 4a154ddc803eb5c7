using LineShield.LineParameters;

namespace LineShield.Transients;

/// <summary>
/// The R-L ladders of half a section, at each joint of a mode, by the trapezoidal rule. In the coming step each drops
/// Resistance·i + History. Currents are given as waves, Z·i.
/// </summary>
internal sealed class LossLadders
{
    private readonly Branch[] _branches;

    // What each inductor would carry in the coming step with no voltage across it, joint after joint.
    private readonly Lanes[] _carried;

    public LossLadders(ModeConstants mode, double kilometres, int joints, double timeStep)
    {
        var surgeImpedance = Sqrt(mode.L / mode.C);
        _branches = new Branch[mode.Ladder.Count];
        for (var i = 0; i < _branches.Length; i++)
        {
            var halfStep = mode.Ladder[i].Corner * timeStep / 2000; // in time constants
            var resistance = mode.Ladder[i].Resistance * kilometres / (1 + halfStep);
            Resistance += resistance;
            _branches[i] = new(new(2 * halfStep / (1 + halfStep)), new(resistance / surgeImpedance));
        }

        _carried = new Lanes[joints * _branches.Length];
        History = new Lanes[joints];
    }

    public double Resistance { get; }

    public Lanes[] History { get; }

    public void Reset()
    {
        Array.Clear(_carried, 0, _carried.Length);
        Array.Clear(History, 0, History.Length);
    }

    [MethodImpl(Simd.Inline)]
    public void Advance(int joint, Lanes current)
    {
        var branches = _branches;
        var carried = _carried;
        var first = joint * branches.Length;
        var history = Lanes.Zero;
        for (var i = 0; i < branches.Length; i++)
        {
            ref var branch = ref branches[i];
            ref var inductor = ref carried[first + i];
            var next = inductor + (current - inductor) * branch.Uptake;
            inductor = next;
            history -= next * branch.Drop;
        }

        History[joint] = history;
    }

    private readonly record struct Branch(Lanes Uptake, Lanes Drop);
}
