namespace LineShield.Lightning;

/// <summary>One design of a sweep: a tower with some values changed and its wires at a given angle.</summary>
internal static class TowerVariant
{
    /// <summary>Where the arresters are for some phases only, so are the changes to their values.</summary>
    public static Tower Of(
        Tower tower,
        FieldValues<Tower> changes,
        double? shieldingAngle,
        ArresterFitting arresters,
        StudyContext context
    )
    {
        var isOfSome = arresters.Phases is not null || arresters.Circuit is not null;
        var ofTheTower = new FieldValues<Tower>(changes);
        var own = new FieldValues<Conductor>();
        foreach (
            var field in changes.Keys.Where(field => isOfSome && ArresterFitting.SharedValues.Contains(field.Name))
        )
        {
            own[Conductor.FieldNamed(field.Name)] = changes[field];
            ofTheTower.Remove(field);
        }

        // The old arresters need not suit a new voltage or gap.
        var isReplaced = arresters.Rating is not null && tower.HasArresters && !isOfSome;
        var cleared = isReplaced
            ? tower.WithConductors(tower.Conductors.Select(c => c with { Arrester = null }))
            : tower;
        return (arresters with { Own = own }).On(Of(cleared, ofTheTower, shieldingAngle, context));
    }

    public static Tower Of(Tower tower, FieldValues<Tower> changes, double? shieldingAngle, StudyContext context)
    {
        var variant = tower.With(changes);
        if (
            variant is { Electrodes.Count: > 0, FootingIsCalculated: false }
            && changes.Has(nameof(tower.SoilResistivity))
            && !changes.Has(nameof(tower.FootingResistance))
        )
        {
            context.Warn(
                WarningId.MeasuredFootingKept,
                $"The tower has a measured footing resistance, which comes before its new soil."
            );
        }

        if (variant.Insulation != tower.Insulation && tower.Conductors.Any(c => c.InsulatorLength.HasValue))
            context.Warn(WarningId.OwnStringKept, $"Phases that were given their own InsulatorLength keep it.");
        if (variant.InsulatorLength != tower.InsulatorLength && variant.Cfo.HasValue && !changes.Has(nameof(tower.Cfo)))
            context.Warn(Tower.CfoKept);

        if (tower.DepositRate > 0 && variant.DepositRate is null)
            context.Warn(Tower.BuildUpReplaced);
        if (variant.Voltage != tower.Voltage && tower.Conductors.Any(c => c.Voltage.HasValue))
            context.Warn(WarningId.OwnVoltageKept, $"Circuits that were given their own Voltage keep it.");
        if (tower.BackSpan is not null && variant.BackSpan is null)
        {
            context.Warn(
                WarningId.SpanDisagrees,
                $"A new Span replaces the span behind the structure too.",
                hint: "Give -BackSpan to keep that."
            );
        }
        if (variant.SurgeImpedance.HasValue && variant.BaseWidth != tower.BaseWidth)
        {
            context.Warn(
                WarningId.WidthsNotUsed,
                $"The tower has a given SurgeImpedance, so its widths have no effect.",
                hint: "Give -Shape to use them."
            );
        }

        return shieldingAngle is { } angle ? ShieldWirePlacement.AtAngle(variant, angle, context) : variant;
    }
}
