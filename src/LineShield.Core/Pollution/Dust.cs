namespace LineShield.Pollution;

/// <summary>Non-soluble deposit holds water, and so makes the salt act like more. The factor has no outside check.</summary>
internal static class Dust
{
    /// <summary>The dust that the strength models were made with, in mg/cm². Less earns no credit.</summary>
    public const double Usual = 0.1;

    // With V50 ∝ E^(−0.2) this is V50 ∝ N^(−0.12), between the recalled exponents of 0.106 and 0.14.
    public const double Exponent = 0.6;

    public static double Factor(double? nsdd) => nsdd is > Usual and { } dust ? Pow(dust / Usual, Exponent) : 1;
}
