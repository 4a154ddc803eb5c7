using CsCheck;

namespace LineShield.Tests.Laws;

/// <summary>Boxes under masts and a wire.</summary>
internal sealed record YardDesign(
    ValueList<(int X, int Y, int Height)> Boxes,
    ValueList<(int X, int Y, int Height)> Masts,
    int WireHeight
)
{
    public static Gen<YardDesign> Any { get; } =
        Gen.Select(
            Gen.Select(Gen.Int[-15, 15], Gen.Int[-15, 15], Gen.Int[3, 10]).Array[1, 3],
            Gen.Select(Gen.Int[-25, 25], Gen.Int[-25, 25], Gen.Int[12, 28]).Array[1, 4],
            Gen.Int[12, 22],
            (boxes, masts, wire) => new YardDesign(new(boxes), new(masts), wire)
        );

    /// <summary>Turned by so many degrees. Backwards, it lists its pieces last first and swaps the wire's ends.</summary>
    public Substation Build(double turn = 0, bool backwards = false)
    {
        var (sin, cos) = Math.SinCos(turn * Math.PI / 180);
        double X(double x, double y) => x * cos - y * sin;
        double Y(double x, double y) => x * sin + y * cos;

        var end = backwards ? -30 : 30;
        List<YardPart> parts =
        [
            .. Boxes.Select(
                (box, i) =>
                    new Equipment
                    {
                        Name = $"Box {i}",
                        X = X(box.X, box.Y),
                        Y = Y(box.X, box.Y),
                        Length = 6,
                        Width = 3,
                        Angle = turn,
                        Height = box.Height,
                        Bil = 900,
                    }
            ),
            .. Masts.Select(mast => new Mast
            {
                X = X(mast.X, mast.Y),
                Y = Y(mast.X, mast.Y),
                Height = mast.Height,
            }),
            new ShieldWire
            {
                FromX = X(-end, 2),
                FromY = Y(-end, 2),
                ToX = X(end, 2),
                ToY = Y(end, 2),
                Height = WireHeight,
                ToHeight = WireHeight,
                Sag = 1,
            },
        ];
        if (backwards)
            parts.Reverse();
        return (Substation.Create([]) with { GroundFlashDensity = 4 }).Adding(parts);
    }
}
