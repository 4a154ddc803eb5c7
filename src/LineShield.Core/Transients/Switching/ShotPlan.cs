namespace LineShield.Transients;

/// <summary>When the poles close in each shot.</summary>
internal static class ShotPlan
{
    private const double UsualDuration = 50; // ms
    private const double CyclesAfter = 2; // that a run goes on after the last contact
    private const double LongestBeat = 10; // cycles

    public static Shot[] Of(SwitchingCase closing, double timeStep, StudyContext context)
    {
        if (closing.FixedClosing is { } times)
            return [new Shot(times, Lasting(closing, times.Max(), context))];

        var random = Draws.From(closing.Seed);
        if (closing.Operation != SwitchingOperation.Closing)
            return OfPhaseA(closing, random, context);

        var span = closing.Span;
        var window = Window(closing);
        var aims = closing.Controlled ? ControlledClosing.Aims(closing, window, timeStep, context.Cancellation) : null;
        var spreadOfAims = aims is null ? 0 : aims.Max() - aims.Min();
        var lasting = Lasting(closing, span + spreadOfAims, context);

        var shots = new Shot[closing.ShotCount];
        for (var i = 0; i < shots.Length; i++)
        {
            var start = aims is null ? window * random.NextDouble() : aims.Min() - span / 2;
            var poles = new double[3];
            for (var pole = 0; pole < poles.Length; pole++)
            {
                var earliest = aims is null ? start : aims[pole] - span / 2;
                poles[pole] = earliest + Scatter(span, random.NextDouble());
            }

            shots[i] = new Shot(poles, End: start + lasting);
        }

        return shots;
    }

    // One instant, uniform over the cycle.
    private static Shot[] OfPhaseA(SwitchingCase closing, Random random, StudyContext context)
    {
        var lasting = Lasting(closing, lastClosing: 0, context);
        var instants = Enumerable.Range(0, closing.ShotCount).Select(_ => closing.Cycle * random.NextDouble());
        return [.. instants.Select(instant => new Shot([instant], End: instant + lasting))];
    }

    // A normal time within the pole span. The span is six deviations, and no pole falls outside it.
    private static double Scatter(double span, double uniform)
    {
        var tail = Probability.Phi(-3);
        var z = Probability.ZOf(tail + uniform * (1 - 2 * tail));
        return span / 2 + span / 6 * z;
    }

    // A cycle; or, where trapped charge rings at √k·f, the whole cycles that hold one beat against the source.
    private static double Window(SwitchingCase closing)
    {
        if (!closing.Rings)
            return closing.Cycle;
        var cyclesPerBeat = 1 / Abs(1 - Sqrt(closing.Line.ShuntCompensation!.Value));
        return closing.Cycle * Min(LongestBeat, Ceiling(cyclesPerBeat));
    }

    private static double Lasting(SwitchingCase closing, double lastClosing, StudyContext context)
    {
        var last = lastClosing + closing.Insertion;
        var usual = Max(UsualDuration, last + CyclesAfter * closing.Cycle);
        var duration = Quantities.SwitchingDuration.Check(closing.Duration) ?? usual;
        if (duration <= last)
        {
            throw InputException.Conflict(
                nameof(closing.Duration),
                $"Duration is {duration} ms, but the breaker's last contact closes after {last:G4} ms."
            );
        }

        if (duration < last + closing.Cycle / 2)
        {
            context.Warn(
                WarningId.RunTooShort,
                $"The run ends less than half a cycle after the breaker's last contact, so the peak may be missed.",
                hint: "Give a longer -Duration."
            );
        }

        return duration;
    }
}
