namespace LineShield.Lightning;

/// <summary>
/// Works a result out again, to show its steps. There are none unless that gives the same rate: a saved result does not
/// hold its neighbours, for one.
/// </summary>
internal static class LightningSteps
{
    private const double Same = 1e-9;

    public static ValueList<Message>? Of(LightningResult result, CancellationToken cancellation)
    {
        var repeated = new LightningRequest
        {
            Method = result.Method,
            Storminess = new(result.GroundFlashDensity),
            CurrentDistribution = result.CurrentDistribution,
            SubsequentStrokes = result.SubsequentStrokes,
            SlantedLeaders = result.SlantedLeaders,
            Circuit = result.Circuit,
            ArresterDuty = result.ArresterOverloadRate is not null,
        };
        var isRepeatable = !result.AlongLine && result.FootingResistance is not null;
        LightningRequest?[] requests = isRepeatable
            ? [result.Request, repeated, repeated with { GroundFactor = result.GroundFactor }]
            : [result.Request];
        return FirstThat(
            study => Agree(study.Rates.Outages(result.Circuit), result.OutageRate),
            result.Tower,
            requests,
            cancellation
        );
    }

    public static ValueList<Message>? Of(PhaseLightningResult result, CancellationToken cancellation)
    {
        bool Repeats(LightningStudy study)
        {
            var index = Array.FindIndex(study.Structure.Head.Phases, phase =>
                (phase.Phase, phase.Circuit) == (result.Phase, result.Circuit)
            );
            return Agree(PhaseRow.Of(study, index).OutageRate, result.OutageRate);
        }

        var repeated = new LightningRequest
        {
            Method = result.Method,
            Storminess = new(result.GroundFlashDensity),
            CurrentDistribution = result.CurrentDistribution,
            SlantedLeaders = result.SlantedLeaders,
            PerPhase = true,
        };
        return FirstThat(Repeats, result.Tower, [result.Request, repeated], cancellation);
    }

    private static bool Agree(double again, double rate) => Abs(again - rate) <= Same * rate;

    private static ValueList<Message>? FirstThat(
        Func<LightningStudy, bool> repeats,
        Tower tower,
        LightningRequest?[] requests,
        CancellationToken cancellation
    )
    {
        foreach (var request in requests.OfType<LightningRequest>())
        {
            var steps = new Steps();
            var context = new StudyContext { Steps = steps, Cancellation = cancellation };
            if (repeats(new(tower, request, context)))
                return steps.Take();
        }

        return null;
    }
}
