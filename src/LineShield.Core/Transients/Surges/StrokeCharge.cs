using LineShield.LineModel;

namespace LineShield.Transients;

/// <summary>The charge ∫|i| dt that each arrester passes over a whole stroke. The tail needs only a coarse circuit.</summary>
internal sealed class StrokeCharge
{
    /// <summary>The run lasts so many times the time to half value.</summary>
    public const double Tails = 8;

    private const double StepsPerTail = 100;

    // Slowing by k raises the spans' capacitance k² times, which changes a charge by about k²·τ/T for spans of the
    // travel time τ and a tail T. This is the most that is allowed.
    private const double SlowedPart = 0.004;
    private const double CoulombsPerUnit = 1e-3; // of kA × µs
    private const double Settled = 1e-3; // kA

    private readonly SurgeLayout _layout;
    private readonly SurgeCircuit _circuit;

    /// <param name="surge">With all the neighbours that are known.</param>
    /// <param name="refinement">Divides the step.</param>
    public StrokeCharge(SurgeCase surge, double refinement = 1)
    {
        var line = surge with { Reach = Reach.Charge };
        var isInTheSpan = line.Target == StrokeTarget.MidSpan || line.PhaseInSpan;
        var shortest = Min(line.TimeOver(line.ShortestSpan), line.StruckSpanTime / (isInTheSpan ? 2 : 1));
        var mostSlowing = Max(1, Sqrt(SlowedPart * line.TailTime / line.SpanTime));
        var step = Min(line.TailTime / StepsPerTail, mostSlowing * shortest) / refinement;
        _layout = new(
            line with
            {
                CountsCharge = true,
                AskedCircuit = null,
                OthersConduct = false,
                TowerModel = line.TowerModel == TowerModel.None ? TowerModel.None : TowerModel.Inductance,
                Slowing = Max(1, step / shortest),
                TimeStep = step,
                FrontTime = Max(line.FrontTime, 2 * step),
                GivenDuration = Tails * line.TailTime,
                EndTime = null,
                Settled = Settled,
            }
        );
        _circuit = new(_layout);
    }

    /// <summary>In coulombs, for a crest in each lane and each phase's power-frequency voltage.</summary>
    public List<(LineArrester Arrester, Structure At, Lanes Charge)> Of(
        Lanes crest,
        Lanes[] power,
        CancellationToken cancellation
    )
    {
        _circuit.Run(crest, power, cancellation);
        var charges = new List<(LineArrester, Structure, Lanes)>();
        for (var place = 0; place < _layout.Places.Length; place++)
        {
            var structure = _layout.Structures[place];
            for (var k = 1; k < _layout.Span.Count; k++)
            {
                if (structure?.Head.Arresters[_layout.Span.Phases[k - 1]] is { } arrester)
                {
                    charges.Add(
                        (arrester, structure, _circuit.Charges![place][k] * (_layout.TimeStep * CoulombsPerUnit))
                    );
                }
            }
        }

        return charges;
    }
}
