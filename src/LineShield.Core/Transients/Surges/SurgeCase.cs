using LineShield.Insulation;
using LineShield.LineModel;

namespace LineShield.Transients;

/// <summary>A tower in its line, a stroke to it, and how both are modelled. Times are in µs.</summary>
internal sealed record SurgeCase(Structure Structure)
{
    public const double LightSpeed = 300; // m/µs

    private const double UsualDuration = 20;

    /// <summary>Null where every neighbour is like the tower.</summary>
    public Neighbours? Neighbours { get; init; }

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
    public double FrontTime { get; init; } = 2;
    public double TailTime { get; init; } = 52;
    public FlashoverModel Flashover { get; init; }
    public double? LeaderConstant { get; init; }
    public double? LeaderGradient { get; init; }
    public TowerModel TowerModel { get; init; }
    public bool NoCorona { get; init; }
    public double SpanVelocity { get; init; } = 0.9;
    public double? TimeStep { get; init; }
    public double? GivenDuration { get; init; }

    public double Duration => GivenDuration ?? Max(UsualDuration, LeaderDuration);

    public double SpanTime => TimeOver(Structure.Span);

    public Tower Tower => Structure.Tower;

    public IEnumerable<Structure> Structures => Neighbours?.Structures.Prepend(Structure) ?? [Structure];

    /// <summary>In metres, of all that are in the circuit.</summary>
    public double ShortestSpan =>
        Neighbours?.Behind.Concat(Neighbours.Ahead).Min(each => (double?)each.Span) ?? Structure.Span;

    /// <summary>Whether every voltage is in proportion to the current.</summary>
    public bool IsLinear => !OthersConduct && !Structures.Any(each => each.Footing.Ionises || each.HasArresters);

    // A leader goes on growing long after a slow front's crest.
    private double LeaderDuration => Flashover == FlashoverModel.Leader ? 6 * (FrontTime - 2) : 0;

    public double TimeOver(double metres) => metres / (SpanVelocity * LightSpeed);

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

        if (Target == StrokeTarget.MidSpan && Structure.ShieldWires.Length == 0)
        {
            throw InputException.Conflict(
                nameof(Target),
                $"Tower '{Tower}' has no shield wire to strike in the span. Use -Target Phase."
            );
        }
    }
}
