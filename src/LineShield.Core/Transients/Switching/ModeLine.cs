using LineShield.LineParameters;

namespace LineShield.Transients;

/// <summary>
/// One mode along some quarters of a line: lossless sections, each with half of its losses at either end. See
/// docs/waves.md.
/// </summary>
internal sealed class ModeLine
{
    // A ring with a row for each past step. In a row, each section has its forward wave and then its backward one.
    // Forward is away from the breaker.
    private readonly Lanes[] _sent;
    private readonly int _rowLength;
    private readonly Lanes _fraction;
    private readonly LossLadders? _ladders;

    // The part of a wave that passes a joint: Z/(Z + R/2), with R that of a section.
    private readonly Lanes _passed;

    // The voltage in the middle of each joint. The first and last are the ends, and are not kept.
    private readonly Lanes[] _joints;
    private readonly int _perQuarter;

    // Where this step's row starts.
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
        _rowLength = 2 * sections;
        _sent = new Lanes[(delay.Whole + 2) * _rowLength];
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
        for (var i = 0; i < _sent.Length; i++)
            _sent[i] = voltage * 0.5;
        _ladders?.Reset();
    }

    /// <summary>Starts a step: brings the waves to the ends, and passes the others through the joints.</summary>
    [MethodImpl(Simd.Kernel)]
    public void Travel()
    {
        // The ring is two rows longer than the delay, so the waves that arrive lie between the next two rows.
        var row = _row = Next(_row);
        var older = Next(row);
        var newer = Next(older);
        var (sent, joints, ladders) = (_sent, _joints, _ladders);
        var fraction = _fraction;
        var passed = _passed;

        _atNear = Arriving(sent[newer + 1], sent[older + 1], fraction);
        var ahead = Arriving(sent[newer], sent[older], fraction);
        for (var joint = 1; joint < joints.Length - 1; joint++)
        {
            var next = 2 * joint;
            var back = Arriving(sent[newer + next + 1], sent[older + next + 1], fraction);
            var drive = ahead - back;
            if (ladders is not null)
                drive -= ladders.History[joint];
            var through = drive * passed;
            sent[row + next] = back + through;
            sent[row + next - 1] = ahead - through;
            joints[joint] = ahead + back;
            ladders?.Advance(joint, through);
            ahead = Arriving(sent[newer + next], sent[older + next], fraction);
        }

        _atFar = ahead;
        OpenAtNear = _atNear + _atNear;
        OpenAtFar = ahead + ahead;
        if (ladders is not null)
        {
            OpenAtNear += ladders.History[0];
            OpenAtFar += ladders.History[joints.Length - 1];
        }
    }

    /// <summary>Ends the step: sends the waves that leave the two ends, given their voltages.</summary>
    [MethodImpl(Simd.Inline)]
    public void Launch(Lanes near, Lanes far)
    {
        var fromNear = (near - OpenAtNear) * _passed;
        var fromFar = (far - OpenAtFar) * _passed;
        _sent[_row] = _atNear + fromNear;
        _sent[_row + _rowLength - 1] = _atFar + fromFar;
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
    private int Next(int row) => row + _rowLength == _sent.Length ? 0 : row + _rowLength;
}
