using static LineShield.Model.InputException;

namespace LineShield.Model;

/// <summary>What must hold between a tower's values, beyond the range of each.</summary>
internal static class TowerRules
{
    public const int MostConductors = 200;

    // Published data has shield wires on peaks and pins somewhat above the stated height.
    private const double PeakAllowance = 3; // m
    private const double PeakAllowanceShare = 0.15;
    private const double TreeClearance = 0.5; // m
    private const double LowestCfo = 20; // kV

    public static void CheckStructure(Tower tower)
    {
        if (tower.HighestVoltage < tower.Voltage)
        {
            throw Conflict(
                nameof(tower.HighestVoltage),
                $"HighestVoltage is {tower.HighestVoltage} kV, below the Voltage of {tower.Voltage} kV."
            );
        }

        if (Quantities.InsulatorLength.Check(tower.InsulatorLength) >= tower.Height)
        {
            throw Geometry(
                nameof(tower.InsulatorLength),
                $"InsulatorLength is {tower.InsulatorLength} m, but the Height is only {tower.Height} m."
            );
        }

        if (tower.Cfo < LowestCfo)
        {
            throw new InputException(
                ErrorIds.OutOfRange,
                nameof(tower.Cfo),
                Invariant($"Cfo is {tower.Cfo} kV, but must be {LowestCfo} kV or more, or 0 for none.")
            );
        }

        if (tower.DeepSoilResistivity.HasValue != tower.SoilDepth.HasValue)
            throw Missing(tower.SoilDepth is null ? nameof(tower.SoilDepth) : nameof(tower.DeepSoilResistivity));
        if (tower.SoilDepth.HasValue && tower.SoilResistivity is null)
            throw Missing(nameof(tower.SoilResistivity));
        if (!tower.Spans.IsConsistent)
        {
            throw Conflict(
                nameof(tower.SurveyShare),
                $"SurveyShare does not fit Span and BackSpan. If a span was edited, leave SurveyShare out."
            );
        }
        if (tower.Latitude.HasValue != tower.Longitude.HasValue)
            throw Missing(tower.Latitude is null ? nameof(tower.Latitude) : nameof(tower.Longitude));
        if (tower.Easting.HasValue != tower.Northing.HasValue)
            throw Missing(tower.Easting is null ? nameof(tower.Easting) : nameof(tower.Northing));

        tower.Insulation.Check();
        StringRoom.Check(tower);
        if (tower.WaistHeight is { } waist && (waist >= tower.Height || !Quantities.WaistHeight.Allows(waist)))
        {
            throw Geometry(
                nameof(tower.WaistHeight),
                $"WaistHeight is {waist} m, but must lie between the ground and the Height of {tower.Height} m."
            );
        }

        if (TowerImpedance.Of(tower) < Quantities.SurgeImpedance.Minimum)
        {
            throw Geometry(
                nameof(tower.BaseWidth),
                $"A {tower.Shape} {tower.Height} m high with a BaseWidth of {tower.BaseWidth} m "
                    + $"is too squat for its formula. Check the widths, or give SurgeImpedance."
            );
        }
    }

    public static void CheckConductors(Tower tower)
    {
        CheckTrees(tower);
        var highest = tower.Height + Max(PeakAllowance, PeakAllowanceShare * tower.Height);
        for (var i = 0; i < tower.Conductors.Count; i++)
        {
            var conductor = tower.Conductors[i];
            var aboveGround = conductor.Y - Max(0, tower.GroundLevel(conductor.X));
            if (conductor.Y > highest)
            {
                throw Geometry(
                    nameof(conductor.Y),
                    $"Y of the {conductor} is far above the tower's Height of {tower.Height} m; "
                        + $"{highest:0.##} m is the most allowed."
                );
            }

            if (aboveGround - conductor.Sag <= conductor.OuterRadius || !Quantities.Y.Allows(conductor.Y))
            {
                throw Geometry(
                    nameof(conductor.Sag),
                    $"The {conductor} reaches the ground: "
                        + $"it hangs {aboveGround:0.##} m above it and its Sag is {conductor.Sag} m."
                );
            }

            if (conductor.Creepage is not null)
                tower.InsulationOf(conductor).Check();
            if (conductor.HasOwnGaps)
                StringRoom.Check(tower, conductor);
            LineArrester.Of(tower, conductor)?.Check(conductor.Voltage ?? tower.Voltage);
            for (var j = 0; j < i; j++)
                CheckPair(tower, tower.Conductors[j], conductor);
        }
    }

    public static void CheckTrees(Tower tower)
    {
        if (tower.TreeRows.Count > TreeRow.MostRows)
        {
            throw new InputException(
                ErrorIds.TooLarge,
                nameof(tower.TreeRows),
                $"A tower may have {TreeRow.MostRows} rows of trees at most."
            );
        }

        foreach (var row in tower.TreeRows)
        {
            bool Touches(Conductor c) =>
                Abs(c.X - row.X) < TreeClearance && c.Y - c.Sag <= tower.GroundLevel(row.X) + row.Height;
            if (tower.Conductors.FirstOrDefault(Touches) is { } touched)
            {
                throw Geometry(
                    nameof(row.X),
                    $"The {row} stand in the {touched}. X is the row's distance from the centre line."
                );
            }
        }
    }

    private static void CheckPair(Tower tower, Conductor a, Conductor b)
    {
        var touching = a.OuterRadius + b.OuterRadius;
        var across = a.X - b.X;
        var atTower = a.Y - b.Y;

        if (across * across + atTower * atTower <= touching * touching)
            throw Geometry(nameof(b.X), $"The {a} and the {b} are in one place. Check X and Y.");
        if (a.LeastDistanceTo(b) <= touching)
            throw Geometry(nameof(b.Sag), $"The {a} and the {b} meet in the span. Check their Sag.");
        if (a.ShieldWire || a.Circuit != b.Circuit)
            return;
        if (a.Phase == b.Phase)
        {
            throw Conflict(
                nameof(b.Circuit),
                $"Circuit {b.Circuit} has phase {b.Phase} twice. Give another Circuit, or BundleCount for a bundle."
            );
        }

        if ((a.Voltage ?? tower.Voltage) != (b.Voltage ?? tower.Voltage))
        {
            throw Conflict(
                nameof(b.Voltage),
                $"Circuit {b.Circuit} has phases at {a.Voltage ?? tower.Voltage} and {b.Voltage ?? tower.Voltage} kV. "
                    + $"Give the same Voltage for all of them."
            );
        }
    }
}
