using LineShield.LineModel;
using LineShield.Storms;
using LineShield.Transients;
using MathNet.Numerics.Interpolation;

namespace LineShield.Lightning;

/// <summary>
/// The first strokes to towers, wires and phases that put more than its charge rating through some arrester. No string
/// flashes over to relieve it, which errs on the high side.
/// </summary>
internal static class ArresterDuty
{
    // The tail's normal deviate is integrated so far either way.
    private const double Deviations = 4;
    private const double WidestPanel = 2;
    private const int CurrentSlices = 16;

    /// <summary>As widths in metres; null for a line of like structures that have no arresters.</summary>
    public static ArresterOverloads? Of(
        Structure structure,
        LightningEstimate estimate,
        LightningRequest request,
        StudyContext context
    )
    {
        var neighbours = request.Method.Can(Capability.Neighbours) ? request.Neighbours : null;
        var line = new SurgeCase(structure) { Neighbours = neighbours, Reach = Reach.Charge };
        if (!line.Structures.Any(each => each.HasArresters))
        {
            if (request.Neighbours is not null || structure.Tower.Survey is not null)
                return ArresterOverloads.None;
            context.Warn(WarningId.ParameterNotUsed, $"The tower has no arresters, so there is no duty to find.");
            return null;
        }

        QuestionTheRatings(structure, context);
        var strokes = Strokes(line, estimate).Where(each => each.Width > 0).ToList();
        var parts = AllCores.Map(
            strokes.Count,
            (i, quiet) => Overloads(strokes[i], quiet),
            "Finding the arresters' duty",
            context
        );
        var total = ArresterOverloads.Sum(parts);
        if (context.Steps is { } steps)
            Show(steps, strokes, parts, total);
        return total;
    }

    private static void QuestionTheRatings(Structure structure, StudyContext context)
    {
        if (Array.Find(structure.Head.Arresters, each => each is { ChargeRating: null }) is { } unrated)
        {
            context.Warn(
                WarningId.ChargeRatingAssumed,
                $"The arresters were assumed to stand a charge of {OverloadCurrents.ChargeRatingOf(unrated, structure).In(Unit.Coulomb)}, as the usual class does.",
                hint: "Give the tower its -ArresterChargeRating."
            );
        }
    }

    // A stroke to a phase that has no arrester anywhere flashes over to the structure, and goes on as a stroke to that.
    private static IEnumerable<Group> Strokes(SurgeCase line, LightningEstimate estimate)
    {
        var toEarthedParts = estimate.Flashes;
        for (var phase = 0; phase < estimate.Shielding.Length; phase++)
        {
            var width = estimate.Shielding[phase].Failures;
            if (width == 0 || line.Structures.All(each => each.Head.Arresters[phase] is null))
                continue;

            toEarthedParts -= width;
            var atTheTower = line with { Target = StrokeTarget.Phase, StruckPhase = phase };
            var groups = AlongTheSpan(
                atTheTower,
                atTheTower with
                {
                    PhaseInSpan = true,
                },
                width,
                ChanceAbove(estimate, phase)
            );
            foreach (var group in groups)
                yield return group;
        }

        var inTheSpan = line.Structure.ShieldWires.Length > 0 ? line with { Target = StrokeTarget.MidSpan } : null;
        var left = Round(toEarthedParts, 9);
        foreach (var group in AlongTheSpan(line, inTheSpan, left, current => estimate.Currents.Exceedance(current)))
            yield return group;
    }

    // Half of the strokes count as at the structure, and half as in the middle of its spans.
    private static List<Group> AlongTheSpan(
        SurgeCase atTheTower,
        SurgeCase? ahead,
        double width,
        Func<double, double> chance
    )
    {
        SurgeCase?[] both = ahead?.Neighbours is { } real
            ? [ahead, ahead with { Neighbours = real.Reversed }]
            : [ahead];
        var spans = both.OfType<SurgeCase>().Where(each => each.Neighbours?.Ahead.Count != 0).ToList();
        var inTheSpans = spans.Count == 0 ? 0 : width / 2;
        return
        [
            new(atTheTower, width - inTheSpans, chance),
            .. spans.Select(each => new Group(each, inTheSpans / spans.Count, chance)),
        ];
    }

    // Under a shield wire only the smaller strokes reach a phase.
    private static Func<double, double> ChanceAbove(LightningEstimate estimate, int phase)
    {
        var (exposure, currents) = (estimate.Exposure, estimate.Currents);
        var beta = exposure.GroundFactor(exposure.Phases[phase]);
        double Width(double current) => Max(0, exposure.Width(phase, Exposure.StrikingDistance(current), beta));

        if (!exposure.IsShielded || !exposure.IsExposed(phase))
            return current => currents.Exceedance(current);

        var highest = PhaseShielding.ClosingCurrent(s => exposure.Width(phase, s, beta))
            ?? StrokeCurrents.HighestCurrent;
        var edges = MathNet.Numerics.Generate.LinearSpaced(
            CurrentSlices + 1,
            Log(StrokeCurrents.LowestCurrent),
            Log(highest)
        );
        var above = new double[edges.Length];
        for (var i = CurrentSlices - 1; i >= 0; i--)
            above[i] = above[i + 1] + currents.Integrate(Width, Exp(edges[i]), Exp(edges[i + 1]));

        var curve = CubicSpline.InterpolatePchipSorted(edges, above);
        return current =>
            Max(0, curve.Interpolate(Max(edges[0], Min(edges[^1], Log(current))))) / Max(above[0], double.Epsilon);
    }

    private static ArresterOverloads Overloads(Group group, StudyContext context)
    {
        double Width(Func<double, double> crest) =>
            group.Width
            * Quadrature.Integrate(
                z => Probability.NormalDensity(z) * group.ChanceAbove(crest(z)),
                -Deviations,
                Deviations,
                WidestPanel
            );

        var widths = Array.ConvertAll(OverloadCurrents.Of(group.Stroke, context.Cancellation), Width);
        return new(widths[0], new(widths.Skip(1)));
    }

    private static void Show(Steps steps, List<Group> strokes, ArresterOverloads[] parts, ArresterOverloads total)
    {
        steps.Say(
            $"The time to half value is lognormal, with a median of {OverloadCurrents.MedianTail} µs and a log deviation of {OverloadCurrents.TailLogDeviation}. "
                + $"Of the strokes from a width W, those from Wo overload an arrester. With the median tail that takes a crest of Io."
        );
        for (var i = 0; i < parts.Length; i++)
        {
            var stroke = strokes[i].Stroke;
            var struck =
                stroke.Target == StrokeTarget.Phase
                    ? stroke.Structure.Phases[stroke.StruckPhase].Label
                    : Say($"earthed parts");
            var crest = OverloadCurrents.Of(stroke, CancellationToken.None)[0](0);
            Formula values = $"W = {strokes[i].Width:G4} m; Io = {crest:G3} kA; Wo = {parts[i].AsFitted:G3} m";
            steps.Say(
                stroke.Target == StrokeTarget.MidSpan || stroke.PhaseInSpan
                    ? Say($"To {struck} in the span: {values}")
                    : Say($"To {struck} at the structure: {values}")
            );
        }

        steps.Show($"ΣWo = {total.AsFitted:G3} m");
    }

    /// <summary>The strokes that land in one place: their width, and the chance that one exceeds a current.</summary>
    private sealed record Group(SurgeCase Stroke, double Width, Func<double, double> ChanceAbove);
}
