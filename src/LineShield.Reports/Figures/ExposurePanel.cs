using LineShield.Lightning;
using LineShield.Storms;

namespace LineShield.Reports;

/// <summary>The striking distances round a line, and the strip in which leaders reach its most exposed phase.</summary>
internal sealed class ExposurePanel
{
    private const int ArcSegments = 400;

    private readonly LightningResult _result;
    private readonly Exposure _exposure;
    private readonly int _phaseIndex;
    private readonly double _current; // kA
    private readonly double _strikingDistance; // m

    public ExposurePanel(LightningResult result)
    {
        _result = result;
        _exposure = new Exposure(result.Tower, withTrees: result.Method.Can(Capability.Trees));
        _phaseIndex = Array.FindIndex(_exposure.Phases, phase =>
            phase.Phase == result.ExposedPhase && phase.Circuit == result.ExposedCircuit
        );
        _current = Max(result.MinimumShieldingCurrent ?? 0, StrokeCurrents.LowestCurrent);
        _strikingDistance = Exposure.StrikingDistance(_current);
    }

    private Tower Tower => _result.Tower;

    private Conductor Exposed => _exposure.Phases[_phaseIndex];

    public (Panel Panel, Message Caption) Draw()
    {
        var extent = Extent();
        var panel = Panel.ToScale(extent, Verbatim("X"), $"Height over the span", tallest: 340);
        var sketch = panel.Sketch;
        var reach = 10 * extent.Length;
        TowerFigure.Ground(sketch, Tower, extent.X, reach);
        DrawArcs(sketch);
        sketch.Line(Ink.Dark, 1.1, LineStyle.DashDot, OnGroundLine(extent.X - reach), OnGroundLine(extent.X + reach));

        var (left, right) = _exposure.Strip(_phaseIndex, _strikingDistance, _result.GroundFactor);
        var isExposed = right > left;
        var middle = isExposed ? (left + right) / 2 : Exposed.X;
        var isOnLeft = middle < extent.X;
        if (isExposed)
        {
            DrawStrip(sketch, left, right, top: 2 * extent.North);
            var label = Say($"Exposed strip {(right - left).In(Unit.Metre):0.00}");
            sketch.Label(new(middle, 0.93 * extent.North), label, isOnLeft ? Side.Right : Side.Left);
        }

        foreach (var (x, y) in _exposure.Trees)
        {
            sketch.Line(
                Ink.Green,
                1.1,
                LineStyle.Solid,
                Sketch.Arc(x, y, _strikingDistance, fromDegrees: 0, toDegrees: 180)
            );
            TowerFigure.Tree(sketch, Tower, x, y);
        }

        foreach (var conductor in Tower.Conductors)
            TowerFigure.Conductor(sketch, conductor, PlaceOf(conductor));
        sketch.Label(PlaceOf(Exposed), TowerFigure.NameOf(Exposed), isOnLeft ? Side.Left : Side.Right);

        var awayFromStrip = (isOnLeft ? 0.42 : -0.42) * extent.Length;
        var groundLabel = Say($"Ground line {_result.GroundFactor:0.00}·S");
        sketch.Label(OnGroundLine(extent.X + awayFromStrip), groundLabel, Side.Below);
        return (panel, Caption(isExposed));
    }

    private DataPoint PlaceOf(Conductor conductor) => new(conductor.X, _exposure.HeightOf(conductor));

    private Plot Extent()
    {
        var places = Tower
            .Conductors.Select(PlaceOf)
            .Concat(_exposure.Trees.Select(top => new DataPoint(top.X, top.Y)))
            .ToList();
        return new(
            West: places.Min(place => place.X) - 1.35 * _strikingDistance,
            South: -0.08 * _strikingDistance,
            East: places.Max(place => place.X) + 1.35 * _strikingDistance,
            North: places.Max(place => place.Y) + 1.2 * _strikingDistance
        );
    }

    // A leader ends on the ground from β·S away, measured square to the slope.
    private DataPoint OnGroundLine(double x)
    {
        var slope = Numerics.Angle.Radians(Tower.GroundSlope);
        return new(x, Tower.GroundLevel(x) + _result.GroundFactor * _strikingDistance / Cos(slope));
    }

    private void DrawArcs(Sketch sketch)
    {
        foreach (var conductor in Tower.Conductors)
        {
            var centre = PlaceOf(conductor);
            var arc = Sketch.Arc(centre.X, centre.Y, _strikingDistance, fromDegrees: 0, toDegrees: 180);
            if (conductor.ShieldWire)
                sketch.Line(Ink.Dark, 1.1, LineStyle.Solid, arc);
            else if (conductor == Exposed)
                sketch.Line(Ink.Blue, 1.1, LineStyle.Dash, arc);
        }
    }

    private void DrawStrip(Sketch sketch, double left, double right, double top)
    {
        var centre = PlaceOf(Exposed);
        var s = _strikingDistance;
        var arc = new DataPoint[ArcSegments + 1];
        for (var i = 0; i <= ArcSegments; i++)
        {
            var x = left + (right - left) * i / ArcSegments;
            var dx = x - centre.X;
            arc[i] = new(x, centre.Y + Sqrt(Max(0, s * s - dx * dx)));
        }

        sketch.Shape(OxyColor.FromAColor(150, Ink.PaleRed), Ink.Red, [.. arc, new(right, top), new(left, top)]);
        sketch.Line(Ink.Red, 4, LineStyle.Solid, arc);
    }

    private Message Caption(bool isExposed)
    {
        var distance = _strikingDistance.In(Unit.Metre);
        var current = _current.In(Unit.Kiloampere);
        var arcs = Say(
            $"The arcs are at S = {distance:0.0}, for {current:0.0}. "
                + $"That of phase {TowerFigure.NameOf(Exposed)} is dashed, and those of earthed wires are solid."
        );
        if (_result.SlantedLeaders)
        {
            return Paragraph(
                arcs,
                WhyThisCurrent(),
                Say($"The drawing is for vertical leaders, and the rates count slanted ones.")
            );
        }
        return Paragraph(arcs, WhyThisCurrent(), isExposed ? null : Say($"The phase is not exposed."));
    }

    private Message WhyThisCurrent()
    {
        if (_result.MinimumShieldingCurrent is null)
            return $"No stroke to the phase flashes over.";
        if (_result.MinimumShieldingCurrent < _current)
            return $"It is the smallest stroke that counts.";
        return $"It is the smallest stroke to the phase that flashes over.";
    }
}
