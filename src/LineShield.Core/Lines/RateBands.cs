namespace LineShield.Lines;

/// <summary>Sorts a line's structures by their outage rate against the line's mean, for the colours of a map.</summary>
internal sealed class RateBands(double mean)
{
    // The tops of all bands but the last, as multiples of the mean.
    private static readonly double[] Tops = [0.5, 1.25, 2, 4];

    /// <summary>Darker with the rate, so that the worst stand out in grey print and to colour-blind readers.</summary>
    public static IReadOnlyList<string> Colours { get; } = ["9ECAE1", "FDAE61", "F16913", "CB181D", "67000D"];

    public int Of(double rate) => Tops.Count(top => rate > top * mean);

    public Message Words(int band) =>
        band == Tops.Length ? Say($"above {Top(band - 1):G3}") : Say($"up to {Top(band):G3}");

    private Measure Top(int band) => (Tops[band] * mean).In(Unit.LineRate).Number;
}
