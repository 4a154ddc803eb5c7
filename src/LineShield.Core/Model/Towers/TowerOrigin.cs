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

    // A copy from a file or another host has its warnings as text, and is still the same tower.
    public bool Equals(TowerOrigin? other) =>
        other is not null
        && (Survey, SurveySize, SurveyPosition) == (other.Survey, other.SurveySize, other.SurveyPosition)
        && (Equals(Warnings, other.Warnings) || SurveyWarnings == other.SurveyWarnings);

    public override int GetHashCode() => (Survey, SurveySize, SurveyPosition).GetHashCode();
}
