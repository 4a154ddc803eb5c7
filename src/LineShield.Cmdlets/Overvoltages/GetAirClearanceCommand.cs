using LineShield.Overvoltages;

namespace LineShield.Cmdlets.Overvoltages;

/// <summary>Finds the air gap that each stress needs, to earth or between phases, and which one governs.</summary>
/// <remarks>
/// Gives a row for the operating voltage and for each overvoltage that is given. The operating gap must remain in the
/// strong wind, and the others in the gentle wind. Lists give the rows for every combination.
/// </remarks>
/// <example>A 500 kV line at 1000 m<code>
/// $stresses = @{ TemporaryOvervoltage = 1.4; Ue2 = 2.3; LightningWithstand = 1800 }
/// Get-AirClearance @stresses -HighestVoltage 550 -GapCount 250 -Altitude 1000
/// </code></example>
/// <example>Between the phases of a tower<code>
/// Import-Tower -Example Typical230 | Get-AirClearance -BetweenPhases -Up2 4.5 -Length 80
/// </code></example>
[Cmdlet(VerbsCommon.Get, "AirClearance")]
[OutputType(typeof(ClearanceResult))]
public sealed class GetAirClearanceCommand : SwitchingStressCmdlet
{
    /// <summary>The highest temporary overvoltage. Get-TemporaryOvervoltage supplies it.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true), Alias("Factor")]
    public double[]? TemporaryOvervoltage { get; set; }

    /// <summary>The 50 % lightning-impulse voltage that the gap must have, peak.</summary>
    /// <value>that of the tower's string</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? LightningWithstand { get; set; }

    /// <summary>Gives the gaps between two phases of a circuit, in place of those to earth.</summary>
    [Parameter]
    public SwitchParameter BetweenPhases { get; set; }

    /// <summary>The switching overvoltage between phases that 2 % of operations exceed.</summary>
    /// <value>that of a piped simulation, or 1.5 × Ue2</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? Up2 { get; set; }

    private protected override void Process()
    {
        if (!BetweenPhases && IsTyped(nameof(Up2)))
            Warn(WarningId.ParameterNotUsed, $"Up2 is used only with BetweenPhases.");

        var studies = Lines()
            .Select(line => new AirClearances(Stressed(line with { Gap = new() }) with { Gap = line.Gap })
            {
                BetweenPhases = BetweenPhases ? new(Up2: null) : null,
            })
            .Across(BetweenPhases ? GivenUp2() : null, (c, v) => c with { BetweenPhases = new(v) })
            .Across(TemporaryOvervoltage, (c, v) => c with { TemporaryOvervoltage = v })
            .Across(LightningWithstand, (c, v) => c with { LightningWithstand = v });
        Emit(studies, clearances => clearances.Evaluate(Context), Tower);
    }

    // A typed Ue2 comes before a piped Up2, and the Ue2 of a risk between phases is its Up2.
    private double[]? GivenUp2()
    {
        if (IsTyped(nameof(Up2)))
            return Up2;
        if (IsTyped(nameof(Ue2)) || IsTyped(nameof(Mean)))
            return null;
        return Piped is SwitchingRiskResult { Gap: >= GapType.Rings } risk ? [risk.Ue2] : Up2;
    }
}
