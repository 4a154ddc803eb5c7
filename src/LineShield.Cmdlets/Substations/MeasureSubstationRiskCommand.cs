using LineShield.Cmdlets.Lightning;
using LineShield.Lightning;
using LineShield.Substations;

namespace LineShield.Cmdlets.Substations;

/// <summary>Finds how often lightning strikes a substation's equipment, by simulation in three dimensions.</summary>
/// <remarks>
/// Drops vertical leaders wherever one can reach equipment, until the yard's failure rate is known to the precision. If
/// none gets through, the result is an upper bound. Lists give a row for every combination.
/// </remarks>
/// <example>A yard's risk<code>
/// Import-Substation -Example Quevedo230 | Measure-SubstationRisk -StrikingDistance Love, BrownWhitehead
/// </code></example>
/// <example>Which equipment is struck<code>
/// Import-Substation -Example Typical69 | Measure-SubstationRisk -PerEquipment | Sort-Object FailureRate -Descending
/// </code></example>
[Cmdlet(VerbsDiagnostic.Measure, "SubstationRisk")]
[OutputType(typeof(SubstationRiskResult), typeof(FailingStroke))]
public sealed class MeasureSubstationRiskCommand : StormCmdlet
{
    private const int SampleSize = 1000;

    private readonly List<Substation> _yards = [];

    /// <summary>The yard to study.</summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    public Substation[] Substation { get; set; } = [];

    /// <summary>The relation from current to striking distance.</summary>
    /// <value>Love</value>
    [Parameter, ValidateNotNullOrEmpty]
    public StrikingModel[]? StrikingDistance { get; set; }

    /// <summary>The distribution of stroke currents.</summary>
    /// <value>Anderson</value>
    [Parameter, ValidateNotNullOrEmpty]
    public CurrentDistribution[]? CurrentDistribution { get; set; }

    /// <summary>The striking distance to the ground over that to the equipment.</summary>
    /// <value>1</value>
    [Parameter, Number(List = true)]
    public double[]? GroundFactor { get; set; }

    /// <summary>Smaller strokes are left out.</summary>
    /// <value>2</value>
    [Parameter, Number(List = true)]
    public double[]? MinimumCurrent { get; set; }

    /// <summary>Larger strokes are left out.</summary>
    /// <value>200</value>
    [Parameter, Number(List = true)]
    public double[]? MaximumCurrent { get; set; }

    /// <summary>Half the width of the 95 % limits over the yard's failure rate, as 0.01 or '1%'.</summary>
    /// <value>0.01</value>
    [Parameter, Number]
    public double? Precision { get; set; }

    /// <summary>How many strokes to draw; with Precision, the most.</summary>
    /// <value>as many as needed, up to 100 million</value>
    [Parameter, Number]
    public double? Strokes { get; set; }

    /// <summary>The years between failures to keep to. Passed then gives the verdict, for a yard that never fails too.</summary>
    [Parameter, Number, Alias("TargetYears")]
    public double? Years { get; set; }

    /// <summary>Gives a row for each piece of equipment.</summary>
    [Parameter]
    public SwitchParameter PerEquipment { get; set; }

    /// <summary>Gives a fair sample of 1000 strokes that reach equipment.</summary>
    [Parameter]
    public SwitchParameter FailingStrokes { get; set; }

    /// <summary>Gives one row for all piped yards together. They do not shield each other.</summary>
    [Parameter]
    public SwitchParameter Combine { get; set; }

    private protected override bool IsOwnResult(object piped) => piped is SubstationRiskResult;

    private protected override void Begin()
    {
        if (new[] { PerEquipment, FailingStrokes, Combine }.Count(flag => flag) > 1)
        {
            throw InputException.Conflict(
                nameof(PerEquipment),
                $"Give one of PerEquipment, FailingStrokes and Combine."
            );
        }

        if (FailingStrokes && Years is not null)
            Warn(WarningId.ParameterNotUsed, $"{nameof(Years)} is not used with {nameof(FailingStrokes)}.");
    }

    private protected override void Process()
    {
        foreach (var yard in Substation)
        {
            if (Combine && _yards.Contains(yard))
            {
                Warn(
                    WarningId.CountedTwice,
                    $"Substation '{yard}' was piped more than once, and counts each time.",
                    hint: "Pipe each yard once."
                );
            }

            if (Combine)
                _yards.Add(yard);
            else
                Emit(Settings(), settings => Rows(yard, settings), yard);
        }
    }

    private protected override void End()
    {
        if (Combine)
            RequireEveryRow("the yards were not combined");
        if (_yards.Count > 0)
            Emit(Settings(), Combined);
    }

    private SubstationRiskResult Combined(RiskSettings settings)
    {
        var risks = new List<SubstationRisk>();
        for (var i = 0; i < _yards.Count; i++)
        {
            // A seed for each yard, so that their errors are independent.
            var seed = (settings.Seed + i) % (Quantities.Seed.Maximum + 1);
            risks.Add(new SubstationRisk(_yards[i], settings with { Seed = seed }, Context));
        }

        return SubstationRisk.Combine(risks);
    }

    private object Rows(Substation yard, RiskSettings settings)
    {
        if (Piped is LayoutResult layout && layout.Substation == yard)
            LayoutProof.Check(layout, Context);

        var risk = new SubstationRisk(yard, settings, Context);
        if (PerEquipment)
            return risk.PerEquipment();
        if (FailingStrokes)
            return risk.FailingStrokes(SampleSize);
        return risk.Total();
    }

    private IEnumerable<RiskSettings> Settings() =>
        Sweep
            .From(
                new RiskSettings
                {
                    Precision = Precision,
                    Strokes = Strokes,
                    Years = Years,
                    CountsShields = !PerEquipment && !FailingStrokes,
                }
            )
            .Select(s => s with { Seed = Quantities.Seed.Check(Seed) ?? s.Seed })
            .Across(Sites(), (s, v) => s with { Storminess = v })
            .Across(StrikingDistance, (s, v) => s with { StrikingDistance = v })
            .Across(CurrentDistribution, (s, v) => s with { CurrentDistribution = v })
            .Across(GroundFactor, (s, v) => s with { GroundFactor = v })
            .Across(MinimumCurrent, (s, v) => s with { MinimumCurrent = v })
            .Across(MaximumCurrent, (s, v) => s with { MaximumCurrent = v });
}
