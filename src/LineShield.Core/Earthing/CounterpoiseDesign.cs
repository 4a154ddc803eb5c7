namespace LineShield.Earthing;

/// <summary>A tower with a counterpoise of any length: its own, or else four usual wires.</summary>
internal sealed class CounterpoiseDesign(Tower given, StudyContext context)
{
    // Lengths are whole tenths of a metre.
    private const double StepsPerMetre = 10;
    private const int FewestSteps = 10;

    private readonly Tower _tower = Footings.WithAFoundation(given, context);

    public bool HasOne => Own is not null;

    private Electrode? Own =>
        _tower.Electrodes.FirstOrDefault(electrode => electrode.Shape == ElectrodeShape.Counterpoise);

    /// <summary>That of a counterpoise which is longer still, on a tower that has electrodes.</summary>
    public static double EffectiveLengthOn(Tower tower, Electrode counterpoise) =>
        new Footing(tower).EffectiveLengthOf(counterpoise with { Length = Quantities.ElectrodeLength.Maximum });

    public (Tower Tower, double Length) Longest()
    {
        var steps = MostSteps();
        return (With(steps), steps / StepsPerMetre);
    }

    /// <summary>Null where even the effective length does not meet the condition.</summary>
    public Tower? Shortest(Func<Tower, bool> meets)
    {
        var (fails, holds) = (FewestSteps - 1, MostSteps());
        if (!meets(With(holds)))
            return null;
        while (holds - fails > 1)
        {
            var middle = (fails + holds) / 2;
            (fails, holds) = meets(With(middle)) ? (fails, middle) : (middle, holds);
        }

        return With(holds);
    }

    private int MostSteps() =>
        Max(FewestSteps, (int)(StepsPerMetre * EffectiveLengthOn(_tower, Own ?? Electrode.Counterpoise(1))));

    private Tower With(int steps)
    {
        var own = Own;
        var wires = (own ?? Electrode.Counterpoise(1)) with { Length = steps / StepsPerMetre };
        return Footings.Replacing(_tower, [.. _tower.Electrodes.Where(electrode => electrode != own), wires], context);
    }
}
