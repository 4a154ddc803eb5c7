namespace LineShield.Model;

/// <summary>Something that stands in or near a yard. Positions are in plan, and heights above the ground.</summary>
public abstract record YardPart
{
    private protected YardPart() { }

    [Column(Main = true)]
    public string Name { get; internal init; } = "";

    /// <summary>Whether it has a place in the plan, which a part of the circuit alone has not.</summary>
    internal virtual bool IsPlaced => true;

    internal abstract Plot Plot { get; }

    /// <summary>A name of the form that a yard gives its unnamed parts is words, which a report translates.</summary>
    internal Message NameWords
    {
        get
        {
            if (Name.Split(' ') is not [_, var last] || !int.TryParse(last, out var number))
                return Verbatim(Name);
            var automatic = this switch
            {
                Mast => Say($"Mast {number}"),
                ShieldWire => Say($"Wire {number}"),
                Obstacle => Say($"Obstacle {number}"),
                IncomingLine => Say($"Line {number}"),
                _ => Say($"Equipment {number}"),
            };
            return automatic.ToString() == Name ? automatic : Verbatim(Name);
        }
    }

    public sealed override string ToString() => Name;

    private protected static string? NodeName(string text) => string.IsNullOrWhiteSpace(text) ? null : text.Trim();

    private protected static Field<T> NameField<T>()
        where T : YardPart =>
        Field<T>.Of<string>(nameof(Name), part => part.Name, (part, v) => part with { Name = v.Trim() });
}
