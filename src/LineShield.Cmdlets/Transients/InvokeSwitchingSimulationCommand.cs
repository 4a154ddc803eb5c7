using System.Runtime.CompilerServices;
using LineShield.Cmdlets.Overvoltages;
using LineShield.LineParameters;
using LineShield.Transients;

namespace LineShield.Cmdlets.Transients;

/// <summary>Simulates closing or reclosing a breaker onto a line, or the start of a fault.</summary>
/// <remarks>
/// Gives the peaks of one operation, or their statistics over many shots, in per unit. The result pipes into
/// Measure-SwitchingRisk. The default step is halved until the peaks no longer move. Lists give a row for every
/// combination, except those that have a value for each pole.
/// </remarks>
/// <example>What a closing resistor is worth on reclosing<code>
/// $line = @{ Length = 200; Frequency = 60; ShortCircuitPower = 10000; TrappedCharge = 1 }
/// Import-Tower -Example Johnsonville500 | Invoke-SwitchingSimulation @line -ClosingResistor 0, 400
/// </code></example>
/// <example>The three operations on one line<code>
/// $line = @{ Length = 80; Frequency = 60; ShortCircuitPower = 6000 }
/// Import-Tower -Example Typical230 |
///     Invoke-SwitchingSimulation @line -Operation Closing, SinglePoleReclosing, FaultInitiation
/// </code></example>
/// <example>From shots to risk<code>
/// $line = @{ HighestVoltage = 550; Length = 300; SourceInductance = 80 }
/// $constants = @{ R1 = 0.02; L1 = 0.85; C1 = 13.5; R0 = 0.25; L0 = 3; C0 = 9 }
/// Invoke-SwitchingSimulation @line @constants -Shots 200 |
///     Measure-SwitchingRisk -Clearance 4.5 -GapCount 750 -UseProfile
/// </code></example>
[Cmdlet(VerbsLifecycle.Invoke, "SwitchingSimulation")]
[OutputType(typeof(SwitchingResult), typeof(SwitchingSample))]
public sealed class InvokeSwitchingSimulationCommand : FedLineCmdlet
{
    /// <summary>What starts the surge. All but Closing have the same source at both ends of the line.</summary>
    /// <value>Closing</value>
    [
        Parameter(ValueFromPipelineByPropertyName = true),
        Choice(typeof(SwitchingOperation), List = true, MayBeBlank = true)
    ]
    public SwitchingOperation[]? Operation { get; set; }

    /// <summary>Keeps a tower's power-frequency constants at every frequency, as giving any constant does.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Choice(typeof(bool))]
    public SwitchParameter ConstantLosses { get; set; }

    /// <summary>The zero-sequence resistance.</summary>
    /// <value>the tower's, or 0</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number]
    public double? R0 { get; set; }

    /// <summary>The zero-sequence inductance.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number]
    public double? L0 { get; set; }

    /// <summary>The zero-sequence capacitance.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number]
    public double? C0 { get; set; }

    /// <summary>
    /// For one shot, when poles A, B and C close, or one time for all. Phase A's source is at its crest at 0.
    /// The other operations have one instant.
    /// </summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, InOneCell = true, MayBeBlank = true)]
    public double[]? ClosingTime { get; set; }

    /// <summary>How many random operations to run.</summary>
    /// <value>100</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(MayBeBlank = true)]
    public double? Shots { get; set; }

    /// <summary>The widest scatter of the poles, which is six standard deviations.</summary>
    /// <value>6, or 2 with Controlled</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? PoleSpan { get; set; }

    /// <summary>For reclosing, the voltages left on phases A, B and C. One value V stands for −V, V, V.</summary>
    /// <value>0</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, InOneCell = true, MayBeBlank = true)]
    public double[]? TrappedCharge { get; set; }

    /// <summary>The resistor through which each pole closes first.</summary>
    /// <value>0, none</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? ClosingResistor { get; set; }

    /// <summary>How long it stays in.</summary>
    /// <value>10</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? InsertionTime { get; set; }

    /// <summary>Aims each pole at the lowest voltage across it. The scatter of PoleSpan remains.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Choice(typeof(bool))]
    public SwitchParameter Controlled { get; set; }

    /// <summary>The rated voltage, rms, of arresters at both ends of the line.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? ArresterRating { get; set; }

    /// <summary>How long a run lasts: from 0 with ClosingTime, else from the start of the pole span.</summary>
    /// <value>50, or two cycles past the last contact</value>
    [Parameter, Number(nameof(Quantities.SwitchingDuration))]
    public double? Duration { get; set; }

    /// <summary>The time step, such as 5us.</summary>
    /// <value>about 5 µs, halved until converged</value>
    [Parameter, Number(nameof(Quantities.SwitchingTimeStep), List = true)]
    public double[]? TimeStep { get; set; }

    /// <summary>Seeds the random numbers. The same seed gives the same numbers on any number of cores.</summary>
    /// <value>1</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(MayBeBlank = true)]
    public double? Seed { get; set; }

    /// <summary>Gives a row for each step of the shot with the highest peak.</summary>
    [Parameter]
    public SwitchParameter Trace { get; set; }

    // A piped result has both its shots and the closing times of the worst. What is typed decides, or else whether it
    // was drawn.
    private bool IsDrawn =>
        !IsTyped(nameof(ClosingTime))
        && (ClosingTime is null || Shots > 1 || Controlled || PoleSpan is not null || IsTyped(nameof(Shots)));

    // Asked for by name, or by the column of a piped row whose constants only repeat its tower's.
    private bool AsksRisingLosses =>
        !ConstantLosses && (IsTyped(nameof(ConstantLosses)) || RowHas(nameof(ConstantLosses)));

    private protected override void Process()
    {
        var cases = Lines()
            .Select(CaseOf)
            .Across(Operation, (c, v) => c with { Operation = v })
            .Across(Kept(PoleSpan, IsDrawn), (c, v) => c with { PoleSpan = v })
            .Across(ClosingResistor, (c, v) => c with { ClosingResistor = v })
            .Across(InsertionTime, (c, v) => c with { InsertionTime = v })
            .Across(ArresterRating, (c, v) => c with { ArresterRating = v })
            .Across(TimeStep, (c, v) => c with { TimeStep = v });
        Emit(cases, Simulate, Tower);
    }

    private SwitchingCase CaseOf(FedLine line) =>
        new(WithGivenConstants(line))
        {
            ConstantLosses = ConstantLosses || AsksRisingLosses ? (bool)ConstantLosses : null,
            ClosingTime = Kept(ClosingTime, !IsDrawn),
            Shots = Kept(Shots, IsDrawn),
            Controlled = Kept(Controlled, IsDrawn),
            TrappedCharge = TrappedCharge,
            Duration = Duration,
            Seed = Kept(Seed, IsDrawn),
        };

    private FedLine WithGivenConstants(FedLine line)
    {
        string[] constants = [nameof(R1), nameof(L1), nameof(C1), nameof(R0), nameof(L0), nameof(C0)];
        var repeatsTower =
            AsksRisingLosses && Tower is not null && !IsTyped(nameof(ConstantLosses)) && !constants.Any(IsTyped);
        return repeatsTower ? line with { R1 = null, L1 = null, C1 = null } : line with { R0 = R0, L0 = L0, C0 = C0 };
    }

    private object Simulate(SwitchingCase closing)
    {
        var simulation = new SwitchingSimulation(closing, Context);
        return Trace ? simulation.Trace() : simulation.Result;
    }

    // A piped value that does not apply is dropped. A typed one stays, so that the conflict is reported.
    private T? Kept<T>(T? value, bool applies, [CallerArgumentExpression(nameof(value))] string parameter = "") =>
        applies || IsTyped(parameter) ? value : default;
}
