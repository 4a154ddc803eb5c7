using LineShield.Substations;

namespace LineShield.Reports;

/// <summary>Says why a yard's rolling sphere and its risk seem to disagree, where a report has both.</summary>
internal static class SphereAndRisk
{
    private const double RareYears = 100;

    public static IEnumerable<Message> Reconciled(List<SubstationRiskResult> risks, IReadOnlyList<object> piped)
    {
        var checks = piped
            .OfType<ShieldingCheckResult>()
            .Where(check => check.Current is not null)
            .ToLookup(check => check.Substation);
        foreach (var ofYard in risks.Where(risk => risk.Substation is not null).GroupBy(risk => risk.Substation!))
        {
            var yard = ofYard.Key;
            var draw = ofYard.Where(risk => RiskSettings.Of(risk) == RiskSettings.Of(ofYard.First())).ToList();
            var rate = draw.Sum(risk => risk.FailureRate);
            var failed = checks[yard].Where(check => !check.Passed).ToList();
            if (failed.Count > 0 && rate < 1 / RareYears)
            {
                yield return FailsYetSeldom(yard, failed);
            }
            else if (failed.Count == 0 && checks[yard].Any() && rate > 0)
            {
                yield return PassesYetStruck(yard, draw.Sum(risk => risk.DamageRate ?? risk.FailureRate));
            }
        }
    }

    private static Message FailsYetSeldom(Substation yard, List<ShieldingCheckResult> failed)
    {
        var current = failed.Min(check => check.Current).In(Unit.Kiloampere);
        return $"{yard} fails the rolling sphere, yet its equipment is seldom struck, and both are true. "
            + $"The sphere asks whether a stroke of {current} could reach a piece from any direction. The risk counts "
            + $"how often a vertical leader does, and few strokes are both that small and over the exposed part.";
    }

    private static Message PassesYetStruck(Substation yard, double damage)
    {
        return Paragraph(
            Say(
                $"{yard} passes the rolling sphere, yet its equipment is struck, and both are true. "
                    + $"The sphere keeps off each piece the strokes above the current of its check, and the risk counts the smaller ones too."
            ),
            damage == 0
                ? Say($"The insulation stands them, so they do no damage.")
                : Say(
                    $"Some of them do damage, as the sphere is not that of the critical current with the risk's striking distance."
                )
        );
    }
}
