using LineShield.Storms;

namespace LineShield.Substations;

/// <summary>
/// Cuts a yard into n equal cells, holds each to n times the accepted years, and finds the shields' height (Molina
/// 1979, chapter 5).
/// </summary>
internal sealed record ShieldingLayout
{
    public double? Length { get; init; }
    public double? Width { get; init; }
    public double? EquipmentHeight { get; init; }
    public double? Bil { get; init; }
    public double? Years { get; init; }
    public Storminess Storminess { get; init; }
    public double? WireCount { get; init; }
    public double? MastCount { get; init; }
    public bool EdgeWires { get; init; }

    private bool HasWires => WireCount.HasValue;

    public LayoutResult Design(StudyContext context)
    {
        var length = Quantities.PlanLength.Require(Length);
        var width = Quantities.PlanWidth.Require(Width);
        var years = Quantities.Years.Require(Years);
        var n = (int)(Quantities.WireCount.Check(WireCount) ?? Quantities.MastCount.Require(MastCount));
        var yard = new Plot(West: 0, South: 0, East: length, North: width);
        var cells = Cells(yard, n, rows: HasWires ? n : RowsOfMasts(yard, n));

        // Half the spacing of the wires, or the radius of a circle as large as a mast's cell.
        var distance = HasWires ? width / (2 * n) : Sqrt(length * width / (n * PI));
        context
            .Steps?.Say($"The yard of length L and width W is cut into n equal cells, with one shield in each.")
            .Show(
                HasWires
                    ? (Formula)$"X = W/(2·n) = {width}/(2·{n}) = {distance:F3} m"
                    : (Formula)$"X = √(L·W/(n·π)) = √({length}·{width}/({n}·π)) = {distance:F3} m"
            );
        var oneCell = new ProtectedArea(WireLength: HasWires ? length : null)
        {
            ProtectedDistance = distance,
            Years = years,
            Cells = n,
            Storminess = Storminess,
        };
        var curve = oneCell.Evaluate(context);
        context.Warn(
            WarningId.EdgeStrokesIgnored,
            $"The design curves ignore strokes that come in over the yard's edges, "
                + $"so the layout may miss its Years by far.",
            hint: "Check it with Measure-SubstationRisk."
        );
        if (EquipmentHeight is null)
        {
            context.Warn(
                WarningId.LayoutHasNoHeight,
                $"Without the equipment's height the layout has no height, and no substation to check.",
                hint: "Give -EquipmentHeight."
            );
        }

        var density = curve.GroundFlashDensity!.Value;
        var height = Quantities.EquipmentHeight.Check(EquipmentHeight) + curve.EffectiveHeight;
        if (height is null)
        {
            context.Steps?.Show($"H = {curve.EffectiveHeight:F3} m");
        }
        else
        {
            context
                .Steps?.Say($"The shields stand hs above the ground, and the equipment h.")
                .Show($"hs = h + H = {EquipmentHeight} + {curve.EffectiveHeight:F3} = {height:F3} m");
        }
        var substation = height is { } top ? Build(yard, cells, Quantities.TopHeight.Check(top), density) : null;
        return new()
        {
            Length = yard.Length,
            Width = yard.Width,
            EquipmentHeight = EquipmentHeight,
            Years = years,
            ThunderDays = curve.ThunderDays,
            Model = curve.Model,
            GroundFlashDensity = density,
            WireCount = (int?)WireCount,
            MastCount = (int?)MastCount,
            EdgeWires = EdgeWires,
            EffectiveHeight = curve.EffectiveHeight,
            Height = height,
            ProtectedDistance = distance,
            Spacing = HasWires ? width / n : cells.Max(cell => cell.LongerSide),
            Substation = substation,
            Raised = WarningList.Merge(context.TakeWarnings(), curve.Raised),
        };
    }

    // As many as make the cells about square.
    private static int RowsOfMasts(Plot yard, int n)
    {
        var rows = Round(Sqrt(n * yard.Width / yard.Length));
        return (int)Max(1, Min(n, rows));
    }

    // A row with more cells is wider, so that all have the same area.
    private static List<Plot> Cells(Plot yard, int n, int rows)
    {
        var cells = new List<Plot>();
        for (var row = 0; row < rows; row++)
        {
            var before = row * n / rows;
            var count = (row + 1) * n / rows - before;
            var south = yard.Width * before / n;
            var north = yard.Width * (before + count) / n;
            for (var i = 0; i < count; i++)
            {
                var west = yard.Length * i / count;
                var east = yard.Length * (i + 1) / count;
                cells.Add(new Plot(west, south, east, north));
            }
        }

        return cells;
    }

    private Substation Build(Plot yard, List<Plot> cells, double height, double density)
    {
        ShieldWire WireAt(double y) =>
            new()
            {
                FromY = y,
                ToX = yard.East,
                ToY = y,
                Height = height,
                ToHeight = height,
            };
        Mast MastIn(Plot cell) =>
            new()
            {
                X = cell.X,
                Y = cell.Y,
                Height = height,
            };

        var equipment = new Equipment
        {
            Name = Clashes.WholeYard,
            X = yard.X,
            Y = yard.Y,
            Length = yard.Length,
            Width = yard.Width,
            Height = EquipmentHeight!.Value,
            Bil = Quantities.Bil.Check(Bil),
        };
        List<YardPart> parts = [equipment];
        foreach (var cell in cells)
            parts.Add(HasWires ? WireAt(cell.Y) : MastIn(cell));
        if (EdgeWires)
            parts.AddRange([WireAt(yard.South), WireAt(yard.North)]);

        var empty = Substation.Create([]) with { Name = NameFor(cells.Count), GroundFlashDensity = density };
        return empty.Adding(parts);
    }

    private string NameFor(int count)
    {
        var shield = HasWires ? "wire" : "mast";
        var plural = count > 1 ? "s" : "";
        var edges = EdgeWires ? " and edges" : "";
        return Invariant($"{count} {shield}{plural}{edges}");
    }
}
