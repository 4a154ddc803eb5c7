namespace LineShield.Lightning;

/// <summary>What a lightning method can do. Other code asks this, and never the method's name.</summary>
[Flags]
internal enum Capability
{
    None = 0,
    Ionisation = 1,
    Arresters = 2,
    NonLinear = Ionisation | Arresters,
    Trees = 4,
    Neighbours = 8,

    /// <summary>It counts the flashovers from strokes beside the line.</summary>
    Induced = 16,

    /// <summary>It lets no stroke end on a wire that is not above the phases.</summary>
    Neutrals = 32,

    /// <summary>It shares the strokes out rightly between the phases and a wire that is not above them.</summary>
    LowWires = 64,

    /// <summary>It counts more than a fixed share of the strokes to the span.</summary>
    SpanStrokes = 128,

    /// <summary>Its leaders always slant.</summary>
    SlantedLeaders = 256,

    /// <summary>It draws its strokes from a seed, so its rates have limits.</summary>
    Draws = 512,

    /// <summary>It simulates the critical current at each angle of the power cycle.</summary>
    SimulatedCycle = 1024,

    /// <summary>Its shielding integral takes slanted leaders when asked to.</summary>
    SlantedIntegral = 2048,

    /// <summary>Its flash count and its shielding integral use the real ground.</summary>
    RealGround = 4096,
}
