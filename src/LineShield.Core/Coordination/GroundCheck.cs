using LineShield.Overvoltages;
using static LineShield.Coordination.Verdict;

namespace LineShield.Coordination;

/// <summary>Checks the height of the phases above the ground, in the middle of a level span.</summary>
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
        if (context.Steps is { } steps)
        {
            steps
                .Say(
                    $"A phase at the height y, with the sag f and the outer radius r, passes at h over ground of the level g, and needs the height d."
                )
                .Show(
                    $"h = y − f − r − g = {lowest.Y} − {lowest.Sag} − {lowest.OuterRadius:F4} − ({Tower.GroundLevel(lowest.X):F3}) = {height:F3} m"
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

    private double HeightOf(Conductor phase) => phase.Y - phase.Sag - phase.OuterRadius - Tower.GroundLevel(phase.X);
}
