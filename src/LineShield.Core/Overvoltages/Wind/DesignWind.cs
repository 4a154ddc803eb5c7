using MathNet.Numerics.Statistics;

namespace LineShield.Overvoltages;

/// <summary>Design winds from Gumbel yearly maxima and Weibull speeds within the year.</summary>
internal sealed record DesignWind
{
    // The two-year wind is the highest of 2920 readings: √(ln 2920) times the Weibull scale.
    private const double TwoYearOverScale = 2.825;

    // The part of the time for which the gentle wind is exceeded.
    private const double GentleShare = 0.02;

    private const double UsualMeasurementHeight = 10; // m
    private const double OpenCountryExponent = 0.16;
    private const double UsualReturnPeriod = 50; // years
    private const int EnoughYears = 50;
    private const double HighestLikelyMean = 55; // m/s

    public Tower? Tower { get; init; }
    public double? Mean { get; init; }
    public double? StandardDeviation { get; init; }
    public IReadOnlyList<double>? YearlyMaxima { get; init; }
    public double? ReturnPeriod { get; init; }
    public double? GustFactor { get; init; }
    public double? Height { get; init; }
    public double? MeasurementHeight { get; init; }
    public double? HeightExponent { get; init; }
    public double? TerrainFactor { get; init; }

    public DesignWindResult Evaluate(StudyContext context)
    {
        var (mean, sigma) = Moments(context);
        double Gumbel(double years) => mean - sigma * (0.45 + Log(-Log(1 - 1 / years)) * Sqrt(6) / PI);

        var measuredAt = Quantities.MeasurementHeight.Check(MeasurementHeight ?? UsualMeasurementHeight);
        var height = Quantities.Height.Check(Height) ?? Tower?.Phases.Max(phase => phase.MeanHeight) ?? measuredAt;
        var exponent = Quantities.HeightExponent.Check(HeightExponent ?? OpenCountryExponent);
        var heightFactor = Pow(height / measuredAt, exponent);
        var gust = Quantities.GustFactor.Check(GustFactor ?? 1);
        var terrain = Quantities.TerrainFactor.Check(TerrainFactor ?? 1);
        var period = Quantities.ReturnPeriod.Check(ReturnPeriod ?? UsualReturnPeriod);
        var correction = heightFactor * terrain / gust;
        var weibullScale = correction * Gumbel(2) / TwoYearOverScale;
        var result = new DesignWindResult
        {
            Tower = Tower,
            Mean = mean,
            StandardDeviation = sigma,
            YearCount = YearlyMaxima?.Count,
            ReturnPeriod = period,
            GustFactor = gust,
            Height = height,
            HeightFactor = heightFactor,
            TerrainFactor = terrain,
            StrongWind = correction * Gumbel(period),
            GentleWind = weibullScale * Sqrt(-Log(GentleShare)),
            Raised = context.TakeWarnings(),
        };
        context
            .Steps?.Say(
                $"The yearly maxima have the mean μ and the deviation σ. "
                    + $"By Gumbel's distribution the speed v(T) is reached once in T years."
            )
            .State($"v(T) = μ − σ·({0.45} + ln(−ln(1 − 1/T))·√6/π)")
            .Show(Worked(period))
            .Show(Worked(2))
            .Say(
                $"The factor c takes the record from the height h0 to h with the exponent α, "
                    + $"and has the terrain factor kt and the gust factor kg. "
                    + $"The gentle wind vg is exceeded 2 % of the time, and the strong wind vs once in T years."
            )
            .Show($"c = (h/h0)^α·kt/kg = ({height}/{measuredAt})^{exponent}·{terrain}/{gust} = {correction:F4}")
            .Show(
                $"vg = c·v(2)·√(−ln({GentleShare}))/{TwoYearOverScale} "
                    + $"= {correction:F4}·{Gumbel(2):F3}·√(−ln({GentleShare}))/{TwoYearOverScale} "
                    + $"= {result.GentleWind:F2} m/s"
            )
            .Show($"vs = c·v({period}) = {correction:F4}·{Gumbel(period):F3} = {result.StrongWind:F2} m/s");
        return result;

        Formula Worked(double years) =>
            $"v({years}) = {mean} − {sigma}·({0.45} + ln(−ln(1 − 1/{years}))·√6/π) = {Gumbel(years):F3} m/s";
    }

    private (double Mean, double Deviation) Moments(StudyContext context)
    {
        InputException.ThrowIfBoth(
            YearlyMaxima,
            nameof(Quantities.YearlyMaximum),
            Mean ?? StandardDeviation,
            "Mean and StandardDeviation"
        );
        if (YearlyMaxima?.Count < 2)
            throw InputException.Conflict(nameof(Quantities.YearlyMaximum), $"YearlyMaximum needs two or more years.");
        if (YearlyMaxima?.Count < EnoughYears)
        {
            context.Warn(
                WarningId.FewWindRecords,
                $"The Gumbel formula is meant for 50 or more yearly maxima. "
                    + $"With fewer it tends to understate the strong wind."
            );
        }

        double mean;
        double sigma;
        if (YearlyMaxima is null)
        {
            mean = Quantities.WindMean.Require(Mean, "-YearlyMaximum");
            sigma = Quantities.WindDeviation.Require(StandardDeviation);
        }
        else
        {
            (mean, sigma) = YearlyMaxima.Select(speed => Quantities.YearlyMaximum.Check(speed)).MeanStandardDeviation();
        }

        if (sigma >= mean)
        {
            throw InputException.Conflict(
                nameof(StandardDeviation),
                $"StandardDeviation is {sigma:G4} m/s, which is not below the Mean of {mean:G4} m/s. Check their units."
            );
        }

        if (mean > HighestLikelyMean)
        {
            context.Warn(
                WarningId.WindSpeedSuspect,
                $"Yearly maxima that average above {HighestLikelyMean.In(Unit.MetrePerSecond)} are rare.",
                hint: "If they are in km/h, write the unit."
            );
        }

        return (mean, sigma);
    }
}
