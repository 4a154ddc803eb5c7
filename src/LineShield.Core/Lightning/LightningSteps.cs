namespace LineShield.Lightning;

/// <summary>Works a result out again from the inputs that it repeats, to show its steps.</summary>
internal static class LightningSteps
{
    private const double Same = 1e-9;

    /// <summary>Null unless that gives the same rate: a result does not hold its neighbours, for one.</summary>
    public static ValueList<Message>? Of(LightningResult result, CancellationToken cancellation)
    {
        if (result.AlongLine || result.FootingResistance is null)
            return null;

        var request = new LightningRequest
        {
            Method = result.Method,
            Storminess = new(result.GroundFlashDensity),
            CurrentDistribution = result.CurrentDistribution,
            SubsequentStrokes = result.SubsequentStrokes,
            Circuit = result.Circuit,
        };
        foreach (var each in new[] { request, request with { GroundFactor = result.GroundFactor } })
        {
            var steps = new Steps();
            var context = new StudyContext { Steps = steps, Cancellation = cancellation };
            var again = new LightningStudy(result.Tower, each, context).Summary();
            if (Abs(again.OutageRate - result.OutageRate) <= Same * result.OutageRate)
                return steps.Take();
        }

        return null;
    }
}
