using LineShield.Lightning;
using LineShield.Storms;

namespace LineShield.Reports;

/// <summary>A tower to scale. The conductors are exact; the steelwork only suggests its shape.</summary>
internal static class TowerFigure
{
    // The height over the half-width at the ground, for a tower that gives no BaseWidth.
    private const double Slenderness = 14;

    public static Figure Of(Tower tower)
    {
        var body = HalfBody(tower);
        var halfWidth = body.Max(point => point.X);
        var top = tower
            .Conductors.Select(c => c.Y)
            .Concat(tower.TreeRows.Select(row => row.Height))
            .Append(tower.Height)
            .Max();
        var offsets = tower.Conductors.Select(c => c.X).Concat(tower.TreeRows.Select(row => row.X)).ToList();
        var left = offsets.Append(-halfWidth).Min();
        var right = offsets.Append(halfWidth).Max();
        var room = 0.52 * top;
        var extent = new Plot(West: left - 1.2 * room, South: -0.12 * top, East: right + 1.2 * room, North: 1.12 * top);
        var panel = Panel.ToScale(extent, Verbatim("X"), Verbatim("Y"));
        var sketch = panel.Sketch;
        Ground(sketch, tower, centre: 0, reach: 20 * (top + right - left));
        Body(sketch, tower, body);
        Arms(sketch, tower);
        foreach (var row in tower.TreeRows)
            Tree(sketch, tower, row.X, tower.GroundLevel(row.X) + row.Height);
        var beside = left - room;
        sketch.Dimension(new(beside, 0), new(beside, tower.Height), $"{tower.Height.In(Unit.Metre):0.##}", Side.Left);
        if (tower.BaseWidth is { } width && tower.Shape != TowerShape.HFrame)
        {
            var under = -0.03 * top;
            sketch.Dimension(new(-width / 2, under), new(width / 2, under), $"{width.In(Unit.Metre):0.##}", Side.Below);
        }

        var shielded =
            tower.Conductors.Any(c => !c.ShieldWire) && new Exposure(tower) is { IsShielded: true } exposure
                ? exposure
                : null;
        var angles = shielded is null ? null : Angles(sketch, shielded);
        foreach (var conductor in tower.Conductors)
        {
            var at = new DataPoint(conductor.X, conductor.Y);
            Conductor(sketch, conductor, at);
            var label = LabelOf(tower, conductor);
            if (shielded is not null && !conductor.ShieldWire)
                label = $"{label} {PhaseCover.AtTheTower(shielded, conductor).Angle.In(Unit.Degree):0.0}";
            sketch.Label(at, label, LabelSide(conductor));
        }

        var positions = Say(
            $"The positions are those at the tower, and the steelwork is schematic. "
                + $"The strings have {tower.InsulatorLength.In(Unit.Metre)}, the span {tower.Span.In(Unit.Metre):0.#} "
                + $"and the footing {tower.FootingResistance.In(Unit.Ohm)}."
        );
        var caption = Paragraph(positions, angles);
        var voltages = tower.Conductors.Select(c => c.Voltage ?? tower.Voltage).Append(tower.Voltage).Distinct();
        return new(
            $"{tower}, {Listed(voltages.Select(voltage => Say($"{voltage.In(Unit.Kilovolt)}")))}",
            caption,
            panel
        );
    }

    public static Message NameOf(Tower tower, int? circuit) =>
        circuit is null ? Verbatim(tower.Name) : Say($"{tower}, circuit {circuit}");

    public static Message NameOf(Conductor conductor) =>
        conductor.ShieldWire ? Say($"Shield") : Verbatim(Invariant($"{conductor.Phase}{conductor.Circuit}"));

    public static void Conductor(Sketch sketch, Conductor conductor, DataPoint at)
    {
        if (conductor.ShieldWire)
            sketch.Dot(at, 3.5, OxyColors.White, Ink.Black);
        else
            sketch.Dot(at, 4, Ink.Blue, Ink.Blue);
    }

    public static void Tree(Sketch sketch, Tower tower, double x, double top)
    {
        var foot = tower.GroundLevel(x);
        var (crown, half) = (foot + 0.3 * (top - foot), 0.12 * (top - foot));
        sketch.Line(Ink.Dark, 2, LineStyle.Solid, new(x, foot), new(x, crown));
        sketch.Shape(
            OxyColor.FromAColor(90, Ink.Green),
            Ink.Green,
            new(x - half, crown),
            new(x + half, crown),
            new(x, top)
        );
        sketch.Label(new(x, top), $"Trees {(top - foot).In(Unit.Metre):0.#}");
    }

    public static void Ground(Sketch sketch, Tower tower, double centre, double reach)
    {
        var (left, right) = (centre - reach, centre + reach);
        var deep = -3 * reach;
        DataPoint[] surface = [new(left, tower.GroundLevel(left)), new(right, tower.GroundLevel(right))];
        sketch.Shape(Ink.Faint, OxyColors.Undefined, [.. surface, new(right, deep), new(left, deep)]);
        sketch.Line(Ink.Dark, 1.2, LineStyle.Solid, surface);
    }

    private static Message LabelOf(Tower tower, Conductor conductor)
    {
        var name = tower.IsNeutral(conductor) ? Say($"Neutral") : NameOf(conductor);
        if (conductor.BundleCount > 1)
            name = $"{name} ×{conductor.BundleCount}";
        if (conductor.Arrester is not null)
            name = $"{name}, arrester";
        return $"{name} ({conductor.X.In(Unit.Metre).Number:0.##}, {conductor.Y.In(Unit.Metre).Number:0.##})";
    }

    private static double LabelSide(Conductor conductor)
    {
        if (conductor.X < 0)
            return Side.Left;
        return conductor.X > 0 || conductor.ShieldWire ? Side.Right : Side.Below;
    }

    // The right edge, from the ground up.
    private static DataPoint[] HalfBody(Tower tower)
    {
        var height = tower.Height;
        var radius = tower.BaseWidth / 2 ?? height / Slenderness;
        switch (tower)
        {
            case { Shape: TowerShape.Cylinder }:
                return [new(radius, 0), new(radius, height)];
            case { Shape: TowerShape.HFrame, PoleSpacing: { } spacing }:
                var outer = spacing / 2 + radius;
                return [new(outer, 0), new(outer, height)];
            case { Shape: TowerShape.Waist, WaistWidth: { } waist, WaistHeight: { } at, TopWidth: { } top }:
                return [new(radius, 0), new(waist / 2, at), new(top / 2, height)];
            default:
                return [new(radius, 0), new(0, height)];
        }
    }

    private static void Body(Sketch sketch, Tower tower, DataPoint[] half)
    {
        var outer = half[0].X;
        if (tower is { Shape: TowerShape.HFrame, BaseWidth: { } poleWidth, PoleSpacing: not null })
        {
            foreach (var west in new[] { -outer, outer - poleWidth })
            {
                var foot = tower.GroundLevel(west + poleWidth / 2);
                sketch.Box(new(west, foot, west + poleWidth, tower.Height), Ink.Faint, Ink.Steel);
            }

            return;
        }

        var rightFoot = new DataPoint(outer, tower.GroundLevel(outer));
        var upTheRight = half.Skip(1);
        var downTheLeft = upTheRight.Reverse().Select(point => new DataPoint(-point.X, point.Y));
        var leftFoot = new DataPoint(-outer, tower.GroundLevel(-outer));
        sketch.Shape(Ink.Faint, Ink.Steel, [rightFoot, .. upTheRight, .. downTheLeft, leftFoot]);
    }

    // A shield wire sits on the tip of its arm, and a phase hangs from it by its string.
    private static void Arms(Sketch sketch, Tower tower)
    {
        foreach (var conductor in tower.Conductors)
        {
            var at = new DataPoint(conductor.X, conductor.Y);
            var (up, aside) = conductor.ShieldWire ? (0, 0) : Hanging(tower, conductor);
            var height = conductor.Y + up;
            sketch.Line(
                Ink.Steel,
                2.5,
                LineStyle.Solid,
                new(0, Min(height, tower.Height)),
                new(conductor.X + Sign(conductor.X) * aside, height)
            );
            if (conductor.ShieldWire)
                continue;

            sketch.Line(Ink.Dark, 3, LineStyle.Dot, new(conductor.X - aside, height), at);
            if (aside > 0)
            {
                sketch.Line(
                    Ink.Steel,
                    2.5,
                    LineStyle.Solid,
                    new(conductor.X - aside, height),
                    new(conductor.X + aside, height)
                );
                sketch.Line(Ink.Dark, 3, LineStyle.Dot, new(conductor.X + aside, height), at);
            }
        }
    }

    /// <summary>
    /// From a phase to where its insulator is fixed. A V has two legs, and a phase at the top stands on a post.
    /// </summary>
    public static (double Up, double Aside) Hanging(Tower tower, Conductor phase)
    {
        var length = tower.StringOf(phase);
        if (!tower.VString)
            return (tower.StandsOnAPost(phase) ? -length : length, 0);
        var up = Min(0.9 * length, tower.CrossarmDistanceOf(phase) ?? length / Sqrt(2));
        return (up, Sqrt(length * length - up * up));
    }

    /// <summary>Joins each phase to the wire that shields it, and tells their angles over the span.</summary>
    private static Message Angles(Sketch sketch, Exposure exposure)
    {
        foreach (var phases in exposure.Phases.GroupBy(phase => PhaseCover.AtTheTower(exposure, phase).Wire))
        {
            var wire = new DataPoint(phases.Key.X, phases.Key.Y);
            var plumb = new DataPoint(wire.X, phases.Max(phase => phase.Y));
            sketch.Line(Ink.Red, 0.8, LineStyle.Solid, wire, plumb);
            foreach (var phase in phases)
                sketch.Line(Ink.Red, 1, LineStyle.Dash, wire, new(phase.X, phase.Y));
        }

        var overTheSpan = exposure.Phases.Select(phase =>
            Say($"{NameOf(phase)} {PhaseCover.OverTheSpan(exposure, phase).Angle.In(Unit.Degree):0.0}")
        );
        return $"Each phase is marked with its shielding angle at the tower. "
            + $"Over the span, where the studies take them, the angles are {Listed(overTheSpan)}.";
    }
}
