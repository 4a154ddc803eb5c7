using LineShield.Lightning;
using LineShield.Storms;

namespace LineShield.Substations;

/// <summary>The settings of a substation's simulation.</summary>
internal sealed record RiskSettings
{
    public Storminess Storminess { get; init; }
    public StrikingModel StrikingDistance { get; init; }
    public CurrentDistribution CurrentDistribution { get; init; }
    public double GroundFactor { get; init; } = 1;
    public double MinimumCurrent { get; init; } = 2;
    public double MaximumCurrent { get; init; } = 200;

    /// <summary>Null is 1 %, unless <see cref="Strokes"/> is given: then exactly those are drawn.</summary>
    public double? Precision { get; init; }

    public double? Strokes { get; init; }
    public double Seed { get; init; } = Draws.DefaultSeed;

    /// <summary>The years between failures that give a verdict.</summary>
    public double? Years { get; init; }

    /// <summary>Whether the strokes to the shields are found too. A search has no use for them.</summary>
    public bool CountsShields { get; init; }

    /// <summary>The settings that gave a result.</summary>
    public static RiskSettings Of(SubstationRiskResult result) =>
        new()
        {
            Storminess = new(result.GroundFlashDensity),
            StrikingDistance = result.StrikingDistance,
            CurrentDistribution = result.CurrentDistribution,
            GroundFactor = result.GroundFactor,
            MinimumCurrent = result.MinimumCurrent,
            MaximumCurrent = result.MaximumCurrent,
            Seed = result.Seed,
        };

    public void Check()
    {
        Quantities.GroundFactor.Check(GroundFactor);
        Quantities.Precision.Check(Precision);
        Quantities.Strokes.Check(Strokes);
        Quantities.Seed.Check(Seed);
        Quantities.Years.Check(Years);
        Quantities.MinimumCurrent.Check(MinimumCurrent);
        Quantities.MaximumCurrent.Check(MaximumCurrent);
        if (MinimumCurrent >= MaximumCurrent)
        {
            throw InputException.Conflict(
                nameof(MinimumCurrent),
                $"MinimumCurrent is {MinimumCurrent} kA, but must be below the MaximumCurrent of {MaximumCurrent} kA."
            );
        }
    }
}
