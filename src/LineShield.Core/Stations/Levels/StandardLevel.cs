namespace LineShield.Stations;

/// <summary>
/// A standard insulation level in kV, as RD 223/2008 has those of IEC 60071-1 (second-hand). It has a power-frequency
/// test up to 245 kV, and a switching test above.
/// </summary>
internal sealed record StandardLevel(double HighestVoltage, double Lightning)
{
    private const double ClearancePerKilovolt = 0.002; // m, from 450 kV up

    // csharpier-ignore
    private static readonly StandardLevel[] All =
    [
        .. One(12, 28, 60, 75, 95), .. One(17.5, 38, 75, 95), .. One(24, 50, 95, 125, 145),
        .. One(36, 70, 145, 170), .. One(52, 95, 250), .. One(72.5, 140, 325),
        .. One(123, 185, 450), .. One(123, 230, 550),
        .. One(145, 185, 450), .. One(145, 230, 550), .. One(145, 275, 650),
        .. One(170, 230, 550), .. One(170, 275, 650), .. One(170, 325, 750),
        .. One(245, 275, 650), .. One(245, 325, 750), .. One(245, 360, 850), .. One(245, 395, 950), .. One(245, 460, 1050),
        .. Two(300, 750, 1.5, 850, 950), .. Two(300, 850, 1.5, 950, 1050),
        .. Two(362, 850, 1.5, 950, 1050), .. Two(362, 950, 1.5, 1050, 1175),
        .. Two(420, 850, 1.6, 1050, 1175), .. Two(420, 950, 1.5, 1175, 1300), .. Two(420, 1050, 1.5, 1300, 1425),
        .. Two(550, 950, 1.7, 1175, 1300), .. Two(550, 1050, 1.6, 1300, 1425), .. Two(550, 1175, 1.5, 1425, 1550),
        .. Two(800, 1300, 1.7, 1675, 1800), .. Two(800, 1425, 1.7, 1800, 1950), .. Two(800, 1550, 1.6, 1950, 2100),
    ];

    // From a rod to a structure, in metres.
    // csharpier-ignore
    private static readonly Dictionary<double, double> ByLightning = new()
    {
        [60] = 0.09, [75] = 0.12, [95] = 0.16, [125] = 0.22, [145] = 0.27, [170] = 0.32, [250] = 0.48, [325] = 0.63,
    };

    // csharpier-ignore
    private static readonly Dictionary<double, double> BySwitching = new()
    {
        [750] = 1.9, [850] = 2.4, [950] = 2.9, [1050] = 3.4, [1175] = 4.1, [1300] = 4.8, [1425] = 5.6, [1550] = 6.4,
    };

    // From a rod to another phase's conductor, by the switching level between phases (recalled).
    // csharpier-ignore
    private static readonly Dictionary<double, double> BetweenPhases = new()
    {
        [1125] = 2.6, [1275] = 3.1, [1360] = 3.4, [1425] = 3.6, [1575] = 4.2, [1615] = 4.3, [1680] = 4.6, [1762.5] = 5,
        [2210] = 7.4, [2422.5] = 9, [2480] = 9.4,
    };

    public double? PowerFrequency { get; private init; }

    public double? Switching { get; private init; }

    public double? SwitchingBetweenPhases { get; private init; }

    public double Clearance => Max(ForLightning, Switching is { } level ? BySwitching[level] : 0);

    public double PhaseToPhaseClearance =>
        Max(ForLightning, SwitchingBetweenPhases is { } level ? BetweenPhases[level] : 0);

    private double ForLightning =>
        ByLightning.TryGetValue(Lightning, out var metres) ? metres : Round(ClearancePerKilovolt * Lightning, 3);

    /// <summary>Those of the next standard voltage, from the lowest up.</summary>
    public static List<StandardLevel> For(double highestVoltage)
    {
        var first = Array.Find(All, level => level.HighestVoltage >= highestVoltage)
            ?? throw new InputException(
                ErrorIds.OutOfRange,
                nameof(HighestVoltage),
                Invariant(
                    $"HighestVoltage is {highestVoltage} kV, and the table of levels ends at {All[^1].HighestVoltage} kV."
                )
            );
        return [.. All.Where(level => level.HighestVoltage == first.HighestVoltage)];
    }

    private static IEnumerable<StandardLevel> One(double highest, double powerFrequency, params double[] lightning) =>
        lightning.Select(level => new StandardLevel(highest, level) { PowerFrequency = powerFrequency });

    private static IEnumerable<StandardLevel> Two(
        double highest,
        double switching,
        double ratio,
        params double[] lightning
    ) =>
        lightning.Select(level => new StandardLevel(highest, level)
        {
            Switching = switching,
            SwitchingBetweenPhases = Round(ratio * switching, 1),
        });
}
