namespace LineShield.Lines;

/// <summary>One point of a route's profile over real ground.</summary>
public sealed record ProfilePoint
{
    internal ProfilePoint() { }

    [Column(Unit.Kilometre, Main = true)]
    public double Distance { get; internal init; }

    /// <summary>Above sea level, on the centre line.</summary>
    [Column(Unit.Metre, Main = true, Format = "0.#")]
    public double Ground { get; internal init; }

    /// <summary>The highest conductor, above sea level.</summary>
    [Column(Unit.Metre, Main = true, Format = "0.#")]
    public double Wire { get; internal init; }

    public bool IsStructure { get; internal init; }

    /// <summary>That of the nearest structure.</summary>
    [Column(Unit.LineRate, Main = true)]
    public double? ShieldingFlashoverRate { get; internal init; }
}
