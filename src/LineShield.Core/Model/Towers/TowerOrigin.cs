namespace LineShield.Model;

internal sealed partial record TowerOrigin
{
    public WarningList? Warnings { get; init; }

    public string? SurveyWarnings
    {
        get => Warnings?.Saved;
        init => Warnings = WarningList.FromSaved(value);
    }
}
