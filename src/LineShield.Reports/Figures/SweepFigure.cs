using OxyPlot.Axes;

namespace LineShield.Reports;

/// <summary>One or more properties of any rows against another, with a curve for each group.</summary>
internal static class SweepFigure
{
    public const int MostCurves = 24;
    private const int MostMarkers = 40,
        MostCategories = 40;

    // Values whose ends differ by this factor span decades.
    private const double Decades = 50;

    // In pixels. Names that do not fit along the axis are slanted, and cut.
    private const int LetterWidth = 7,
        AxisLength = 620;
    private const int LongestSlantedName = 14; // letters

    public static Figure Of(Column x, IReadOnlyList<Column> ys, IReadOnlyList<Column> groupBy, StudyContext context)
    {
        var yValues = NumbersOf(ys);
        var rows = Enumerable.Range(0, x.Values.Count).ToList();
        var groups = rows.GroupBy(row => new ValueList<Message>(groupBy.Select(column => column.Describe(row))))
            .ToList();
        CheckCurveCount(groups.Count * ys.Count);

        var (across, xValues, hasCategories) = Horizontal(x);
        var up = AxisFor(
            ys.Count == 1 ? ys[0].Heading : Verbatim(""),
            ys[0].Unit,
            yValues.SelectMany(each => each),
            Decades
        );
        var panel = new Panel(across, up, height: 340);
        var drawn = 0;
        foreach (var group in groups)
        {
            for (var i = 0; i < ys.Count; i++)
            {
                var points = Points(group, xValues, across, yValues[i], up);
                var repeats = points.Distinct().Count() > points.Select(point => point.X).Distinct().Count();
                if (repeats)
                {
                    context.Warn(
                        WarningId.PointsNotJoined,
                        $"Several rows have the same {x.Name}, so the points are not joined.",
                        hint: "Name what else varies with -GroupBy."
                    );
                }

                var name = CurveName(ys.Count > 1 ? [ys[i].Heading, .. group.Key] : [.. group.Key]);
                var isJoined = !repeats && !hasCategories;
                var curve = panel.Curve(name, points, markers: !isJoined || points.Count <= MostMarkers);
                if (!isJoined)
                    curve.StrokeThickness = 0;
                drawn += points.Count;
            }
        }

        if (drawn == 0)
        {
            throw new InputException(
                ErrorIds.MissingValue,
                "Y",
                $"No row has both a {x.Name} and a {ys[0].Name} to draw."
            );
        }

        var title = Say($"{Listed(ys.Select(y => y.Heading))} against {x.Heading}");
        return new(title, Caption(rows.Count, up, leftOut: rows.Count * ys.Count - drawn), panel);
    }

    private static List<double?[]> NumbersOf(IReadOnlyList<Column> ys)
    {
        var columns = new List<double?[]>();
        foreach (var y in ys)
        {
            if (y.Numbers() is not { } numbers)
                throw new InputException(ErrorIds.NotANumber, "Y", $"Y '{y.Name}' does not hold numbers.");
            columns.Add(numbers);
        }

        if (ys.Select(y => y.Unit).Distinct().Count() > 1)
        {
            throw InputException.Conflict(
                "Y",
                $"Y names properties in different units, which cannot share an axis. Draw them apart."
            );
        }

        return columns;
    }

    private static void CheckCurveCount(int count)
    {
        if (count > MostCurves)
        {
            throw new InputException(
                ErrorIds.TooLarge,
                "GroupBy",
                $"GroupBy makes {count} curves, and {MostCurves} is the most that can be told apart. "
                    + $"Filter the rows first."
            );
        }
    }

    // Texts stand at 0, 1, 2 and so on, in the order in which they come.
    private static (Axis Axis, double?[] Values, bool HasCategories) Horizontal(Column x)
    {
        if (x.Numbers() is { } numbers)
            return (AxisFor(x.Heading, x.Unit, numbers, 20 * Decades), numbers, false);
        var texts = Enumerable.Range(0, x.Values.Count).Select(x.Words).ToList();
        var categories = texts.Distinct().ToList();
        var axis = Categories(x, categories);
        var places = texts.Select(text => (double?)categories.IndexOf(text)).ToArray();
        return (axis, places, true);
    }

    private static List<DataPoint> Points(IEnumerable<int> rows, double?[] xs, Axis across, double?[] ys, Axis up)
    {
        static bool Shows(Axis axis, double value) => value > 0 || axis is LinearAxis;

        var points = new List<DataPoint>();
        foreach (var row in rows)
        {
            if (xs[row] is { } x && ys[row] is { } y && Shows(across, x) && Shows(up, y))
                points.Add(new(x, y));
        }

        return [.. points.OrderBy(point => point.X)];
    }

    private static Message? CurveName(List<Message> parts) => parts.Count == 0 ? null : Joined(parts);

    private static Message Caption(int cases, Axis up, int leftOut) =>
        Paragraph(
            Say($"{cases} cases."),
            up is LinearAxis ? null : Say($"The vertical scale is logarithmic."),
            leftOut == 0 ? null : Say($"{leftOut} points are empty, or 0 on a logarithmic scale, and are not shown.")
        );

    private static Axis AxisFor(Message title, Unit unit, IEnumerable<double?> values, double ratio)
    {
        var all = values.OfType<double>().DefaultIfEmpty().ToList();
        var (least, most) = (all.Min(), all.Max());
        var leastPositive = all.Where(value => value > 0).DefaultIfEmpty().Min();
        if (least >= 0 && most > ratio * leastPositive)
            return Panel.Logarithmic(title, unit, leastPositive, most);

        // NaN leaves an end to the data.
        var comesNearZero = least >= 0 && least <= most / 3;
        var isAllZero = least == 0 && most == 0;
        return Panel.Linear(title, unit, minimum: comesNearZero ? 0 : double.NaN, maximum: isAllZero ? 1 : double.NaN);
    }

    private static LinearAxis Categories(Column x, List<Message> names)
    {
        if (names.Count > MostCategories)
        {
            throw new InputException(
                ErrorIds.TooLarge,
                "X",
                $"X '{x.Name}' holds {names.Count} different texts, and {MostCategories} fit on an axis. "
                    + $"Choose a number, or filter the rows."
            );
        }

        var isSlanted = names.Max(name => $"{name}".Length) * LetterWidth * names.Count > AxisLength;
        var longest = isSlanted ? LongestSlantedName : UserText.LongestLabel;
        var scale = new Scale(x.Heading, x.Unit)
        {
            Categories = (at, locale) => UserText.ForPlot(locale.Sentence(names[at]), longest),
        };
        var axis = scale.Linear(-0.5, names.Count - 0.5);
        axis.MajorStep = 1;
        axis.MinorStep = 1;
        axis.Angle = isSlanted ? -60 : 0;
        return axis;
    }
}
