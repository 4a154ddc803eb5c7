namespace LineShield.Model;

/// <summary>A number in a message, in the metric unit in which it was worked out.</summary>
internal sealed record Measure(double Value, Unit Unit)
{
    /// <summary>Null for the usual digits of the unit.</summary>
    public string? Format { get; init; }

    public MeasurePart Part { get; init; }

    /// <summary>For the first number of "2 to 7 m", or where words come before the unit.</summary>
    public Measure Number => this with { Part = MeasurePart.Number };

    /// <summary>The "100 km·yr" of "outages per 100 km·yr".</summary>
    public static Measure Per(Unit rate) => new(0, rate) { Part = MeasurePart.Denominator };

    public static Measure SymbolOf(Unit unit) => new(0, unit) { Part = MeasurePart.Symbol };
}
