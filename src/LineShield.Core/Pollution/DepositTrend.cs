using MathNet.Numerics;

namespace LineShield.Pollution;

/// <summary>A straight line through dated readings. The first is taken to follow a wash.</summary>
/// <param name="Start">In mg/cm².</param>
/// <param name="Rate">In mg/cm² a month.</param>
internal sealed record DepositTrend(double Start, double Rate)
{
    // A line that starts below zero is moved up to a freshly washed insulator.
    private const double Cleanest = 0.001; // mg/cm²

    // A reading under this part of an earlier one is no scatter.
    private const double LeftByAWash = 0.5;

    public static DepositTrend Of(IReadOnlyList<(DateTime Date, double Esdd)> readings)
    {
        var first = readings.Min(reading => reading.Date);
        double[] months = [.. readings.Select(reading => (reading.Date - first).TotalDays / UnitTable.DaysInAMonth)];
        if (months.Max() == 0)
            throw InputException.Conflict("Date", $"A deposit rate needs readings of two or more dates.");

        RefuseAWash(readings);
        var (start, rate) = Fit.Line(months, [.. readings.Select(reading => reading.Esdd)]);
        if (rate <= 0)
        {
            throw InputException.Conflict(
                "Date",
                $"The readings do not rise with their Date, so they give no rate. Pipe those of one dry spell."
            );
        }

        return new(Max(Cleanest, start), rate);
    }

    // A line through two dry spells is far flatter than either.
    private static void RefuseAWash(IReadOnlyList<(DateTime Date, double Esdd)> readings)
    {
        var highest = 0.0;
        foreach (var day in readings.GroupBy(reading => reading.Date).OrderBy(day => day.Key))
        {
            var esdd = day.Average(reading => reading.Esdd);
            if (esdd < LeftByAWash * highest)
            {
                throw InputException.Conflict(
                    "Date",
                    $"The readings do not rise with their Date: that of {day.Key:yyyy-MM-dd} is under half of an earlier one, "
                        + $"as after rain. Pipe those of one dry spell."
                );
            }

            highest = Max(highest, esdd);
        }
    }
}
