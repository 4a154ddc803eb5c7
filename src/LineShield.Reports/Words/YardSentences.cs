using LineShield.Substations;
using static LineShield.Reports.Sentences;

namespace LineShield.Reports;

/// <summary>What the studies of a substation say, in words.</summary>
internal static class YardSentences
{
    private const double RareYears = 100;

    /// <summary>Between events, to the two figures that the models can bear.</summary>
    public static string Years(double rate) => Number(1 / rate, "G2");

    public static string Risk(SubstationRiskResult result, StudyContext context)
    {
        var subject = result.Equipment is null ? $"the equipment of {result.Name}" : result.Name;
        if (result.YearsBetweenFailuresLower is null)
            return $"With a flash density of 0, {subject} is never struck.";
        if (result.YearsBetweenFailures is null)
            return $"No stroke reached {subject}: it is struck less than once in {Years(result.FailureRateUpper)} years.{Spread(result, context)}";

        var damage = result.DamageRate > 0 ? $", and damages it every {Years(result.DamageRate.Value)}" : "";
        return $"Lightning strikes {subject} about every {Years(result.FailureRate)} years{damage}.{Spread(result, context)}";
    }

    public static string Zone(ProtectedZoneResult zone) =>
        $"At a height of {Rounded(zone.Height)} m, {Rounded(zone.Area)} m² of {zone.Substation} is protected "
        + $"from a sphere of {Rounded(zone.Radius)} m ({zone.Basis}).";

    /// <summary>For each yard that fails the sphere though its equipment is seldom struck.</summary>
    public static IEnumerable<string> Reconciled(IReadOnlyList<object> rows)
    {
        var failures = rows.OfType<ShieldingCheckResult>()
            .Where(check => check is { Passed: false, Current: not null })
            .ToLookup(check => check.Substation);
        var risks = rows.OfType<SubstationRiskResult>()
            .Where(risk => risk is { Equipment: null, Substation: not null } && risk.FailureRate < 1 / RareYears);
        foreach (var yard in risks.Select(risk => risk.Substation!).Distinct().Where(failures.Contains))
        {
            yield return $"{yard} fails the rolling sphere, yet its equipment is seldom struck, and both are true. "
                + $"The sphere asks whether a stroke of {Rounded(failures[yard].Min(check => check.Current))} kA could reach a piece from any direction. "
                + "The risk counts how often a vertical leader does, and few strokes are both that small and over the exposed part.";
        }
    }

    private static string Spread(SubstationRiskResult result, StudyContext context)
    {
        if (result is not { Equipment: null, Substation: { } yard })
            return "";
        var (lowest, highest) = ModelSpread.Of(yard, result, context.Silent());
        if (highest == 0)
            return " No other model of striking distance or current finds a stroke.";
        var longest = lowest > 0 ? $"to {Years(lowest)} years" : "years to no stroke at all";
        return $" Over the models of striking distance and current, that runs from {Years(highest)} {longest}.";
    }
}
