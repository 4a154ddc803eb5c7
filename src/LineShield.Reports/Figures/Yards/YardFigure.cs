namespace LineShield.Reports;

/// <summary>A substation in plan.</summary>
internal static class YardFigure
{
    private const int MostNames = 14;
    private const int MostTags = 90;
    private const int MostZones = 5;
    private const double Tallest = 560; // pixels

    public static Figure Of(YardView view)
    {
        var yard = view.Yard;
        if (view.Zones.Count == 0)
            yard.RequirePlan();
        var shown = YardPlan.Shown(view);
        var panel = Panel.ToScale(shown.Widened(0.06 * shown.LongerSide), Verbatim("X"), Verbatim("Y"), Tallest);
        var zones = YardPlan.ZonesOf(view, MostZones);
        foreach (var (zone, colour, dash) in zones)
            panel.Key(zone.Title, colour, thickness: 1.2, Sketch.Dashes(dash));
        YardPlan.Draw(panel.Sketch, view, zones);

        var isCrowded = yard.Parts.Count() > MostNames;
        var labelled = Labelled(view);
        var key = new List<Message>();
        foreach (var part in labelled)
        {
            var name = Say($"{part}: {YardPlan.HeightOf(part)}");
            if (view.Fails(part))
                name = $"{name}, FAILS";
            if (isCrowded)
                key.Add($"{key.Count + 1}  {name}");
            YardPlan.Label(panel.Sketch, part, isCrowded ? Say($"{key.Count}") : name, shown);
        }

        var lacksZones = view.LacksZones || zones.Count < view.Zones.Count;
        var caption = Caption(view, allNamed: labelled.Count == yard.Parts.Count(), lacksZones);
        return new(view.PlanTitle, caption, panel) { Key = key };
    }

    // In a very crowded yard, only the equipment that fares worst.
    private static List<YardPart> Labelled(YardView view)
    {
        if (view.Yard.Parts.Count() <= MostTags)
            return [.. view.Yard.Parts];
        var struck = view.Strokes.ToLookup(stroke => stroke.Equipment);
        int Concern(Equipment piece) => struck[piece].Count() + (view.Fails(piece) ? 1 : 0);
        return [.. view.Yard.Equipment.OrderByDescending(Concern).Take(MostTags / 2)];
    }

    private static Message Caption(YardView view, bool allNamed, bool lacksZones) =>
        Paragraph(
            Say($"Equipment is outlined, masts are black dots, shield wires black lines and obstacles grey."),
            view.Yard.Parts.Any(YardPlan.IsNew) ? Say($"New masts are hollow, and new wires dashed.") : null,
            allNamed ? Say($"All are named with their heights.") : Say($"Some are named with their heights."),
            view.Zones.Count == 0 ? null : YardPlan.OwnZone(view),
            lacksZones ? Say($"Only some of the zones are drawn.") : null,
            !view.Margins.Keys.Any(view.Fails) ? null : Say($"What is exposed is red."),
            view.Strokes.Count == 0
                ? null
                : Say(
                    $"The {view.Strokes.Count} small dots are a fair sample of where the leaders of failing strokes come down."
                ),
            view.Strokes.Any(stroke => stroke.Damaging == false) ? Say($"Hollow ones do no damage.") : null
        );
}
