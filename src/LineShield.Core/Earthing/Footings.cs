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
                "The electrodes replace the tower's footing resistance, and so far have more.",
                hint: "Add all that is buried, the Foundation too."
            );
        }

        return after;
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
            "A structure with no electrodes is taken to stand on its plain foundation, in the given soil or, "
                + "if that is worse, the soil that its measured resistance implies."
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

        var after = tower with { Electrodes = new(electrodes) };
        var burial = new Burial(after);
        burial.Check();
        return after.WithMeasuredResistance(Burial.Checked(before.ResistanceOf(burial.Conductors())));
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
