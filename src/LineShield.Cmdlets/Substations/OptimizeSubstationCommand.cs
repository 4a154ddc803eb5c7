using LineShield.Cmdlets.Lightning;
using LineShield.Lightning;
using LineShield.Substations;

namespace LineShield.Cmdlets.Substations;

/// <summary>Adds the fewest masts, and then the lowest, that pass the rolling sphere or meet a target risk.</summary>
/// <remarks>
/// Gives the yard with the added masts after its own, marked as New, and proves it with the ordinary check or risk. A yard that passes
/// already is given back as it is. If no choice of masts can pass, the error names the pieces.
/// </remarks>
/// <example>Masts for IEEE 998, anywhere clear of the equipment<code>
/// $yard = New-Substation | Add-Equipment -X 0 -Y 0, 18 -Length 40 -Width 6 -Height 9 -Bil 650
/// ($yard | Optimize-Substation -Standard Ieee998).Masts
/// </code></example>
/// <example>For 500 years between failures, at given places and in stock heights<code>
/// $yard = New-Substation -GroundFlashDensity 6 | Add-Equipment -X 0 -Y 0 -Length 30 -Width 6 -Height 9
/// $places = (-18, 0), (18, 0), (0, 8), (0, -8)
/// ($yard | Optimize-Substation -Years 500 -Candidate $places -MastHeight 15, 18, 21, 24).Masts
/// </code></example>
[Cmdlet(VerbsCommon.Optimize, "Substation")]
[OutputType(typeof(Substation))]
public sealed class OptimizeSubstationCommand : StormCmdlet
{
    /// <summary>The yard to shield.</summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    public Substation Substation { get; set; } = null!;

    /// <summary>Where a mast may stand: pairs of x and y, or rows with X and Y. There may be 5,000.</summary>
    /// <value>a grid of 2 m or more that keeps clear of the equipment</value>
    [Parameter, ValidateNotNullOrEmpty]
    public object[]? Candidate { get; set; }

    /// <summary>
    /// Where no mast may stand, such as roads. An area is two opposite corners as in ((0, 8), (60, 14)), an outline of
    /// more points, or a row with X, Y, Length, Width and Angle. There may be 200.
    /// </summary>
    [Parameter, ValidateNotNullOrEmpty]
    public object[]? KeepOut { get; set; }

    /// <summary>The heights to choose from.</summary>
    /// <value>whole metres from above the highest equipment up to 30, or to 10 above it</value>
    [Parameter, Number(List = true)]
    public double[]? MastHeight { get; set; }

    /// <summary>How far the grid keeps from equipment, obstacles and masts.</summary>
    /// <value>3</value>
    [Parameter, Number(nameof(Quantities.MastClearance))]
    public double? Clearance { get; set; }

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
    /// <value>the equipment's critical current, or else 2</value>
    [Parameter, Number]
    public double? Current { get; set; }

    /// <summary>The sphere's radius, in place of a current.</summary>
    [Parameter, Number]
    public double? Radius { get; set; }

    /// <summary>The relation from current to striking distance.</summary>
    /// <value>Love</value>
    [Parameter]
    public StrikingModel? StrikingDistance { get; set; }

    /// <summary>The striking distance to the ground over that to the equipment.</summary>
    /// <value>1</value>
    [Parameter, Number]
    public double? GroundFactor { get; set; }

    /// <summary>The years between strokes to equipment to reach, in place of the rolling sphere.</summary>
    [Parameter, Number, Alias("TargetYears")]
    public double? Years { get; set; }

    /// <summary>The distribution of stroke currents, for a target risk.</summary>
    /// <value>Anderson</value>
    [Parameter]
    public CurrentDistribution? CurrentDistribution { get; set; }

    private protected override bool IsOwnResult(object piped) => piped is StudyResult;

    private protected override void Begin()
    {
        string[] ofTheSphere = [nameof(Standard), nameof(ProtectionClass), nameof(Current), nameof(Radius)];
        string[] ofTheRisk =
        [
            nameof(GroundFlashDensity),
            nameof(ThunderDays),
            nameof(Model),
            nameof(Seed),
            nameof(CurrentDistribution),
        ];
        if (Years is not null && ofTheSphere.FirstOrDefault(IsTyped) is { } name)
        {
            throw InputException.Conflict(
                name,
                $"{name} sets the rolling sphere, and Years a target risk. Give one of them."
            );
        }

        foreach (var unused in ofTheRisk.Where(each => Years is null && IsTyped(each)))
            Warn(WarningId.ParameterNotUsed, $"{unused} is used only with Years.");
    }

    private protected override void Process()
    {
        var optimizer = new MastOptimizer
        {
            Candidates = Candidate is null ? null : PlanPositions.Of(Candidate, nameof(Candidate)),
            KeepOut = KeepOut is null ? [] : KeepOutAreas.Of(KeepOut),
            Heights = MastHeight,
            Clearance = Clearance,
            Years = Quantities.Years.Check(Years),
            Sphere = new()
            {
                Standard = Standard,
                ProtectionClass = ProtectionClass,
                Current = Current,
                Radius = Radius,
                StrikingDistance = StrikingDistance,
                GroundFactor = GroundFactor,
            },
        };
        var risk = new RiskSettings
        {
            StrikingDistance = StrikingDistance ?? default,
            CurrentDistribution = CurrentDistribution ?? default,
            GroundFactor = GroundFactor ?? 1,
        };
        risk = risk with { Seed = Seed ?? risk.Seed };
        var sites = Sites().Take(Years is null ? 1 : int.MaxValue);
        Emit(
            sites,
            site => (optimizer with { Risk = risk with { Storminess = site } }).Run(Substation, Context),
            Substation
        );
    }
}
