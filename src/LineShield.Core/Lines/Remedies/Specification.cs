namespace LineShield.Lines;

/// <summary>Says what to install on a structure, in enough detail to order it.</summary>
internal static class Specification
{
    public static Message Of(Remedy remedy, Tower before, Tower after)
    {
        if (remedy.Earthing is not null)
            return Of(after.Electrodes[^1]);
        if (remedy.Kind == nameof(Remedy.FootingResistance))
            return $"earthing that brings the footing to {after.FootingResistance.In(Unit.Ohm):G3} or less, as measured";
        if (remedy.WashingInterval is not null)
            return Washing(remedy, before);
        return remedy.Arrester is null ? NewStrings(remedy, after) : Arresters(remedy, before, after);
    }

    private static Message Of(Electrode electrode)
    {
        var length = electrode.Length.In(Unit.Metre);
        var spacing = electrode.Spacing.In(Unit.Metre);
        Message what = electrode.Shape switch
        {
            ElectrodeShape.Counterpoise =>
                $"{electrode.Count} × {length} of counterpoise along the line, {spacing} apart",
            ElectrodeShape.Rod when electrode.X is null => $"{electrode.Count} × {length} of rod at the legs",
            _ => electrode.Words,
        };
        if (electrode.IsFoundation)
            return what;
        return $"{what}; diameter {electrode.Diameter.In(Unit.Millimetre)}, depth {electrode.Depth.In(Unit.Metre)}";
    }

    private static Message Washing(Remedy remedy, Tower before) =>
        $"washing of all strings every {remedy.WashingInterval.In(Unit.Month)} in place of {before.WashingInterval.In(Unit.Month)}, "
        + $"for {remedy.Years.In(Unit.Year)} at {remedy.CostPerYear.In(Unit.Money)} a year";

    private static Message NewStrings(Remedy remedy, Tower after)
    {
        var insulation = after.Insulation;
        var length = insulation.Length.In(Unit.Metre);
        if (remedy.ExtraDiscs is { } extra)
            return $"discs added to each of {after.Phases.Length} phases: {extra}, for a string of {length:0.###}";

        var phases = after.Phases.Count(phase => phase.InsulatorLength is null);
        var make =
            insulation.Type is { } type ? Verbatim(type.Name)
            : insulation.IsOnePiece ? Say($"composite")
            : Say($"discs");
        var what = insulation.IsOnePiece ? make : Say($"{insulation.WholeDiscs} × {make}");
        var creepage = insulation.AssumedCreepage.In(Unit.Millimetre);
        return $"on each of {phases} phases: {what}, {length:0.###} long, with {creepage:0} of creepage";
    }

    private static Message Arresters(Remedy remedy, Tower before, Tower after)
    {
        var fitted = after.Phases.Where((phase, i) => phase.Arrester != before.Phases[i].Arrester).ToList();
        var phases = Listed(fitted.Select(phase => Verbatim($"{phase.Phase}{phase.Circuit}")));
        var arrester = new LineArrester(after, fitted[0]);
        Message?[] parts =
        [
            Say($"{fitted.Count} × line arrester rated {remedy.Arrester.In(Unit.Kilovolt)}, on {phases}"),
            arrester.ChargeRating is { } charge ? Say($"for a charge of {charge.In(Unit.Coulomb)}") : null,
            arrester.Gap is { } gap ? Say($"behind a gap of {gap.In(Unit.Kilovolt)}") : null,
            arrester.Lead > 0 ? Say($"with leads of {arrester.Lead.In(Unit.Metre)} at most") : null,
        ];
        return Joined(parts.OfType<Message>());
    }
}
