namespace LineShield.Stations;

/// <summary>What the surges that come in over the lines do at one piece of a yard.</summary>
public sealed record IncomingSurgeResult : StudyResult
{
    public Substation Substation { get; internal init; } = null!;

    [Column(Main = true)]
    public Equipment Equipment { get; internal init; } = null!;

    public string Name => Equipment.Name;

    public string Node => Equipment.OwnNode;

    public InsulationKind Insulation => Equipment.Insulation ?? InsulationKind.External;

    [Column(Unit.Kilovolt, Main = true)]
    public double? Bil => Equipment.Bil;

    [Column(Unit.Metre)]
    public double Altitude => Substation.Altitude ?? 0;

    /// <summary>The lines in service.</summary>
    public string Lines => string.Join(", ", LineNames);

    /// <summary>The buses that were taken out.</summary>
    public string? OpenBus => OpenBusNames.Count == 0 ? null : string.Join(", ", OpenBusNames);

    /// <summary>The surge is the one that comes once in so many; null where it was given.</summary>
    [Column(Unit.Year)]
    public double? Years { get; internal init; }

    /// <summary>The one whose surge is the worst here; null where none reaches the piece.</summary>
    [Column(Main = true)]
    public string? Line { get; internal init; }

    /// <summary>How far out on that line the surge starts.</summary>
    [Column(Unit.Metre, Format = "0.#")]
    public double? FlashoverDistance { get; internal init; }

    [Column(Unit.Kilovolt)]
    public double? Crest { get; internal init; }

    [Column(Unit.KilovoltPerMicrosecond)]
    public double? Steepness { get; internal init; }

    /// <summary>What the surge rides on, with the opposite sign.</summary>
    [Column(Unit.Kilovolt)]
    public double? PowerFrequencyVoltage { get; internal init; }

    /// <summary>The largest to earth.</summary>
    [Column(Unit.Kilovolt, Main = true)]
    public double? PeakVoltage { get; internal init; }

    /// <summary>The peak with its safety factor and, for external insulation, the altitude's.</summary>
    [Column(Unit.Kilovolt)]
    public double? RequiredLightning { get; internal init; }

    /// <summary>The Bil less that, and negative where the piece fails.</summary>
    [Column(Unit.Kilovolt, Main = true)]
    public double? Margin { get; internal init; }

    /// <summary>Null where the piece has no Bil.</summary>
    [Column(Main = true)]
    public bool? Passed { get; internal init; }

    /// <summary>False where a surge from any distance fails it.</summary>
    public bool? Protected { get; internal init; }

    /// <summary>0 where no surge fails it; null for a given surge, and where it is not protected.</summary>
    [Column(Unit.PerYear, Format = "G3")]
    public double? FailureRate { get; internal init; }

    /// <summary>Null where no surge fails it, and 0 where it is not protected.</summary>
    [Column(Unit.Year, Main = true, Format = "G3")]
    public double? YearsBetweenFailures { get; internal init; }

    /// <summary>The most that an arrester at its node passes, under the surge of any line.</summary>
    [Column(Unit.Kiloampere)]
    public double? PeakArresterCurrent { get; internal init; }

    /// <summary>Along the buses to the nearest arrester.</summary>
    [Column(Unit.Metre, Format = "0.#")]
    public double? ArresterDistance { get; internal init; }

    /// <summary>For a piece that fails, the same at which it passes; null where none was found.</summary>
    [Column(Unit.Metre, Format = "0.#")]
    public double? RequiredArresterDistance { get; internal init; }

    /// <summary>For a piece that fails, the rate that the lines which fail it must keep to instead.</summary>
    [Column(Unit.LineRate)]
    public double? RequiredOutageRate { get; internal init; }

    public string? Advice => AdviceWords?.ToString();

    [Carried]
    internal ValueList<string> LineNames { get; init; } = new([]);

    [Carried]
    internal ValueList<string> OpenBusNames { get; init; } = new([]);

    [Carried]
    internal Message? AdviceWords { get; init; }

    public override string ToString() => Invariant($"{Name}: {PeakVoltage:0} kV");
}
