namespace LineShield.Reports;

/// <summary>The pollution risk month by month, from one wash to the next.</summary>
internal static class WashingPanel
{
    private const int Points = 120;
    private const int MostMarkers = 36;

    public static Panel Of(double interval, Func<double, double> riskAt, double mean)
    {
        DataPoint At(double months) => new(months, riskAt(months));

        var highest = riskAt(interval);
        var panel = new Panel(
            Panel.Linear($"Time since the last wash", Unit.Month, 0, interval),
            Panel.Linear($"Risk per wetting", Unit.None, 0, highest > 0 ? 1.1 * highest : 1)
        );
        var curve = panel.Curve(
            $"At that time",
            MathNet.Numerics.Generate.LinearSpaced(Points, 0, interval).Select(At)
        );
        panel.Curve($"Mean over the cycle", [new(0, mean), new(interval, mean)]);
        for (var month = 0; month <= interval && interval <= MostMarkers; month++)
            panel.Sketch.Dot(At(month), 3, curve.Color, curve.Color);
        return panel;
    }
}
