using LineShield.Lightning;

namespace LineShield.Storms;

/// <summary>A tower's cross-section as a descending leader sees it: the electrogeometric model.</summary>
internal sealed class Exposure
{
    private const double ExtraHighVoltage = 300; // kV
    private const double NearTheStep = 0.1;

    // In radians of the leader's angle. Narrow enough that the kinks of a strip cost less than 1 %.
    private const double WidestPanel = 0.2;

    private readonly Terrain _terrain;
    private readonly double _lift;

    // Its points are the phases, the wires, and then the tops of the trees.
    private readonly LeaderView _fromAbove;
    private readonly RealGround? _ground;
    private (LeaderView View, double Weight)[]? _fromAllAngles;
    private GroundSection[]? _sections;

    public Exposure(Tower tower, double? groundFactor = null, bool withTrees = false)
        : this(tower, tower.Phases, tower.ShieldWires, tower.Terrain, groundFactor, withTrees, ground: null) { }

    private Exposure(
        Tower tower,
        Conductor[] phases,
        Conductor[] wires,
        Terrain terrain,
        double? groundFactor,
        bool withTrees,
        RealGround? ground
    )
    {
        Tower = tower;
        Phases = phases;
        Wires = wires;
        _terrain = terrain;
        _ground = ground;
        Slope = ground is null ? Angle.Radians(tower.GroundSlope) : 0;
        GivenGroundFactor = groundFactor;
        _lift = terrain == Terrain.Mountainous ? Phases.Min(phase => phase.Y) : 0;
        Trees =
            withTrees && tower.TreeRows.Count > 0
                ? [.. tower.TreeRows.Select(row => (row.X, tower.GroundLevel(row.X) + row.Height))]
                : [];
        var points = new (double, double)[Phases.Length + Wires.Length + Trees.Length];
        for (var i = 0; i < Phases.Length + Wires.Length; i++)
        {
            var conductor = i < Phases.Length ? Phases[i] : Wires[i - Phases.Length];
            points[i] = (conductor.X, HeightOf(conductor));
        }

        Trees.CopyTo(points, Phases.Length + Wires.Length);
        _fromAbove = new(points, Slope);
        var topPhase = Phases.Max(phase => phase.Y);
        WiresAbove = Array.FindAll(Wires, wire => wire.Y > topPhase);
        Top = WiresAbove.Length > 0 ? Wires : Phases;
    }

    public Tower Tower { get; }

    public Conductor[] Phases { get; }

    public Conductor[] Wires { get; }

    /// <summary>The wires that are no neutrals.</summary>
    public Conductor[] WiresAbove { get; }

    /// <summary>Null where it follows from each phase's height.</summary>
    public double? GivenGroundFactor { get; }

    public (double X, double Y)[] Trees { get; }

    /// <summary>Whether the widths are means over the leaders' angles. Strips are always those of vertical ones.</summary>
    public bool SlantedLeaders { get; init; }

    /// <summary>Whether a wire is above the phases. Any other is a neutral.</summary>
    public bool IsShielded => Top == Wires;

    /// <summary>The shield wires, or the phases where no wire is above them.</summary>
    public Conductor[] Top { get; }

    /// <summary>Whether the widths are means over the sections of real ground. Strips are then those of level ground.</summary>
    public bool IsOnRealGround => _ground is not null;

    /// <summary>Of even ground, in radians.</summary>
    public double Slope { get; }

    /// <summary>All that the widths depend on.</summary>
    public (ValueList<(double X, double Y)> Points, double Slope, bool Slanted, object? Ground) Outline =>
        (
            new(_fromAbove.Points),
            Slope,
            SlantedLeaders,
            _ground is null ? null : (_ground, GivenGroundFactor, new ValueList<Conductor>([.. Phases, .. Wires]))
        );

    /// <summary>The least height of a conductor above the real ground, in metres.</summary>
    public double? Clearance => _ground is null ? null : Sections.Min(section => section.Clearance);

    /// <summary>The distance between the outermost of the top conductors.</summary>
    public double TopWidth => Top.Max(c => c.X) - Top.Min(c => c.X);

    private GroundSection[] Sections => _sections ??= SectionsAmong(Trees.Length > 0 ? Tower.TreeRows : []);

    /// <summary>For the integral: among its trees, and on its real ground where it has that in place of a terrain.</summary>
    public static Exposure AtItsSite(Tower tower, double? groundFactor, bool slantedLeaders)
    {
        var ground = RealGround.Of(tower);
        var terrain = ground is null ? tower.Terrain : Terrain.Flat;
        return new(tower, tower.Phases, tower.ShieldWires, terrain, groundFactor, withTrees: true, ground)
        {
            SlantedLeaders = slantedLeaders,
        };
    }

    /// <summary>β for a phase at a height (eq. 2-61).</summary>
    public static double GroundFactorAt(double y) => y < 40 ? 0.36 + 0.17 * Log(43 - y) : 0.55;

    /// <summary>
    /// Leaders lean as (2/π)·cos²ψ, and a strip across them covers 1/cos ψ of ground. None comes out of a hillside.
    /// </summary>
    public static IEnumerable<(double Psi, double Weight)> LeaderAngles(double slope)
    {
        var from = Max(0, slope) - PI / 2;
        var range = PI - Abs(slope);
        var panels = (int)Ceiling(range / WidestPanel);
        for (var panel = 0; panel < panels; panel++)
        {
            foreach (var (psi, weight) in Quadrature.Panel(from + panel * range / panels, range / panels))
                yield return (psi, weight * 2 / PI * Cos(psi));
        }
    }

    /// <summary>The line among its trees as one wire on its centre line, at the mean height of its top.</summary>
    public static Exposure OfOneWire(Tower tower, double groundFactor)
    {
        var top = tower.Phases[0] with { X = 0, Y = tower.Conductors.Max(c => c.MeanHeight), Sag = 0 };
        return new(tower, [top], [], Terrain.Flat, groundFactor, withTrees: true, ground: null);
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

    /// <summary>The same with other earthed wires, or other leaders.</summary>
    public Exposure With(Conductor[] wires, bool slantedLeaders) =>
        new(Tower, Phases, wires, _terrain, GivenGroundFactor, withTrees: Trees.Length > 0, _ground)
        {
            SlantedLeaders = slantedLeaders,
        };

    /// <summary>The height that counts for exposure over the span.</summary>
    public double HeightOf(Conductor conductor) =>
        _terrain == Terrain.Flat ? conductor.MeanHeight : HeightAtTower(conductor);

    public double HeightAtTower(Conductor conductor) => conductor.Y + _lift;

    /// <summary>β: the striking distance to the ground over that to the phase (eq. 2-61).</summary>
    public double GroundFactor(Conductor phase) => GivenGroundFactor ?? GroundFactorAt(HeightOf(phase));

    /// <summary>In radians from the vertical, positive where the phase is outside the wire.</summary>
    public double ShieldingAngle(Conductor phase, double wireX, double wireHeight, int side) =>
        Atan2(side * (phase.X - wireX), wireHeight - HeightOf(phase));

    /// <inheritdoc cref="LeaderView.GroundLimit"/>
    public double GroundLimit(double x, double y, int side, double s, double beta) =>
        _fromAbove.GroundLimit(x, y, side, s, beta);

    /// <inheritdoc cref="LeaderView.Strip"/>
    public (double Left, double Right) Strip(int phase, double s, double beta) => _fromAbove.Strip(phase, s, beta);

    public bool IsExposed(int phase) =>
        Width(phase, StrikingDistance(StrokeCurrents.LowestCurrent), GroundFactor(Phases[phase])) > 0;

    /// <summary>The width of ground whose strokes the phase takes; zero or negative where it is hidden.</summary>
    public double Width(int phase, double s, double beta)
    {
        if (_ground is not null)
        {
            return Sections.Sum(each => each.Length * each.Width(phase, s, GivenGroundFactor, SlantedLeaders))
                / Sections.Sum(each => each.Length);
        }

        if (SlantedLeaders)
            return MeanWidth(phase, s, beta);

        var (left, right) = Strip(phase, s, beta);
        return right - left;
    }

    /// <summary>The flashes that the line collects on its real ground, over those on even ground.</summary>
    public double ReliefFactor(CurrentDistribution currents)
    {
        const double panelWidth = 1.25; // in ln I
        if (_ground is null)
            return 1;

        // Trees have a factor of their own.
        var open = Trees.Length > 0 ? SectionsAmong([]) : Sections;
        var top = Array.IndexOf(Phases, Phases.OrderBy(phase => phase.Y).Last());
        var (real, even) = (0.0, 0.0);
        for (
            var from = Log(StrokeCurrents.LowestCurrent);
            from < Log(StrokeCurrents.HighestCurrent);
            from += panelWidth
        )
        {
            foreach (
                var (logCurrent, weight) in Quadrature.Panel(
                    from,
                    Min(panelWidth, Log(StrokeCurrents.HighestCurrent) - from)
                )
            )
            {
                var current = Exp(logCurrent);
                var (s, chance) = (StrikingDistance(current), weight * current * currents.Density(current));
                foreach (var section in open)
                {
                    var widths = section.Collected(top, s, GivenGroundFactor);
                    real += chance * section.Length * widths.Real;
                    even += chance * section.Length * widths.Even;
                }
            }
        }

        return real / even;
    }

    private GroundSection[] SectionsAmong(IReadOnlyList<TreeRow> trees)
    {
        Conductor[] conductors = [.. Phases, .. Wires];
        return
        [
            .. _ground!.Spans.SelectMany(span =>
                span.Sections.Select((_, i) => new GroundSection(span, i, conductors, trees))
            ),
        ];
    }

    private double MeanWidth(int phase, double s, double beta)
    {
        var sum = 0.0;
        foreach (
            var (view, weight) in _fromAllAngles ??= [
                .. LeaderAngles(Slope).Select(leader => (_fromAbove.Turned(leader.Psi), leader.Weight)),
            ]
        )
        {
            var (left, right) = view.Strip(phase, s, beta);
            sum += weight * Max(0, right - left);
        }

        return sum;
    }
}
