using LineShield.Lightning;
using LineShield.Storms;

namespace LineShield.Cmdlets.Lightning;

/// <summary>Estimates the ground flash density from thunder days.</summary>
/// <remarks>
/// Uses one of the 17 relations collected by Velandia and Gómez 2016. They differ by a factor of ten and more, so a
/// measured density is always better.
/// </remarks>
/// <example>The default relation<code>
/// Get-GroundFlashDensity -ThunderDays 30
/// </code></example>
/// <example>All of them<code>
/// Get-GroundFlashDensity -ThunderDays 30 -All | Sort-Object GroundFlashDensity
/// </code></example>
[Cmdlet(VerbsCommon.Get, "GroundFlashDensity", DefaultParameterSetName = nameof(Model))]
[OutputType(typeof(FlashDensityResult))]
public sealed class GetGroundFlashDensityCommand : LineShieldCmdlet
{
    /// <summary>The keraunic level.</summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipelineByPropertyName = true), Number(List = true)]
    public double[] ThunderDays { get; set; } = [];

    /// <summary>The relations to use.</summary>
    /// <value>AndersonEriksson, 0.04·Td^1.25</value>
    [Parameter(Position = 1, ParameterSetName = nameof(Model)), ValidateNotNullOrEmpty]
    public FlashDensityModel[] Model { get; set; } = [FlashDensityModel.AndersonEriksson];

    /// <summary>Uses every relation.</summary>
    [Parameter(ParameterSetName = nameof(All))]
    public SwitchParameter All { get; set; }

    private protected override void Process()
    {
        var models = All ? FlashDensity.Models : Model;
        Emit(ThunderDays, days => models.Select(model => FlashDensity.Describe(days, model, Context)).ToList());
    }
}
