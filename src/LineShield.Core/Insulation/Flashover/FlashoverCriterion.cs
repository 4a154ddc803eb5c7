using LineShield.Transients;

namespace LineShield.Insulation;

/// <summary>Decides when a string flashes over under scale × its surge voltage + its power-frequency voltage.</summary>
internal abstract class FlashoverCriterion(FlashoverCriterion.Clock clock)
{
    public Clock Time { get; } = clock;

    public static FlashoverCriterion For(
        FlashoverModel model,
        double? leaderConstant,
        double? leaderGradient,
        Clock clock
    )
    {
        Quantities.LeaderConstant.Check(leaderConstant);
        Quantities.LeaderGradient.Check(leaderGradient);
        return model switch
        {
            FlashoverModel.Leader => new LeaderProgression(clock, leaderConstant, leaderGradient),
            FlashoverModel.DisruptiveEffect => new DisruptiveEffect(clock),
            FlashoverModel.Peak => VoltTimeCurve.Flat(clock),
            _ => new VoltTimeCurve(clock),
        };
    }

    /// <summary>
    /// The smallest scale that flashes it over. It may be given as infinite where it is above
    /// <paramref name="ceiling"/>.
    /// </summary>
    public abstract Lanes CriticalScale(StringWaves waves, Lanes power, Lanes ceiling);

    /// <summary>From the start of the stroke; infinite where it holds.</summary>
    public abstract Lanes FlashoverTime(StringWaves waves, Lanes scale, Lanes power);

    public abstract IFlashoverWatch Watch(double length);

    /// <summary>The steps of a run, and when the surge reaches the tower.</summary>
    internal readonly record struct Clock(double Step, int Steps, double Arrival);
}
