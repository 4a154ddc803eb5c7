using LineShield.Overvoltages;
using Field = LineShield.Model.Field<LineShield.Insulation.AirGap>;

namespace LineShield.Insulation;

/// <summary>One kind of air gap, of which a tower has <c>Count</c>.</summary>
internal sealed record AirGap(double? Clearance = null, GapType? Gap = null, double? GapFactor = null, double Count = 1)
{
    /// <summary>No gap flashes over this many deviations below its 50 % voltage.</summary>
    public const double Truncation = 4;

    /// <summary>The deviations below the 50 % voltage at which one gap holds nine times in ten.</summary>
    public const double Withstand = 1.3;

    /// <summary>The range of the switching strength's formula, in m.</summary>
    public const double ShortestTested = 2,
        LongestTested = 7;

    public const double SwitchingDeviation = 0.06;
    public const double PowerFrequencyDeviation = 0.03;

    public static readonly IReadOnlyList<Field> Fields =
    [
        Field.Number(Quantities.Clearance, g => g.Clearance, (g, v) => g with { Clearance = v }),
        Field.Of<GapType>(nameof(Gap), g => g.Gap, (g, v) => g with { Gap = v }),
        Field.Number(Quantities.GapFactor, g => g.GapFactor, (g, v) => g with { GapFactor = v }),
        Field.Number(Quantities.GapCount with { Name = nameof(Count) }, g => g.Count, (g, v) => g with { Count = v }),
    ];

    private const double SwitchingExponent = 0.6;
    private const double AThird = 0.33;
    private const double AHalf = 0.5;

    // By GapType: the factor where the negative phase has half of the voltage, and where it has a third.
    private static readonly (double Half, double Third)[] Factors =
    [
        (1.45, 1.45),
        (1.25, 1.25),
        (1.15, 1.15),
        (1.47, 1.47),
        (1.45, 1.45),
        (1.35, 1.35),
        (1.80, 1.70),
        (1.65, 1.53),
        (1.62, 1.52),
        (1.50, 1.40),
        (1.45, 1.36),
    ];

    public bool IsBetweenPhases => Gap >= GapType.Rings;

    private static Message Definitions =>
        $"A gap of length d and gap factor k has the 50 % flashover voltage U0 at sea level, and U50 at the site.";

    /// <summary>The gap factor k. Without α, a gap between phases takes its weaker value.</summary>
    public double Factor(double? alpha = null)
    {
        InputException.ThrowIfBoth(Gap, nameof(Gap), GapFactor, nameof(GapFactor));
        var (half, third) = Factors[(int)Gap.GetValueOrDefault()];
        if (GapFactor is { } given)
            return Quantities.GapFactor.Check(given);

        var aboveThird = Quantities.Alpha.Check(alpha ?? AThird) - AThird;
        return third + (half - third) * aboveThird / (AHalf - AThird);
    }

    /// <summary>The 50 % switching-impulse voltage in kV peak.</summary>
    public static double SwitchingStrength(
        double d,
        double k,
        double altitude,
        double? altitudeExponent,
        Steps? steps = null
    )
    {
        var u50 = 500 * k * Pow(d, SwitchingExponent);
        var g = u50 / (500 * d);
        var m = Quantities.AltitudeExponent.Check(altitudeExponent) ?? Max(0, Min(1, 1.25 * g * (g - 0.2)));
        steps
            ?.Say(Definitions)
            .Show($"U0 = 500·k·d^{SwitchingExponent} = 500·{k}·{d:F5}^{SwitchingExponent} = {u50:F2} kV");
        if (altitude > 0 && altitudeExponent is null)
        {
            steps
                ?.Show($"G = U0/(500·d) = {u50:F2}/(500·{d:F5}) = {g:F4}")
                .Show(
                    $"m = max(0; min(1; {1.25}·G·(G − {0.2}))) "
                        + $"= max(0; min(1; {1.25}·{g:F4}·({g:F4} − {0.2}))) = {m:F4}"
                );
        }

        return AtAltitude(u50, altitude, m, steps);
    }

    /// <summary>
    /// The gap whose strength by the formula a real gap has at least. Strength grows more slowly than length, so a
    /// short gap holds at least its share of the shortest tested one, and a long gap as much as the longest.
    /// </summary>
    public static double SurelyAsStrongAs(double d) =>
        d < ShortestTested ? ShortestTested * Pow(d / ShortestTested, 1 / SwitchingExponent) : Min(d, LongestTested);

    /// <summary>The 50 % power-frequency voltage in kV rms.</summary>
    public static double PowerFrequencyStrength(double d, double k, double altitude, Steps? steps = null)
    {
        var rodPlane = 750 * Log(1 + 0.55 * Pow(d, 1.2));
        var gapFactor = d > 3 ? 1.35 * k - 0.35 * k * k : 1;
        steps
            ?.Say(Definitions)
            .Show(
                d > 3
                    ? (Formula)$"d > 3 m: kf = {1.35}·k − {0.35}·k² = {1.35}·{k} − {0.35}·{k}² = {gapFactor:F5}"
                    : (Formula)$"d ≤ 3 m: kf = 1"
            )
            .Show(
                $"U0 = 750·kf·ln(1 + {0.55}·d^{1.2}) = 750·{gapFactor:G6}·ln(1 + {0.55}·{d:F5}^{1.2}) "
                    + $"= {rodPlane * gapFactor:F2} kV"
            );
        return AtAltitude(rodPlane * gapFactor, altitude, m: 1, steps);
    }

    /// <summary>The 50 % lightning-impulse voltage in kV peak, which is that of a string as long as the gap.</summary>
    public static double LightningStrength(double d, double altitude, Steps? steps = null)
    {
        var atSeaLevel = StringStrength.AtSixMicroseconds(d);
        steps?.Show($"d = {d} m: U0 = {atSeaLevel} kV");
        return AtAltitude(atSeaLevel, altitude, m: 1, steps);
    }

    /// <summary>The shortest clearance that meets a condition, which must go on holding for longer ones.</summary>
    public static double Shortest(Func<double, bool> isEnough, string parameter) =>
        isEnough(Quantities.Clearance.Maximum)
            ? Threshold.Find(isEnough, Quantities.Clearance.Maximum, 0, 1e-7)
            : throw new InputException(
                ErrorIds.TargetUnreachable,
                parameter,
                $"No clearance up to {Quantities.Clearance.Maximum} m is enough for that {parameter}. "
                    + "Lower the overvoltage."
            );

    private static double AtAltitude(double atSeaLevel, double altitude, double m, Steps? steps)
    {
        var derating = Atmosphere.Derating(altitude, m, steps);
        var u50 = atSeaLevel / derating;
        steps?.Show($"U50 = U0/Ka = {atSeaLevel:F2}/{derating:G6} = {u50:F2} kV");
        return u50;
    }
}
