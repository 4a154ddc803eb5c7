namespace LineShield.Insulation;

/// <summary>What IEC 60071-2 adds to a stress to get the withstand voltage of a piece of a station (second-hand).</summary>
internal static class StationInsulation
{
    /// <summary>Ks.</summary>
    public static double SafetyFactor(InsulationKind kind) => kind == InsulationKind.Internal ? 1.15 : 1.05;

    /// <summary>Ka, for an altitude in metres and the exponent m.</summary>
    public static double AltitudeFactor(InsulationKind kind, double altitude, double m = 1) =>
        kind == InsulationKind.Internal ? 1 : Atmosphere.Derating(altitude, m);
}
