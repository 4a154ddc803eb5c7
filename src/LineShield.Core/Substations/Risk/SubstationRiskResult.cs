using LineShield.Lightning;

namespace LineShield.Substations;

/// <summary>
/// How often lightning strikes a yard's equipment, or one piece of it. Lower and Upper are the 95 % confidence limits.
/// </summary>
public sealed record SubstationRiskResult : StudyResult
{
    /// <summary>The equipment's name, or the yard's, or those of the yards that were combined.</summary>
    [Column(Main = true)]
    public string Name { get; internal init; } = "";

    /// <summary>Null for several yards together.</summary>
    public Substation? Substation { get; internal init; }

    public Equipment? Equipment { get; internal init; }

    [Column(Unit.Kiloampere)]
    public double? CriticalCurrent { get; internal init; }

    [Column(Unit.DaysPerYear)]
    public double? ThunderDays { get; internal init; }

    public FlashDensityModel? Model { get; internal init; }

    [Column(Unit.FlashDensity)]
    public double? GroundFlashDensity { get; internal init; }
    public StrikingModel StrikingDistance { get; internal init; }
    public CurrentDistribution CurrentDistribution { get; internal init; }
    public double GroundFactor { get; internal init; }

    [Column(Unit.Kiloampere)]
    public double MinimumCurrent { get; internal init; }

    [Column(Unit.Kiloampere)]
    public double MaximumCurrent { get; internal init; }
    public int Seed { get; internal init; }
    public long Strokes { get; internal init; }

    /// <summary>Strokes to equipment. It is 0 where none was seen; the upper limit then bounds it.</summary>
    [Column(Unit.PerYear, Main = true)]
    public double FailureRate { get; internal init; }

    [Column(Unit.PerYear, Main = true)]
    public double FailureRateLower { get; internal init; }

    [Column(Unit.PerYear, Main = true)]
    public double FailureRateUpper { get; internal init; }

    /// <summary>Those above the critical current; null where none is known.</summary>
    [Column(Unit.PerYear, Main = true)]
    public double? DamageRate { get; internal init; }

    [Column(Unit.PerYear)]
    public double? DamageRateLower { get; internal init; }

    [Column(Unit.PerYear)]
    public double? DamageRateUpper { get; internal init; }

    /// <summary>One over FailureRate; null where no failure was seen.</summary>
    [Column(Unit.Year, Main = true, Format = "G4")]
    public double? YearsBetweenFailures { get; internal init; }

    [Column(Unit.Year, Format = "G4")]
    public double? YearsBetweenFailuresLower { get; internal init; }

    [Column(Unit.Year, Format = "G4")]
    public double? YearsBetweenFailuresUpper { get; internal init; }

    /// <summary>Strokes to the yard's masts and wires; null in the row of a piece.</summary>
    [Column(Unit.PerYear, Format = "G3")]
    public double? ShieldStrokeRate { get; internal init; }

    /// <summary>The share of the strokes to masts, wires and equipment that end on equipment, from 0 to 1.</summary>
    [Column(Format = "G3")]
    public double? Exposure =>
        FailureRate + ShieldStrokeRate > 0 ? FailureRate / (FailureRate + ShieldStrokeRate) : null;

    /// <summary>The years between failures that were asked for.</summary>
    [Column(Unit.Year)]
    public double? Years { get; internal init; }

    /// <summary>Whether even the upper limit of the rate keeps to those Years; null where none were asked for.</summary>
    public bool? Passed => Years is null ? null : FailureRateUpper * Years <= 1;

    public override string ToString() => Invariant($"{Name}: {FailureRate:G3} failures a year");

    internal SubstationRiskResult WithRates(Estimate failures, Estimate? damage, double heaviestStroke)
    {
        (double Lower, double Upper) Limits(Estimate estimate) =>
            Confidence.Limits(estimate.Rate, Sqrt(estimate.Variance), heaviestStroke);
        static double? Years(double rate) => rate > 0 ? 1 / rate : null;
        var (lower, upper) = Limits(failures);
        return this with
        {
            FailureRate = failures.Rate,
            FailureRateLower = lower,
            FailureRateUpper = upper,
            DamageRate = damage?.Rate,
            DamageRateLower = damage is null ? null : Limits(damage.Value).Lower,
            DamageRateUpper = damage is null ? null : Limits(damage.Value).Upper,
            YearsBetweenFailures = Years(failures.Rate),
            YearsBetweenFailuresLower = Years(upper),
            YearsBetweenFailuresUpper = Years(lower),
        };
    }
}
