namespace LineShield.Model;

/// <summary>A rectangle in plan, along the axes.</summary>
internal readonly record struct Plot(double West, double South, double East, double North)
{
    public double Length => East - West;

    public double Width => North - South;

    public double LongerSide => Max(Length, Width);

    public double X => (West + East) / 2;

    public double Y => (South + North) / 2;

    public (double X, double Y)[] Corners => [(West, South), (East, South), (East, North), (West, North)];

    public static Plot Centred(double x, double y, double length = 0, double width = 0) =>
        new(x - length / 2, y - width / 2, x + length / 2, y + width / 2);

    public static Plot Around(IEnumerable<Plot> plots) => plots.Aggregate(AroundBoth);

    public bool Holds((double X, double Y) point) =>
        point.X >= West && point.X <= East && point.Y >= South && point.Y <= North;

    public Plot Widened(double by) => new(West - by, South - by, East + by, North + by);

    /// <summary>Cut across its longer side.</summary>
    public Plot[] Halves() =>
        Length >= Width
            ? [this with { East = X }, this with { West = X }]
            : [this with { North = Y }, this with { South = Y }];

    private static Plot AroundBoth(Plot a, Plot b) =>
        new(Min(a.West, b.West), Min(a.South, b.South), Max(a.East, b.East), Max(a.North, b.North));
}
