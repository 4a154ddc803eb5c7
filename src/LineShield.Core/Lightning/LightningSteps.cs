namespace LineShield.Lightning;

/// <summary>Works a result out again, to show its steps.</summary>
internal static class LightningSteps
{
    private const double Same = 1e-9;

    /// <summary>Null unless that gives the same rate: a saved result does not hold its neighbours, for one.</summary>
    public static ValueList<Message>? Of(LightningResult result, CancellationToken cancellation)
    {
        foreach (var request in Requests(result))
        {
            var steps = new Steps();
            var context = new StudyContext { Steps = steps, Cancellation = cancellation };
            var again = new LightningStudy(result.Tower, request, context).Rates.Outages(result.Circuit);
            if (Abs(again - result.OutageRate) <= Same * result.OutageRate)
                return steps.Take();
        }

        return null;
    }

    // Its own, and then those that the inputs which it repeats may have come from.
    private static IEnumerable<LightningRequest> Requests(LightningResult result)
    {
        if (result.Request is { } own)
            yield return own;
        if (result.AlongLine || result.FootingResistance is null)
            yield break;

        var request = new LightningRequest
        {
            Method = result.Method,
            Storminess = new(result.GroundFlashDensity),
            CurrentDistribution = result.CurrentDistribution,
            SubsequentStrokes = result.SubsequentStrokes,
            Circuit = result.Circuit,
        };
        yield return request;
        yield return request with
        {
            GroundFactor = result.GroundFactor,
        };
    }
}
