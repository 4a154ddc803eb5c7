namespace LineShield.Reports;

/// <summary>A sheet lying on its long side, in mm.</summary>
internal sealed record Paper(string Name, double Width, double Height)
{
    public const double PixelsPerMillimetre = 96 / 25.4;

    private static readonly Paper[] Iso =
    [
        new("A4", 297, 210),
        new("A3", 420, 297),
        new("A2", 594, 420),
        new("A1", 841, 594),
        new("A0", 1189, 841),
    ];

    private static readonly Paper[] American =
    [
        new("Letter", 279.4, 215.9),
        new("Tabloid", 431.8, 279.4),
        new("AnsiC", 558.8, 431.8),
        new("AnsiD", 863.6, 558.8),
        new("ArchD", 914.4, 609.6),
        new("AnsiE", 1117.6, 863.6),
    ];

    /// <summary>It and the larger ones of its kind.</summary>
    public IEnumerable<Paper> AndLarger => (Iso.Contains(this) ? Iso : American).Where(paper => paper.Width >= Width);

    public static Paper Named(string name) => Iso.Concat(American).First(paper => paper.Name == name);

    public static Paper Smallest(UnitSystem units) => units == UnitSystem.Imperial ? American[0] : Iso[0];
}
