namespace LineShield.Model;

/// <summary>One idea that users give as a number: its name, its unit and the values that are possible.</summary>
internal sealed record Quantity(Unit Unit, double Minimum, double Maximum, [CallerMemberName] string Name = "")
{
    /// <summary>A minimum that excludes zero and nothing else.</summary>
    public const double AboveZero = double.Epsilon;

    public bool IsWhole { get; init; }

    /// <summary>Whether the angle may be given in per cent, as a rise over a run.</summary>
    public bool MayBeGrade { get; init; }

    /// <summary>For a latitude or a longitude, the letters that give its sign.</summary>
    public (string Positive, string Negative)? Hemispheres { get; init; }

    public string Range
    {
        get
        {
            if (Minimum == AboveZero)
                return $"above 0 and up to {Unit.Write(Maximum)}";
            return IsWhole
                ? Invariant($"a whole number from {Minimum:G10} to {Maximum:0}")
                : Invariant($"from {Minimum:G10} to {Unit.Write(Maximum, "G10")}");
        }
    }

    public bool Allows(double value) => value >= Minimum && value <= Maximum && (!IsWhole || value == Floor(value));

    public double Check(double value) =>
        Allows(value)
            ? value
            : throw new InputException(
                ErrorIds.OutOfRange,
                Name,
                $"{Name} is {Unit.Write(value)}, but must be {Range}.{LikelySlip(value)}"
            );

    public double? Check(double? value) => value is { } given ? Check(given) : null;

    public double Require(double? value, string? otherwise = null) =>
        Check(value) ?? throw InputException.Missing(Name, otherwise);

    private string LikelySlip(double value) =>
        Unit switch
        {
            Unit.Metre when value > Maximum && Allows(value / 1000) => Invariant(
                $" If that is millimetres, write '{value} mm'."
            ),
            Unit.Millimetre when value > 0 && Allows(value * 1000) => Invariant(
                $" If that is metres, write '{value} m'."
            ),
            Unit.Millimetre when value > 0 && Allows(value * 1000 * UnitTable.Inch) => Invariant(
                $" If that is inches, write {value}in."
            ),
            Unit.MilligramPerSquareCentimetre when value == 0 =>
                " Quote a decimal comma, as in '0,05': unquoted, it is two numbers.",
            Unit.Kilovolt when value > Maximum && Allows(value / 1000) => Invariant(
                $" If that is volts, write '{value} V'."
            ),
            Unit.Kiloampere when value > Maximum && Allows(value / 1000) => Invariant(
                $" If that is amperes, write '{value} A'."
            ),
            Unit.Fraction when value > Maximum && Allows(value / 100) => Invariant(
                $" If that is a percentage, write '{value}%'."
            ),
            Unit.PerUnit when value > Maximum =>
                " It is in per unit, not kV: divide kV peak by HighestVoltage × √(2/3).",
            _ => "",
        };
}
