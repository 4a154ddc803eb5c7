using System.Collections;
using LineShield.Lightning;

namespace LineShield.Cmdlets.Lightning;

/// <summary>The settings of a lightning study, for every cmdlet that runs one.</summary>
public abstract class LightningCmdlet : StormCmdlet
{
    private protected LightningCmdlet() { }

    /// <summary>The method of calculation.</summary>
    /// <value>Ieee1243</value>
    [Parameter, ValidateNotNullOrEmpty]
    public LightningMethod[]? Method { get; set; }

    /// <summary>
    /// Footing resistances in Ω with their shares of the towers, in place of the tower's own: @{ 4 = 63; 10 = 26; 20 =
    /// 11 }.
    /// </summary>
    [Parameter]
    public IDictionary? FootingDistribution { get; set; }

    /// <summary>The distribution of stroke currents.</summary>
    /// <value>Anderson, but Cigre in that method</value>
    [Parameter, ValidateNotNullOrEmpty]
    public CurrentDistribution[]? CurrentDistribution { get; set; }

    /// <summary>The striking distance to the ground over that to a conductor.</summary>
    /// <value>the method's own</value>
    [Parameter, Number(List = true)]
    public double[]? GroundFactor { get; set; }

    /// <summary>How many strokes MonteCarlo draws.</summary>
    /// <value>10000</value>
    [Parameter, Number(nameof(Quantities.LineStrokes))]
    public double? Strokes { get; set; }

    /// <summary>Adds the later strokes of a flash to the shielding flashovers.</summary>
    [Parameter]
    public SwitchParameter SubsequentStrokes { get; set; }

    /// <summary>
    /// Lets the leaders of the shielding integral slant, as those of MonteCarlo always do. TwoPoint, RedBook and
    /// AttractionArea cannot, and say so.
    /// </summary>
    [Parameter]
    public SwitchParameter SlantedLeaders { get; set; }

    /// <summary>Every combination of the settings.</summary>
    private protected IEnumerable<LightningRequest> Requests { get; private set; } = [];

    /// <summary>The settings, for a cmdlet that cannot sweep them.</summary>
    private protected LightningRequest OnlyRequest =>
        Requests.Take(2).ToList() is [var only]
            ? only
            : throw InputException.Conflict(
                nameof(Method),
                $"{MyInvocation.MyCommand.Name} takes one value, not a list, for each setting of the lightning study."
            );

    private protected override bool IsOwnResult(object piped) => piped is LightningResult or PhaseLightningResult;

    private protected override void Begin()
    {
        InputException.ThrowIfBoth(GroundFlashDensity, nameof(GroundFlashDensity), ThunderDays, nameof(ThunderDays));
        if ((Strokes ?? Seed) is not null && Method?.Any(method => method.Can(Capability.Draws)) != true)
            Warn(WarningId.ParameterNotUsed, $"Strokes and Seed are used only by -Method MonteCarlo.");
        var fixedSettings = new LightningRequest
        {
            FootingDistribution = ReadFootings(),
            Strokes = Strokes,
            Seed = Seed,
            SubsequentStrokes = SubsequentStrokes,
            SlantedLeaders = SlantedLeaders,
        };
        Requests = Sweep
            .From(fixedSettings)
            .Across(Sites(), (r, v) => r with { Storminess = v })
            .Across(CurrentDistribution, (r, v) => r with { CurrentDistribution = v })
            .Across(GroundFactor, (r, v) => r with { GroundFactor = v })
            .Across(Method, (r, v) => r with { Method = v });
    }

    private FootingDistribution? ReadFootings()
    {
        if (FootingDistribution is not { } table)
            return null;

        var classes = NumberAttribute.Read(
            table,
            keys: Quantities.FootingResistance,
            values: Quantities.FootingShare,
            nameof(FootingDistribution)
        );
        return new(classes);
    }
}
