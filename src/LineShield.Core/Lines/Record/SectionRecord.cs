namespace LineShield.Lines;

/// <summary>The trips on record in one part of a line, against the prediction for it.</summary>
public sealed record SectionRecord
{
    internal SectionRecord() { }

    /// <summary>The survey's section, or else its first and last structures.</summary>
    [Column(Main = true)]
    public string Name { get; internal init; } = "";

    /// <summary>Where it starts, along the route.</summary>
    [Column(Unit.Kilometre, Main = true, Format = "0.##")]
    public double From { get; internal init; }

    [Column(Unit.Kilometre, Main = true, Format = "0.##")]
    public double To { get; internal init; }

    [Column(Main = true, Format = "G3")]
    public double ExpectedOutages { get; internal init; }

    [Column(Main = true)]
    public long ObservedOutages { get; internal init; }

    [Column(Format = "G3")]
    public double PValue { get; internal init; }

    [Column(Main = true)]
    public bool Consistent { get; internal init; }

    public override string ToString() => Invariant($"{Name}: {ObservedOutages} against {ExpectedOutages:G3}");
}
