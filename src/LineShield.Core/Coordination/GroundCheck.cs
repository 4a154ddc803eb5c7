using LineShield.Overvoltages;
using static LineShield.Coordination.Verdict;

namespace LineShield.Coordination;

/// <summary>Checks the height of the phases above the ground, in the middle of a level span or all along the real ground.</summary>
internal sealed class GroundCheck(InsulationCoordination design, TowerCircuit circuit, StudyContext context)
{
    // In metres, from RD 223/2008, ITC-LAT 07.
    private const double Passage = 5.3;
    private const double Least = 6;

    private Tower Tower => circuit.Tower;

    public CoordinationResult Evaluate()
    {
        var given = Quantities.GroundClearance.Check(design.GroundClearance);
        double Del(Conductor phase) => design.Del(new(Tower, phase.Circuit), context);
        double Needed(Conductor phase) => given ?? Max(Least, Passage + Del(phase));

        var lowest = circuit.Phases.OrderBy(phase => HeightOf(phase) - Needed(phase)).First();
        var (height, needed) = (HeightOf(lowest), Needed(lowest));
        var (sag, ground) = LowestPlace(lowest);
        if (context.Steps is { } steps)
        {
            steps
                .Say(
                    $"A phase at the height y, with the sag f and the outer radius r, passes at h over ground of the level g, and needs the height d."
                )
                .Show(
                    $"h = y − f − r − g = {lowest.Y} − {sag:G5} − {lowest.OuterRadius:F4} − ({ground:F3}) = {height:F3} m"
                );
            if (given is null)
            {
                steps.Show(
                    $"d = max({Least}; {Passage} + Del) = max({Least}; {Passage} + {Del(lowest)}) = {needed:F3} m"
                );
            }
            steps.ShowMargin($"h − d", height, needed, Unit.Metre);
        }

        var rule = given is null ? Say($"EN 50341 as in RD 223/2008") : Say($"the given clearance");
        if (Tower.GroundProfile is not null)
            rule = $"at the worst place on the real ground; {rule}";
        var row = Compare(
            required: needed,
            actual: height,
            margin: height - needed,
            unit: Unit.Metre,
            basis: $"{lowest.Label} with a sag of {lowest.Sag.In(Unit.Metre)}, which should be its greatest; {rule}",
            advice: () => $"Raise {lowest.Label} by {Shortfall(needed - height):F2}, or lessen its sag by as much."
        );
        return row with { Conductors = new([Tower.Conductors.ToList().IndexOf(lowest)]) };
    }

    private double HeightOf(Conductor phase)
    {
        var (sag, ground) = LowestPlace(phase);
        return phase.Y - sag - phase.OuterRadius - ground;
    }

    private (double Sag, double Ground) LowestPlace(Conductor phase)
    {
        if (RealGround.Of(Tower) is not { } real)
            return (phase.Sag, Tower.GroundLevel(phase.X));

        var places = real.Spans.SelectMany(span => span.Sections.Select((_, i) => PlaceIn(span, i, phase)));
        return places.OrderByDescending(place => place.Sag + place.Ground).First();
    }

    // Each section takes the greatest sag of the stretch that it stands for. The ground is measured from the chord.
    private static (double Sag, double Ground) PlaceIn(RealGround.Span span, int section, Conductor phase)
    {
        var farEnd = (section + 1.0) / span.Sections.Length / 2;
        var sag = 4 * phase.Sag * farEnd * (1 - farEnd);
        return (sag, span.GroundAt(section, phase.X) - span.PartAt(section) * span.Rise);
    }
}
