using LineShield.Lightning;

namespace LineShield.Lines;

/// <summary>The outages of a whole line or of a part of it. A cause of which nothing was piped is null.</summary>
public sealed record LineOutageResult : StudyResult
{
    /// <summary>The line's name, or its survey's; null for several lines together.</summary>
    [Column(Main = true)]
    public string? Line { get; internal init; }

    [Column(Main = true)]
    public string? Section { get; internal init; }

    [Column(Main = true)]
    public LightningMethod? Method { get; internal init; }

    /// <summary>Null for all circuits together.</summary>
    public int? Circuit { get; internal init; }

    /// <summary>The sum of the spans.</summary>
    [Column(Unit.Kilometre, Main = true)]
    public double Length { get; internal init; }

    [Column(Main = true)]
    public long TowerCount { get; internal init; }

    [Column(Unit.LineRate)]
    public double? ShieldingFlashoverRate { get; internal init; }

    [Column(Unit.LineRate)]
    public double? BackflashRate { get; internal init; }

    /// <summary>From strokes beside the line, by Ieee1410.</summary>
    [Column(Unit.LineRate)]
    public double? InducedFlashoverRate { get; internal init; }

    /// <summary>The strokes that take out more than one circuit.</summary>
    [Column(Unit.LineRate)]
    public double? MultiCircuitRate { get; internal init; }

    [Column(Unit.LineRate)]
    public double? LightningRate { get; internal init; }

    [Column(Unit.LineRate)]
    public double? PollutionRate { get; internal init; }

    [Column(Unit.LineRate, Main = true)]
    public double OutageRate { get; internal init; }

    [Column(Unit.PerYear)]
    public double? LightningOutagesPerYear { get; internal init; }

    [Column(Unit.PerYear)]
    public double? PollutionOutagesPerYear { get; internal init; }

    [Column(Unit.PerYear, Main = true, Format = "G3")]
    public double OutagesPerYear { get; internal init; }

    /// <summary>
    /// With -ArresterDuty, the strokes that put more than its charge rating through some arrester. They are no
    /// outages, and the rate is good to two figures at most.
    /// </summary>
    [Column(Unit.LineRate, Format = "G2")]
    public double? ArresterOverloadRate { get; internal init; }

    [Column(Unit.LineRate)]
    public double? TargetOverloadRate { get; internal init; }

    /// <summary>The lightest class that keeps the overloads within that target; null if none does.</summary>
    public Arresters.ArresterClass? RequiredArresterClass { get; internal init; }

    [Column(Unit.PerYear, Format = "G2")]
    public double? ArresterOverloadsPerYear { get; internal init; }

    /// <summary>False if a structure of a survey is missing from the total, or a piped row was refused.</summary>
    [Column(Main = true)]
    public bool Complete { get; internal init; }

    /// <summary>The structures with the most outages a year, worst first.</summary>
    public ValueList<StructureOutage> Worst { get; internal init; } = new([]);

    /// <summary>Their part of all outages, from 0 to 1.</summary>
    public double? WorstShare { get; internal init; }

    public long? ObservedOutages { get; internal init; }

    [Column(Unit.Year)]
    public double? Years { get; internal init; }

    [Column(Unit.LineRate)]
    public double? ObservedRate { get; internal init; }
    public double? ExpectedOutages { get; internal init; }

    /// <summary>The two-sided Poisson probability of a record as far from the prediction as this one.</summary>
    public double? PValue { get; internal init; }

    /// <summary>Whether PValue is 0.05 or more.</summary>
    public bool? Consistent { get; internal init; }

    /// <summary>
    /// The ends of the stretches of the route, in the order piped. A stretch is one span, or several on a line of over
    /// 1024.
    /// </summary>
    [Column(Unit.Kilometre)]
    public ValueList<double> RouteDistance { get; internal init; } = new([]);

    /// <summary>The mean rate of each stretch: from lightning, or from pollution where only that was piped.</summary>
    [Column(Unit.LineRate)]
    public ValueList<double> RouteRate { get; internal init; } = new([]);

    /// <summary>Where each stretch starts; empty unless all have coordinates.</summary>
    public ValueList<RoutePoint> RoutePoints { get; internal init; } = new([]);

    /// <summary>The ground and the top wire along the route; empty unless it lies on real ground.</summary>
    public ValueList<ProfilePoint> RouteProfile { get; internal init; } = new([]);

    /// <summary>The factor by which the prediction was said to be uncertain, either way.</summary>
    public double? Uncertainty { get; internal init; }

    [Column(Unit.LineRate)]
    public double? OutageRateLower => OutageRate / Uncertainty;

    [Column(Unit.LineRate)]
    public double? OutageRateUpper => OutageRate * Uncertainty;

    [Column(Unit.PerYear, Format = "G3")]
    public double? OutagesPerYearLower => OutagesPerYear / Uncertainty;

    [Column(Unit.PerYear, Format = "G3")]
    public double? OutagesPerYearUpper => OutagesPerYear * Uncertainty;

    /// <summary>With a fault log, its trips against the prediction in each part of the line.</summary>
    public ValueList<SectionRecord> Sections { get; internal init; } = new([]);

    /// <summary>With a fault log, the structures that tripped.</summary>
    public ValueList<StructureRecord> Trips { get; internal init; } = new([]);

    [Carried]
    internal ValueList<InputFile>? Files { get; init; }

    public override string ToString() =>
        Invariant($"{Line ?? "Line"}: {OutageRate:G4} outages /100 km·yr{(Complete ? "" : ", incomplete")}");
}
