namespace LineShield.Stations;

/// <summary>The constants of IEC 60071-2 that the simulation and the hand method share (second-hand).</summary>
internal static class StationRules
{
    public const double UsualYears = 400;

    /// <summary>A rate per 100 km·year over one per metre and year.</summary>
    public const double MetresPerRate = 1e5;

    /// <summary>A, in kV: how little corona slows the front of a surge.</summary>
    public static double CoronaConstant(LineKind kind, double bundleCount) =>
        (kind, bundleCount) switch
        {
            (LineKind.EarthedCrossarms, _) => 900,
            (LineKind.Wood, _) => 2700,
            (_, 1) => 4500,
            (_, 2) => 7000,
            (_, <= 4) => 11_000,
            _ => 17_000,
        };
}
