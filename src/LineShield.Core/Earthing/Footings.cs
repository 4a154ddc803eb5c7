namespace LineShield.Earthing;

/// <summary>Keeps a tower's soil, electrodes and resistance in step as one of them changes.</summary>
internal static class Footings
{
    /// <summary>The tower in another soil, in which a measurement says nothing.</summary>
    public static Tower In(Tower tower, FieldValues<Tower> soil, StudyContext context)
    {
        if (soil.Count == 0)
            return tower;

        var moved = InTheSoilThatItImplies(new(WithAFoundation(tower, context))).With(soil);
        return moved.WithElectrodes(moved.Electrodes);
    }

    /// <summary>The first electrodes describe the whole earthing, so they replace a measured resistance.</summary>
    public static Tower Adding(Tower tower, IReadOnlyList<Electrode> added, StudyContext context)
    {
        var after = WithMore(tower, added, context);
        CheckInTheSoil(after, added, context);
        return after;
    }

    /// <summary>Warns of rods that lie wholly within the foundation.</summary>
    public static void CheckInTheSoil(Tower tower, IEnumerable<Electrode> added, StudyContext context)
    {
        var burial = new Burial(tower);
        if (added.Any(electrode => burial.Conductors([electrode], _ => double.PositiveInfinity).Count == 0))
        {
            context.Warn(
                WarningId.ParameterNotUsed,
                $"Rods that are no longer than the foundation lie within it, and do nothing.",
                hint: "Give them more Length, or place them by X and Y."
            );
        }
    }

    /// <summary>A tower with no electrodes is taken to stand on its plain foundation.</summary>
    public static Tower WithAFoundation(Tower tower, StudyContext context)
    {
        if (tower.Electrodes.Count > 0)
            return tower;

        var founded = tower with { Electrodes = new([Electrode.PlainFoundation]) };
        var footing = new Footing(founded);
        footing.CheckSoil(context);
        context.Warn(
            WarningId.FoundationAssumed,
            $"A structure with no electrodes is taken to stand on its plain foundation, in the given soil or, "
                + $"if that is worse, the soil that its measured resistance implies."
        );

        // A measurement below that of the foundation may come from electrodes that nobody listed.
        return footing.Calculated > footing.Resistance ? founded.WithElectrodes(founded.Electrodes) : founded;
    }

    /// <summary>
    /// A tower that has electrodes, with others in their place. A measured resistance changes in proportion. A soil that
    /// was only inferred from it is not written on the tower, where it would pass for a measured one.
    /// </summary>
    public static Tower Replacing(Tower tower, IReadOnlyList<Electrode> electrodes, StudyContext context)
    {
        if (tower.FootingIsCalculated)
            return tower.WithElectrodes(electrodes);

        var before = new Footing(tower);
        before.CheckSoil(context);
        if (before.IsFullyKnown)
            return InTheSoilThatItImplies(before).WithElectrodes(electrodes);

        var after = tower.WithMeasuredElectrodes(electrodes);
        var resistance = before.ResistanceOf(new Burial(after).Conductors());
        return after.WithMeasuredResistance(Burial.Checked(resistance));
    }

    private static Tower WithMore(Tower tower, IReadOnlyList<Electrode> added, StudyContext context)
    {
        if (tower.Electrodes.Count > 0)
        {
            var hasFoundation = added.Any(electrode => electrode.IsFoundation);
            var kept = tower.Electrodes.Where(electrode => !(electrode.Assumed && hasFoundation));
            return Replacing(tower, [.. kept, .. added], context);
        }

        if (tower.SoilResistivity is null)
        {
            throw new InputException(
                ErrorIds.MissingValue,
                nameof(Tower.SoilResistivity),
                "Electrodes need a soil. Give the tower a SoilResistivity with Copy-Tower, or one from Get-SoilModel."
            );
        }

        var after = tower.WithElectrodes(added);
        if (after.FootingResistance > tower.FootingResistance)
        {
            context.Warn(
                WarningId.FootingReplaced,
                $"The electrodes replace the tower's footing resistance, and so far have more.",
                hint: "Add all that is buried, the Foundation too."
            );
        }

        var foundations = added.Where(electrode => electrode.IsFoundation).ToList();
        if (
            foundations.Count > 0
            && tower.FootingResistance > Footing.LargestMismatch * tower.WithElectrodes(foundations).FootingResistance
        )
        {
            context.Warn(
                WarningId.FootingReplaced,
                $"The electrodes replace a measured resistance that is over 3 times that of the foundation in this soil, "
                    + $"so the rates may be too low. Check the soil."
            );
        }

        return after;
    }

    private static Tower InTheSoilThatItImplies(Footing footing)
    {
        var tower = footing.Tower;
        var top = Max(
            Quantities.SoilResistivity.Minimum,
            Min(Quantities.SoilResistivity.Maximum, footing.TopResistivity)
        );
        return tower with
        {
            SoilResistivity = top,
            DeepSoilResistivity = tower.DeepSoilResistivity * (top / tower.SoilResistivity),
        };
    }
}
