namespace LineShield.IO;

/// <summary>One definition of an OpenDSS script, with its properties in the order written.</summary>
internal sealed record DssObject(string Class, string Name, string Place)
{
    public const string Line = "line";

    // In OpenDSS's own order, which settles both abbreviations and values that have no name.
    private static readonly Dictionary<string, string[]> Known = new()
    {
        ["wiredata"] = Words(
            "rdc rac runits gmrac gmrunits radius radunits normamps emergamps diam seasons ratings capradius"
        ),
        ["linegeometry"] = Words(
            "nconds nphases cond wire x h units normamps emergamps reduce spacing wires "
                + "cncable tscable cncables tscables seasons ratings linetype"
        ),
        ["linespacing"] = Words("nconds nphases x h units"),
        [Line] = Words(
            "bus1 bus2 linecode length phases r1 x1 r0 x0 c1 c0 rmatrix xmatrix cmatrix switch rg xg rho geometry units "
                + "spacing wires earthmodel cncables tscables b1 b0 seasons ratings linetype"
        ),
    };

    /// <summary>How many properties its script had set when it was defined.</summary>
    public int Order { get; init; }

    /// <summary>An earlier definition of the same name, which still holds for what referred to it.</summary>
    public DssObject? Replaces { get; init; }

    /// <summary>Whether it is a geometry that a line makes of its own spacing and wires.</summary>
    public bool IsOfALine { get; init; }

    public List<DssProperty> Properties { get; private init; } = [];

    public DssProperty? this[string name] => Properties.FindLast(property => property.Name == name);

    /// <summary>Null for a class that says nothing about towers.</summary>
    public static DssObject? Named(string classAndName, string place)
    {
        var parts = classAndName.Split(['.'], count: 2);
        var kind = parts[0].ToLowerInvariant();
        return parts.Length == 2 && Known.ContainsKey(kind) ? new(kind, parts[1], place) : null;
    }

    public static bool IsOfGeometry(string classAndName) => Named(classAndName, place: "") is { Class: not Line };

    /// <summary>Adds a value, and gives its name. One that has none follows the previous one of its command.</summary>
    public string Add(string? typed, string previous, DssProperty value)
    {
        var names = Known[Class];
        var name = typed is null
            ? names.ElementAtOrDefault(Array.IndexOf(names, previous) + 1)
            : DssWords.Abbreviated(typed, names);
        if (name is not null)
            Properties.Add(value with { Name = name });
        else if (Class != Line)
            Properties.Add(value with { Value = typed ?? value.Value });
        return name ?? names[^1];
    }

    /// <summary>Without the edits that came after a reference to it.</summary>
    public DssObject AsAt(DssProperty reference) =>
        Order > reference.Order
            ? this
            : this with
            {
                Properties = Properties.FindAll(each => each.Order <= reference.Order),
            };

    /// <summary>A misspelt property is an error only once the object is used.</summary>
    public DssObject Checked() =>
        this[DssProperty.Unknown] is { } unknown ? throw unknown.Invalid($"is no property of {Class} '{Name}'") : this;

    private static string[] Words(string text) => text.Split(' ');
}
