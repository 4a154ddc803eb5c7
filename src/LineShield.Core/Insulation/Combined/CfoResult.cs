namespace LineShield.Insulation;

/// <summary>The critical flashover voltage of a structure: that of its weakest path.</summary>
public sealed record CfoResult : StudyResult
{
    /// <summary>Every path with its CFO, weakest first.</summary>
    public ValueList<string> Paths { get; internal init; } = new([]);

    [Column(Main = true)]
    public string WeakestPath { get; internal init; } = "";

    /// <summary>At sea level, peak.</summary>
    [Column(Unit.Kilovolt, Main = true)]
    public double Cfo { get; internal init; }

    /// <summary>Those of the weakest path.</summary>
    [Column(Main = true)]
    public string Parts
    {
        get => PartsWords.ToString();
        internal init => PartsWords = Verbatim(value);
    }

    [Carried]
    internal Message PartsWords { get; init; } = Verbatim("");

    public override string ToString() => Invariant($"CFO {Cfo:0} kV along {WeakestPath}");
}
