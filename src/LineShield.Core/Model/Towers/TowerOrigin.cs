namespace LineShield.Model;

internal sealed partial record TowerOrigin
{
    public WarningList? Warnings { get; init; }

    /// <summary>Whether its easting and northing are declared to be on a grid that is not UTM.</summary>
    public bool IsOnALocalGrid { get; init; }

    public string? SurveyWarnings
    {
        get => Warnings?.Saved;
        init => Warnings = WarningList.FromSaved(value);
    }
}
