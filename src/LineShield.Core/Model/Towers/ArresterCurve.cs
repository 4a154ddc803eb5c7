namespace LineShield.Model;

/// <summary>An arrester's crest voltage in kV against its current in kA, from no current up.</summary>
internal static class ArresterCurve
{
    private const int MostPoints = 30;
    private const double VoltageAtTenKiloamperes = 2.35; // per kV of rated voltage

    // Current, and crest voltage per kV of rated voltage.
    private static readonly (double Current, double Voltage)[] Generic =
    [
        (0, 1.7),
        (0.1, 1.85),
        (1, 2),
        (10, VoltageAtTenKiloamperes),
        (20, 2.55),
        (40, 2.85),
    ];

    public static (double Current, double Voltage)[] OfRating(double rating) =>
        Array.ConvertAll(Generic, point => (point.Current, rating * point.Voltage));

    /// <summary>The residual voltage of the generic arrester.</summary>
    public static double VoltageAt(double current, double rating) => rating * At(Generic, current);

    /// <summary>A datasheet seldom goes below 1 kA, so its first point is carried down in the generic shape.</summary>
    public static (double Current, double Voltage)[] Of(double ratedVoltage, string? datasheet)
    {
        if (datasheet is null)
            return OfRating(ratedVoltage);

        var given = Parse(datasheet);
        var rating = given[0].Voltage / At(Generic, given[0].Current);
        return [.. OfRating(rating).Where(point => point.Current < given[0].Current), .. given];
    }

    /// <summary>The rating of the generic arrester that has the same voltage at 10 kA.</summary>
    public static double RatingLike(string curve) => Round(At(Parse(curve), 10) / VoltageAtTenKiloamperes);

    /// <summary>The points as a tower keeps them, such as "1=250; 10=290".</summary>
    public static string Text(IEnumerable<(double Current, double Voltage)> points)
    {
        var inOrder = points.OrderBy(point => point.Current).ToList();
        var rises = inOrder
            .Zip(inOrder.Skip(1), (a, b) => b.Current > a.Current && b.Voltage > a.Voltage)
            .All(step => step);
        if (inOrder.Count is < 2 or > MostPoints || !rises)
            throw Invalid();
        return string.Join("; ", inOrder.Select(point => Invariant($"{point.Current}={point.Voltage}")));
    }

    public static string Checked(string text) => Text(Parse(text));

    private static (double Current, double Voltage)[] Parse(string text)
    {
        static double Number(string part, Quantity quantity) => quantity.Check(NumberText.Parse(part, quantity));
        var pairs = text.Split([';'], StringSplitOptions.RemoveEmptyEntries).Select(pair => pair.Split('='));
        return
        [
            .. pairs.Select(pair =>
                pair is [var current, var voltage]
                    ? (Number(current, Quantities.ArresterCurrent), Number(voltage, Quantities.ResidualVoltage))
                    : throw Invalid()
            ),
        ];
    }

    /// <summary>The first and last stretches go on.</summary>
    public static double At((double Current, double Voltage)[] points, double current)
    {
        var from = Max(0, Min(points.Length - 2, Array.FindLastIndex(points, point => point.Current <= current)));
        var (a, b) = (points[from], points[from + 1]);
        return a.Voltage + (b.Voltage - a.Voltage) * (current - a.Current) / (b.Current - a.Current);
    }

    private static InputException Invalid() =>
        InputException.Conflict(
            nameof(Conductor.ArresterCurve),
            $"An ArresterCurve has 2 to {MostPoints} points in kA and kV, whose voltage rises with the current, "
                + $"as in @{{ 1 = 250; 10 = 290; 40 = 350 }}."
        );
}
