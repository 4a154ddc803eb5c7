namespace LineShield.Arresters;

/// <summary>Chooses the rating of a gapless arrester for a system, or checks a given one.</summary>
internal sealed record ArresterChoice
{
    // The lowest that will do, and those that a maker may offer instead.
    private const int Offered = 3;

    public TowerCircuit? Circuit { get; init; }
    public double? HighestVoltage { get; init; }
    public double? TemporaryOvervoltage { get; init; }
    public double? Duration { get; init; }
    public ArresterClass? Class { get; init; }
    public double? Rating { get; init; }

    public double Um => Quantities.HighestVoltage.Require(HighestVoltage ?? Circuit?.HighestVoltage, "pipe a tower");

    public double RequiredRating => ArresterRatings.NeededFor(Um, Overvoltage, Seconds);

    /// <summary>Null where no standard rating will do.</summary>
    public double? Lowest => ArresterRatings.Standard.Where(WillDo).Min(rating => (double?)rating);

    public double Overvoltage =>
        Quantities.TemporaryOvervoltage.Check(TemporaryOvervoltage ?? ArresterRatings.UsualOvervoltage);

    public double Seconds => Quantities.OvervoltageDuration.Check(Duration ?? ArresterRatings.UsualDuration);

    public bool WillDo(double rating) => ArresterRatings.StandsContinuously(rating, Um) && rating >= RequiredRating;

    public List<ArresterResult> Evaluate(StudyContext context)
    {
        if (HighestVoltage < Circuit?.Voltage)
        {
            throw InputException.Conflict(
                nameof(HighestVoltage),
                $"HighestVoltage is {HighestVoltage} kV, below the Voltage of {Circuit!.Voltage} kV."
            );
        }

        var ratings = Quantities.Rating.Check(Rating) is { } given ? [given] : StandardThatWillDo();
        StateAssumptions(context);
        if (!WillDo(ratings[0]))
        {
            context.Warn(
                WarningId.ArresterUnderrated,
                $"An arrester rated {ratings[0].In(Unit.Kilovolt)} cannot stand the voltages of this system.",
                hint: "Leave Rating out for the lowest that can."
            );
        }

        var warnings = context.TakeWarnings();
        if (context.Steps is { } steps)
        {
            ShowNeeds(steps, ratings[0]);
            ShowLevels(steps, ratings[0]);
        }

        return ratings.ConvertAll(rating => Row(rating) with { Raised = warnings });
    }

    public void StateAssumptions(StudyContext context)
    {
        if (Circuit is { HighestVoltageIsAssumed: true } && HighestVoltage is null)
        {
            context.Warn(
                WarningId.HighestVoltageAssumed,
                $"The highest voltage was assumed to be {Um.In(Unit.Kilovolt)}, the next standard value. The arrester's rating follows from it.",
                hint: "Give the system's own -HighestVoltage."
            );
        }

        if (TemporaryOvervoltage is null)
        {
            context.Warn(
                WarningId.OvervoltageAssumed,
                $"The temporary overvoltage was assumed to be {Overvoltage.In(Unit.PerUnit)} for {Seconds.In(Unit.Second)}, "
                    + $"as in an effectively earthed system. Any other needs a higher rating.",
                hint: "Give -TemporaryOvervoltage, or pipe Get-TemporaryOvervoltage."
            );
        }
    }

    public void ShowNeeds(Steps steps, double rating)
    {
        var toEarth = SystemVoltage.RmsToEarth(Um);
        var (rated, exponent) = (ArresterRatings.RatedDuration, ArresterRatings.DurationExponent);
        steps
            .Say(Symbols.HighestVoltage)
            .Say(
                $"An arrester of the rating Ur and the continuous voltage Uc must stand the highest voltage to earth, "
                    + $"and a temporary overvoltage of k per unit for t seconds."
            )
            .Show($"Uc ≥ Um/√3 = {Um}/√3 = {toEarth:F1} kV")
            .Show(
                $"Ur ≥ k·Um/√3·(t/{rated})^{exponent} = {Overvoltage:G4}·{toEarth:F1}·({Seconds}/{rated})^{exponent} = {RequiredRating:F1} kV"
            )
            .Show($"Ur = {rating} kV; Uc = {ArresterRatings.ContinuousVoltage(rating):G4} kV");
    }

    private static void ShowLevels(Steps steps, double rating)
    {
        Formula Level(double current) =>
            $"U({current} kA) = {ArresterCurve.VoltageAt(current, rating: 1):G4}·Ur = {ArresterCurve.VoltageAt(current, rating):F1} kV";

        steps
            .Say(
                $"The protective levels Upl and Ups, for lightning and switching, are points of the generic curve U(I)."
            )
            .Show($"Upl = {Level(ArresterRatings.LightningCurrent(rating))}")
            .Show($"Ups = {Level(ArresterRatings.SwitchingCurrent(rating))}");
    }

    private List<double> StandardThatWillDo() =>
        Lowest is null
            ? throw new InputException(
                ErrorIds.TargetUnreachable,
                nameof(HighestVoltage),
                Invariant(
                    $"No standard arrester up to {ArresterRatings.Standard.Max()} kV stands a HighestVoltage of {Um} kV "
                        + $"with a TemporaryOvervoltage of {Overvoltage:G4} pu. Give a maker's Rating to check it."
                )
            )
            : [.. ArresterRatings.Standard.Where(WillDo).Take(Offered)];

    private ArresterResult Row(double rating)
    {
        var duty = Class ?? ArresterClasses.UsualFor(Um);
        return new()
        {
            Tower = Circuit?.Tower,
            Circuit = Circuit?.Number,
            HighestVoltage = Um,
            TemporaryOvervoltage = Overvoltage,
            Duration = Seconds,
            Rating = Rating,
            Arrester = rating,
            ContinuousVoltage = ArresterRatings.ContinuousVoltage(rating),
            RequiredContinuousVoltage = SystemVoltage.RmsToEarth(Um),
            RequiredRating = RequiredRating,
            LightningProtectiveLevel = Round(ArresterRatings.LightningLevel(rating), 9),
            SwitchingProtectiveLevel = Round(ArresterRatings.SwitchingLevel(rating), 9),
            Class = duty,
            ArresterChargeRating = duty.ChargeRating(),
            Passed = WillDo(rating),
        };
    }
}
