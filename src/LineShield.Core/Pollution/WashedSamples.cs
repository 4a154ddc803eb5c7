namespace LineShield.Pollution;

/// <summary>What washed insulators say of their site, beyond their salt.</summary>
internal static class WashedSamples
{
    /// <summary>
    /// Their highest dust counts. For a study over the time between washes, their dates give the rate, unless one is known.
    /// </summary>
    public static PollutionRequest Describe(
        PollutionRequest site,
        IReadOnlyList<SaltDepositResult> samples,
        bool overACycle
    )
    {
        InputException.ThrowIfBoth(site.Severity, nameof(site.Severity), samples, "piped samples");
        InputException.ThrowIfBoth(site.Esdd, nameof(site.Esdd), samples, nameof(site.EsddSample));
        site = site with
        {
            EsddSample = [.. site.EsddSample ?? [], .. samples.Select(sample => sample.Esdd)],
            Nsdd = site.Nsdd ?? samples.Max(sample => sample.Nsdd),
        };
        var needsRate = (overACycle || site.Tower?.WashingInterval is not null) && site.DepositRate is null;
        if (!needsRate || samples.All(sample => sample.Date is null))
            return site;
        if (samples.Any(sample => sample.Date is null) || site.EsddSample.Count > samples.Count)
        {
            throw InputException.Missing(
                nameof(SaltDepositResult.Date),
                "-DepositRate: only some of the samples have one"
            );
        }

        var trend = DepositTrend.Of([.. samples.Select(sample => (sample.Date!.Value, sample.Esdd))]);
        return site with { EsddSample = null, Esdd = trend.Start, DepositRate = trend.Rate };
    }
}
