namespace LineShield.Lines;

/// <summary>One step of a work list.</summary>
public sealed record LineAction : StudyResult
{
    [Column(Main = true)]
    public int Step { get; internal init; }

    /// <summary>The structure after this step.</summary>
    [Column(Main = true)]
    public Tower Tower { get; internal init; } = null!;

    public string? Line { get; internal init; }

    [Column(Main = true)]
    public string Remedy
    {
        get => RemedyWords.ToString();
        internal init => RemedyWords = Verbatim(value);
    }

    /// <summary>The kind of work: the shape of an electrode, Footing, Insulator, Arrester or Washing.</summary>
    public string? Method { get; internal init; }

    /// <summary>The footing's, at low current.</summary>
    [Column(Unit.Ohm)]
    public double? ResistanceBefore { get; internal init; }

    [Column(Unit.Ohm)]
    public double? ResistanceAfter { get; internal init; }

    /// <summary>The rod or wire to bury.</summary>
    [Column(Unit.Metre, Format = "0.#")]
    public double? WireLength { get; internal init; }

    [Column(Unit.Money, Main = true, Format = "G9")]
    public double Cost { get; internal init; }

    /// <summary>Of washing. Cost holds it for all the remedy's years, undiscounted.</summary>
    [Column(Unit.Money, Format = "G9")]
    public double? CostPerYear { get; internal init; }

    [Column(Unit.Money, Main = true, Format = "G9")]
    public double TotalCost { get; internal init; }

    [Column(Unit.PerYear, Main = true, Format = "G3")]
    public double OutagesSaved { get; internal init; }

    [Column(Unit.LineRate)]
    public double OutageRateBefore { get; internal init; }

    /// <summary>The whole line's outage rate after this step.</summary>
    [Column(Unit.LineRate, Main = true)]
    public double OutageRate { get; internal init; }

    [Column(Unit.LineRate)]
    public double LightningRate { get; internal init; }

    /// <summary>Null where pollution was not counted.</summary>
    [Column(Unit.LineRate)]
    public double? PollutionRate { get; internal init; }

    [Column(Unit.PerYear)]
    public double OutagesPerYear { get; internal init; }

    /// <summary>
    /// With -ArresterDuty, the strokes that put more than its charge rating through some arrester after this step. They are no
    /// outages, and the rate is good to two figures at most.
    /// </summary>
    [Column(Unit.LineRate, Format = "G2")]
    public double? ArresterOverloadRate { get; internal init; }

    [Column(Unit.LineRate)]
    public double? TargetOverloadRate { get; internal init; }

    /// <summary>The lightest class that keeps the overloads within that target once all the work is done; null if none does.</summary>
    public Arresters.ArresterClass? RequiredArresterClass { get; internal init; }

    /// <summary>What to install on the structure.</summary>
    public string? Specification => SpecificationWords?.ToString();

    /// <summary>The method that weighed the remedies.</summary>
    public Lightning.LightningMethod? LightningMethod { get; internal init; }

    [Column(Unit.Money, Format = "G9")]
    public double? Budget { get; internal init; }

    [Column(Unit.LineRate)]
    public double? TargetOutageRate { get; internal init; }

    /// <summary>The whole line's.</summary>
    [Carried]
    internal double Length { get; init; }

    /// <summary>The steps of its list, so that a report can tell when some were filtered out.</summary>
    [Carried]
    internal int StepCount { get; init; }

    /// <summary>Those for which washing is paid.</summary>
    [Carried]
    internal double? Years { get; init; }

    [Carried]
    internal Message? SpecificationWords { get; init; }

    /// <summary>Those of all the line's structures, which bear on its rate whether or not they get any work.</summary>
    [Carried]
    internal ValueList<StudyWarning>? LineWarnings { get; init; }

    [Carried]
    internal ValueList<InputFile>? Files { get; init; }

    [Carried]
    internal Message RemedyWords { get; init; } = Verbatim("");

    /// <summary>The remedy without what was sized for this structure, for totals.</summary>
    [Carried]
    internal Message? Offer { get; init; }

    public override string ToString() => Invariant($"Step {Step}, {Tower}: {Remedy}");
}
