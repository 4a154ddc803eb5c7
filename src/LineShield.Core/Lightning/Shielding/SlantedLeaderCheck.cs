namespace LineShield.Lightning;

/// <summary>Tells when a design meets its target only because its leaders were taken to be vertical.</summary>
internal static class SlantedLeaderCheck
{
    /// <summary>The shielding flashovers per 100 km·year that count as effective shielding.</summary>
    public const double UsualShieldingFlashovers = 0.05;

    /// <summary>Warns where slanted leaders add more shielding flashovers than the rate that is to spare.</summary>
    public static void Review(LightningStudy study, double spare, StudyContext context)
    {
        var request = study.Request;
        if (request.LeadersSlant || !study.Worst.Exposure.IsShielded)
            return;

        var added = study.Rates.Of(estimate =>
            Flashovers(estimate, request, slanted: true) - Flashovers(estimate, request, slanted: false)
        );
        if (added <= spare)
            return;

        var rate = study.Rates.ShieldingFlashovers(request.Circuit) + added;
        context.Warn(
            WarningId.OnlyForVerticalLeaders,
            $"The design meets its target only for vertical leaders. Slanted ones give shielding flashovers "
                + $"of {rate.In(Unit.LineRate):G3} at a flash density of {study.Storms.Density.In(Unit.FlashDensity):G3}.",
            hint: request.Method.Can(Capability.SlantedIntegral)
                ? "Give -SlantedLeaders to design for them."
                : "Give -Method Ieee1243 -SlantedLeaders to design for them."
        );
    }

    private static double Flashovers(LightningEstimate estimate, LightningRequest request, bool slanted)
    {
        var exposure = estimate.Exposure.With(estimate.Exposure.Wires, slanted);
        var phases = ExactShielding.Evaluate(exposure, estimate.Currents, estimate.Flashes, new(), i =>
            estimate.Shielding[i].MinimumCurrent
        );
        return phases
            .Where((_, i) => request.Circuit is null || exposure.Phases[i].Circuit == request.Circuit)
            .Sum(phase => (request.SubsequentStrokes ? LaterStrokes.AddedTo(phase) : phase).Flashovers);
    }
}
