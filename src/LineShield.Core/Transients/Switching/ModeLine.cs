using LineShield.LineParameters;

namespace LineShield.Transients;

/// <summary>
/// One mode along some quarters of a line: lossless sections, each with half of its losses at either end. See
/// docs/waves.md.
/// </summary>
internal sealed class ModeLine
{
    // A ring with a row for each past step, which holds the waves that were sent into each section.
    private readonly Waves[][] _sent;
    private readonly Lanes _fraction;
    private readonly LossLadders? _ladders;

    // The part of a wave that passes a joint: Z/(Z + R/2), with R that of a section.
    private readonly Lanes _passed;

    // The voltage in the middle of each joint. The first and last are the ends, and are not kept.
    private readonly Lanes[] _joints;
    private readonly int _perQuarter;

    // This step's row.
    private int _row;

    // The waves that reach the ends in this step.
    private Lanes _atNear;
    private Lanes _atFar;

    /// <param name="mode">Its constants.</param>
    /// <param name="quarter">The length of a quarter, in km.</param>
    /// <param name="quarters">How many of them.</param>
    /// <param name="ladderSections">In a quarter, where the mode has a ladder and the step allows so many.</param>
    /// <param name="timeStep">The step.</param>
    public ModeLine(ModeConstants mode, double quarter, int quarters, int ladderSections, double timeStep)
    {
        var hasLadder = mode.Ladder.Count > 0;
        _perQuarter = hasLadder ? Min(ladderSections, new Delay(mode.TravelTime(quarter), timeStep).Whole) : 1;
        var sections = quarters * _perQuarter;
        var kilometres = quarter / _perQuarter;

        var delay = new Delay(mode.TravelTime(kilometres), timeStep);
        _fraction = new(delay.Fraction);
        _sent = [.. Enumerable.Range(0, delay.Whole + 2).Select(_ => new Waves[sections])];
        _joints = new Lanes[sections + 1];
        _ladders = hasLadder ? new LossLadders(mode, kilometres / 2, _joints.Length, timeStep) : null;

        var surgeImpedance = Sqrt(mode.L / mode.C);
        Impedance = surgeImpedance + mode.R * kilometres / 2 + (_ladders?.Resistance ?? 0);
        _passed = new(surgeImpedance / Impedance);
    }

    /// <summary>As an end sees it.</summary>
    public double Impedance { get; }

    /// <summary>The voltage that the near end would have in this step with nothing on it.</summary>
    public Lanes OpenAtNear { get; private set; }

    public Lanes OpenAtFar { get; private set; }

    [MethodImpl(Simd.Inline)]
    public Lanes After(int quarters) => _joints[quarters * _perQuarter];

    public void Charge(Lanes voltage)
    {
        foreach (var row in _sent)
        {
            for (var section = 0; section < row.Length; section++)
                row[section].Forward = row[section].Backward = voltage * 0.5;
        }

        _ladders?.Reset();
    }

    /// <summary>Starts a step: brings the waves to the ends, and passes the others through the joints.</summary>
    [MethodImpl(Simd.Kernel)]
    public void Travel()
    {
        // The ring is two rows longer than the delay, so the waves that arrive lie between the next two rows.
        _row = Next(_row);
        var olderRow = Next(_row);
        var sent = _sent[_row];
        var older = _sent[olderRow];
        var newer = _sent[Next(olderRow)];
        var (joints, ladders) = (_joints, _ladders);
        var fraction = _fraction;
        var passed = _passed;

        var atNear = Arriving(newer[0].Backward, older[0].Backward, fraction);
        var ahead = Arriving(newer[0].Forward, older[0].Forward, fraction);
        ref var before = ref sent[0];
        for (var joint = 1; joint < sent.Length; joint++)
        {
            ref var newerWaves = ref newer[joint];
            ref var olderWaves = ref older[joint];
            var back = Arriving(newerWaves.Backward, olderWaves.Backward, fraction);
            var drive = ahead - back;
            if (ladders is not null)
                drive -= ladders.History[joint];
            var through = drive * passed;
            before.Backward = ahead - through;
            before = ref sent[joint];
            before.Forward = back + through;
            joints[joint] = ahead + back;
            ladders?.Advance(joint, through);
            ahead = Arriving(newerWaves.Forward, olderWaves.Forward, fraction);
        }

        _atNear = atNear;
        _atFar = ahead;
        OpenAtNear = atNear + atNear;
        OpenAtFar = ahead + ahead;
        if (ladders is not null)
        {
            OpenAtNear += ladders.History[0];
            OpenAtFar += ladders.History[sent.Length];
        }
    }

    /// <summary>Ends the step: sends the waves that leave the two ends, given their voltages.</summary>
    [MethodImpl(Simd.Inline)]
    public void Launch(Lanes near, Lanes far)
    {
        var fromNear = (near - OpenAtNear) * _passed;
        var fromFar = (far - OpenAtFar) * _passed;
        var sent = _sent[_row];
        sent[0].Forward = _atNear + fromNear;
        sent[sent.Length - 1].Backward = _atFar + fromFar;
        if (_ladders is not null)
            AdvanceEnds(_ladders, fromNear, fromFar);
    }

    [MethodImpl(Simd.Inline)]
    private static Lanes Arriving(Lanes newer, Lanes older, Lanes fraction) => newer + (older - newer) * fraction;

    [MethodImpl(Simd.Kernel)]
    private void AdvanceEnds(LossLadders ladders, Lanes fromNear, Lanes fromFar)
    {
        ladders.Advance(0, fromNear);
        ladders.Advance(_joints.Length - 1, fromFar);
    }

    [MethodImpl(Simd.Inline)]
    private int Next(int row) => row + 1 == _sent.Length ? 0 : row + 1;

    // Forward is away from the breaker.
    private struct Waves
    {
        public Lanes Forward;
        public Lanes Backward;
    }
}
