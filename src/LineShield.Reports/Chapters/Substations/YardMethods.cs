using LineShield.Substations;

namespace LineShield.Reports;

/// <summary>What the studies of a yard share: their methods, sources and plans.</summary>
internal static class YardMethods
{
    public static Message Leaders =>
        $"The electrogeometric model follows Molina 1979. Vertical leaders end on whatever they first come within the striking "
        + $"distance of, the ground included. A stroke to equipment is a failure, and does damage above its critical current. "
        + $"Backflash and incoming surges are not counted. The limits are those of the sampling error, not of the model.";

    public static Message Curves =>
        $"The design curves are those of Linck's method, as Molina 1979 gives it, for currents from 2 to 100 kA. "
        + $"They ignore strokes that come in over the yard's edges.";

    public static IEnumerable<Message> SourcesOf(IEnumerable<ShieldingStandard?> standards) =>
        standards
            .Distinct()
            .Select(standard =>
                standard switch
                {
                    ShieldingStandard.Ieee998 => Sources.Ieee998,
                    ShieldingStandard.Iec62305 => Sources.Iec62305,
                    _ => Sources.Molina,
                }
            );

    public static IEnumerable<Message> Followed(IEnumerable<ShieldingStandard?> standards) =>
        standards
            .Distinct()
            .Select(standard =>
                standard is null
                    ? Say($"Where no standard is named, the check follows Molina 1979.")
                    : Say($"The check follows {standard}.")
            );

    public static List<Func<Figure?>> Plans(IReadOnlyList<object> rows, StudyContext context) =>
        YardViews
            .Of(rows, context)
            .ConvertAll(view => (Func<Figure?>)(() => view() is { } made ? YardFigure.Of(made) : null));
}
