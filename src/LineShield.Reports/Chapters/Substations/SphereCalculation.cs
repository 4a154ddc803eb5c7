using LineShield.Storms;
using LineShield.Substations;
using Row = LineShield.Substations.ShieldingCheckResult;

namespace LineShield.Reports;

/// <summary>The calculation sheet of one yard's rolling sphere, from which a checker gets each margin by hand.</summary>
internal sealed class SphereCalculation(List<Row> rows, ReportPages pages)
{
    private const int MostReaches = 60;
    private const int MostSupports = 3;

    private static readonly ColumnAttribute Length = new(Unit.Metre) { Format = "0.###" };

    private Substation Yard => rows[0].Substation;

    public void Write(StudyContext context)
    {
        pages.Part($"Calculation sheet of {Yard} ({rows[0].BasisWords})");
        var levels = rows.GroupBy(row => (row.Equipment.Bil, row.Equipment.SurgeImpedance, row.Radius))
            .OrderByDescending(level => level.Key.Radius)
            .Select(level => level.ToList())
            .ToList();
        WriteSpheres(levels.ConvertAll(level => level[0]));
        WriteReaches(levels);
        WriteMargins(context);
    }

    private static Column Lengths(Message heading, IEnumerable<double?> values) =>
        new(heading, values.Cast<object?>()) { Kind = Length };

    private static Column Bils(IEnumerable<Row> of) =>
        new(Verbatim("BIL"), of.Select(row => (object?)row.Equipment.Bil), Unit.Kilovolt);

    private void WriteSpheres(List<Row> levels)
    {
        var (a, b) = levels[0].StrikingDistance!.Value.Law();
        var followsBil = levels.Exists(row =>
            row.Equipment.Bil is not null && row.Current == row.Equipment.DamagingCurrent
        );
        var hasMasts = levels[0].MastRadius is not null && Yard.MastCount > 0;
        pages.Paragraph(
            Paragraph(
                followsBil
                    ? Say($"The current I raises a bus of surge impedance Z to its withstand voltage BIL.")
                    : null,
                Say($"The sphere's radius r is the striking distance of that current."),
                hasMasts
                    ? Say(
                        $"A point is also protected where a sphere of the radius rm, rolled over the masts alone, cannot touch it."
                    )
                    : null
            )
        );
        if (followsBil)
            Equation($"I = {Equipment.CurrentPerBil}·BIL/Z");
        Equation($"r [m] = {a}·(I [kA])^{b}");
        if (hasMasts)
            Equation($"rm = {levels[0].StrikingDistance!.Value.MastFactor()}·r");

        List<Column> columns =
        [
            Bils(levels),
            new(
                Verbatim("Z"),
                levels.Select(row =>
                    followsBil && row.Equipment.Bil is not null ? (object?)row.Equipment.BusImpedance : null
                ),
                Unit.Ohm
            ),
            new(Verbatim("I"), levels.Select(row => (object?)row.Current))
            {
                Kind = new(Unit.Kiloampere) { Format = "0.###" },
            },
            Lengths(Verbatim("r"), levels.Select(row => row.Radius)),
            Lengths(Verbatim("rm"), levels.Select(row => hasMasts ? row.MastRadius : null)),
        ];
        Table($"The sphere of each voltage level", columns);
    }

    private void WriteReaches(List<List<Row>> levels)
    {
        var masts = Yard.Masts.Select(mast => (IsMast: true, mast.Height));
        var wires = Yard.ShieldWires.Select(wire => (IsMast: false, Height: Round(wire.LowestBetween(0, 1), 3)));
        var shields = masts.Concat(wires).Distinct().OrderByDescending(shield => shield).ToList();
        var reaches = (
            from level in levels
            let row = level.OrderByDescending(each => each.Height).First()
            from shield in shields
            let sphere = shield.IsMast ? row.Sphere!.OverMasts ?? row.Sphere : row.Sphere!
            select (Row: row, Shield: shield, Sphere: sphere)
        ).ToList();

        // The hand formula is that of one sphere.
        if (
            reaches.Count is 0 or > MostReaches
            || reaches.Exists(each => each.Sphere.MastReach != 1 || each.Sphere.GroundFactor != 1)
        )
        {
            return;
        }

        pages.Paragraph(
            $"Alone, a shield of height H protects the height h of a level's tallest piece as far as the reach x. "
                + $"A wire counts at its lowest point, and a mast no higher than the radius."
        );
        Equation($"x = √(2·r·H − H²) − √(2·r·h − h²)");
        List<Column> columns =
        [
            Bils(reaches.Select(each => each.Row)),
            new($"shield", reaches.Select(each => each.Shield.IsMast ? Say($"mast") : Say($"wire"))),
            Lengths($"{new Term(nameof(Mast.Height))}", reaches.Select(each => (double?)each.Shield.Height)),
            Lengths(
                Verbatim("H"),
                reaches.Select(each =>
                    (double?)(each.Shield.IsMast ? Min(each.Shield.Height, each.Sphere.Radius) : each.Shield.Height)
                )
            ),
            Lengths(Verbatim("h"), reaches.Select(each => (double?)each.Row.Height)),
            Lengths(Verbatim("r"), reaches.Select(each => (double?)each.Sphere.Radius)),
            Lengths(
                $"reach x",
                reaches.Select(each =>
                    (double?)each.Sphere.ReachOf(each.Shield.Height, each.Shield.IsMast, each.Row.Height)
                )
            ),
        ];
        Table($"The reach of one shield", columns);
    }

    private void WriteMargins(StudyContext context)
    {
        var approaches = AllCores.Map(
            rows.Count,
            (i, quiet) =>
                new PieceMargin(rows[i].Equipment, rows[i].Sphere!, rows[i].Sphere!.ShieldsOf(Yard)).Least(
                    quiet.Cancellation
                ),
            "Checking the equipment",
            context
        );
        var centres = approaches.Select((each, i) => rows[i].Height + each.Rise + each.Margin).ToList();
        Message RestsOn(Approach approach, int i)
        {
            var contacts = Contact.Of(Yard, approach.Sphere, (approach.Centre.X, approach.Centre.Y, centres[i]));
            var shields = contacts
                .OrderBy(each => each.InSpace)
                .Select(each => each.Part)
                .Distinct()
                .Take(MostSupports)
                .Select(part => part.NameWords);
            var isOnGround = centres[i] < approach.Sphere.Ground + Contact.Touching;
            return Joined(isOnGround ? shields.Append(Say($"ground")) : shields);
        }

        pages.Paragraph(
            $"At each piece the sphere comes nearest with its centre over (x; y) at the height zc, which is one radius from "
                + $"what it rests on. The piece has the height h, and is de from that centre in plan. Its margin is Δ."
        );
        Equation($"Δ = zc − √(r² − de²) − h");
        List<Column> columns =
        [
            new(new Term(nameof(Equipment)), [.. rows.Select(row => row.Equipment)]),
            new($"rests on", approaches.Select(RestsOn)),
            Lengths(Verbatim("r"), approaches.Select(each => (double?)each.Sphere.Radius)),
            Lengths(Verbatim("x"), approaches.Select(each => (double?)each.Centre.X)),
            Lengths(Verbatim("y"), approaches.Select(each => (double?)each.Centre.Y)),
            Lengths(Verbatim("zc"), centres.Cast<double?>()),
            Lengths(Verbatim("de"), approaches.Select(each => (double?)each.Aside)),
            Lengths(Verbatim("h"), rows.Select(row => (double?)row.Height)),
            Lengths(Verbatim("Δ"), rows.Select(row => (double?)row.Margin)),
        ];
        Table($"The sphere at each piece", columns);
    }

    private void Equation(Formula formula) => pages.Add(new Block.Equation(pages.Locale.Write(formula)));

    private void Table(Message caption, List<Column> columns)
    {
        var used = columns.FindAll(column => column.Applies);
        pages.Table(caption, [used[0]], [.. used.Skip(1)]);
    }
}
