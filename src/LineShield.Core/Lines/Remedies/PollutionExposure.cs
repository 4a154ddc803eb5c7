using LineShield.Pollution;

namespace LineShield.Lines;

/// <summary>
/// The pollution of a line's structures, for a work list. <c>Site</c> has what the user gave for all of them.
/// </summary>
internal sealed record PollutionExposure(PollutionRequest Site)
{
    // A flashover that is certain has no finite hazard, and e^−40 is as good as 0.
    private const double MostHazard = 40;

    public double WettingsPerYear => Site.WettingsPerYear ?? 0;

    /// <summary>The tower with the interval that was given for the line, which a remedy can then shorten.</summary>
    public Tower AsWashedNow(Tower tower) =>
        Site.WashingInterval is not null && At(tower).Site.DepositRate is not null
            ? tower with
            {
                WashingInterval = Site.WashingInterval,
            }
            : tower;

    /// <summary>Whether washing can save outages here. Warns where it cannot.</summary>
    public bool IsWashable(Tower tower, StudyContext context)
    {
        if (Site.WettingsPerYear is not null && At(tower).Site.DepositRate > 0)
            return true;

        context.Warn(
            WarningId.WashingNotOffered,
            Site.WettingsPerYear is null
                ? Say($"Washing was not offered, because it saves nothing without WettingsPerYear.")
                : Say($"Washing was not offered on structures with no DepositRate.")
        );
        return false;
    }

    /// <summary>
    /// −ln of the chance that all of a structure's strings hold in a wetting. Hazards add along a line.
    /// </summary>
    public double HazardOf(Tower tower, StudyContext context)
    {
        var site = At(tower);
        var hasDeposit = site.Site.Kind is not null;
        if (hasDeposit != Site.WettingsPerYear.HasValue)
        {
            context.Warn(
                hasDeposit
                    ? new(
                        WarningId.PollutionNotCounted,
                        $"The work list leaves pollution out, because the wettings per year are not known.",
                        Hint: "Give -WettingsPerYear."
                    )
                    : new StudyWarning(
                        WarningId.PollutionNotCounted,
                        $"Structures with no Esdd or Severity have no pollution outages in the work list."
                    )
            );
        }

        if (!hasDeposit || Site.WettingsPerYear is null)
            return 0;

        var hazard = 0.0;
        foreach (
            var circuit in Sweep.From(site).Across(TowerCircuit.Unlike(tower), (each, v) => each with { Circuit = v })
        )
        {
            var result = PollutionRisk.Evaluate(circuit, context);
            context.Repeat(result.Raised);
            hazard -= Probability.LogSurvival(result.Risk);
        }

        return Min(MostHazard, hazard);
    }

    /// <summary>Warns where a remedy's saving would come in part from a change of formula.</summary>
    public void CheckOneModel(Tower before, Tower after, StudyContext context)
    {
        StrengthModel ModelOf(Tower tower) => At(tower).For(tower.Insulation).Model;

        var isCounted = Site.WettingsPerYear is not null && At(before).Site.Kind is not null;
        if (isCounted && ModelOf(before) != ModelOf(after))
        {
            context.Warn(
                WarningId.StrengthModelChanges,
                $"The present strings are known only by their length, and a more hopeful model weighs them than the new ones. "
                    + $"New insulators save more than the list shows.",
                hint: "Give the towers their DiscCount or Creepage."
            );
        }
    }

    // Where the deposit builds up, the interval is the tower's, so that a given one does not hide a remedy.
    private PollutionRequest At(Tower tower)
    {
        var site = Site with { Tower = tower };
        return site.Site.DepositRate is null ? site : site with { WashingInterval = null };
    }
}
