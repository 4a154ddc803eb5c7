using LineShield.LineParameters;

namespace LineShield.Transients;

/// <summary>An operation on a line, as the user gave it. Times are in ms.</summary>
internal sealed record SwitchingCase(FedLine Line)
{
    private const double UsualShots = 100;
    private const double FewShots = 30;
    private const double UsualInsertion = 10;
    private const double UsualPoleSpan = 6;

    // A breaker that is fit for controlled closing keeps within ±1 ms.
    private const double ControlledPoleSpan = 2;

    public SwitchingOperation Operation { get; init; }

    /// <summary>Null leaves it to where the line comes from.</summary>
    public bool? ConstantLosses { get; init; }

    /// <summary>The modes with losses that rise with frequency, once they are fitted.</summary>
    public (ModeConstants Aerial, ModeConstants Ground)? Fitted { get; private init; }

    public IReadOnlyList<double>? ClosingTime { get; init; }
    public double? Shots { get; init; }
    public double? PoleSpan { get; init; }
    public IReadOnlyList<double>? TrappedCharge { get; init; }
    public double? ClosingResistor { get; init; }
    public double? InsertionTime { get; init; }
    public bool Controlled { get; init; }
    public double? ArresterRating { get; init; }
    public double? Duration { get; init; }
    public double? TimeStep { get; init; }
    public double? Seed { get; init; }

    public ModeConstants Aerial => Fitted?.Aerial ?? ModeConstants.Constant(Line.Positive);

    public ModeConstants Ground => Fitted?.Ground ?? ModeConstants.Constant(Line.Zero);

    public double Cycle => 1000 / Line.Hertz;

    public int ShotCount => ClosingTime is null ? (int)Quantities.Shots.Check(Shots ?? UsualShots) : 1;

    public double Span => Quantities.PoleSpan.Check(PoleSpan ?? (Controlled ? ControlledPoleSpan : UsualPoleSpan));

    public double Resistor => Quantities.ClosingResistor.Check(ClosingResistor ?? 0);

    public double Insertion => Resistor > 0 ? Quantities.InsertionTime.Check(InsertionTime ?? UsualInsertion) : 0;

    /// <summary>Each phase's voltage at time 0, in per unit. One value opposes the source in every phase.</summary>
    public double[] Trapped => PerPole(TrappedCharge ?? [0], Quantities.TrappedCharge, signOfA: -1);

    /// <summary>Whether the line's charge swings through the reactors before the breaker closes.</summary>
    public bool Rings => Line.ShuntCompensation > 0 && Trapped.Any(charge => charge != 0);

    public double[]? FixedClosing
    {
        get
        {
            if (ClosingTime is null)
                return null;
            if (Operation == SwitchingOperation.Closing)
                return PerPole(ClosingTime, Quantities.ClosingTime, signOfA: 1);
            if (ClosingTime.Count == 1)
                return [Quantities.ClosingTime.Check(ClosingTime[0])];
            throw InputException.Conflict(
                nameof(ClosingTime),
                $"ClosingTime has {ClosingTime.Count} values, but {Operation} has one instant."
            );
        }
    }

    /// <summary>With the line's constants and losses, and without the options that its operation cannot use.</summary>
    public SwitchingCase Resolved(StudyContext context)
    {
        var canRise = Line is { Tower: not null, HasGivenConstant: false };
        if (ConstantLosses == false && !canRise)
        {
            context.Warn(
                WarningId.ParameterNotUsed,
                $"Losses that rise with frequency need a tower and no given constant. "
                    + $"They were kept constant, so the peaks come out high."
            );
        }

        var line = Line.WithConstants(context);
        var fitted = Fitted ?? (canRise && ConstantLosses != true ? line.FitModes(context) : null);
        return WithoutUnusedOptions(context) with { Line = line, Fitted = fitted };
    }

    public IShotCircuit Circuit(double timeStep) =>
        Operation == SwitchingOperation.Closing
            ? new OpenLineCircuit(this, timeStep)
            : new LiveLineCircuit(this, timeStep);

    public void Check(StudyContext context)
    {
        InputException.ThrowIfBoth(ClosingTime, nameof(ClosingTime), Shots, nameof(Shots));
        InputException.ThrowIfBoth(ClosingTime, nameof(ClosingTime), PoleSpan, nameof(PoleSpan));
        InputException.ThrowIfBoth(
            ClosingTime,
            nameof(ClosingTime),
            Controlled ? Controlled : null,
            nameof(Controlled)
        );
        if (InsertionTime is not null && ClosingResistor is null)
            throw InputException.Missing(nameof(ClosingResistor), "leave InsertionTime out");
        if (Quantities.ArresterRating.Check(ArresterRating) is { } rating)
        {
            SystemVoltage.CheckArrester(rating, Line.Voltage, nameof(ArresterRating));
            Arresters.ArresterFitness.Question(rating, Line.Voltage, context);
        }

        if (ClosingTime is null && ShotCount < FewShots)
        {
            context.Warn(
                WarningId.FewShots,
                $"With fewer than {FewShots} shots the statistics change much from seed to seed."
            );
        }

        if (Line.Tower is { HasArresters: true })
        {
            Arresters.ArresterFitness.Question(Line.Tower, context);
            context.Warn(
                WarningId.ArrestersNotModelled,
                $"The arresters on the tower's strings are not part of the switching simulation, "
                    + $"so the peaks are those of the line without them.",
                hint: "-ArresterRating puts arresters at the line's two ends."
            );
        }

        if (ClosingTime is not null && Seed is not null)
            context.Warn(WarningId.ParameterNotUsed, $"Seed is not used with a ClosingTime, where nothing is drawn.");

        if (Line.Positive.R == 0 || Line.Zero.R == 0)
        {
            context.Warn(
                WarningId.LineNotDamped,
                $"R1 or R0 is 0, so the waves are not damped and the peaks come out high.",
                hint: "Give both, or pipe a tower."
            );
        }

        if (Line.Source.L == 0)
        {
            context.Warn(
                WarningId.InfiniteBus,
                $"The source is an infinite bus, which gives square waves.",
                hint: "Give -SourceInductance or -ShortCircuitPower."
            );
        }
    }

    private SwitchingCase WithoutUnusedOptions(StudyContext context)
    {
        if (Operation == SwitchingOperation.Closing)
            return this;

        var isFault = Operation == SwitchingOperation.FaultInitiation;
        (string Name, bool IsGiven)[] unused =
        [
            (nameof(TrappedCharge), Trapped.Any(charge => charge != 0)),
            (nameof(PoleSpan), Quantities.PoleSpan.Check(PoleSpan) is not null),
            (nameof(Controlled), Controlled),
            (nameof(ClosingResistor), isFault && Resistor > 0),
            (nameof(InsertionTime), isFault && InsertionTime is not null),
        ];
        foreach (var (name, _) in unused.Where(option => option.IsGiven))
            context.Warn(WarningId.ParameterNotUsed, $"{name} is not used in this operation ({Operation}).");

        var onePole = this with { TrappedCharge = null, PoleSpan = null, Controlled = false };
        return isFault ? onePole with { ClosingResistor = null, InsertionTime = null } : onePole;
    }

    private static double[] PerPole(IReadOnlyList<double> values, Quantity quantity, int signOfA) =>
        values.Select(quantity.Check).ToArray() switch
        {
            [var all] => [signOfA * all, all, all],
            [_, _, _] each => each,
            _ => throw InputException.Conflict(
                quantity.Name,
                $"{quantity.Name} has {values.Count} values. Give one for all phases, or three for A, B and C."
            ),
        };
}
