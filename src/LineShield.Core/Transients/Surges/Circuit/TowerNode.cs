using LineShield.LineModel;

namespace LineShield.Transients;

/// <summary>
/// Where two spans meet a tower. Each conductor is a source behind half the span's impedance. The shield wire is bonded
/// to the tower top, and a phase reaches its crossarm through its arrester, or a string that has flashed over. See
/// docs/waves.md.
/// </summary>
internal sealed class TowerNode
{
    // Between conductors: the impedance of the two spans in parallel, and that with the tower's in series.
    private readonly double[][] _span;
    private readonly double[][] _loop;

    // For each conductor: the level at which it meets the tower, its arrester, and the open voltage between the two.
    private readonly int[] _levels;
    private readonly Arrester?[] _arresters;
    private readonly Lanes[] _drive;

    // Each arrester's leads as a resistance by backward Euler, which cannot ring against the arrester's knee.
    private readonly double[] _leads;

    // Each arrester's gap, and the lanes in which that is still open.
    private readonly double[] _gaps;
    private readonly LaneMask[] _open;
    private readonly bool _hasGaps;

    // The lanes in which each conductor's string has flashed over.
    private readonly LaneMask[] _shorted;
    private readonly Lanes _settled;

    // The currents of two steps ago. Their trend starts the solution close to its answer.
    private readonly Lanes[] _earlier;

    // The current into each level.
    private readonly Lanes[] _entering;

    public TowerNode(Structure structure, SurgeLayout layout, TowerLevels levels, TowerBody body)
    {
        var span = layout.Span;
        _settled = new(layout.Case.Settled);
        _shorted = new LaneMask[span.Count];
        Body = body;

        // Conductor 0 is the shield wire: at the top, with no arrester.
        _levels = new int[span.Count];
        _arresters = new Arrester?[span.Count];
        _leads = new double[span.Count];
        _gaps = new double[span.Count];
        _open = new LaneMask[span.Count];
        for (var k = 1; k < span.Count; k++)
        {
            var phase = span.Phases[k - 1];
            _levels[k] = levels.Strings[phase].Level;
            if (structure.Head.Arresters[phase] is not { } fitted)
                continue;

            _arresters[k] = Arrester.Of(fitted);
            _leads[k] = Arrester.LeadInductance * fitted.Lead / layout.TimeStep;
            _gaps[k] = fitted.Gap ?? 0;
            _hasGaps |= fitted.Gap is not null;
        }

        _span = Array.ConvertAll(span.Impedance, row => Array.ConvertAll(row, z => z / 2));
        _loop = new double[span.Count][];
        for (var i = 0; i < span.Count; i++)
        {
            _loop[i] = new double[span.Count];
            for (var j = 0; j < span.Count; j++)
                _loop[i][j] = _span[i][j] + body.Resistance(_levels[i], _levels[j]);
        }

        Currents = new Lanes[span.Count];
        _drive = new Lanes[span.Count];
        _earlier = new Lanes[span.Count];
        _entering = new Lanes[levels.Count];
    }

    public TowerBody Body { get; }

    /// <summary>From each conductor into the tower.</summary>
    public Lanes[] Currents { get; }

    public void Reset()
    {
        Body.Reset();
        Array.Clear(Currents, 0, Currents.Length);
        Array.Clear(_earlier, 0, _earlier.Length);
        Array.Clear(_shorted, 0, _shorted.Length);
        for (var k = 0; k < _open.Length; k++)
            _open[k] = Vector.GreaterThan(new Lanes(_gaps[k]), Lanes.Zero);
    }

    /// <summary>A string's voltage, held to its arrester's knee in the lanes where the gap is still open.</summary>
    public Lanes AsIfGapless(int conductor, Lanes voltage) =>
        _open[conductor] == LaneMask.Zero
            ? voltage
            : Vector.ConditionalSelect(_open[conductor], _arresters[conductor]!.HeldToTheKnee(voltage), voltage);

    /// <summary>From the next step on, the conductor is bonded to its crossarm in these lanes.</summary>
    public void Short(int conductor, LaneMask lanes) => _shorted[conductor] |= lanes;

    /// <summary>
    /// Turns the conductors' open voltages into their voltages. <paramref name="power"/> is what each arrester has
    /// across it before the stroke.
    /// </summary>
    [MethodImpl(Simd.Kernel)]
    public void Solve(int step, Lanes[] voltages, Lanes[] power)
    {
        Body.Begin(step);
        var currents = Currents;
        var open = Body.OpenVoltage;
        var common = Body.CommonResistance;
        for (var k = 0; k < currents.Length; k++)
            _drive[k] = voltages[k] - open[_levels[k]] - power[k];

        for (var k = 1; k < currents.Length; k++)
            (currents[k], _earlier[k]) = (currents[k] + currents[k] - _earlier[k], currents[k]);

        var wireAdmittance = Lanes.One / (common + new Lanes(_loop[0][0]));
        currents[0] += Unbalance(0, common) * wireAdmittance;
        if (currents.Length > 1)
            SolveArresters(common, wireAdmittance);
        while (_hasGaps && SparksOver(common))
            SolveArresters(common, wireAdmittance);

        for (var level = 0; level < _entering.Length; level++)
            _entering[level] = Lanes.Zero;
        for (var k = 0; k < currents.Length; k++)
        {
            _entering[_levels[k]] += currents[k];
            var row = _span[k];
            var voltage = voltages[k];
            for (var j = 0; j < row.Length; j++)
                voltage -= currents[j] * row[j];
            voltages[k] = voltage;
        }

        Body.Finish(step, _entering);
    }

    // The voltage that is left between a conductor and the tower.
    [MethodImpl(Simd.Inline)]
    private Lanes Unbalance(int conductor, Lanes common)
    {
        var row = _loop[conductor];
        var voltage = _drive[conductor];
        for (var j = 0; j < row.Length; j++)
            voltage -= Currents[j] * (common + new Lanes(row[j]));
        return voltage;
    }

    // A gap that has sparked over stays closed for the rest of the stroke.
    private bool SparksOver(Lanes common)
    {
        var sparked = LaneMask.Zero;
        for (var k = 1; k < _open.Length; k++)
        {
            var now = _open[k] & Vector.GreaterThanOrEqual(Vector.Abs(Unbalance(k, common)), new Lanes(_gaps[k]));
            _open[k] = Vector.AndNot(_open[k], now);
            sparked |= now;
        }

        return sparked != LaneMask.Zero;
    }

    // Gauss–Seidel from the trend of the currents, with the shield wire's current kept in balance.
    [MethodImpl(Simd.Kernel)]
    private void SolveArresters(Lanes common, Lanes wireAdmittance)
    {
        var currents = Currents;
        for (var sweep = 0; sweep < Arrester.MostSweeps; sweep++)
        {
            var moved = Lanes.Zero;
            for (var k = 1; k < currents.Length; k++)
            {
                var arrester = _arresters[k];
                var isShorted = _shorted[k] != LaneMask.Zero;
                if (arrester is null && !isShorted)
                    continue;
                var across = Unbalance(k, common);
                var ofTheLeads = _earlier[k] * _leads[k];
                if (!isShorted && currents[k] == Lanes.Zero && !arrester!.Conducts(across + ofTheLeads))
                    continue;

                // The Thévenin source that this arrester sees, with the shield wire in parallel.
                var shared = common + new Lanes(_loop[k][0]);
                var resistance = common + new Lanes(_loop[k][k]) - shared * shared * wireAdmittance;
                var openVoltage = across + resistance * currents[k];

                var current = arrester is null
                    ? Lanes.Zero
                    : arrester.Current(openVoltage + ofTheLeads, resistance + new Lanes(_leads[k]));
                if (_hasGaps)
                    current = Vector.ConditionalSelect(_open[k], Lanes.Zero, current);
                if (isShorted)
                    current = Vector.ConditionalSelect(_shorted[k], openVoltage / resistance, current);
                var change = current - currents[k];
                currents[k] = current;
                currents[0] -= shared * wireAdmittance * change;
                moved += Vector.Abs(change);
            }

            // One arrester alone is solved in one sweep.
            if (currents.Length == 2 || !Vector.GreaterThanAny(moved, _settled))
                return;
        }
    }
}
