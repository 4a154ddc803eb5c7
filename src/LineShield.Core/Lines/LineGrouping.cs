namespace LineShield.Lines;

/// <summary>What a total is split by.</summary>
public enum LineGrouping
{
    Line,
    Section,
}
