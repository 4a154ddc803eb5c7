using LineShield.Lightning;

namespace LineShield.Storms;

/// <summary>
/// How much lightning a site has, as the user gave it: a flash density, or thunder days and a relation.
/// </summary>
internal readonly record struct Storminess(
    double? GroundFlashDensity = null,
    double? ThunderDays = null,
    FlashDensityModel? Model = null
)
{
    public static IEnumerable<Storminess> Combinations(
        double[]? densities,
        double[]? thunderDays,
        FlashDensityModel[]? models
    ) =>
        Sweep
            .From(new Storminess())
            .Across(densities, (s, v) => s with { GroundFlashDensity = v })
            .Across(thunderDays, (s, v) => s with { ThunderDays = v })
            .Across(models, (s, v) => s with { Model = v });

    /// <summary>
    /// The density to use, with the thunder days and relation only if it came from them. What the user gave
    /// overrides the site's own values, and of those a measured density comes before thunder days.
    /// </summary>
    public (double Density, double? ThunderDays, FlashDensityModel? Model) Resolve(
        double? siteDensity,
        double? siteThunderDays,
        StudyContext context
    )
    {
        InputException.ThrowIfBoth(GroundFlashDensity, nameof(GroundFlashDensity), ThunderDays, nameof(ThunderDays));
        var known = ThunderDays is null ? GroundFlashDensity ?? siteDensity : null;
        if (known is { } density)
        {
            if (Model is not null)
            {
                context.Warn(
                    WarningId.ParameterNotUsed,
                    $"Model is not used where a GroundFlashDensity is known: it only converts ThunderDays."
                );
            }

            context.Steps?.Say(Symbols.FlashDensity).Show($"Ng = {density}");
            return (Quantities.GroundFlashDensity.Check(density), null, null);
        }

        var days = ThunderDays
            ?? siteThunderDays
            ?? throw InputException.Missing(
                nameof(GroundFlashDensity),
                "-ThunderDays: no flash density is ever assumed"
            );
        var model = Model ?? FlashDensityModel.AndersonEriksson;
        var estimated = FlashDensity.From(days, model, context);
        return (estimated, days, model);
    }
}
