using LineShield.Earthing;

namespace LineShield.Lines;

/// <summary>An electrode to add to a structure, worked out for that structure's soil.</summary>
/// <param name="Electrode">What to bury.</param>
/// <param name="PartOfEffectiveLength">For a counterpoise whose length is left to the soil.</param>
internal sealed record EarthingRemedy(Electrode Electrode, double? PartOfEffectiveLength = null)
{
    private const double Rounding = 1e-9;

    private static readonly double[] Parts = [0.25, 0.5, 0.75, 1];

    /// <summary>One remedy, or several lengths where a counterpoise was given none.</summary>
    public static IEnumerable<EarthingRemedy> Of(FieldValues<Electrode> values)
    {
        var isOpen = values.ContainsValue(ElectrodeShape.Counterpoise) && !values.Has(nameof(Electrode.Length));
        if (!isOpen)
            return [new(Electrode.Create(values))];

        var length = Electrode.Fields.First(field => field.Name == nameof(Electrode.Length));
        var wires = Electrode.Create(new(values) { [length] = 1.0 });
        return Parts.Select(part => new EarthingRemedy(wires, part));
    }

    /// <summary>Null where it would not lower the resistance. A longer counterpoise replaces a shorter one.</summary>
    public Tower? On(Tower tower, StudyContext context)
    {
        var founded = Footings.WithAFoundation(tower, context);
        var added = PartOfEffectiveLength is { } part
            ? Electrode with
            {
                Length = Max(1, Round(part * CounterpoiseDesign.EffectiveLengthOn(founded, Electrode))),
            }
            : Electrode;
        bool IsReplaced(Electrode old) =>
            old.Shape == added.Shape
            && old.X == added.X
            && old.Y == added.Y
            && (added.Shape != ElectrodeShape.Ring || old.Spacing == added.Spacing);

        var after = Footings.Replacing(founded, [.. founded.Electrodes.Where(old => !IsReplaced(old)), added], context);
        Footings.CheckInTheSoil(after, [added], context);
        return after.FootingResistance < (1 - Rounding) * tower.FootingResistance ? after : null;
    }
}
