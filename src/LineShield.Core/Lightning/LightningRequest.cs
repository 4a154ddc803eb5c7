using LineShield.LineModel;
using LineShield.Storms;

namespace LineShield.Lightning;

/// <summary>The settings of a lightning study. Null takes the tower's value or the method's default.</summary>
internal sealed record LightningRequest
{
    public LightningMethod Method { get; init; }
    public Storminess Storminess { get; init; }
    public FootingDistribution? FootingDistribution { get; init; }
    public CurrentDistribution? CurrentDistribution { get; init; }
    public double? GroundFactor { get; init; }
    public double? Strokes { get; init; }
    public double? Seed { get; init; }

    /// <summary>Null where every neighbour is like the tower.</summary>
    public Neighbours? Neighbours { get; init; }

    public bool SubsequentStrokes { get; init; }

    public bool SlantedLeaders { get; init; }

    /// <summary>Whether the leaders do slant: one method's always do, and some methods' cannot.</summary>
    public bool LeadersSlant =>
        Method.Can(Capability.SlantedLeaders) || (SlantedLeaders && Method.Can(Capability.SlantedIntegral));

    /// <summary>Whether each phase's own critical current is wanted, which takes further searches.</summary>
    public bool PerPhase { get; init; }

    /// <summary>Whether each circuit's own rate is wanted, which takes many more.</summary>
    public bool PerCircuit { get; init; }

    /// <summary>The circuit whose own rate a target is for.</summary>
    public int? Circuit { get; init; }

    /// <summary>Whether a target is for the strokes that take out more than one circuit.</summary>
    public bool MultiCircuit { get; init; }

    /// <summary>Whether only the outage rate is wanted.</summary>
    public bool RateOnly { get; init; }

    /// <summary>Set where a rough rate is enough.</summary>
    public SurgeOutline? Outline { get; init; }

    /// <summary>Whether the arresters' overloads are wanted.</summary>
    public bool ArresterDuty { get; init; }

    public double? TargetOverloadRate { get; init; }

    /// <summary>How much of the line it needs to know round each structure.</summary>
    public Reach Reach =>
        (Method.Can(Capability.Induced) ? Reach.Induced : Reach.Flashover).Or(ArresterDuty ? Reach.Charge : default);

    public bool NeedsCircuits => PerCircuit || MultiCircuit || Circuit is not null;

    /// <summary>The degrees by which the wind swings the strings of each circuit; null at rest.</summary>
    public IReadOnlyDictionary<int, double>? Swing { get; init; }
}
