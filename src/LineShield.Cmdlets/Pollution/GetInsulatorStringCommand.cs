using LineShield.Pollution;

namespace LineShield.Cmdlets.Pollution;

/// <summary>Sizes an insulator string for a site's pollution.</summary>
/// <remarks>
/// Without a target it applies the creepage of the site's class (that of the dirtiest sample), or what a measured
/// deposit needs for a risk of 1 % on 100 strings if that is more. With one, it finds the
/// smallest string that meets it: so many discs, or a composite's length and creepage. The result's Tower has that
/// string, so it pipes on to Copy-Tower or to a study.
/// </remarks>
/// <example>By creepage class<code>
/// Get-InsulatorString -HighestVoltage 170 -Severity Light, Medium, Heavy -DiscCreepage 300
/// </code></example>
/// <example>Glass, fog and composite for one outage rate<code>
/// $coast = @{ HighestVoltage = 245; Severity = 'Heavy'; Length = 20; Span = 350; WettingsPerYear = 30 }
/// Get-InsulatorString @coast -Insulator U120B, U120BP, Composite -TargetOutageRate 0.5
/// </code></example>
/// <example>By risk, and on to the lightning study<code>
/// Import-Tower -Example Typical230 | Get-InsulatorString -Esdd 0.08 -Length 60 -TargetRisk 1e-4 |
///     Copy-Tower | Invoke-ShieldingAnalysis -ThunderDays 30
/// </code></example>
[Cmdlet(VerbsCommon.Get, "InsulatorString")]
[OutputType(typeof(InsulatorStringResult))]
public sealed class GetInsulatorStringCommand : PollutionCmdlet
{
    /// <summary>
    /// The insulator's mean diameter. From 300 mm the class demands more creepage.
    /// </summary>
    /// <value>below 300</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number]
    public double? DiscDiameter { get; set; }

    /// <summary>The edition of IEC 60815 whose factors for diameter and altitude are used: 1986 or 2008.</summary>
    /// <value>2008 where Severity is given as a to e, and else 1986</value>
    [Parameter, ValidateSet("1986", "2008")]
    public int? ClassEdition { get; set; }

    /// <summary>The accepted risk per wetting; 1e-4 to 1e-5 is usual.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true)]
    public double[]? TargetRisk { get; set; }

    /// <summary>
    /// The accepted pollution outages of the stretch, in place of TargetRisk. It needs WettingsPerYear and Length.
    /// </summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? TargetOutageRate { get; set; }

    private protected override void Study(IEnumerable<PollutionRequest> requests)
    {
        PreferTyped(nameof(TargetRisk), nameof(TargetOutageRate));
        var wasOfTheLater = !IsTyped(nameof(Severity)) && Piped is InsulatorStringResult { IsOfTheLaterEdition: true };
        var edition = ClassEdition
            ?? (wasOfTheLater ? SeverityClasses.LaterEdition : ClassLetters.EditionOf(this, nameof(Severity)));
        var sizings = requests
            .Select(site => new StringSizing(site, DiscDiameter: DiscDiameter) { ClassEdition = edition })
            .Across(TargetOutageRate, (s, v) => s with { TargetOutageRate = v })
            .Across(TargetRisk, (s, v) => s with { TargetRisk = v });
        Emit(sizings, sizing => sizing.Evaluate(Circuits, Context), Tower);
    }
}
