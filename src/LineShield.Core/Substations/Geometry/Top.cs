namespace LineShield.Substations;

/// <summary>
/// The top of an object as a leader from above sees it: a point, a straight piece of wire or a level rectangle. It
/// starts at (X, Y, Z), runs Length along (Cos, Sin) while it rises by Slope per metre, and reaches HalfWidth to either
/// side.
/// </summary>
internal sealed record Top(
    double X,
    double Y,
    double Z,
    double Length = 0,
    double HalfWidth = 0,
    double Cos = 1,
    double Sin = 0,
    double Slope = 0
)
{
    /// <summary>The <see cref="Equipment"/> of a shield.</summary>
    public const int NoEquipment = -1;

    /// <summary>In metres. Surfaces that are this close may differ by rounding alone.</summary>
    public const double Rounding = 1e-9;

    // The most by which the straight pieces of a sagging wire leave its curve.
    private const double SagTolerance = 0.01; // m

    public double SinSlope => Slope / Sqrt(1 + Slope * Slope);

    /// <summary>The height of its higher end.</summary>
    public double Summit => Z + Max(0, Slope * Length);

    /// <summary>Its striking distance over the common one.</summary>
    public double Reach { get; init; } = 1;

    /// <summary>Which piece of equipment it is.</summary>
    public int Equipment { get; init; } = NoEquipment;

    /// <summary>A wire has air under it. Everything else is solid down to the ground.</summary>
    public bool IsWire { get; init; }

    public bool IsMast { get; init; }

    /// <summary>No object, but the line between the tips of two masts.</summary>
    public bool IsRidge { get; init; }

    public bool IsShield => Equipment == NoEquipment;

    /// <summary>The shields first, then the equipment in its own order.</summary>
    public static Top[] Of(Substation yard, double mastFactor = 1) =>
        [
            .. yard.Masts.Select(mast => Of(mast, mastFactor)),
            .. yard.ShieldWires.SelectMany(Pieces),
            .. yard.Obstacles.Select(obstacle => Box(obstacle.Footprint, obstacle.Height)),
            .. yard.Equipment.Select(
                (equipment, i) => Box(equipment.Footprint, equipment.Height) with { Equipment = i }
            ),
        ];

    public static Top Of(Mast mast, double reach) => new(mast.X, mast.Y, mast.Height) { Reach = reach, IsMast = true };

    public static Top Between((double X, double Y, double Z) from, (double X, double Y, double Z) to)
    {
        var length = Sqrt(Pow(to.X - from.X, 2) + Pow(to.Y - from.Y, 2));
        return new(
            X: from.X,
            Y: from.Y,
            Z: from.Z,
            Length: length,
            Cos: (to.X - from.X) / length,
            Sin: (to.Y - from.Y) / length,
            Slope: (to.Z - from.Z) / length
        );
    }

    /// <summary>The part that each of a yard's shielding tops belongs to.</summary>
    public static YardPart[] ShieldPartsOf(Substation yard) =>
        [.. yard.Masts, .. yard.ShieldWires.SelectMany(wire => Pieces(wire).Select(_ => wire)), .. yard.Obstacles];

    /// <summary>The same top in the frame of a footprint.</summary>
    public Top SeenFrom(Footprint frame)
    {
        var (x, y) = frame.InOwn(X, Y);
        return this with
        {
            X = x,
            Y = y,
            Cos = Cos * frame.Cos + Sin * frame.Sin,
            Sin = Sin * frame.Cos - Cos * frame.Sin,
        };
    }

    public (double Along, double Across) Local(double x, double y)
    {
        var (dx, dy) = (x - X, y - Y);
        return (dx * Cos + dy * Sin, dy * Cos - dx * Sin);
    }

    /// <summary>The height at which a vertical leader comes within its striking distance; −∞ if it passes by.</summary>
    public double Surface(double x, double y, double r)
    {
        var (along, across) = Local(x, y);
        return SurfaceAt(along, Abs(across), r, Z, Slope);
    }

    /// <summary>
    /// The height below which a sphere's centre passes under it; −∞ if it is solid, +∞ if it passes by.
    /// </summary>
    public double Underside(double x, double y, double r)
    {
        if (!IsWire)
            return double.NegativeInfinity;
        var (along, across) = Local(x, y);
        return -SurfaceAt(along, Abs(across), r, -Z, -Slope);
    }

    /// <summary>
    /// The most that the surface reaches over a plot. Along the top it rises to the higher end, and across it falls
    /// away.
    /// </summary>
    public double Highest(Plot plot, double r)
    {
        var (along, across) = Local(plot.X, plot.Y);
        var halfAlong = (plot.Length * Abs(Cos) + plot.Width * Abs(Sin)) / 2;
        var halfAcross = (plot.Length * Abs(Sin) + plot.Width * Abs(Cos)) / 2;
        var higherEnd = Slope > 0 ? Length : 0;
        var nearestAlong = Max(along - halfAlong, Min(along + halfAlong, higherEnd));
        var nearestAcross = Max(0, Abs(across) - halfAcross);
        return SurfaceAt(nearestAlong, nearestAcross, r, Z, Slope);
    }

    /// <summary>The least. The surface is concave, so that is at a corner.</summary>
    public double Lowest(Plot plot, double r)
    {
        var south = Min(Surface(plot.West, plot.South, r), Surface(plot.East, plot.South, r));
        var north = Min(Surface(plot.West, plot.North, r), Surface(plot.East, plot.North, r));
        return Min(south, north);
    }

    /// <summary>The height under the cones that hang from it at an angle from the vertical.</summary>
    public double Cone(double x, double y, double degrees)
    {
        var fall = 1 / Tan(Angle.Radians(degrees));
        var (height, distance) = Apex(x, y, fall);
        return height - fall * distance;
    }

    /// <summary>The apex of the highest cone over a point, and how far away it is in plan.</summary>
    public (double Height, double Distance) Apex(double x, double y, double fall)
    {
        var (along, across) = Local(x, y);
        var aside = Max(0, Abs(across) - HalfWidth);

        // The highest cone hangs a little uphill, or from the higher end if the top is steeper than the cones.
        var bestApex =
            Abs(Slope) < fall ? along + aside * Slope / Sqrt(fall * fall - Slope * Slope) : Slope * double.MaxValue;
        var apex = Max(0, Min(Length, bestApex));
        return (Z + Slope * apex, Sqrt(aside * aside + (along - apex) * (along - apex)));
    }

    /// <summary>The height of its nearest point to one in space, and how far away that is in plan.</summary>
    public (double Height, double Distance) Nearest(double x, double y, double z)
    {
        var (along, across) = Local(x, y);
        var aside = Max(0, Abs(across) - HalfWidth);
        var foot = Max(0, Min(Length, (along + Slope * (z - Z)) / (1 + Slope * Slope)));
        var height = IsWire ? Z + Slope * foot : Min(Z, z);
        return (height, Sqrt(aside * aside + (along - foot) * (along - foot)));
    }

    private static Top Box(Footprint footprint, double height)
    {
        var (x, y) = footprint.InYard((-footprint.Length / 2, 0));
        return new(x, y, height, footprint.Length, HalfWidth: footprint.Width / 2, footprint.Cos, footprint.Sin);
    }

    private static IEnumerable<Top> Pieces(ShieldWire wire)
    {
        var count = Max(1, (int)Ceiling(Sqrt(wire.Sag / SagTolerance)));

        // A chord lies above its parabola, by two thirds of its own sag on average.
        var lowering = 2 * wire.Sag / (3 * count * count);
        for (var i = 0; i < count; i++)
        {
            var from = wire.At((double)i / count);
            var to = wire.At((i + 1.0) / count);
            yield return Between(from, to) with
            {
                Z = from.Z - lowering,
                IsWire = true,
            };
        }
    }

    // In the leader's upright plane along the top, the sphere is a circle that touches the top a little uphill.
    private double SurfaceAt(double along, double across, double r, double z, double slope)
    {
        var aside = Max(0, across - HalfWidth);
        var circleSquared = Reach * Reach * r * r - aside * aside;
        if (circleSquared < 0)
            return double.NegativeInfinity;

        var tangent = slope == 0 ? along : along + slope * Sqrt(circleSquared / (1 + slope * slope));
        var touch = Max(0, Min(Length, tangent));
        var riseSquared = circleSquared - (along - touch) * (along - touch);
        return riseSquared < 0 ? double.NegativeInfinity : z + slope * touch + Sqrt(riseSquared);
    }
}
