using LineShield.LineModel;
using LineShield.Storms;

namespace LineShield.Lightning;

/// <summary>Moves a tower's shield wires to a given shielding angle.</summary>
internal static class ShieldWirePlacement
{
    private const double SameAngle = 1e-6; // degrees
    private const double SameHeight = 0.005; // m

    /// <summary>
    /// Two or more wires: the outermost of each side moves sideways. One wire: it moves up or down with the tower top.
    /// The angle is that of the most exposed phase, as the default study finds it.
    /// </summary>
    public static Tower AtAngle(Tower tower, double degrees, StudyContext context)
    {
        Quantities.ShieldingAngle.Check(degrees);
        var exposure = new Exposure(tower);
        if (exposure.Wires.Length == 0)
        {
            throw InputException.Conflict(
                nameof(Quantities.ShieldingAngle),
                $"ShieldingAngle needs a shield wire, and tower '{tower}' has none."
            );
        }

        var placed = ForTheExposed(exposure, degrees, context);
        if (Abs(placed.Height - tower.Height) > SameHeight)
        {
            context.Warn(
                WarningId.HeightChanged,
                $"The one shield wire takes the tower's top with it, so a shielding angle of {degrees.In(Unit.Degree)} "
                    + $"changes the height from {tower.Height.In(Unit.Metre):0.##} to {placed.Height.In(Unit.Metre):0.##}."
            );
        }

        return placed;
    }

    // The phase with the largest angle is nearly always the most exposed. Where another is, that one gets the angle.
    private static Tower ForTheExposed(Exposure exposure, double degrees, StudyContext context)
    {
        var wires = exposure.IsShielded ? exposure.WiresAbove : exposure.Wires;
        var (left, right) = (Exposure.Outermost(wires, -1), Exposure.Outermost(wires, +1));
        int[][] groups =
            left == right
                ?
                [
                    [.. Enumerable.Range(0, exposure.Phases.Length)],
                ]
                : [PhasesOn(exposure, -1), PhasesOn(exposure, +1)];
        Tower Place(int[][] phases) =>
            left == right
                ? Raise(exposure, left, phases[0], Tan(Angle.Radians(degrees)))
                : Spread(exposure, (left, phases[0]), (right, phases[1]), degrees);

        var byLargest = Place(groups);
        var exposed = MostExposed(byLargest, groups);
        if (exposed is null || exposed.All(phase => Abs(phase.Angle - degrees) < SameAngle))
            return byLargest;

        try
        {
            var byExposed = Place([.. exposed.Select(phase => new[] { phase.Index })]);
            if (MostExposed(byExposed, groups)?.All(phase => Abs(phase.Angle - degrees) < SameAngle) == true)
                return byExposed;
        }
        catch (InputException)
        {
            // The wires have no such place, so the largest angle stands.
        }

        var worst = MostExposed(
            byLargest,
            [
                [.. groups.SelectMany(group => group)],
            ]
        )![0];
        if (Abs(worst.Angle - degrees) >= SameAngle)
        {
            context.Warn(
                WarningId.ExposedAngleDiffers,
                $"The outer phases have shielding angles of up to {degrees.In(Unit.Degree)}, "
                    + $"and the most exposed phase has {worst.Angle.In(Unit.Degree):F1}."
            );
        }

        return byLargest;
    }

    private static int[] PhasesOn(Exposure exposure, int side)
    {
        var phases = exposure.Phases;
        var middle = (phases.Min(phase => phase.X) + phases.Max(phase => phase.X)) / 2;
        var outermost = Exposure.Outermost(phases, side);
        bool IsOnSide(int i) => phases[i] == outermost || side * (phases[i].X - middle) > 0;
        return [.. Enumerable.Range(0, phases.Length).Where(IsOnSide)];
    }

    // One for each group of phases; null where no wire is above them.
    private static (int Index, double Angle)[]? MostExposed(Tower tower, int[][] groups)
    {
        var exposure = new Exposure(tower, withTrees: true);
        if (!exposure.IsShielded)
            return null;

        var head = Head.Of(tower);
        var shielding = ExactShielding.Evaluate(exposure, CurrentDistribution.Anderson, double.MaxValue, new(), i =>
            PhaseShielding.FlashoverCurrent(head, i)
        );
        var indexes = groups.Select(group => ShieldingGeometry.MostExposed(exposure, shielding, group));
        return [.. indexes.Select(i => (i, PhaseCover.OverTheSpan(exposure, exposure.Phases[i]).Angle))];
    }

    private static Tower Spread(
        Exposure exposure,
        (Conductor Wire, int[] Phases) left,
        (Conductor Wire, int[] Phases) right,
        double degrees
    )
    {
        var tangent = Tan(Angle.Radians(degrees));
        double Reach(Conductor wire, Conductor phase, int side) =>
            side * phase.X - tangent * (exposure.HeightOf(wire) - exposure.HeightOf(phase));

        var leftX = -left.Phases.Max(i => Reach(left.Wire, exposure.Phases[i], -1));
        var rightX = right.Phases.Max(i => Reach(right.Wire, exposure.Phases[i], +1));
        if (leftX >= rightX)
        {
            throw InputException.Geometry(
                nameof(Quantities.ShieldingAngle),
                $"A ShieldingAngle of {degrees}° would make the shield wires cross."
            );
        }

        var conductors = exposure.Tower.Conductors.ToArray();
        conductors[Array.IndexOf(conductors, left.Wire)] = left.Wire with { X = leftX };
        conductors[Array.IndexOf(conductors, right.Wire)] = right.Wire with { X = rightX };
        return exposure.Tower.WithConductors(conductors);
    }

    private static Tower Raise(Exposure exposure, Conductor wire, int[] phases, double tangent)
    {
        double Needed(Conductor phase) => exposure.HeightOf(phase) + Abs(phase.X - wire.X) / tangent;

        var rise = phases.Max(i => Needed(exposure.Phases[i])) - exposure.HeightOf(wire);
        var tower = exposure.Tower;
        if (
            tangent <= 0
            || !Quantities.Height.Allows(tower.Height + rise)
            || exposure.Phases.Any(phase => phase.Y >= wire.Y + rise)
        )
        {
            throw InputException.Geometry(
                nameof(Quantities.ShieldingAngle),
                $"No height of the one shield wire of tower '{tower}' gives that ShieldingAngle. Add a second wire."
            );
        }

        var conductors = tower.Conductors.Select(c => c == wire ? c with { Y = c.Y + rise } : c);
        var taller = tower with { Height = tower.Height + rise };
        var raised = taller.WithConductors(conductors);
        TowerRules.CheckStructure(raised);

        // A taller pole is set deeper.
        return raised.FootingIsCalculated ? raised.WithElectrodes(raised.Electrodes) : raised;
    }
}
