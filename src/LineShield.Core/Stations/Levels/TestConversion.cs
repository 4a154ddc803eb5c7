namespace LineShield.Stations;

/// <summary>Holds a required withstand voltage against the tests that a standard level has (IEC 60071-2, second-hand).</summary>
internal static class TestConversion
{
    /// <summary>The part of the level that the stress takes up, by the test that covers it best.</summary>
    public static double PartUsed(InsulationStress stress, double required, InsulationKind kind, StandardLevel level)
    {
        var isBetweenPhases =
            stress is InsulationStress.TemporaryBetweenPhases or InsulationStress.SwitchingBetweenPhases;
        var isTemporary = stress is InsulationStress.Temporary or InsulationStress.TemporaryBetweenPhases;
        if (stress == InsulationStress.Lightning)
            return required / level.Lightning;

        if (level.PowerFrequency is not { } powerFrequency)
        {
            var asSwitching = isTemporary ? required * (kind == InsulationKind.Internal ? 2.3 : 1.4) : required;
            return asSwitching / (isBetweenPhases ? level.SwitchingBetweenPhases : level.Switching)!.Value;
        }

        if (isTemporary)
            return required / powerFrequency;

        var (asPowerFrequency, asLightning) = (kind, isBetweenPhases) switch
        {
            (InsulationKind.Internal, _) => (0.5, 1.10),
            (_, false) => (0.6 + required / 8500, 1.05 + required / 6000),
            _ => (0.6 + required / 12_700, 1.05 + required / 9000),
        };
        return required * Min(asPowerFrequency / powerFrequency, asLightning / level.Lightning);
    }
}
