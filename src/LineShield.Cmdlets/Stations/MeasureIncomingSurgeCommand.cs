using LineShield.Stations;

namespace LineShield.Cmdlets.Stations;

/// <summary>Finds what the lightning surges that come in over its lines do at each piece of a substation.</summary>
/// <remarks>
/// Each line in service brings its surge in turn, and the worst counts. A row has the piece's peak, its verdict, its
/// years between failures and, where it fails, advice. Study one line alone and open buses too, as those are often the
/// worst cases. A circuit may have 500 pieces, 500 buses and 50 lines. Lists of numbers give rows for every combination.
/// </remarks>
/// <example>A transformer 20 m from its arrester<code>
/// $yard = New-Substation -Voltage 230 |
///     Add-Equipment -Name Breaker, Arrester -Bil 1050 -Arrester 0, 192 -LeadLength 0, 4 |
///     Add-Equipment -Name Transformer -Bil 850 -Insulation Internal -Capacitance 2 |
///     Add-Bus -From Breaker, Arrester -To Arrester, Transformer -Length 40, 20 |
///     Add-IncomingLine -Node Breaker -SurgeImpedance 400 -Cfo 1300 -OutageRate 2 -Span 300
/// $yard | Measure-IncomingSurge
/// $yard | Measure-IncomingSurge -Crest 1560 -Steepness 1000 -Trace | Where-Object Time -In 1, 2
/// </code></example>
[Cmdlet(VerbsDiagnostic.Measure, "IncomingSurge")]
[OutputType(typeof(IncomingSurgeResult), typeof(IncomingSurgeSample))]
public sealed class MeasureIncomingSurgeCommand : RowCmdlet
{
    /// <summary>The substation, with its buses and lines.</summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    public Substation Substation { get; set; } = null!;

    /// <summary>The pieces are judged by the surge that comes once in so many years.</summary>
    /// <value>400</value>
    [Parameter, Number(nameof(Quantities.SurgeYears), List = true)]
    public double[]? Years { get; set; }

    /// <summary>The crest of one given surge, in place of Years.</summary>
    [Parameter, Number(List = true)]
    public double[]? Crest { get; set; }

    /// <summary>The steepness of its front.</summary>
    [Parameter, Number(List = true)]
    public double[]? Steepness { get; set; }

    /// <summary>The names of the lines that are in service. The others are taken out.</summary>
    /// <value>all</value>
    [Parameter, ValidateNotNullOrEmpty]
    public string[]? Line { get; set; }

    /// <summary>The names of buses to take out, as an open breaker does at their near end.</summary>
    [Parameter, ValidateNotNullOrEmpty]
    public string[]? OpenBus { get; set; }

    /// <summary>The voltage of the opposite sign that the surge rides on.</summary>
    /// <value>0.83 of the crest of the highest voltage to earth</value>
    [Parameter, Number(List = true)]
    public double[]? PowerFrequencyVoltage { get; set; }

    /// <summary>Gives each piece's voltage at each step, under the surge that comes nearest to failing one.</summary>
    [Parameter]
    public SwitchParameter Trace { get; set; }

    private protected override bool IsOwnResult(object piped) => piped is IncomingSurgeResult;

    private protected override void Process()
    {
        var requests = Sweep
            .From(new SurgeRequest { Lines = Line, OpenBuses = OpenBus ?? [] })
            .Across(Years, (r, v) => r with { Years = v })
            .Across(Crest, (r, v) => r with { Crest = v })
            .Across(Steepness, (r, v) => r with { Steepness = v })
            .Across(PowerFrequencyVoltage, (r, v) => r with { PowerFrequencyVoltage = v });
        Emit(requests, Study, Substation);
    }

    private object Study(SurgeRequest request)
    {
        var study = new IncomingSurges(Substation, request, Context);
        return Trace ? study.Trace() : new PieceVerdicts(study, Context).Rows();
    }
}
