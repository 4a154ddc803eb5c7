namespace LineShield.Pollution;

/// <summary>
/// The creepage that keeps a site's own deposit to a usual risk. A class spans a band of deposits, and its creepage is
/// enough only at the foot of that band.
/// </summary>
internal static class CreepageForRisk
{
    public const int Strings = 100;

    // Per wetting. A class's creepage gives about the first at sea level, and is held to the second.
    private const double OfAMeasuredDeposit = 0.01;
    private const double OfAClass = 0.03;

    private const double Longest = 1e6; // mm

    /// <summary>Null where the class's creepage is enough.</summary>
    public static (double Creepage, double Limit)? Beyond(
        double ofTheClass,
        PollutionRequest site,
        StudyContext context
    )
    {
        var isPlainClass = site.Site.IsPlainClass;
        var limit = isPlainClass ? OfAClass : OfAMeasuredDeposit;
        var usual = site with
        {
            Tower = isPlainClass && site.Tower is { } tower ? tower with { EsddLogDeviation = null } : site.Tower,
            StrengthModel = StrengthModel.Creepage,
            StrengthCurve = null,
            RelativeDeviation = null,
            EsddLogDeviation = isPlainClass ? null : site.EsddLogDeviation,
            StringCount = Strings,
            Length = null,
            WettingsPerYear = null,
        };
        double RiskOf(double creepage) =>
            PollutionRisk
                .Evaluate(usual, new InsulatorString(Type: null, Discs: null, Length: 0, creepage), context.Silent())
                .Risk;

        if (RiskOf(ofTheClass) <= limit)
            return null;
        var needed = Ceiling(Threshold.Find(creepage => RiskOf(creepage) <= limit, Longest, ofTheClass, 0.01));
        context
            .Steps?.Say(
                $"The site's own deposit needs more, so the creepage Lc was searched for at which {Strings} strings have the risk R per wetting."
            )
            .Show($"Lc = {ofTheClass}: R = {RiskOf(ofTheClass):G4} > {limit}")
            .Show($"R ≤ {limit}: Lc = {needed} mm");
        return (needed, limit);
    }
}
