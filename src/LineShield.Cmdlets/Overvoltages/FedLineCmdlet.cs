using LineShield.LineParameters;
using LineShield.Overvoltages;

namespace LineShield.Cmdlets.Overvoltages;

/// <summary>A line and its source, for the cmdlets that energise one.</summary>
public abstract class FedLineCmdlet : RowCmdlet
{
    private protected FedLineCmdlet() { }

    /// <summary>A tower that supplies the voltage, the frequency and the constants.</summary>
    [Parameter(ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    public Tower? Tower { get; set; }

    /// <summary>The tower's circuit.</summary>
    /// <value>the first</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(MayBeBlank = true)]
    public double? Circuit { get; set; }

    /// <summary>The highest system voltage, rms between phases.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number]
    public double? HighestVoltage { get; set; }

    /// <summary>The power frequency.</summary>
    /// <value>the tower's, or 50 with a warning</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number]
    public double? Frequency { get; set; }

    /// <summary>The line's length.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true)]
    public double[]? Length { get; set; }

    /// <summary>The positive-sequence resistance.</summary>
    /// <value>the tower's, or 0</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number]
    public double? R1 { get; set; }

    /// <summary>The positive-sequence inductance.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number]
    public double? L1 { get; set; }

    /// <summary>The positive-sequence capacitance.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number]
    public double? C1 { get; set; }

    /// <summary>The source's resistance.</summary>
    /// <value>0</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number]
    public double? SourceResistance { get; set; }

    /// <summary>The source's inductance.</summary>
    /// <value>0, an infinite bus</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true)]
    public double[]? SourceInductance { get; set; }

    /// <summary>The source's short-circuit power at the highest voltage, in place of its inductance.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true)]
    public double[]? ShortCircuitPower { get; set; }

    /// <summary>The part of the line's charging current that shunt reactors take, as 0.6 or '60%'.</summary>
    /// <value>0</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true)]
    public double[]? ShuntCompensation { get; set; }

    /// <summary>Where the reactors stand.</summary>
    /// <value>OpenEnd</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Choice(typeof(ReactorPosition))]
    public ReactorPosition? ReactorPosition { get; set; }

    private protected IEnumerable<FedLine> Lines()
    {
        PreferTyped(nameof(SourceInductance), nameof(ShortCircuitPower));
        PreferInResults(nameof(SourceInductance), over: nameof(ShortCircuitPower));
        if (IsTyped(nameof(ReactorPosition)) && ShuntCompensation is null)
            Warn(WarningId.ParameterNotUsed, $"ReactorPosition is not used without a ShuntCompensation.");

        var line = new FedLine
        {
            Tower = Tower,
            Circuit = Tower is null && !IsTyped(nameof(Circuit)) ? null : Circuit,
            HighestVoltage = HighestVoltage,
            Frequency = Frequency,
            R1 = R1,
            L1 = L1,
            C1 = C1,
            SourceResistance = SourceResistance,
            ReactorPosition = ReactorPosition.GetValueOrDefault(),
        };
        return Sweep
            .From(line)
            .Across(Length, (l, v) => l with { Length = v })
            .Across(SourceInductance, (l, v) => l with { SourceInductance = v })
            .Across(ShortCircuitPower, (l, v) => l with { ShortCircuitPower = v })
            .Across(ShuntCompensation, (l, v) => l with { ShuntCompensation = v });
    }
}
