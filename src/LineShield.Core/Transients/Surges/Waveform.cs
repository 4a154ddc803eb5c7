namespace LineShield.Transients;

/// <summary>The shape of a stroke's current.</summary>
public enum Waveform
{
    Ramp,
    Cosine,
    Cigre,

    /// <summary>A fixed shape, which has its own front and tail.</summary>
    Heidler,
}
