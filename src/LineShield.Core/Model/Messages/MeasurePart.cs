namespace LineShield.Model;

/// <summary>What a message shows of a measure.</summary>
internal enum MeasurePart
{
    Whole,
    Number,
    Symbol,
    Denominator,
}
