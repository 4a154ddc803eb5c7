using LineShield.Insulation;

namespace LineShield.Transients;

/// <summary>
/// Spans and towers under a stroke, a different one in each lane. The stroke counts as positive. One thread uses one
/// circuit. docs/waves.md has the layout and the order of a step.
/// </summary>
internal sealed class SurgeCircuit
{
    private readonly SurgeLayout _layout;
    private readonly SurgePlace[] _places;
    private readonly bool[] _isRecorded;

    // Which of the span's conductors each phase is; 0 for one that carries no current.
    private readonly int[] _conductorOf;

    // For each conductor: its voltage per kA of the stroke, and its power-frequency voltage.
    private readonly double[] _strokeImpedance;
    private readonly Lanes[] _power;

    // For each conductor, at the place that is being solved.
    private readonly Lanes[] _voltages;
    private readonly Lanes[] _fromLeft;
    private readonly Lanes[] _fromRight;

    // For a stroke to the ground: its crest, and what stands in series with each conductor at that place.
    private readonly Lanes[] _series;
    private Lanes _crest;

    // Slowed spans end in the line's true impedance, which sends a part of each wave back in the next step.
    private readonly double _endReflection;
    private readonly Lanes[] _fromLeftEnd;
    private readonly Lanes[] _fromRightEnd;

    /// <summary>Without a store, its waves are its own to keep.</summary>
    public SurgeCircuit(SurgeLayout layout, WaveStore? store = null)
    {
        Lanes[] Wave() => store?.Wave(layout.Steps) ?? new Lanes[layout.Steps];

        var surge = layout.Case;
        var span = layout.Span;
        _layout = layout;
        _places = [.. layout.Places.Select((_, index) => new SurgePlace(layout, index, Wave))];
        _conductorOf = [.. layout.Phases.Select((_, phase) => 1 + Array.IndexOf(span.Phases, phase))];

        // The stroke sees the spans on its two sides in parallel.
        var struckConductor = surge.Target == StrokeTarget.Phase ? _conductorOf[surge.StruckPhase] : 0;
        _strokeImpedance = Array.ConvertAll(span.Impedance[struckConductor], z =>
            surge.Target == StrokeTarget.Ground ? 0 : z / 2
        );
        _endReflection = (surge.Slowing - 1) / (surge.Slowing + 1);
        _fromLeftEnd = new Lanes[span.Count];
        _fromRightEnd = new Lanes[span.Count];
        _series = new Lanes[span.Count];

        _power = new Lanes[span.Count];
        _voltages = new Lanes[span.Count];
        _fromLeft = new Lanes[span.Count];
        _fromRight = new Lanes[span.Count];
        _isRecorded = Array.ConvertAll(_places, place => place.Strings is not null);
        TowerVoltage = Wave();
        Charges = surge.CountsCharge ? Array.ConvertAll(_places, _ => new Lanes[span.Count]) : null;
        Strings =
        [
            .. _places
                .SelectMany(place => place.Strings ?? [])
                .Where(waves => surge.IsAsked(layout.Phases[waves.Phase])),
        ];
    }

    /// <summary>At the top of the case's own tower.</summary>
    public Lanes[] TowerVoltage { get; }

    public StringWaves[] Strings { get; }

    /// <summary>The sum of |i| over the steps, for each place and conductor; null unless the case counts it.</summary>
    public Lanes[][]? Charges { get; }

    /// <summary>Gives every lane of the recorded waves this mix of all lanes.</summary>
    [MethodImpl(Simd.Kernel)]
    public void Mix(Lanes weights)
    {
        var waves = Strings.SelectMany(each => new[] { each.Voltage, each.ArresterCurrent }).Append(TowerVoltage);
        foreach (var wave in waves.OfType<Lanes[]>())
        {
            for (var step = 0; step < _layout.Steps; step++)
                wave[step] = new(Vector.Dot(wave[step], weights));
        }
    }

    /// <summary>Spares the runs that follow the strings of every other tower. No string may short.</summary>
    public void RecordOnly(IEnumerable<StringWaves> strings)
    {
        Array.Clear(_isRecorded, 0, _isRecorded.Length);
        foreach (var waves in strings)
            _isRecorded[waves.Place] = true;
    }

    /// <summary>Runs the case's waveform with these crests, and each phase's power-frequency voltage.</summary>
    public void Run(Lanes crest, Lanes[] power, CancellationToken cancellation)
    {
        _crest = crest;
        Run(step => crest * _layout.Shape[step], power, cancellation);
    }

    [MethodImpl(Simd.Kernel)]
    public void Run(Func<int, Lanes> stroke, Lanes[] power, CancellationToken cancellation)
    {
        Reset(power);
        for (var step = 0; step < _layout.Steps; step++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (var i = 0; i < _places.Length; i++)
            {
                if (step >= _places[i].FirstStep && step <= _places[i].LastStep)
                    Solve(i, step, i == _layout.Struck ? stroke(step) : Lanes.Zero);
            }
        }
    }

    private void Reset(Lanes[] power)
    {
        for (var k = 1; k < _power.Length; k++)
            _power[k] = power[_layout.Span.Phases[k - 1]];
        foreach (var place in _places)
            place.Reset();
        foreach (var sums in (Charges ?? []).Append(_fromLeftEnd).Append(_fromRightEnd))
            Array.Clear(sums, 0, sums.Length);
    }

    [MethodImpl(Simd.Kernel)]
    private void Solve(int index, int step, Lanes stroke)
    {
        var place = _places[index];
        var voltages = _voltages;
        var left = index > 0 ? _places[index - 1].ToRight : null;
        var right = index + 1 < _places.Length ? _places[index + 1].ToLeft : null;
        for (var k = 0; k < voltages.Length; k++)
        {
            // Nothing comes back from a matched end, and a mirrored line's left side repeats its right.
            var fromRight = right is null ? _fromRightEnd[k] : right[k].Arriving(step);
            var fromLeft = _fromLeftEnd[k];
            if (left is not null)
                fromLeft = left[k].Arriving(step);
            else if (_layout.IsMirrored)
                fromLeft = fromRight;

            _fromLeft[k] = fromLeft;
            _fromRight[k] = fromRight;
            voltages[k] = fromLeft + fromRight + stroke * _strokeImpedance[k];
        }

        var induced = _layout.Induced?[index];
        place.Tower?.Solve(step, voltages, induced is null ? _power : InSeries(induced, step));
        for (var k = 0; k < voltages.Length; k++)
        {
            place.ToLeft?[k].Send(step, voltages[k] - _fromLeft[k]);
            place.ToRight?[k].Send(step, voltages[k] - _fromRight[k]);
        }

        if (index == _layout.Home)
            TowerVoltage[step] = place.Tower!.Body.TopVoltage;
        if (_isRecorded[index])
            Record(place, step, induced);
        if (Charges is not null)
            FollowTheTail(index);
    }

    [MethodImpl(Simd.Inline)]
    private Lanes[] InSeries(double[][] induced, int step)
    {
        _series[0] = _crest * -induced[0][step];
        for (var k = 1; k < _series.Length; k++)
            _series[k] = _power[k] - _crest * induced[1 + _layout.Span.Phases[k - 1]][step];
        return _series;
    }

    [MethodImpl(Simd.Kernel)]
    private void FollowTheTail(int index)
    {
        var (currents, charges) = (_places[index].Tower?.Currents, Charges![index]);
        for (var k = 0; k < charges.Length; k++)
        {
            if (currents is not null)
                charges[k] += Vector.Abs(currents[k]);
            if (index == 0)
                _fromLeftEnd[k] = (_voltages[k] - _fromLeft[k]) * _endReflection;
            if (index == _places.Length - 1)
                _fromRightEnd[k] = (_voltages[k] - _fromRight[k]) * _endReflection;
        }
    }

    [MethodImpl(Simd.Kernel)]
    private void Record(SurgePlace place, int step, double[][]? induced)
    {
        var tower = place.Tower!;
        var strings = place.Strings!;
        for (var phase = 0; phase < strings.Length; phase++)
        {
            var coupling = _layout.Span.Coupling[phase];
            var voltage = tower.Body.CrossarmVoltage(step, phase);
            for (var k = 0; k < coupling.Length; k++)
                voltage -= _voltages[k] * coupling[k];
            if (induced is not null)
                voltage -= _crest * induced[1 + phase][step];
            if (_layout.Case.SmoothsGaps)
                voltage = tower.AsIfGapless(_conductorOf[phase], voltage);
            strings[phase].Voltage[step] = voltage;
            if (strings[phase].ArresterCurrent is { } current)
                current[step] = -tower.Currents[_conductorOf[phase]];
            if (place.Watches[phase] is { } watch)
                tower.Short(_conductorOf[phase], watch.Bridges(step, voltage + _power[_conductorOf[phase]]));
        }
    }
}
