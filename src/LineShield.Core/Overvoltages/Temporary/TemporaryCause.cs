namespace LineShield.Overvoltages;

/// <summary>What raises the power-frequency voltage.</summary>
public enum TemporaryCause
{
    EarthFault,
    OpenLine,
    LoadRejection,
}
