using LineShield.Storms;

namespace LineShield.Lightning;

/// <summary>Moves a tower's shield wires to a given shielding angle.</summary>
internal static class ShieldWirePlacement
{
    /// <summary>
    /// Two or more wires: the outermost of each side moves sideways. One wire: it moves up or down with the tower top.
    /// </summary>
    public static Tower AtAngle(Tower tower, double degrees)
    {
        var tangent = Tan(Angle.Radians(Quantities.ShieldingAngle.Check(degrees)));
        var exposure = new Exposure(tower);
        if (exposure.Wires.Length == 0)
        {
            throw InputException.Conflict(
                nameof(Quantities.ShieldingAngle),
                $"ShieldingAngle needs a shield wire, and tower '{tower}' has none."
            );
        }

        var left = Exposure.Outermost(exposure.Wires, -1);
        var right = Exposure.Outermost(exposure.Wires, +1);
        if (left == right)
            return Raise(exposure, left, tangent);

        double X(Conductor wire, int side)
        {
            var phase = Exposure.Outermost(exposure.Phases, side);
            return phase.X - side * tangent * (exposure.HeightOf(wire) - exposure.HeightOf(phase));
        }

        var leftX = X(left, -1);
        var rightX = X(right, +1);
        if (leftX >= rightX)
        {
            throw InputException.Geometry(
                nameof(Quantities.ShieldingAngle),
                $"A ShieldingAngle of {degrees}° would make the shield wires cross."
            );
        }

        var conductors = tower.Conductors.ToArray();
        conductors[Array.IndexOf(conductors, left)] = left with { X = leftX };
        conductors[Array.IndexOf(conductors, right)] = right with { X = rightX };
        return tower.WithConductors(conductors);
    }

    private static Tower Raise(Exposure exposure, Conductor wire, double tangent)
    {
        double Needed(int side)
        {
            var phase = Exposure.Outermost(exposure.Phases, side);
            return exposure.HeightOf(phase) + side * (phase.X - wire.X) / tangent;
        }
        var rise = Max(Needed(-1), Needed(+1)) - exposure.HeightOf(wire);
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
