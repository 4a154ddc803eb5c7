namespace LineShield.Lines;

/// <summary>The trips on record that lightning or pollution may have caused.</summary>
internal sealed record FaultLog(
    List<Trip> Trips,
    DateTime First,
    DateTime Last,
    InputFile Source,
    WarningList? Warnings
)
{
    private const double DaysInAYear = 365.25;

    /// <summary>A log does not say when its watch began, so it is taken to cover whole calendar years.</summary>
    public double YearsOf(double? given, StudyContext context)
    {
        var between = (Last - First).TotalDays / DaysInAYear;
        if (given < between)
        {
            throw InputException.Conflict(
                "Years",
                $"Years is {given}, but the trips of '{Source.Name}' are {between:0.#} years apart."
            );
        }

        if (given is { } years)
            return Quantities.Years.Check(years);

        context.Warn(
            WarningId.YearsAssumed,
            $"The fault log was taken to cover the whole years from {First.Year:0} to {Last.Year:0}. If it covers more, the rate on record is lower.",
            hint: "Give -Years."
        );
        return Last.Year - First.Year + 1;
    }
}
