using LineShield.Earthing;
using MathNet.Numerics;

namespace LineShield.Reports;

/// <summary>A soil against its readings, and a tower's electrodes in plan.</summary>
internal static class EarthingFigures
{
    public static Figure Of(SoilResult soil, Message caption)
    {
        var curve = WennerFit.Curve(soil);
        var spacings = Generate.LogSpaced(80, Log10(soil.Spacing.Min() / 1.5), Log10(1.5 * soil.Spacing.Max()));
        var shown = soil.ApparentResistivity.Concat(spacings.Select(curve)).ToList();
        var panel = new Panel(
            Panel.Logarithmic($"probe spacing", Unit.Metre, spacings[0], spacings[^1]),
            Panel.Logarithmic($"apparent resistivity", Unit.OhmMetre, shown.Min() / 1.05, 1.05 * shown.Max())
        );
        panel.Curve($"Fitted soil", spacings.Select(spacing => new DataPoint(spacing, curve(spacing))));
        var readings = panel.Curve(
            $"Readings",
            soil.Spacing.Zip(soil.ApparentResistivity, (x, y) => new DataPoint(x, y)),
            markers: true
        );
        readings.LineStyle = LineStyle.None;
        readings.Dashes = null;
        return new($"Wenner readings and the fitted soil", caption, panel);
    }

    // The line runs across the page, as the wires are longest that way.
    public static Figure Of(EarthingResult result, Message caption)
    {
        var tower = result.Tower;
        var burial = new Burial(tower);
        var all = burial.Conductors();
        static DataPoint InPlan(Point point) => new(point.Y, point.X);
        var ends = all.SelectMany(piece => new[] { piece.From, piece.To }).Concat(burial.Legs);
        var extent = Plot.Around(ends.Select(end => Plot.Centred(end.Y, end.X)));
        var panel = Panel.ToScale(
            extent.Widened(2 + 0.06 * extent.LongerSide),
            $"Along the line",
            $"Across the line",
            tallest: 380
        );

        var leg = burial.Legs[0];
        panel.Sketch.Box(Plot.Centred(0, 0, 2 * leg.Y, 2 * leg.X), Ink.Faint, Ink.Steel);
        all.ForEach(piece => panel.Sketch.Line(Ink.Red, 1.2, LineStyle.Dash, InPlan(piece.From), InPlan(piece.To)));
        var struck = new StruckFooting(new(tower));
        struck.Reached.ForEach(piece =>
            panel.Sketch.Line(Ink.Blue, 2.2, LineStyle.Solid, InPlan(piece.From), InPlan(piece.To))
        );
        panel.Key($"Within the effective length", Ink.Blue, 2.2);
        if (struck.ReachesPastEffectiveLength)
            panel.Key($"Beyond it", Ink.Red, 1.2, [6, 3]);

        foreach (var electrode in tower.Electrodes)
        {
            var conductors = burial.ConductorsOf(electrode);
            var isFoundation = electrode.Shape == ElectrodeShape.Foundation;
            foreach (var upright in conductors.Where(piece => InPlan(piece.From).Equals(InPlan(piece.To))))
            {
                panel.Sketch.Dot(
                    InPlan(upright.From),
                    isFoundation ? 5 : 2.5,
                    isFoundation ? Ink.Steel : Ink.Blue,
                    Ink.Black
                );
            }

            if (tower.Electrodes.Count <= 6)
                panel.Sketch.Label(InPlan(conductors[Min(1, conductors.Count - 1)].Middle), electrode.Words);
        }

        return new($"Earthing of {tower.Name}", caption, panel);
    }
}
