using LineShield.Insulation;
using MathNet.Numerics;

namespace LineShield.Stations;

/// <summary>The withstand voltages that IEC 60071-2 requires of a station, in kV (second-hand). Null lacks data.</summary>
internal sealed record StationStresses
{
    private const double TemporaryExponent = 0.5;
    private const double HighestKcd = 1.1;

    // The altitude exponent m, against the switching voltage.
    private static readonly (double[] Voltage, double[] M) ToEarth = (
        [300, 450, 600, 800, 1000, 1400, 1800],
        [1, 0.94, 0.875, 0.785, 0.70, 0.555, 0.425]
    );
    private static readonly (double[] Voltage, double[] M) BetweenPhases = (
        [1180, 1600, 2000, 2460],
        [1, 0.85, 0.71, 0.56]
    );

    public double HighestVoltage { get; init; }
    public double Altitude { get; init; }
    public InsulationKind Insulation { get; init; }
    public double? EarthFaultFactor { get; init; }
    public double? LoadRejectionFactor { get; init; }
    public double? Ue2 { get; init; }
    public double? Up2 { get; init; }
    public double? SwitchingProtectiveLevel { get; init; }
    public double? LightningProtectiveLevel { get; init; }
    public double? Distance { get; init; }
    public double BundleCount { get; init; } = 1;
    public LineKind LineKind { get; init; }
    public double LineCount { get; init; } = 1;
    public double? Span { get; init; }
    public double? OutageRate { get; init; }
    public double Years { get; init; } = StationRules.UsualYears;
    public double? Bil { get; init; }

    public double LightningFactor =>
        StationInsulation.SafetyFactor(Insulation) * StationInsulation.AltitudeFactor(Insulation, Altitude);

    private double OnePerUnit => SystemVoltage.PeakToEarth(HighestVoltage);

    private double CoronaConstant => StationRules.CoronaConstant(LineKind, BundleCount);

    // La: the metres of line that have one outage in the given years.
    private double OutageLength =>
        StationRules.MetresPerRate
        / (Quantities.OutageRate.Require(OutageRate, "pipe a tower with its storms") * Years);

    // The voltage that each metre from the arrester adds, in kV.
    private double RisePerMetre =>
        CoronaConstant / LineCount / (Quantities.Span.Require(Span, "pipe a tower") + OutageLength);

    public double? Required(InsulationStress stress, Steps? steps) =>
        stress switch
        {
            InsulationStress.Temporary => Temporary(steps),
            InsulationStress.TemporaryBetweenPhases => TemporaryBetweenPhases(steps),
            InsulationStress.Switching => Switching(steps),
            InsulationStress.SwitchingBetweenPhases => SwitchingBetweenPhases(steps),
            _ => Lightning(steps),
        };

    /// <summary>The metres from the arrester at which the lightning stress just meets a withstand voltage.</summary>
    public double? ProtectiveZone(double withstand, Steps? steps)
    {
        if (LightningProtectiveLevel is not { } level || Span is null || OutageRate is not > 0)
            return null;

        var zone = Max(0, (withstand / LightningFactor - level) / RisePerMetre);
        steps
            ?.Say(
                $"The protective zone Lp is the distance at which the lightning stress just meets the withstand voltage Uw."
            )
            .Show(
                $"Lp = (Uw/(Ks·Ka) − Upl)·(n/A)·(Ls + La) = ({withstand}/{LightningFactor:F4} − {level})·({LineCount}/{CoronaConstant})·({Span} + {OutageLength:G5}) = {zone:F1} m"
            );
        return zone;
    }

    // The deterministic coordination factor falls evenly to 1 as the arrester's level goes between two parts of the stress.
    private static double Kcd(double? ratio, double from, double to) =>
        ratio is { } known ? HighestKcd - (HighestKcd - 1) * Max(0, Min(1, (known - from) / (to - from))) : 1;

    private static double ExponentAt(double voltage, (double[] Voltage, double[] M) table) =>
        Interpolate.Linear(table.Voltage, table.M).Interpolate(Max(table.Voltage[0], Min(table.Voltage[^1], voltage)));

    private double? Temporary(Steps? steps)
    {
        if (new[] { EarthFaultFactor, LoadRejectionFactor }.Max() is not { } k)
            return null;

        var voltage = k * SystemVoltage.RmsToEarth(HighestVoltage);
        steps
            ?.Say($"To earth, the temporary overvoltage has the larger factor k of earth fault and load rejection.")
            .Show($"U = k·Um/√3 = {k:G4}·{HighestVoltage}/√3 = {voltage:F1} kV");
        return Raised(voltage, TemporaryExponent, steps);
    }

    // With no load rejection, the highest voltage itself stands between the phases.
    private double? TemporaryBetweenPhases(Steps? steps)
    {
        if ((EarthFaultFactor ?? LoadRejectionFactor) is null)
            return null;

        var k = Max(1, LoadRejectionFactor ?? 1);
        steps
            ?.Say($"Between phases, only a load rejection raises the voltage.")
            .Show($"U = k·Um = {k:G4}·{HighestVoltage} = {k * HighestVoltage:F1} kV");
        return Raised(k * HighestVoltage, TemporaryExponent, steps);
    }

    private double? Switching(Steps? steps)
    {
        if (Ue2 is not { } ue2)
            return null;

        var truncated = (1.25 * ue2 - 0.25) * OnePerUnit;
        var limited = Min(truncated, SwitchingProtectiveLevel ?? truncated);
        var kcd = Kcd(SwitchingProtectiveLevel / (ue2 * OnePerUnit), from: 0.7, to: 1.2);
        steps
            ?.Say(
                $"To earth, the highest switching surge Ut is held to the arrester's level Ups, and raised by the coordination factor Kcd."
            )
            .Show(
                $"Ut = ({1.25}·Ue2 − {0.25})·Um·√(2/3) = ({1.25}·{ue2:G4} − {0.25})·{OnePerUnit:F1} = {truncated:F1} kV"
            )
            .Show($"U = Kcd·min(Ut; Ups) = {kcd:F3}·{limited:F1} = {kcd * limited:F1} kV");
        return Raised(kcd * limited, ExponentAt(kcd * limited, ToEarth), steps);
    }

    private double? SwitchingBetweenPhases(Steps? steps)
    {
        if (Up2 is not { } up2)
            return null;

        var truncated = (1.25 * up2 - 0.43) * OnePerUnit;
        var limited = Min(truncated, 2 * SwitchingProtectiveLevel ?? truncated);
        var kcd = Kcd(2 * SwitchingProtectiveLevel / (up2 * OnePerUnit), from: 0.5, to: 0.9);
        steps
            ?.Say($"Between phases, two arresters hold the surge.")
            .Show(
                $"Ut = ({1.25}·Up2 − {0.43})·Um·√(2/3) = ({1.25}·{up2:G4} − {0.43})·{OnePerUnit:F1} = {truncated:F1} kV"
            )
            .Show($"U = Kcd·min(Ut; 2·Ups) = {kcd:F3}·{limited:F1} = {kcd * limited:F1} kV");
        return Raised(kcd * limited, ExponentAt(kcd * limited, BetweenPhases), steps);
    }

    private double? Lightning(Steps? steps)
    {
        if (Distance is not { } distance)
            return null;

        var level = Quantities.LightningProtectiveLevel.Require(LightningProtectiveLevel, "pipe Get-Arrester");
        var rises = distance > 0 && OutageRate != 0;
        var voltage = rises ? level + RisePerMetre * distance : level;
        steps?.Say(
            $"Lightning raises the arrester's level Upl over the distance L. There are n lines of the corona constant A and the span Ls, "
                + $"and La of each has one outage in the given years."
        );
        steps?.Show(
            rises
                ? (Formula)
                    $"U = Upl + (A/n)·L/(Ls + La) = {level} + ({CoronaConstant}/{LineCount})·{distance}/({Span} + {OutageLength:G5}) = {voltage:F1} kV"
                : (Formula)$"U = Upl = {level} kV"
        );
        return Raised(voltage, m: 1, steps);
    }

    private double Raised(double voltage, double m, Steps? steps)
    {
        var (ks, ka) = (
            StationInsulation.SafetyFactor(Insulation),
            StationInsulation.AltitudeFactor(Insulation, Altitude, m)
        );
        steps?.Say(
            $"The required withstand voltage Urw has the safety factor Ks and, in air, the factor Ka for the altitude H."
        );
        if (ka > 1)
            steps?.Show($"Ka = exp(m·H/{Air.ScaleHeight}) = exp({m:G3}·{Altitude}/{Air.ScaleHeight}) = {ka:F4}");
        steps?.Show($"Urw = Ks·Ka·U = {ks}·{ka:F4}·{voltage:F1} = {ks * ka * voltage:F1} kV");
        return ks * ka * voltage;
    }
}
