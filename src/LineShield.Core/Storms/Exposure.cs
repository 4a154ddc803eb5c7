namespace LineShield.Storms;

/// <summary>A tower's cross-section as a descending leader sees it: the electrogeometric model.</summary>
internal sealed class Exposure
{
    private const double ExtraHighVoltage = 300; // kV
    private const double NearTheStep = 0.1;

    private readonly Terrain _terrain;
    private readonly double _lift;
    private readonly double _sinSlope;
    private readonly double _cosSlope;

    // The phases, the wires, and then the tops of the trees.
    private readonly (double X, double Y)[] _points;

    public Exposure(Tower tower, double? groundFactor = null, bool withTrees = false)
        : this(tower, tower.Phases, tower.ShieldWires, tower.Terrain, groundFactor, withTrees) { }

    private Exposure(
        Tower tower,
        Conductor[] phases,
        Conductor[] wires,
        Terrain terrain,
        double? groundFactor,
        bool withTrees
    )
    {
        Tower = tower;
        Phases = phases;
        Wires = wires;
        _terrain = terrain;
        GivenGroundFactor = groundFactor;
        _lift = terrain == Terrain.Mountainous ? Phases.Min(phase => phase.Y) : 0;
        var slope = Angle.Radians(tower.GroundSlope);
        _sinSlope = Sin(slope);
        _cosSlope = Cos(slope);
        Trees =
            withTrees && tower.TreeRows.Count > 0
                ? [.. tower.TreeRows.Select(row => (row.X, tower.GroundLevel(row.X) + row.Height))]
                : [];
        _points = new (double, double)[Phases.Length + Wires.Length + Trees.Length];
        for (var i = 0; i < Phases.Length + Wires.Length; i++)
        {
            var conductor = i < Phases.Length ? Phases[i] : Wires[i - Phases.Length];
            _points[i] = (conductor.X, HeightOf(conductor));
        }

        Trees.CopyTo(_points, Phases.Length + Wires.Length);
        Top = Wires.Length > 0 && Wires.Max(wire => wire.Y) > Phases.Max(phase => phase.Y) ? Wires : Phases;
    }

    public Tower Tower { get; }

    public Conductor[] Phases { get; }

    public Conductor[] Wires { get; }

    /// <summary>Null where it follows from each phase's height.</summary>
    public double? GivenGroundFactor { get; }

    public (double X, double Y)[] Trees { get; }

    /// <summary>Whether a wire is above the phases. Any other is a neutral.</summary>
    public bool IsShielded => Top == Wires;

    /// <summary>The shield wires, or the phases where no wire is above them.</summary>
    public Conductor[] Top { get; }

    /// <summary>All that the strips depend on.</summary>
    public (ValueList<(double X, double Y)> Points, double Slope) Outline => (new(_points), _sinSlope);

    /// <summary>The distance between the outermost of the top conductors.</summary>
    public double TopWidth => Top.Max(c => c.X) - Top.Min(c => c.X);

    /// <summary>The line among its trees as one wire on its centre line, at the mean height of its top.</summary>
    public static Exposure OfOneWire(Tower tower, double groundFactor)
    {
        var top = tower.Phases[0] with { X = 0, Y = tower.Conductors.Max(c => c.MeanHeight), Sag = 0 };
        return new(tower, [top], [], Terrain.Flat, groundFactor, withTrees: true);
    }

    /// <summary>In metres, for a current in kA (Velandia and Gómez 2016, eq. 2-60).</summary>
    public static double StrikingDistance(double current) => 10 * Pow(current, 0.65);

    public static double CurrentAt(double strikingDistance) => Pow(strikingDistance / 10, 1 / 0.65);

    /// <summary>How far sideways a conductor at height y takes strokes from level ground.</summary>
    public static double Reach(double y, double s, double beta) =>
        beta * s <= y ? s : Sqrt(s * s - (beta * s - y) * (beta * s - y));

    /// <summary>The ground factor that the older methods take from the voltage.</summary>
    public static double GroundFactorByVoltage(Tower tower, StudyContext context)
    {
        if (Abs(tower.Voltage / ExtraHighVoltage - 1) <= NearTheStep)
        {
            context.Warn(
                WarningId.MethodHasStep,
                $"This method's ground factor drops from 1 to 0.8 at 300 kV, "
                    + $"so its rate jumps there and may double.",
                hint: "Give -GroundFactor to compare voltages."
            );
        }

        return tower.Voltage < ExtraHighVoltage ? 1 : 0.8;
    }

    /// <summary>The conductor furthest towards a side (+1 or −1); the higher of two that tie.</summary>
    public static Conductor Outermost(Conductor[] conductors, int side)
    {
        var best = conductors[0];
        foreach (var c in conductors)
        {
            if (side * c.X > side * best.X || (c.X == best.X && c.Y > best.Y))
                best = c;
        }

        return best;
    }

    /// <summary>The height that counts for exposure over the span.</summary>
    public double HeightOf(Conductor conductor) =>
        _terrain == Terrain.Flat ? conductor.MeanHeight : HeightAtTower(conductor);

    public double HeightAtTower(Conductor conductor) => conductor.Y + _lift;

    /// <summary>β: the striking distance to the ground over that to the phase (eq. 2-61).</summary>
    public double GroundFactor(Conductor phase)
    {
        var y = HeightOf(phase);
        return GivenGroundFactor ?? (y < 40 ? 0.36 + 0.17 * Log(43 - y) : 0.55);
    }

    /// <summary>In radians from the vertical, positive where the phase is outside the wire.</summary>
    public double ShieldingAngle(Conductor phase, double wireX, double wireHeight, int side) =>
        Atan2(side * (phase.X - wireX), wireHeight - HeightOf(phase));

    /// <summary>The x furthest towards a side at which a conductor's arc is above the ground line.</summary>
    public double GroundLimit(double x, double y, int side, double s, double beta)
    {
        // In axes along and across the slope the ground is level, and the arc meets its line at this rise.
        var rise = beta * s - (y * _cosSlope - x * _sinSlope);
        var along = Sqrt(Max(0, s * s - rise * rise));
        var meetsUpperHalf = rise > -s && side * along * _sinSlope + rise * _cosSlope > 0;
        return x + (meetsUpperHalf ? side * along * _cosSlope - rise * _sinSlope : side * s);
    }

    /// <summary>
    /// The strip over which a phase's arc is the top of all arcs and of the ground line. Where the phase is
    /// hidden, Right is not above Left. A strip that has closed stays closed at every larger distance.
    /// </summary>
    public (double Left, double Right) Strip(int phase, double s, double beta)
    {
        var (x, y) = _points[phase];
        var left = GroundLimit(x, y, side: -1, s, beta);
        var right = GroundLimit(x, y, side: +1, s, beta);
        for (var other = 0; other < _points.Length; other++)
        {
            var (dx, dy) = (_points[other].X - x, _points[other].Y - y);
            if (dx == 0 && dy <= 0)
                continue;

            // Two equal arcs cross once, on the bisector, unless the higher one covers the other out to its own end.
            var rootOverDistance = Sqrt(Max(0, s * s / (dx * dx + dy * dy) - 0.25));
            var crosses = rootOverDistance * Abs(dx) > Abs(dy) / 2;
            if (!crosses && dy <= 0)
                continue;
            var side = dx < 0 ? -1 : 1;
            var border = x + (crosses ? dx / 2 - side * dy * rootOverDistance : dx - side * s);
            if (side > 0)
                right = Min(right, border);
            else
                left = Max(left, border);
        }

        return (left, right);
    }

    public bool IsExposed(int phase) =>
        Width(phase, StrikingDistance(StrokeCurrents.LowestCurrent), GroundFactor(Phases[phase])) > 0;

    /// <summary>The strip's width; zero or negative where the phase is hidden.</summary>
    public double Width(int phase, double s, double beta)
    {
        var (left, right) = Strip(phase, s, beta);
        return right - left;
    }
}
