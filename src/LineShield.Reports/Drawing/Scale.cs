using System.Globalization;
using OxyPlot.Axes;

namespace LineShield.Reports;

/// <summary>
/// What an axis measures. The data stay metric, and in other units the ticks move to round values of those.
/// </summary>
internal sealed class Scale(Message name, Unit unit)
{
    private const int LongestTitle = 80; // letters

    private static readonly int[] RoundSteps = [1, 2, 5, 10];

    private NumberFormatInfo _marks = NumberFormatInfo.InvariantInfo;
    private double _factor = 1;

    /// <summary>The names that stand at 0, 1, 2 and so on, in place of numbers.</summary>
    public Func<int, ReportLocale, string>? Categories { get; init; }

    public LinearAxis Linear(double minimum = double.NaN, double maximum = double.NaN) =>
        new EvenAxis(this)
        {
            Tag = this,
            Minimum = minimum,
            Maximum = maximum,
            MinimumPadding = 0.03,
            MaximumPadding = 0.05,
        };

    public LogarithmicAxis Logarithmic(double minimum, double maximum) =>
        new DecadeAxis(this)
        {
            Tag = this,
            Minimum = Pow(10, Floor(Log10(minimum))),
            Maximum = Pow(10, Ceiling(Log10(maximum))),
        };

    public void Label(Axis axis, ReportLocale locale)
    {
        _marks = locale.Marks;
        _factor = locale.Factor(unit);
        axis.Title = UserText.ForPlot(Column.LabelOf(name, unit, locale).Trim(), LongestTitle);
        if (Categories is not null)
            axis.LabelFormatter = at => Categories((int)Round(at), locale);
        else
            axis.LabelFormatter = axis is LinearAxis ? Tick : LogarithmicTick;
    }

    private string Tick(double metric)
    {
        var value = _factor * metric;
        var isShort = Abs(value) is 0 or (>= 0.999e-3 and < 1e8);
        return value.ToString(isShort ? "0.######" : "0.##e0", _marks).Replace('-', '−');
    }

    // Only the 1 and the 3 of each decade are labelled.
    private string LogarithmicTick(double metric)
    {
        var value = _factor * metric;
        var decade = Pow(10, Floor(Log10(value) + 1e-9));
        return Round(value / decade, 6) is 1 or 3 ? Tick(metric) : "";
    }

    private List<double> Within(Axis axis, IEnumerable<double> shown) =>
        [
            .. shown
                .Select(value => value / _factor)
                .Where(value => value >= axis.ActualMinimum && value <= axis.ActualMaximum),
        ];

    private sealed class EvenAxis(Scale scale) : LinearAxis
    {
        public override void GetTickValues(
            out IList<double> majorLabelValues,
            out IList<double> majorTickValues,
            out IList<double> minorTickValues
        )
        {
            base.GetTickValues(out majorLabelValues, out majorTickValues, out minorTickValues);
            if (scale._factor == 1)
                return;

            var rough = 0.7 * scale._factor * ActualMajorStep;
            var decade = Pow(10, Floor(Log10(rough)));
            var step = RoundSteps.First(mantissa => mantissa * decade >= rough) * decade;
            var first = Floor(scale._factor * ActualMinimum / step);
            var count = (int)Ceiling(scale._factor * (ActualMaximum - ActualMinimum) / step) + 2;
            majorTickValues = scale.Within(this, Enumerable.Range(0, count).Select(i => (first + i) * step));
            majorLabelValues = majorTickValues;
            minorTickValues = [];
        }
    }

    private sealed class DecadeAxis(Scale scale) : LogarithmicAxis
    {
        public override void GetTickValues(
            out IList<double> majorLabelValues,
            out IList<double> majorTickValues,
            out IList<double> minorTickValues
        )
        {
            base.GetTickValues(out majorLabelValues, out majorTickValues, out minorTickValues);
            if (scale._factor == 1)
                return;

            var first = (int)Floor(Log10(scale._factor * ActualMinimum));
            var decades = Enumerable.Range(first, (int)Log10(ActualMaximum / ActualMinimum) + 2);
            majorTickValues = scale.Within(
                this,
                decades.SelectMany(power => new[] { Pow(10, power), 3 * Pow(10, power) })
            );
            majorLabelValues = majorTickValues;
            minorTickValues = [];
        }
    }
}
