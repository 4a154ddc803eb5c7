namespace LineShield.Stations;

/// <summary>What an insulation level must stand.</summary>
public enum InsulationStress
{
    Temporary,
    TemporaryBetweenPhases,
    Switching,
    SwitchingBetweenPhases,
    Lightning,
}
