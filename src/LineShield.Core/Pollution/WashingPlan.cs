namespace LineShield.Pollution;

/// <summary>Finds the longest time between washes that meets an outage rate.</summary>
internal static class WashingPlan
{
    private const double Precision = 1e-4; // months
    private const int StepsInAMonth = 100;

    public static PollutionResult For(PollutionRequest request, double targetOutageRate, StudyContext context)
    {
        var interval = Longest([request], targetOutageRate, context);
        return PollutionRisk.Evaluate(Washed(request, interval), context) with { TargetOutageRate = targetOutageRate };
    }

    /// <summary>One interval for all the sections whose deposit builds up, which meets the target on the whole line.</summary>
    public static PollutionResult ForALine(
        IReadOnlyList<PollutionRequest> sections,
        double target,
        StudyContext context
    )
    {
        var interval = Longest(sections, target, context);
        var line = LineAt(sections, interval, context).Worked(context.Steps);
        return line with { WashingInterval = interval, TargetOutageRate = target };
    }

    private static PollutionRequest Washed(PollutionRequest section, double months) =>
        section.Site.DepositRate is null ? section : section with { WashingInterval = months };

    private static CombinedSections LineAt(IEnumerable<PollutionRequest> sections, double months, StudyContext context)
    {
        var line = new CombinedSections();
        foreach (var section in sections)
            line.Add(PollutionRisk.Evaluate(Washed(section, months), context) with { Working = context.Steps?.Take() });
        return line;
    }

    private static double Longest(
        IReadOnlyList<PollutionRequest> sections,
        double targetOutageRate,
        StudyContext context
    )
    {
        const string alternative = "leave out -TargetOutageRate";
        var target = Quantities.TargetOutageRate.Check(targetOutageRate);
        Quantities.DepositRate.Require(sections.Max(section => section.Site.DepositRate), alternative);
        foreach (var section in sections)
        {
            Quantities.WettingsPerYear.Require(section.WettingsPerYear, alternative);
            Quantities.Length.Require(section.Extent().Length, alternative);
        }

        double RateAt(double months) => LineAt(sections, months, context.Silent()).Result.OutageRate!.Value;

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
        return interval;
    }
}
