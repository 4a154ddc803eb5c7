namespace LineShield.Model;

/// <summary>
/// An equation with its numbers, which reads the same in every language. It has symbols and metric units but no words,
/// and a constant with decimals stands in a hole, so that it gets the language's decimal mark.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Formula : Message
{
    public Formula(int literalLength, int formattedCount)
        : base(literalLength, formattedCount) { }

    internal Formula(string template, object[] values)
        : base(template, values) { }
}
