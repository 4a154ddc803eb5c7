using LineShield.Substations;

namespace LineShield.Reports;

/// <summary>The plan and the section of a yard, with what a checker needs beside them.</summary>
internal static class YardSheets
{
    private const int LongestTag = 6; // letters
    private const int MostDimensioned = 150; // shields

    public static SheetContent Plan(YardView view)
    {
        var yard = view.Yard;
        if (view.Zones.Count == 0)
            yard.RequirePlan();
        var zones = YardPlan.ZonesOf(view, YardPlan.MostZones);
        var parts = Tagged(yard);
        var supports = Supports(yard);
        void Draw(Sketch sketch, Plot inSight)
        {
            YardPlan.Draw(sketch, view, zones);
            foreach (var (part, tag) in parts.OrderBy(each => each.Part is not Mast))
            {
                YardPlan.Label(
                    sketch,
                    part,
                    part is Mast ? Say($"{tag}: {YardPlan.HeightOf(part)}") : Verbatim(tag),
                    inSight
                );
            }

            if (supports.Count <= MostDimensioned)
                Dimension(sketch, supports.FindAll(inSight.Holds));
        }

        Message?[] notes =
        [
            view.Zones.Count == 0 ? null : YardPlan.OwnZone(view),
            view.LacksZones || zones.Count < view.Zones.Count ? Say($"Only some of the zones are drawn.") : null,
            supports.Count is > 1 and <= MostDimensioned
                ? Say($"Dimensions are in plan, between neighbouring masts and ends of wires.")
                : null,
            view.Margins.Count > 0 && !yard.Equipment.All(view.Margins.ContainsKey)
                ? Say($"THE VERDICT IS INCOMPLETE: pieces with no margin were not piped, and may fail.")
                : null,
            Say($"Heights are above level ground."),
        ];
        return new(view.PlanTitle, YardPlan.Shown(view), Draw)
        {
            IsPlan = true,
            Legend =
            [
                .. Symbols(view),
                .. zones.Select(each => new LegendEntry(each.Zone.Title, each.Colour, each.Dash)),
            ],
            Schedules = YardSchedules.Of(view, parts),
            Notes = [.. notes.OfType<Message>(), .. view.Warnings],
        };
    }

    public static SheetContent Section(YardView view, YardSection section) =>
        new(view.SectionTitle, SectionFigure.Extent(view, section), (sketch, _) =>
            SectionFigure.Draw(sketch, view, section)
        )
        {
            Axes = ($"Distance along the section", $"Height"),
            Legend =
            [
                .. SectionFigure.Legend(section).Select(each => new LegendEntry(each.Title, each.Colour, each.Dash)),
            ],
            Notes = [SectionFigure.Caption(section)],
        };

    // A short name is its own tag.
    private static List<(YardPart Part, string Tag)> Tagged(Substation yard)
    {
        var names = yard.Parts.ToLookup(part => part.Name);
        var counts = new Dictionary<char, int>();
        string TagOf(YardPart part)
        {
            if (part.Name.Length <= LongestTag && !part.Name.Contains(' ') && names[part.Name].Count() == 1)
                return part.Name;
            var letter = part is ShieldWire ? 'W' : part.GetType().Name[0];
            counts.TryGetValue(letter, out var number);

            // Mast 6 is M6.
            if (
                part.Name.Split(' ') is [var kind, var last]
                && kind is "Mast" or "Wire"
                && int.TryParse(last, out var own)
            )
            {
                number = Max(number, own - 1);
            }

            do
            {
                number++;
            } while (names.Contains(Invariant($"{letter}{number}")));
            counts[letter] = number;
            return Invariant($"{letter}{number}");
        }

        return [.. yard.Parts.Select(part => (part, TagOf(part)))];
    }

    private static List<(double X, double Y)> Supports(Substation yard)
    {
        var ends = yard.ShieldWires.SelectMany(wire => new[] { (wire.FromX, wire.FromY), (wire.ToX, wire.ToY) });
        return [.. yard.Masts.Select(mast => (mast.X, mast.Y)).Concat(ends).Distinct()];
    }

    // Two supports are neighbours unless a third is nearer to both of them.
    private static void Dimension(Sketch sketch, List<(double X, double Y)> supports)
    {
        static double Apart((double X, double Y) a, (double X, double Y) b) =>
            Sqrt(Pow(a.X - b.X, 2) + Pow(a.Y - b.Y, 2));
        for (var i = 0; i < supports.Count; i++)
        {
            foreach (var other in supports.Take(i))
            {
                var one = supports[i];
                var apart = Apart(one, other);
                if (!supports.Exists(third => Max(Apart(third, one), Apart(third, other)) < apart))
                    sketch.AlignedDimension(new(one.X, one.Y), new(other.X, other.Y), $"{apart.In(Unit.Metre):0.##}");
            }
        }
    }

    private static IEnumerable<LegendEntry> Symbols(YardView view)
    {
        var yard = view.Yard;
        (bool IsUsed, LegendEntry Entry)[] symbols =
        [
            (yard.Masts.Any(mast => !mast.New), new($"Existing mast", Ink.Black)),
            (yard.Masts.Any(mast => mast.New), new($"New mast", OxyColors.White)),
            (yard.ShieldWires.Any(wire => !wire.New), new($"Existing shield wire", Ink.Black, LineStyle.Solid)),
            (yard.ShieldWires.Any(wire => wire.New), new($"New shield wire", Ink.Black, LineStyle.Dash)),
            (yard.EquipmentCount > 0, new($"{new Term(nameof(Equipment))}", Ink.PaleBlue, IsBox: true)),
            (yard.Equipment.Any(view.Fails), new($"Exposed equipment", YardPlan.Exposed, IsBox: true)),
            (yard.ObstacleCount > 0, new($"Obstacles", Ink.Steel, IsBox: true)),
            (view.Strokes.Count > 0, new($"Leader of a failing stroke", Ink.Red)),
        ];
        return symbols.Where(symbol => symbol.IsUsed).Select(symbol => symbol.Entry);
    }
}
