namespace LineShield.Pollution;

/// <summary>The deposit and creepage of each pollution class. The lists run from VeryLight.</summary>
internal static class SeverityClasses
{
    public const int LaterEdition = 2008;
    public const double HighestUncorrected = 1000; // m

    // The tops of the Light, Medium and Heavy bands of measured deposits (Gómez Flores 2005), in mg/cm².
    private static readonly double[] BandTops = [0.06, 0.20, 0.60];

    // Per kV of highest system voltage. VeryLight came with the 2008 edition, as 22.0 mm per kV to earth.
    private static readonly double[] MillimetresPerKilovolt = [22.0 / Sqrt(3), 16, 20, 25, 31];

    // The deposit at which the Creepage model, three deviations down, needs the class's creepage.
    private static readonly double[] DesignEsdds = [0.011, 0.036, 0.11, 0.33, 0.98];

    /// <summary>A value between two bands takes the heavier class.</summary>
    public static PollutionSeverity Of(double esdd) => (PollutionSeverity)BandTops.Count(top => esdd > top);

    /// <summary>The deposit that 2 % of the wettings exceed.</summary>
    public static double DesignEsdd(this PollutionSeverity severity) => DesignEsdds[IndexOf(severity)];

    /// <summary>The edition whose figure the class's creepage is.</summary>
    public static Message Edition(this PollutionSeverity severity, bool isOf2008)
    {
        var letter = Spelling.SeverityLetters[IndexOf(severity)];
        return isOf2008 || severity == PollutionSeverity.VeryLight
            ? Say($"IEC TS 60815:2008, class {letter}")
            : Say($"IEC 60815:1986, {severity.SpecificCreepage()} mm/kV between phases; class {letter} of 2008");
    }

    /// <summary>In mm per kV of highest system voltage.</summary>
    public static double SpecificCreepage(this PollutionSeverity severity) => MillimetresPerKilovolt[IndexOf(severity)];

    /// <summary>The extra creepage that a wide insulator needs. The diameter is in mm.</summary>
    public static double DiameterFactor(double? meanDiameter, bool isOf2008) =>
        meanDiameter switch
        {
            >= 300 and { } diameter when isOf2008 => 0.85 + 0.0005 * diameter,
            > 500 => 1.2,
            >= 300 => 1.1,
            _ => 1,
        };

    /// <summary>The extra creepage that thin air needs, by the 2008 edition.</summary>
    public static double AltitudeFactor(double? altitude) =>
        altitude is > HighestUncorrected and { } high ? Insulation.PollutedStrength.Derating(high) : 1;

    private static int IndexOf(PollutionSeverity severity) => severity - PollutionSeverity.VeryLight;
}
