using LineShield.Insulation;

namespace LineShield.Pollution;

/// <summary>
/// The moisture that a salt layer takes from the air (Gómez Flores 2005, eqs. 38 to 40, with angles in degrees).
/// </summary>
internal sealed record Wetting(
    double Esdd = 0,
    double? RelativeHumidity = null,
    double? Time = null,
    double? Wetness = null
)
{
    // Salt takes up no water below this humidity, in %.
    private const double Deliquescence = 75;

    // From there to 100 %, the angle of the tangent runs from minus to plus this many degrees.
    private const double HalfRange = 62.5;
    private const double DegreesPerPercent = 5;

    private const double BarelyWet = 78; // %
    private const double HalfWetTime = 10; // s

    private static readonly double TanHalfRange = Tan(Angle.Radians(HalfRange));

    public double? DryFlashoverVoltage { get; init; }
    public double? WetFlashoverConstant { get; init; }

    public WettingResult Evaluate(StudyContext context)
    {
        InputException.ThrowIfBoth(Wetness, nameof(Wetness), RelativeHumidity ?? Time, "RelativeHumidity and Time");
        Quantities.Esdd.Check(Esdd);
        var humidity = Quantities.Wetness.Check(Wetness)
            ?? Quantities.RelativeHumidity.Require(RelativeHumidity, "-Wetness");
        if (humidity is > 0 and <= 1)
        {
            context.Warn(
                WarningId.HumidityLooksLikeFraction,
                $"Humidity and wetness run from 0 to 100 %. "
                    + $"A value up to 1 is taken as a percentage, not as a fraction."
            );
        }

        var saturated = SaturatedMoisture(humidity);
        var moisture = Quantities.Time.Check(Time) is { } seconds
            ? saturated * Atan(seconds / HalfWetTime) / (PI / 2)
            : saturated;

        // With no moisture the inverse would say 75 % for any dry air, and halve the strength of a dry string.
        var wetness = Time is null || humidity <= Deliquescence ? humidity : WetnessOf(moisture);
        if (Time is not null && humidity > Deliquescence && wetness < BarelyWet)
        {
            context.Warn(
                WarningId.WettingStartsAbruptly,
                $"The model has a string lose half of its margin over the wet strength at the first trace of moisture, "
                    + $"so it understates the strength of one that is barely damp."
            );
        }

        if (Time == 0)
            wetness = 0;

        var strength = WettingStrength.Of(DryFlashoverVoltage, WetFlashoverConstant);
        strength.CheckRange(Esdd, context);

        if (context.Steps is { } steps)
        {
            ShowMoisture(steps, humidity, saturated, moisture, wetness);
            strength.Show(steps, Esdd, wetness);
        }

        return new()
        {
            Esdd = Esdd,
            RelativeHumidity = RelativeHumidity,
            Time = Time,
            DryFlashoverVoltage = strength.Dry,
            WetFlashoverConstant = strength.WetConstant,
            Moisture = moisture,
            Wetness = wetness,
            FlashoverVoltage = strength.At(Esdd, wetness),
            Raised = context.TakeWarnings(),
        };
    }

    private void ShowMoisture(Steps steps, double humidity, double saturated, double moisture, double wetness)
    {
        steps.Say(
            $"At the humidity H, in %, the deposit E takes up the moisture Ms, both in mg/cm². "
                + $"After t seconds it holds M, as it would in the end at the humidity w, which is its wetness."
        );
        if (humidity <= Deliquescence)
        {
            steps.Show($"H ≤ {Deliquescence}: Ms = 0");
        }
        else
        {
            steps.Show(
                $"Ms = 5·E·(tan(({DegreesPerPercent}·(H − {Deliquescence}) − {HalfRange})°)/tan({HalfRange}°) + 1) "
                    + $"= 5·{Esdd}·(tan(({DegreesPerPercent}·({humidity} − {Deliquescence}) − {HalfRange})°)"
                    + $"/tan({HalfRange}°) + 1) = {saturated:G5}"
            );
        }

        if (!(Time > 0 && humidity > Deliquescence))
        {
            steps.Show($"w = {wetness}");
            return;
        }

        steps
            .Show($"M = Ms·atan(t/{HalfWetTime})/90° = {saturated:G5}·atan({Time}/{HalfWetTime})/90° = {moisture:G5}")
            .Show(
                $"w = {Deliquescence} + (atan((M/(5·E) − 1)·tan({HalfRange}°)) + {HalfRange}°)/{DegreesPerPercent}° "
                    + $"= {Deliquescence} + (atan(({moisture:G5}/(5·{Esdd}) − 1)·tan({HalfRange}°)) "
                    + $"+ {HalfRange}°)/{DegreesPerPercent}° = {wetness:F3}"
            );
    }

    /// <summary>In mg/cm², once the layer is in balance with the air.</summary>
    private double SaturatedMoisture(double humidity)
    {
        if (humidity <= Deliquescence)
            return 0;
        var degrees = DegreesPerPercent * (humidity - Deliquescence) - HalfRange;
        return 5 * Esdd * (Tan(Angle.Radians(degrees)) / TanHalfRange + 1);
    }

    /// <summary>The inverse of <see cref="SaturatedMoisture"/>.</summary>
    private double WetnessOf(double moisture)
    {
        var degrees = Angle.Degrees(Atan((moisture / (5 * Esdd) - 1) * TanHalfRange));
        return Deliquescence + (degrees + HalfRange) / DegreesPerPercent;
    }
}
