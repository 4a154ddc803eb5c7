namespace LineShield.Earthing;

/// <summary>
/// Keeps a tower's soil, electrodes and resistance in step, and gives the studies the footing to use.
/// </summary>
internal static class Footings
{
    // A footing that acts like a hemisphere wider than this, in metres, would be a large grid.
    private const double LargestHemisphere = 100;

    /// <summary>The tower in another soil, in which a measurement says nothing.</summary>
    public static Tower In(Tower tower, FieldValues<Tower> soil, StudyContext context)
    {
        if (soil.Count == 0)
            return tower;
        var moved = Described(tower, context).With(soil);
        return moved.WithElectrodes(moved.Electrodes);
    }

    /// <summary>The electrodes describe the whole earthing, so they replace a measured resistance.</summary>
    public static Tower Adding(Tower tower, IReadOnlyList<Electrode> added, StudyContext context)
    {
        if (tower.SoilResistivity is null)
        {
            throw new InputException(
                ErrorIds.MissingValue,
                nameof(Tower.SoilResistivity),
                "Electrodes need a soil. Give the tower a SoilResistivity with Copy-Tower, or one from Get-SoilModel."
            );
        }

        var before = tower.Electrodes.Count > 0 ? Described(tower, context) : tower;
        var hasFoundation = added.Any(electrode => electrode.Shape == ElectrodeShape.Foundation);
        var kept = before.Electrodes.Where(electrode => !(electrode.Assumed && hasFoundation));
        var after = before.WithElectrodes([.. kept, .. added]);
        if (tower.Electrodes.Count == 0 && after.FootingResistance > tower.FootingResistance)
        {
            context.Warn(
                WarningId.FootingReplaced,
                "The electrodes replace the tower's footing resistance, and so far have more.",
                hint: "Add all that is buried, the Foundation too."
            );
        }

        return after;
    }

    /// <summary>
    /// The tower with electrodes and a soil that give its resistance, ready for more. One that has none is taken to
    /// stand on its plain foundation.
    /// </summary>
    public static Tower Described(Tower tower, StudyContext context)
    {
        if (tower.FootingIsCalculated)
            return tower;

        var isAssumed = tower.Electrodes.Count == 0;
        var withElectrodes = isAssumed ? tower with { Electrodes = new([Electrode.PlainFoundation]) } : tower;
        var footing = new Footing(withElectrodes);
        footing.CheckSoil(context);
        if (isAssumed)
        {
            context.Warn(
                WarningId.FoundationAssumed,
                "A structure with no electrodes is taken to stand on its plain foundation, in the given soil or, "
                    + "if that is worse, the soil that its measured resistance implies."
            );
        }

        // A measurement below that of the foundation may come from electrodes that nobody listed.
        var top = isAssumed ? Max(footing.TopResistivity, tower.SoilResistivity ?? 0) : footing.TopResistivity;
        var inRange = Max(Quantities.SoilResistivity.Minimum, Min(Quantities.SoilResistivity.Maximum, top));
        var scaled = withElectrodes with
        {
            SoilResistivity = inRange,
            DeepSoilResistivity = tower.DeepSoilResistivity * inRange / tower.SoilResistivity,
        };
        return scaled.WithElectrodes(scaled.Electrodes);
    }

    /// <summary>
    /// The tower on the one resistance that a lightning study takes: the impulse impedance, or a compact footing that
    /// ionises. It never gets both credits.
    /// </summary>
    public static Tower UnderAStroke(Tower tower, bool canIonise, StudyContext context)
    {
        if (tower.Electrodes.Count == 0)
        {
            CheckBareResistance(tower, context);
            return tower;
        }

        var footing = new Footing(tower);
        footing.CheckSoil(context);
        var bare = tower with { Electrodes = new([]), DeepSoilResistivity = null, SoilDepth = null };
        if (canIonise && footing.IsCompact)
        {
            return bare.WithMeasuredResistance(footing.Resistance) with
            {
                SoilResistivity = footing.ApparentResistivity,
            };
        }

        footing.CheckRange(context);
        if (canIonise && footing.IsNearTheBase)
        {
            context.Warn(
                WarningId.IonisationNotModelled,
                "A counterpoise gets no credit for ionisation, so a short one may seem worse than the foundation alone."
            );
        }

        var impedance = footing.ImpulseImpedance;
        context.Step?.Invoke($"The electrodes have {footing.Resistance:G4} Ω, and {impedance:G4} Ω under a stroke");
        return bare.WithMeasuredResistance(impedance) with { SoilResistivity = null };
    }

    /// <summary>The impulse impedance that a study took; null where it took the resistance.</summary>
    public static double? ImpedanceTaken(Tower given, Tower studied) =>
        given.Electrodes.Count > 0 && studied.SoilResistivity is null ? studied.FootingResistance : null;

    private static void CheckBareResistance(Tower tower, StudyContext context)
    {
        if (tower.SoilResistivity < tower.LeastResistivity)
        {
            context.Warn(
                WarningId.SoilDisagrees,
                "The soil resistivity and the footing resistance disagree: no foundation has so high a resistance in so good a soil. "
                    + "For ionisation the resistivity was raised to fit."
            );
        }

        if (
            tower.FootingResistance > 0
            && tower.SoilResistivity / (2 * PI * tower.FootingResistance) > LargestHemisphere
        )
        {
            context.Warn(
                WarningId.SoilDisagrees,
                "The soil resistivity and the footing resistance disagree: so low a resistance in so poor a soil needs a large grid. "
                    + "It may have been measured with the shield wire connected."
            );
        }

        if (tower.SoilDepth is not null)
        {
            context.Warn(
                WarningId.ParameterNotUsed,
                "The tower has no electrodes, so the deep layer of its soil is not used.",
                hint: "Use Add-Electrode."
            );
        }
    }
}
