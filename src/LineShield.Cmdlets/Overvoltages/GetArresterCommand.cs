using LineShield.Arresters;

namespace LineShield.Cmdlets.Overvoltages;

/// <summary>Chooses the rating of a gapless arrester for a system voltage or a tower.</summary>
/// <remarks>
/// Gives the lowest standard rating that stands the highest voltage and the temporary overvoltage, and then the next
/// two. Pipe one of them to Copy-Tower to put it on the phases. The protective levels are those of a generic arrester,
/// and the maker's datasheet governs. Lists give rows for every combination.
/// </remarks>
/// <example>For a 245 kV system<code>
/// Get-Arrester -HighestVoltage 245 -TemporaryOvervoltage 1.3
/// </code></example>
/// <example>From a fault study onto a tower<code>
/// Import-Tower -Example Typical138 | Copy-Tower -HighestVoltage 145 |
///     Get-TemporaryOvervoltage -X0OverX1 3 -R0OverX1 1 |
///     Get-Arrester | Select-Object -First 1 | Copy-Tower | Select-Object -ExpandProperty Conductors
/// </code></example>
[Cmdlet(VerbsCommon.Get, "Arrester")]
[OutputType(typeof(ArresterResult))]
public sealed class GetArresterCommand : RowCmdlet
{
    /// <summary>A tower that supplies the highest voltage.</summary>
    [Parameter(ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    public Tower? Tower { get; set; }

    /// <summary>The highest system voltage, rms between phases.</summary>
    /// <value>the tower's</value>
    [Parameter(Position = 0, ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? HighestVoltage { get; set; }

    /// <summary>The tower's circuit.</summary>
    /// <value>each one where their voltages differ</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? Circuit { get; set; }

    /// <summary>The highest temporary overvoltage. A piped result of Get-TemporaryOvervoltage supplies it.</summary>
    /// <value>1.4, with a warning</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true), Alias("Factor")]
    public double[]? TemporaryOvervoltage { get; set; }

    /// <summary>How long that overvoltage lasts.</summary>
    /// <value>1</value>
    [Parameter, Number(nameof(Quantities.OvervoltageDuration), List = true)]
    public double[]? Duration { get; set; }

    /// <summary>The class, which gives the charge rating.</summary>
    /// <value>DH up to 52 kV, and SL above</value>
    [Parameter, ValidateNotNullOrEmpty]
    public ArresterClass[]? Class { get; set; }

    /// <summary>A rated voltage to check, in place of the choice.</summary>
    [Parameter, Number(List = true)]
    public double[]? Rating { get; set; }

    private protected override bool TakesAnArrester => true;

    private protected override bool IsOwnResult(object piped) => piped is ArresterResult;

    private protected override void Inspect(object piped)
    {
        if (piped is LineShield.Lightning.LightningResult { RequiredArresterClass: { } required } && Class is null)
        {
            Context.Warn(
                WarningId.PipedSettingNotUsed,
                $"The duty study asks for the class {required}, which is not carried over.",
                hint: "Give it as -Class."
            );
        }
    }

    private protected override void Process()
    {
        var isOfOneVoltage =
            Circuit is null && Tower?.Conductors.All(c => (c.Voltage ?? Tower.Voltage) == Tower.Voltage) == true;
        var circuits = isOfOneVoltage ? null : CircuitChoice.Of(Tower, Circuit, givenVoltage: null);
        var choices = Sweep
            .From(new ArresterChoice { Circuit = Tower is null ? null : new(Tower, Number: null) })
            .Across(circuits, (c, v) => c with { Circuit = TowerCircuit.Of(Tower!, v) })
            .Across(HighestVoltage, WithVoltage)
            .Across(TemporaryOvervoltage, (c, v) => c with { TemporaryOvervoltage = v })
            .Across(Duration, (c, v) => c with { Duration = v })
            .Across(Class, (c, v) => c with { Class = v })
            .Across(Rating, (c, v) => c with { Rating = v });
        Emit(choices, choice => choice.Evaluate(Context), Tower);
    }

    // A result that only repeats its circuit's assumed voltage has not given one.
    private ArresterChoice WithVoltage(ArresterChoice choice, double voltage) =>
        !IsTyped(nameof(HighestVoltage)) && voltage == choice.Circuit?.HighestVoltage
            ? choice
            : choice with
            {
                HighestVoltage = voltage,
            };
}
