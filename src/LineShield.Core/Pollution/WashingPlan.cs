namespace LineShield.Pollution;

/// <summary>Finds the longest time between washes that meets an outage rate.</summary>
internal static class WashingPlan
{
    private const double Precision = 1e-4; // months
    private const int StepsInAMonth = 100;

    public static PollutionResult For(PollutionRequest request, double targetOutageRate, StudyContext context)
    {
        const string alternative = "leave out -TargetOutageRate";
        var target = Quantities.TargetOutageRate.Check(targetOutageRate);
        Quantities.DepositRate.Require(request.Site.DepositRate, alternative);
        Quantities.WettingsPerYear.Require(request.WettingsPerYear, alternative);
        Quantities.Length.Require(request.Extent().Length, alternative);
        double RateAt(double months) =>
            PollutionRisk.Evaluate(request with { WashingInterval = months }, context.Silent()).OutageRate!.Value;

        var (shortest, longest) = (Quantities.WashingInterval.Minimum, Quantities.WashingInterval.Maximum);
        if (RateAt(shortest) > target)
        {
            throw new InputException(
                ErrorIds.TargetUnreachable,
                nameof(Quantities.TargetOutageRate),
                Invariant(
                    $"No washing meets a TargetOutageRate of {target}: every {shortest} months still gives {RateAt(shortest):G3}. The string is too short for the deposit after a wash."
                )
            );
        }

        var interval = longest;
        if (RateAt(longest) <= target)
        {
            context.Warn(
                WarningId.WashingNotNeeded,
                $"The target is met with no wash for {longest.In(Unit.Month)}, the longest time that is studied."
            );
        }
        else
        {
            var found = Threshold.Find(months => RateAt(months) <= target, shortest, longest, Precision);
            interval = Max(shortest, Floor(StepsInAMonth * found) / StepsInAMonth);
        }

        context.Steps?.Say(
            $"The longest time T between washes was searched for whose outage rate is {target} at most."
        );
        return PollutionRisk.Evaluate(request with { WashingInterval = interval }, context) with
        {
            TargetOutageRate = target,
        };
    }
}
