using LineShield.Numerics;
using LineShield.Overvoltages;
using LineShield.Pollution;
using OxyPlot.Axes;

namespace LineShield.Reports;

/// <summary>Stress against strength, and their overlap, whose area is the risk.</summary>
internal static class RiskFigures
{
    private const int Points = 400;
    private const double AxisTop = 1.1;
    private const double NoOverlap = 1e-200;

    private static Message AnyGap => $"Flashover of any gap";

    private static Message AnyString => $"Flashover of any string";

    private static Message Scales =>
        $"The stress is a density, drawn to a height of 1, and the strength a probability.";

    public static Figure Of(SwitchingRiskResult result)
    {
        var perUnit = SystemVoltage.PeakToEarth(result.HighestVoltage); // kV
        var gaps = SwitchingRisk.EquivalentGaps(result);
        var lowestStress = perUnit * (result.Mean - 4 * result.StandardDeviation);
        var from = Max(0, Min(lowestStress, 0.7 * result.U50));
        var to = Max(1.05 * perUnit * result.Maximum, 1.15 * result.U50);
        var voltages = Evenly(from, to);
        var panel = new Panel(Panel.Linear($"Peak voltage at the open end", Unit.Kilovolt, from, to), Height());

        double Stress(double u) =>
            u > perUnit * result.Maximum ? 0 : Bell((u / perUnit - result.Mean) / result.StandardDeviation);
        if (result.StandardDeviation > 0)
        {
            var stressName = result.Peaks is null ? Say($"Overvoltages") : Say($"Overvoltages, fitted");
            Overlap(panel, voltages, Stress, gaps.FlashoverProbability, stressName, AnyGap);
        }
        else
        {
            Fixed(panel, voltages, perUnit * result.Mean, gaps.FlashoverProbability, AnyGap);
        }

        var caption = Say(
            $"Ue2 is {result.Ue2.In(Unit.PerUnit):0.00}. The weakest of the {result.GapCount} gaps has {result.Clearance.In(Unit.Metre):0.00}."
        );
        return new($"Switching risk {result.Risk} per operation", Paragraph(caption, Scales), panel);
    }

    public static Figure Of(PollutionResult result)
    {
        if (result is not { Stress: { } stress, FlashoverVoltage: { } v50, FlashoverDeviation: { } deviation })
        {
            throw InputException.Conflict(
                "InputObject",
                $"A combined pollution result has no one strength to draw. Draw a section."
            );
        }

        var ofRisk = Say($"pollution risk {result.Risk} per wetting");
        var title = result.Name is null ? ofRisk : Say($"{result.Name}: {ofRisk}");
        var strings = Say($"There are {result.StringCount} strings at {stress.In(Unit.Kilovolt)}.");
        if (result.WashingInterval is { } interval && PollutionRisk.RiskOverTheCycle(result) is { } monthly)
        {
            var cycle = Say($"The deposit builds up for {interval.In(Unit.Month)}, until a wash or a heavy rain.");
            return new(title, Paragraph(strings, cycle), WashingPanel.Of(interval, monthly, result.Risk));
        }

        if (
            result is { Esdd: { } median, EsddLogDeviation: > 0 and { } spread }
            && PollutionRisk.RiskAgainstDeposit(result) is { } risk
        )
        {
            return new(title, Paragraph(strings, Scales), AgainstDeposit(median, spread, risk));
        }

        var overlap = Say($"The overlap is the share of strings that flash over below the operating voltage.");
        var caption = Paragraph(strings, Deposit(result), overlap);
        return new(title, caption, AgainstVoltage(stress, v50, deviation, result.StringCount));
    }

    private static Message? Deposit(PollutionResult result)
    {
        if (result.Esdd.In(Unit.MilligramPerSquareCentimetre) is not { } esdd)
            return null;
        var isMedian = result.SampleCount is not null || result.EsddLogDeviation is not null;
        return isMedian ? Say($"The median deposit is {esdd:G3}.") : Say($"The deposit is {esdd:G3}.");
    }

    private static Panel AgainstDeposit(double median, double logDeviation, Func<double, double> risk)
    {
        double Density(double esdd) => Bell(Log(esdd / median) / logDeviation);

        var axis = Panel.Logarithmic(
            Verbatim("ESDD"),
            Unit.MilligramPerSquareCentimetre,
            minimum: median * Exp(-3.5 * logDeviation),
            maximum: median * Exp(5 * logDeviation)
        );
        var panel = new Panel(axis, Height());
        var deposits = Evenly(Log(axis.Minimum), Log(axis.Maximum)).Select(Exp).ToArray();
        Overlap(panel, deposits, Density, risk, $"Deposit", AnyString);
        return panel;
    }

    private static Panel AgainstVoltage(double stress, double v50, double deviation, long stringCount)
    {
        double Strength(double u) => Bell((u - v50) / deviation);
        double AnyFlashes(double u) => Probability.AnyOf(Probability.Phi((u - v50) / deviation), stringCount);

        var from = Max(0, Min(0.85 * stress, v50 - 4.5 * deviation));
        var to = Max(1.15 * stress, v50 + 4 * deviation);
        var voltages = Evenly(from, to);
        var panel = new Panel(Panel.Linear($"Voltage to earth, rms", Unit.Kilovolt, from, to), Height());
        Magnified(panel, Evenly(from, stress), Strength);
        panel.Curve($"Flashover voltages", voltages.Select(u => new DataPoint(u, Strength(u))));
        Fixed(panel, voltages, stress, AnyFlashes, AnyString);
        return panel;
    }

    // The normal density, scaled to a height of 1.
    private static double Bell(double z) => Exp(-Pow(z, 2) / 2);

    private static LinearAxis Height() => Panel.Linear($"Probability; relative density", Unit.None, 0, AxisTop);

    private static double[] Evenly(double from, double to) => MathNet.Numerics.Generate.LinearSpaced(Points, from, to);

    // A risk of 1 in 1000 would be too thin to see, so the overlap is magnified by a power of ten.
    private static void Magnified(Panel panel, double[] xs, Func<double, double> overlap)
    {
        var highest = xs.Max(overlap);
        var times = 1.0;
        var title = Say($"No overlap");
        if (highest > NoOverlap)
        {
            times = Pow(10, Max(0, Floor(Log10(0.9 / highest))));
            title = times == 1 ? Say($"Overlap") : Say($"Overlap × {times}");
        }

        panel.Shade(title, [.. xs.Select(x => new DataPoint(x, times * overlap(x)))], Ink.PaleRed);
    }

    private static void Overlap(
        Panel panel,
        double[] xs,
        Func<double, double> stress,
        Func<double, double> strength,
        Message stressName,
        Message strengthName
    )
    {
        Magnified(panel, xs, x => stress(x) * strength(x));
        panel.Curve(stressName, xs.Select(x => new DataPoint(x, stress(x))));
        panel.Curve(strengthName, xs.Select(x => new DataPoint(x, strength(x))));
    }

    private static void Fixed(
        Panel panel,
        double[] xs,
        double stress,
        Func<double, double> strength,
        Message strengthName
    )
    {
        var curve = panel.Curve(strengthName, xs.Select(x => new DataPoint(x, strength(x))));
        panel.Sketch.KeepClear(curve.Points);
        panel.Sketch.Line(Ink.Black, 2, LineStyle.Solid, new(stress, 0), new(stress, AxisTop));
        panel.Sketch.Label(new(stress, 1.05), $"Stress {stress.In(Unit.Kilovolt)}", Side.Right);
    }
}
