using LineShield.Transients;

namespace LineShield.Stations;

/// <summary>The surges that one line brings, by how far out it flashes over. In kV, m and µs.</summary>
internal sealed class LineSurges(IncomingLine line, int index, double powerVoltage)
{
    /// <summary>Recalled.</summary>
    public const double CrestOverCfo = 1.2;

    /// <summary>Half the speed of light, in m/µs.</summary>
    public const double HalfLightSpeed = SurgeCase.LightSpeed / 2;

    // A yard follows so slow a front as it would any slower one.
    private const double SlowestFront = 60;

    public IncomingLine Line => line;

    public double Crest { get; } = CrestOverCfo * Needed(line, line.Cfo, nameof(line.Cfo));

    public double Span { get; } = Needed(line, line.Span, nameof(line.Span));

    /// <summary>Per metre and year.</summary>
    public double Rate { get; } = Needed(line, line.OutageRate, nameof(line.OutageRate)) / StationRules.MetresPerRate;

    public double CoronaConstant => StationRules.CoronaConstant(line.LineKind, line.BundleCount);

    /// <summary>A surge from here stands for all that come from further out.</summary>
    public double Furthest => Max(2 * Span, HalfLightSpeed * CoronaConstant * SlowestFront / Crest);

    public EnteringSurge From(double distance) =>
        new(index, Crest, HalfLightSpeed * CoronaConstant / distance, powerVoltage);

    /// <summary>Where the surge starts that comes once in so many years over so many lines.</summary>
    public double DistanceFor(double years, int lineCount, double? rate = null) =>
        Min(Furthest, Span + 1 / (lineCount * (rate ?? Rate) * years));

    private static double Needed(IncomingLine line, double? value, string name) =>
        value
        ?? throw new InputException(
            ErrorIds.MissingValue,
            name,
            $"Line '{line}' has no {name}. Give Add-IncomingLine -{name} or a -Tower, or study one surge with -Crest and -Steepness."
        );
}
