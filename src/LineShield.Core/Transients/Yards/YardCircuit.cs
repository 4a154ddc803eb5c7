namespace LineShield.Transients;

/// <summary>
/// One phase of a yard under an entering surge, a different one in each lane. The waves hold the surge alone. One thread
/// uses one circuit.
/// </summary>
internal sealed class YardCircuit
{
    // In µs. A bus that is shorter than the least step, 0.6 m in air, counts as that long.
    private const double LongestStep = 0.004;
    private const double LeastStep = 0.002;

    // In µs after the crest: the ringing of the buses, and the most that a large capacitance is given to charge.
    private const double Ringing = 8;
    private const double LongestCharging = 3 * EnteringSurge.TailConstant;
    private const double MostWork = 2e8; // steps times buses

    private readonly YardNetwork _network;
    private readonly YardNode[] _nodes;
    private readonly (int From, int To, double TwiceConductance, DelayLine Forward, DelayLine Back)[] _buses;
    private readonly double _afterTheCrest;

    public YardCircuit(YardNetwork network, double refinement = 1)
    {
        static double TravelTime(Bus bus) => bus.Length!.Value / (bus.Velocity * SurgeCase.LightSpeed);

        _network = network;
        var shortest = network.Buses.Select(TravelTime).DefaultIfEmpty(LongestStep).Min();
        TimeStep = Max(LeastStep, Min(LongestStep, shortest)) / refinement;
        DelayLine WaveOn(Bus bus) => new(new(Max(TimeStep, TravelTime(bus)), TimeStep));
        _buses =
        [
            .. network.Buses.Select(
                (bus, i) => (network.Ends[i].From, network.Ends[i].To, 2 / bus.SurgeImpedance, WaveOn(bus), WaveOn(bus))
            ),
        ];

        var conductances = new double[network.Nodes.Length];
        foreach (var bus in _buses)
        {
            conductances[bus.From] += bus.TwiceConductance / 2;
            conductances[bus.To] += bus.TwiceConductance / 2;
        }

        foreach (var line in network.Lines)
            conductances[network.NodeOf(line.Node)] += 1 / line.SurgeImpedance;
        var pieces = network.Pieces.ToLookup(network.NodeOf);
        _nodes =
        [
            .. conductances.Select((conductance, node) => new YardNode([.. pieces[node]], conductance, TimeStep)),
        ];

        // In µF, so that ohms make it µs.
        var capacitance =
            network.Pieces.Sum(piece => piece.Capacitance ?? 0) / 1000
            + network.Buses.Sum(bus => TravelTime(bus) / bus.SurgeImpedance);
        var charging = 2 * capacitance * network.Lines.Max(line => line.SurgeImpedance);
        _afterTheCrest = Ringing + 4 * network.Buses.Sum(TravelTime) + Min(LongestCharging, charging);
    }

    public double TimeStep { get; }

    /// <summary>For each surge, in as few runs as the lanes allow.</summary>
    public List<Peaks> Run(IReadOnlyList<EnteringSurge> surges, CancellationToken cancellation) =>
        [.. Simd.InBatches(surges).SelectMany(batch => Run(batch, onStep: null, cancellation))];

    /// <summary>Each node's voltage to earth at each step.</summary>
    public List<double[]> Trace(EnteringSurge surge, CancellationToken cancellation)
    {
        var steps = new List<double[]>();
        Run([surge], voltages => steps.Add(Array.ConvertAll(voltages, v => v[0] - surge.PowerVoltage)), cancellation);
        return steps;
    }

    private int StepsFor(EnteringSurge[] batch)
    {
        var steps = Ceiling((batch.Max(surge => surge.Front) + _afterTheCrest) / TimeStep);
        return steps * Max(1, _buses.Length) <= MostWork
            ? (int)steps
            : throw new InputException(
                ErrorIds.TooLarge,
                nameof(EnteringSurge.Steepness),
                Invariant(
                    $"{_buses.Length} buses over {steps * TimeStep:N0} µs are too much to simulate. "
                        + $"Give a steeper surge, or leave out the far ends of long cables."
                )
            );
    }

    [MethodImpl(Simd.Kernel)]
    private Peaks[] Run(EnteringSurge[] batch, Action<Lanes[]>? onStep, CancellationToken cancellation)
    {
        var steps = StepsFor(batch);
        Reset();
        var sources = SourcesOf(batch);
        var crest = Simd.Across(batch, surge => surge.Crest);
        var rise = Simd.Across(batch, surge => surge.Steepness * TimeStep);
        var power = Simd.Across(batch, surge => surge.PowerVoltage);
        var decay = Exp(-TimeStep / EnteringSurge.TailConstant);

        // The tail, carried back to the start, lies above the front until the two meet at the crest.
        var tail = Simd.Across(batch, surge => surge.Crest * Exp(Min(surge.Front / EnteringSurge.TailConstant, 600)));
        var (nodes, buses) = (_nodes, _buses);
        var (arriving, voltages, peaks) = (new Lanes[nodes.Length], new Lanes[nodes.Length], new Lanes[nodes.Length]);
        var (atFrom, atTo) = (new Lanes[buses.Length], new Lanes[buses.Length]);
        for (var step = 0; step <= steps; step++, tail *= decay)
        {
            cancellation.ThrowIfCancellationRequested();
            var wave = Simd.Smaller(Simd.Smaller(rise * step, crest), tail);
            foreach (var (node, twiceConductance) in sources)
                arriving[node] += wave * twiceConductance;
            for (var i = 0; i < buses.Length; i++)
            {
                ref var bus = ref buses[i];
                (atFrom[i], atTo[i]) = (bus.Back.Arriving(step), bus.Forward.Arriving(step));
                arriving[bus.From] += atFrom[i] * bus.TwiceConductance;
                arriving[bus.To] += atTo[i] * bus.TwiceConductance;
            }

            for (var n = 0; n < nodes.Length; n++)
            {
                voltages[n] = nodes[n].Solve(arriving[n], power);
                peaks[n] = Simd.Larger(Vector.Abs(voltages[n] - power), peaks[n]);
                arriving[n] = Lanes.Zero;
            }

            for (var i = 0; i < buses.Length; i++)
            {
                ref var bus = ref buses[i];
                bus.Forward.Send(step, voltages[bus.From] - atFrom[i]);
                bus.Back.Send(step, voltages[bus.To] - atTo[i]);
            }

            onStep?.Invoke(voltages);
        }

        return PeaksOf(batch.Length, peaks);
    }

    private Peaks[] PeaksOf(int count, Lanes[] voltages) =>
        [
            .. Enumerable
                .Range(0, count)
                .Select(lane => new Peaks(
                    Array.ConvertAll(voltages, peak => peak[lane]),
                    Array.ConvertAll(_nodes, node => node.PeakCurrent[lane])
                )),
        ];

    private (int Node, Lanes TwiceConductance)[] SourcesOf(EnteringSurge[] batch)
    {
        (int, Lanes) Of(int index)
        {
            var line = _network.Lines[index];
            return (
                _network.NodeOf(line.Node),
                Simd.Across(batch, surge => surge.Line == index ? 2 / line.SurgeImpedance : 0)
            );
        }

        return [.. batch.Select(surge => surge.Line).Distinct().Select(Of)];
    }

    private void Reset()
    {
        Array.ForEach(_nodes, node => node.Reset());
        foreach (var bus in _buses)
        {
            bus.Forward.Fill(Lanes.Zero);
            bus.Back.Fill(Lanes.Zero);
        }
    }

    /// <summary>At each node: the largest voltage to earth in kV, and the largest current of an arrester in kA.</summary>
    internal sealed record Peaks(double[] Voltages, double[] ArresterCurrents);
}
