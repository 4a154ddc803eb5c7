using LineShield.Insulation;
using LineShield.LineModel;

namespace LineShield.Transients;

/// <summary>A tower in its line, a stroke to it, and how both are modelled. Times are in µs.</summary>
internal sealed record SurgeCase(Structure Structure)
{
    public const double LightSpeed = 300; // m/µs

    /// <summary>In metres. Nearer to a stroke, the theory of lines is doubtful.</summary>
    public const double NearField = 30;

    private const double UsualDuration = 20;

    // The ramp of IEEE 1410, which falls to zero 100 µs after its crest.
    private const double InducingFront = 3.83;
    private const double InducingTail = InducingFront + 50;

    // Over poor soil the crest of an induced voltage comes later, by up to a µs for so many metres of distance.
    private const double MetresPerLateMicrosecond = 80;
    private const double ReachOverDistance = 3;
    private const double LeastClearance = 5; // m

    /// <summary>Null where every neighbour is like the tower.</summary>
    public Neighbours? Neighbours
    {
        get => field?.Within(Reach);
        init;
    }

    public Reach Reach { get; init; } = Reach.Flashover;

    /// <summary>For a stroke to the ground: its metres from the centre line, negative to the left.</summary>
    public double? Distance { get; init; }

    /// <summary>Set for a run that follows the whole stroke for the arresters' charge, and watches no string.</summary>
    public bool CountsCharge { get; init; }

    /// <summary>
    /// The spans are so many times slower and of so much less impedance. They keep their inductance, which is all that
    /// the tail of a stroke feels of them, and allow a longer step.
    /// </summary>
    public double Slowing { get; init; } = 1;

    /// <summary>Whether a string behind a gap is recorded as if its arrester were gapless until the gap sparks over.</summary>
    public bool SmoothsGaps { get; init; }

    /// <summary>The circuit whose strings are watched; null for all.</summary>
    public int? AskedCircuit { get; init; }

    /// <summary>Whether a string of another circuit becomes a short circuit when it flashes over.</summary>
    public bool OthersConduct { get; init; }

    /// <summary>Ends the run early, this long after the stroke starts.</summary>
    public double? EndTime { get; init; }

    /// <summary>The change in kA below which the currents of a tower count as solved.</summary>
    public double Settled { get; init; } = Arrester.Settled;

    public StrokeTarget Target { get; init; }

    /// <summary>For a stroke to a phase, which of the tower's phases.</summary>
    public int StruckPhase { get; init; }

    /// <summary>Whether that stroke hits the phase out in the span, and not at the tower.</summary>
    public bool PhaseInSpan { get; init; }

    /// <summary>For a stroke to the span, its distance from a tower over the span.</summary>
    public double Position { get; init; } = 0.5;

    public Waveform Waveform { get; init; }

    public double FrontTime
    {
        get => Waveform == Waveform.Heidler ? StrokeShape.HeidlerFront : field;
        init;
    } = 2;

    public double TailTime
    {
        get => Waveform == Waveform.Heidler ? StrokeShape.HeidlerTail : field;
        init;
    } = 52;

    public FlashoverModel Flashover { get; init; }
    public double? LeaderConstant { get; init; }
    public double? LeaderGradient { get; init; }
    public TowerModel TowerModel { get; init; }
    public bool NoCorona { get; init; }
    public double SpanVelocity { get; init; } = 0.9;
    public double? TimeStep { get; init; }
    public double? GivenDuration { get; init; }

    public double Duration => GivenDuration ?? Max(UsualDuration, LeaderDuration) + Ceiling(Lateness);

    /// <summary>How much later than the stroke's own the crest of an induced voltage may come.</summary>
    public double Lateness => Abs(Distance ?? 0) / MetresPerLateMicrosecond;

    /// <summary>The travel time of the span ahead, in which a stroke to the span lands.</summary>
    public double StruckSpanTime => TimeOver(Neighbours?.Ahead.FirstOrDefault()?.Span ?? Structure.Span);

    public double SpanTime => TimeOver(Structure.Span);

    public Tower Tower => Structure.Tower;

    public IEnumerable<Structure> Structures => Neighbours?.Structures.Prepend(Structure) ?? [Structure];

    /// <summary>In metres, of all that are in the circuit.</summary>
    public double ShortestSpan =>
        Neighbours?.Behind.Concat(Neighbours.Ahead).Min(each => (double?)each.Span) ?? Structure.Span;

    /// <summary>Whether every voltage is in proportion to the current.</summary>
    public bool IsLinear => !OthersConduct && !Structures.Any(each => each.Footing.Ionises || each.HasArresters);

    // A leader goes on growing long after a slow front's crest.
    private double LeaderDuration =>
        Flashover is FlashoverModel.Leader or FlashoverModel.DisruptiveEffect ? 6 * (FrontTime - 2) : 0;

    public static Reach ReachBeside(double distance) => Reach.Induced.Or(new(0, ReachOverDistance * Abs(distance)));

    public double TimeOver(double metres) => Slowing * metres / (SpanVelocity * LightSpeed);

    /// <summary>A stroke to the ground opposite the structure, with the settings that are usual for one.</summary>
    public SurgeCase Beside(double distance) =>
        this with
        {
            Target = StrokeTarget.Ground,
            Distance = distance,
            Reach = ReachBeside(distance),
            FrontTime = InducingFront,
            TailTime = InducingTail,
            Flashover = FlashoverModel.Peak,
            TowerModel = TowerModel.Inductance,
            NoCorona = true,
            SpanVelocity = 1,
        };

    /// <summary>Whether a phase has arresters on this structure and on the next each way.</summary>
    public bool IsProtected(int phase)
    {
        var next = Neighbours?.Behind.Take(1).Concat(Neighbours.Ahead.Take(1)).Select(each => each.Structure) ?? [];
        return next.Append(Structure).All(each => each.Phases[phase].Arrester.HasValue);
    }

    public bool IsAsked(Conductor phase) => AskedCircuit is null || phase.Circuit == AskedCircuit;

    public bool MayShort(Conductor phase) => OthersConduct && !IsAsked(phase);

    /// <summary>What the power-frequency voltage adds to a string's, at an angle in degrees.</summary>
    public double PowerVoltage(Conductor phase, double? angle) =>
        angle is { } degrees ? Tower.PeakVoltageOf(phase) * Sin(Angle.Radians(degrees) - phase.Lag) : 0;

    public void Check()
    {
        Quantities.SpanVelocity.Check(SpanVelocity);
        Quantities.SurgeDuration.Check(Duration);
        if (Quantities.SurgeTimeStep.Check(TimeStep) > FrontTime)
        {
            throw InputException.Conflict(
                nameof(TimeStep),
                $"TimeStep is {TimeStep} µs, longer than the FrontTime of {FrontTime} µs. "
                    + $"Give a shorter one, or leave it out."
            );
        }

        Quantities.TailTime.Check(TailTime);
        Quantities.FrontTime.Check(FrontTime);
        if (TailTime < 2 * FrontTime)
        {
            throw InputException.Conflict(
                nameof(TailTime),
                $"TailTime is {TailTime} µs, but must be at least twice the FrontTime of {FrontTime} µs."
            );
        }

        var latestFlashover = Flashover == FlashoverModel.VoltTime ? VoltTimeCurve.Latest : Duration;
        if (FrontTime > latestFlashover)
        {
            throw InputException.Conflict(
                nameof(FrontTime),
                $"FrontTime is {FrontTime} µs, so the crest comes after flashover is last looked for. "
                    + $"Use -Flashover Leader with a longer -Duration."
            );
        }

        if (
            Flashover != FlashoverModel.Leader
            && (Quantities.LeaderConstant.Check(LeaderConstant) ?? LeaderGradient) is not null
        )
        {
            throw InputException.Conflict(
                nameof(Flashover),
                $"LeaderConstant and LeaderGradient need -Flashover Leader."
            );
        }

        var outermost = Tower.Conductors.Max(c => Abs(c.X));
        if (Quantities.StrokeDistance.Check(Distance) is { } distance && Abs(distance) < outermost + LeastClearance)
        {
            throw InputException.Conflict(
                nameof(Distance),
                $"Distance is {distance} m, but a stroke so near ends on the line. "
                    + $"Give {outermost + LeastClearance} m or more from the centre line, or another Target."
            );
        }

        if (Target == StrokeTarget.MidSpan && Structure.ShieldWires.Length == 0)
        {
            throw InputException.Conflict(
                nameof(Target),
                $"Tower '{Tower}' has no shield wire to strike in the span. Use -Target Phase."
            );
        }
    }
}
