using LineShield.Substations;

namespace LineShield.Cmdlets.Substations;

/// <summary>Checks each piece of a substation's equipment by the rolling sphere or by fixed angles.</summary>
/// <remarks>
/// Margin is how much higher the piece could be and still be protected by the shields and the ground alone. The sphere
/// is that of each piece's critical current, unless one is given. Lists give a row for every combination.
/// </remarks>
/// <example>Both checks<code>
/// Import-Substation -Example Typical69 | Test-SubstationShielding -Method RollingSphere, FixedAngle
/// </code></example>
/// <example>One answer, for a sphere of 150 ft<code>
/// Import-Substation -Example Typical69 | Test-SubstationShielding -Radius 150ft -Quiet
/// </code></example>
/// <example>By a standard<code>
/// Import-Substation -Example Typical69 | Test-SubstationShielding -Standard Iec62305 -ProtectionClass II
/// </code></example>
[Cmdlet(VerbsDiagnostic.Test, "SubstationShielding")]
[OutputType(typeof(ShieldingCheckResult), typeof(bool))]
public sealed class TestSubstationShieldingCommand : RowCmdlet
{
    /// <summary>The yard to check.</summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    public Substation Substation { get; set; } = null!;

    /// <summary>The check.</summary>
    /// <value>RollingSphere</value>
    [Parameter, ValidateNotNullOrEmpty]
    public ShieldingMethod[] Method { get; set; } = [ShieldingMethod.RollingSphere];

    /// <summary>
    /// The standard that sets the current and the distances. Ieee998 takes 2.2·Bil/SurgeImpedance, at least 2 kA, and one
    /// sphere of 8·I^0.65 m, or 1.2 times that over masts alone.
    /// </summary>
    /// <value>none</value>
    [Parameter]
    public ShieldingStandard? Standard { get; set; }

    /// <summary>The class of Iec62305, for a sphere of 20, 30, 45 or 60 m.</summary>
    [Parameter]
    public ProtectionClass? ProtectionClass { get; set; }

    /// <summary>The stroke whose striking distance is the sphere's radius.</summary>
    /// <value>each piece's critical current, or else 2</value>
    [Parameter, Number(List = true)]
    public double[]? Current { get; set; }

    /// <summary>The sphere's radius, in place of a current.</summary>
    [Parameter, Number(List = true)]
    public double[]? Radius { get; set; }

    /// <summary>The relation from current to striking distance.</summary>
    /// <value>Love</value>
    [Parameter]
    public StrikingModel StrikingDistance { get; set; }

    /// <summary>The striking distance to the ground over that to the equipment.</summary>
    /// <value>1</value>
    [Parameter, Number]
    public double? GroundFactor { get; set; }

    /// <summary>The fixed angle between the shields.</summary>
    /// <value>45</value>
    [Parameter, Number]
    public double? InnerAngle { get; set; }

    /// <summary>The fixed angle outside them.</summary>
    /// <value>30</value>
    [Parameter, Number]
    public double? OuterAngle { get; set; }

    /// <summary>Gives one true or false for each yard.</summary>
    [Parameter]
    public SwitchParameter Quiet { get; set; }

    private protected override void Begin()
    {
        if ((InnerAngle ?? OuterAngle) is not null && !Method.Contains(ShieldingMethod.FixedAngle))
            throw InputException.Conflict(nameof(Method), $"InnerAngle and OuterAngle need -Method FixedAngle.");
        if (
            (IsTyped(nameof(StrikingDistance)) || GroundFactor is not null)
            && !Method.Contains(ShieldingMethod.RollingSphere)
        )
        {
            Warn(WarningId.ParameterNotUsed, $"StrikingDistance and GroundFactor are used only by the rolling sphere.");
        }

        if ((Standard is not null || ProtectionClass is not null) && !Method.Contains(ShieldingMethod.RollingSphere))
            throw InputException.Conflict(nameof(Method), $"Standard and ProtectionClass need -Method RollingSphere.");
        if ((Current ?? Radius) is not null && !Method.Contains(ShieldingMethod.RollingSphere))
            throw InputException.Conflict(nameof(Method), $"Current and Radius need -Method RollingSphere.");
    }

    private protected override void Process()
    {
        var checks = Method.SelectMany(ChecksBy);
        if (Quiet)
            WriteObject(checks.SelectMany(check => check.Run(Substation, Context)).All(row => row.Passed));
        else
            Emit(checks, check => check.Run(Substation, Context), Substation);
    }

    private IEnumerable<ShieldingCheck> ChecksBy(ShieldingMethod method)
    {
        var check = new ShieldingCheck(method) { InnerAngle = InnerAngle, OuterAngle = OuterAngle };
        if (method == ShieldingMethod.FixedAngle)
            return [check];
        var choice = new SphereChoice
        {
            Standard = Standard,
            ProtectionClass = ProtectionClass,
            StrikingDistance = IsTyped(nameof(StrikingDistance)) ? StrikingDistance : null,
            GroundFactor = GroundFactor,
        };
        return choice.Across(Current, Radius).Select(sphere => check with { Sphere = sphere });
    }
}
