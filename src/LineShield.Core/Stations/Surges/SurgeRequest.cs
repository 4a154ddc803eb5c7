namespace LineShield.Stations;

/// <summary>The settings of a study of incoming surges. Null takes the yard's value or the default.</summary>
internal sealed record SurgeRequest
{
    public double? Years { get; init; }
    public double? Crest { get; init; }
    public double? Steepness { get; init; }
    public double? PowerFrequencyVoltage { get; init; }

    /// <summary>The names of the lines in service.</summary>
    public IReadOnlyList<string>? Lines { get; init; }

    public IReadOnlyList<string> OpenBuses { get; init; } = [];

    /// <summary>Null where one surge is given.</summary>
    public double? DesignYears => Crest is null ? Quantities.SurgeYears.Check(Years ?? StationRules.UsualYears) : null;

    public void Check()
    {
        if (Crest.HasValue != Steepness.HasValue)
            throw InputException.Missing(Crest is null ? nameof(Crest) : nameof(Steepness), "-Years in place of both");
        InputException.ThrowIfBoth(Crest, nameof(Crest), Years, nameof(Years));
        Quantities.Crest.Check(Crest);
        Quantities.Steepness.Check(Steepness);
        Quantities.PowerFrequencyVoltage.Check(PowerFrequencyVoltage);
    }
}
