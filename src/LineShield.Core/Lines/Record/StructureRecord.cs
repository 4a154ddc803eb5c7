namespace LineShield.Lines;

/// <summary>A structure with the trips that a fault log puts at it.</summary>
public sealed record StructureRecord
{
    internal StructureRecord() { }

    [Column(Main = true)]
    public string Name => Tower.Name;

    public Tower Tower { get; internal init; } = null!;

    /// <summary>Along the route.</summary>
    [Column(Unit.Kilometre, Main = true)]
    public double Distance { get; internal init; }

    [Column(Main = true, Format = "G3")]
    public double ExpectedOutages { get; internal init; }

    [Column(Main = true)]
    public long ObservedOutages { get; internal init; }

    /// <summary>The part of the line that it is in.</summary>
    public SectionRecord? Section { get; internal init; }

    [Column(Main = true)]
    public string Dates { get; internal init; } = "";

    public override string ToString() => Name;
}
