using LineShield.Arresters;
using LineShield.Lines;
using LineShield.Overvoltages;
using LineShield.Pollution;
using LineShield.Stations;
using LineShield.Transients;

namespace LineShield.Cmdlets.Stations;

/// <summary>Finds the standard insulation level of a station's equipment, by the procedure of IEC 60071-2.</summary>
/// <remarks>
/// Gives the required and the standard withstand voltages, the clearances, the arrester's protective zone and the stress
/// that governs, with the IEEE protective ratios beside them. A stress that is left out gets a warning. A piped tower,
/// or a result of Get-Arrester, Get-TemporaryOvervoltage, Invoke-SwitchingSimulation or Invoke-ShieldingAnalysis,
/// supplies what it knows. Lists give a row for every combination.
/// </remarks>
/// <example>A 245 kV station at 1000 m<code>
/// $system = @{ EarthFaultFactor = 1.5; LoadRejectionFactor = 1.4; Ue2 = 1.9; Up2 = 2.9; Altitude = 1000 }
/// $lines = @{ LineCount = 2; Span = 300; OutageRate = 1; Distance = 30 }
/// Get-Arrester -HighestVoltage 245 -TemporaryOvervoltage 1.5 | Select-Object -First 1 |
///     Get-InsulationLevel @system @lines -Insulation External, Internal
/// </code></example>
[Cmdlet(VerbsCommon.Get, "InsulationLevel")]
[OutputType(typeof(InsulationLevelResult))]
public sealed class GetInsulationLevelCommand : RowCmdlet
{
    /// <summary>A tower of the lines. It supplies the voltage, altitude, bundle and span, and with its flash density the rate.</summary>
    [Parameter(ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    public Tower? Tower { get; set; }

    /// <summary>The tower's circuit.</summary>
    /// <value>those at the tower's own voltage</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(MayBeBlank = true)]
    public double? Circuit { get; set; }

    /// <summary>The highest system voltage, rms between phases, up to 800 kV.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? HighestVoltage { get; set; }

    /// <summary>The station's height above sea level.</summary>
    /// <value>the tower's, or 0</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? Altitude { get; set; }

    /// <summary>Whether the insulation is in the open air, or in oil.</summary>
    /// <value>External</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Choice(typeof(InsulationKind), List = true, MayBeBlank = true)]
    public InsulationKind[]? Insulation { get; set; }

    /// <summary>The temporary overvoltage of an earth fault.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? EarthFaultFactor { get; set; }

    /// <summary>That of a load rejection.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? LoadRejectionFactor { get; set; }

    /// <summary>The switching overvoltage to earth that 2 % of operations exceed.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? Ue2 { get; set; }

    /// <summary>The same between phases.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? Up2 { get; set; }

    /// <summary>The arrester's level for switching surges.</summary>
    /// <value>none: no arrester limits them</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? SwitchingProtectiveLevel { get; set; }

    /// <summary>The arrester's level for lightning.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? LightningProtectiveLevel { get; set; }

    /// <summary>From the equipment to the arrester, with its leads.</summary>
    [
        Parameter(ValueFromPipelineByPropertyName = true),
        Number(nameof(Quantities.ArresterDistance), List = true, MayBeBlank = true)
    ]
    public double[]? Distance { get; set; }

    /// <summary>The subconductors of a phase of the lines.</summary>
    /// <value>the tower's, or 1</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? BundleCount { get; set; }

    /// <summary>The surges of a distribution line are less steep.</summary>
    /// <value>Transmission</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Choice(typeof(LineKind), List = true, MayBeBlank = true)]
    public LineKind[]? LineKind { get; set; }

    /// <summary>The fewest lines that are ever in service.</summary>
    /// <value>1</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? LineCount { get; set; }

    /// <summary>The first span of the lines.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? Span { get; set; }

    /// <summary>Their lightning outage rate near the station.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? OutageRate { get; set; }

    /// <summary>The accepted time between failures from lightning.</summary>
    /// <value>400</value>
    [
        Parameter(ValueFromPipelineByPropertyName = true),
        Number(nameof(Quantities.SurgeYears), List = true, MayBeBlank = true)
    ]
    public double[]? Years { get; set; }

    /// <summary>A lightning withstand voltage to check, and to give the protective zone for.</summary>
    /// <value>the level that is chosen</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? Bil { get; set; }

    private protected override bool TakesAnArrester => true;

    private protected override void Process()
    {
        TakeThePipedResult();
        var circuit = Tower is null ? null : TowerCircuit.Of(Tower, Circuit);
        var usual = circuit is null ? new StationStresses() : Of(circuit);
        Quantities.HighestVoltage.Require(HighestVoltage?[0] ?? circuit?.HighestVoltage, "pipe a tower or an arrester");

        var ofTheInputs = WarningList.Merge((Piped as StudyResult)?.Raised, Context.TakeWarnings());
        var cases = Sweep
            .From(usual)
            .Across(HighestVoltage, (s, v) => s with { HighestVoltage = v })
            .Across(Altitude, (s, v) => s with { Altitude = v })
            .Across(Insulation, (s, v) => s with { Insulation = v })
            .Across(EarthFaultFactor, (s, v) => s with { EarthFaultFactor = v })
            .Across(LoadRejectionFactor, (s, v) => s with { LoadRejectionFactor = v })
            .Across(Ue2, (s, v) => s with { Ue2 = v })
            .Across(Up2, (s, v) => s with { Up2 = v })
            .Across(SwitchingProtectiveLevel, (s, v) => s with { SwitchingProtectiveLevel = v })
            .Across(LightningProtectiveLevel, (s, v) => s with { LightningProtectiveLevel = v })
            .Across(Distance, (s, v) => s with { Distance = v })
            .Across(BundleCount, (s, v) => s with { BundleCount = v })
            .Across(LineKind, (s, v) => s with { LineKind = v })
            .Across(LineCount, (s, v) => s with { LineCount = v })
            .Across(Span, (s, v) => s with { Span = v })
            .Across(OutageRate, (s, v) => s with { OutageRate = v })
            .Across(Years, (s, v) => s with { Years = v })
            .Across(Bil, (s, v) => s with { Bil = v });

        InsulationLevelResult Evaluate(StationStresses stresses)
        {
            Context.Carry(Piped is InsulationLevelResult ? null : ofTheInputs);
            return new InsulationLevel(stresses, Context).Evaluate() with { Tower = Tower, Circuit = circuit?.Number };
        }

        Emit(cases, Evaluate, Tower);
    }

    private StationStresses Of(TowerCircuit circuit)
    {
        var line = new EnteringLine(circuit);
        return new()
        {
            HighestVoltage = circuit.HighestVoltage,
            Altitude = circuit.Tower.Altitude,
            BundleCount = line.BundleCount,
            Span = line.Span,
            OutageRate = OutageRate is null && line.KnowsItsStorms ? line.OutageRate(default, Context) : null,
        };
    }

    // Other studies use some of these names for other things.
    private void TakeThePipedResult()
    {
        double[]? Unless(string typed, double[]? own, double? piped) =>
            IsTyped(typed) || piped is null ? own : [piped.Value];

        if (Piped is StudyResult and not InsulationLevelResult)
            PutAside(nameof(Distance), nameof(Years));

        // PowerShell resets only what it bound itself, so nothing may stay from the row before.
        if (Piped is StudyResult and not InsulationLevelResult or LineShield.Model.Tower)
            PutAside(nameof(EarthFaultFactor), nameof(LoadRejectionFactor), nameof(Up2));
        switch (Piped)
        {
            case TemporaryOvervoltageResult { Cause: TemporaryCause.EarthFault } fault:
                EarthFaultFactor = Unless(nameof(EarthFaultFactor), EarthFaultFactor, fault.Factor);
                break;
            case TemporaryOvervoltageResult other:
                LoadRejectionFactor = Unless(nameof(LoadRejectionFactor), LoadRejectionFactor, other.Factor);
                break;
            case ArresterResult arrester:
                EarthFaultFactor = Unless(nameof(EarthFaultFactor), EarthFaultFactor, arrester.TemporaryOvervoltage);
                break;
            case SwitchingResult shots:
                Up2 = Unless(nameof(Up2), Up2, shots.Up2);
                Ue2 = Unless(nameof(Ue2), Ue2, new[] { shots.Ue2 ?? shots.Maximum, shots.FaultUe2 }.Max());
                break;
            case LineOutageResult total:
                PutAside(nameof(OutageRate));
                OutageRate = Unless(nameof(OutageRate), OutageRate, total.LightningRate);
                break;
            case PollutionResult or InsulatorStringResult or LineAction:
                PutAside(nameof(OutageRate));
                break;
        }
    }
}
