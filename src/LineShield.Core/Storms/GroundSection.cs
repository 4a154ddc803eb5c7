namespace LineShield.Storms;

/// <summary>One cross-section of a span on real ground. Heights are above the ground under the centre line.</summary>
internal sealed class GroundSection
{
    /// <summary>In metres. Wires that the ground would leave less room are lifted to this.</summary>
    public const double LeastClearance = 2;

    // The mean slope is that between the heights so many places to either side.
    private const int SlopeReach = 4;

    private static readonly ConditionalWeakTable<double[], GroundSurface> Surfaces = new();

    private readonly GroundSurface _ground;
    private readonly LeaderView _view;
    private readonly LeaderView _overAPlane;
    private readonly double _slope;
    private (LeaderView View, GroundSurface Ground, double Weight)[]? _fromAllAngles;

    /// <summary>The conductors are the phases and then the wires.</summary>
    public GroundSection(RealGround.Span span, int index, Conductor[] conductors, IReadOnlyList<TreeRow> trees)
    {
        var (part, heights) = (span.PartAt(index), span.Sections[index]);
        var datum = heights[RealGround.Centre];
        _ground = Surfaces.GetValue(heights, _ =>
            new(RealGround.Offsets, Array.ConvertAll(heights, height => height - datum))
        );
        Length = Abs(span.Length) / 2 / span.Sections.Length;

        double GroundAt(double x) => span.GroundAt(index, x) - datum;
        var hung = Array.ConvertAll(conductors, each => (each.X, Y: span.HeightAt(part, each.Y, each.Sag) - datum));
        Clearance = hung.Min(point => point.Y);
        var lift = Max(0, LeastClearance - Clearance);
        _view = new(
            [
                .. hung.Select(point => (point.X, point.Y + lift)),
                .. trees.Select(row => (row.X, GroundAt(row.X) + row.Height)),
            ],
            0
        );

        var (left, right) = (RealGround.Centre - SlopeReach, RealGround.Centre + SlopeReach);
        _slope = Atan2(heights[right] - heights[left], RealGround.Offsets[right] - RealGround.Offsets[left]);
        var level = span with { Rise = 0 };
        _overAPlane = new(
            Array.ConvertAll(conductors, each => (each.X, level.HeightAt(part, each.Y, each.Sag))),
            _slope
        );
    }

    /// <summary>The metres of line that it stands for.</summary>
    public double Length { get; }

    /// <summary>Of the lowest conductor, before any lift.</summary>
    public double Clearance { get; }

    public double Width(int phase, double s, double? groundFactor, bool leadersSlant)
    {
        var beta = groundFactor ?? Exposure.GroundFactorAt(_view.Points[phase].Y);
        if (!leadersSlant)
            return _view.WidthOver(_ground, phase, s, beta);

        _fromAllAngles ??=
        [
            .. Exposure
                .LeaderAngles(_slope)
                .Select(leader => (_view.Turned(leader.Psi), _ground.Turned(leader.Psi), leader.Weight)),
        ];
        var sum = 0.0;
        foreach (var (view, ground, weight) in _fromAllAngles)
            sum += weight * view.WidthOver(ground, phase, s, beta);
        return sum;
    }

    /// <summary>
    /// The widths that all conductors collect here, and over even ground of the same mean slope. The ground factor is
    /// that of one phase.
    /// </summary>
    public (double Real, double Even) Collected(int phase, double s, double? groundFactor)
    {
        var betaHere = groundFactor ?? Exposure.GroundFactorAt(_view.Points[phase].Y);
        var betaEven = groundFactor ?? Exposure.GroundFactorAt(_overAPlane.Points[phase].Y);
        var (real, even) = (0.0, 0.0);
        for (var i = 0; i < _overAPlane.Points.Length; i++)
        {
            real += _view.WidthOver(_ground, i, s, betaHere);
            var (left, right) = _overAPlane.Strip(i, s, betaEven);
            even += Max(0, right - left);
        }

        return (real, even);
    }
}
