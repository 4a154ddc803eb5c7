namespace LineShield.Cmdlets.Substations;

/// <summary>Adds shield wires to a substation.</summary>
/// <remarks>
/// Give one wire with From and To, or any number with FromX, FromY, ToX and ToY, which pair up by position. The first
/// span of an incoming line is a wire too. For a tower's own shield wire, use Add-Conductor.
/// </remarks>
/// <example>Two wires over the yard, and a line that comes in<code>
/// $yard = New-Substation | Add-ShieldWire -FromX 0 -ToX 60 -FromY 0, 20 -ToY 0, 20 -Height 16 -Sag 0.6
/// ($yard | Add-ShieldWire -Name Line -From 60, 10 -To 180, 40 -Height 16, 28 -Sag 3).ShieldWires
/// </code></example>
[Cmdlet(VerbsCommon.Add, "ShieldWire")]
[OutputType(typeof(Substation))]
public sealed class AddShieldWireCommand : AddPartCmdlet
{
    /// <summary>One end, as x, y.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, InOneCell = true)]
    public double[]? From { get; set; }

    /// <summary>The other end, as x, y.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, InOneCell = true)]
    public double[]? To { get; set; }

    /// <summary>The x of one end, in place of From.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true)]
    public double[]? FromX { get; set; }

    /// <summary>Its y.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true)]
    public double[]? FromY { get; set; }

    /// <summary>The x of the other end, in place of To.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true)]
    public double[]? ToX { get; set; }

    /// <summary>Its y.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true)]
    public double[]? ToY { get; set; }

    /// <summary>Where it is fixed, above the ground. With From and To, two values are those of the two ends.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(nameof(Quantities.TopHeight), List = true)]
    public double[]? Height { get; set; }

    /// <summary>The height of the other end.</summary>
    /// <value>Height</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true, MayBeBlank = true)]
    public double[]? ToHeight { get; set; }

    /// <summary>The sag at mid-span, below the straight line between the ends.</summary>
    /// <value>0</value>
    [Parameter(ValueFromPipelineByPropertyName = true), Number(List = true)]
    public double[]? Sag { get; set; }

    /// <summary>Marks them as still to be built, for the schedule of a drawing.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true), Choice(typeof(bool))]
    public SwitchParameter New { get; set; }

    /// <summary>X, Y and Diameter belong to Add-Conductor. They are accepted here only to say so.</summary>
    [Parameter(DontShow = true)]
    public object? X { get; set; }

    /// <inheritdoc cref="X"/>
    [Parameter(DontShow = true)]
    public object? Y { get; set; }

    /// <inheritdoc cref="X"/>
    [Parameter(DontShow = true)]
    public object? Diameter { get; set; }

    private protected override IEnumerable<YardPart> Parts()
    {
        if ((X ?? Y ?? Diameter) is not null)
        {
            throw InputException.Conflict(
                nameof(From),
                $"A substation's wire has From and To. "
                    + $"X, Y and Diameter are for a tower's, with Add-Conductor -ShieldWire."
            );
        }

        CheckEnd(From, FromX ?? FromY, nameof(From));
        CheckEnd(To, ToX ?? ToY, nameof(To));

        // These pairs are each two values of one wire, where any other list has a value for each wire.
        var ofOneWire = new Dictionary<string, double>();
        if (From is not null)
        {
            ofOneWire[nameof(FromX)] = From[0];
            ofOneWire[nameof(FromY)] = From[1];
        }

        if (To is not null)
        {
            ofOneWire[nameof(ToX)] = To[0];
            ofOneWire[nameof(ToY)] = To[1];
        }

        if (From is not null && To is not null && Height is { Length: > 1 })
        {
            if (Height.Length > 2 || ToHeight is not null)
            {
                throw InputException.Conflict(
                    nameof(Height),
                    $"With From and To, give one Height, or one for each end."
                );
            }

            ofOneWire[nameof(Height)] = Height[0];
            ofOneWire[nameof(ToHeight)] = Height[1];
        }

        Array? ListOf(Field<ShieldWire> field) =>
            ofOneWire.TryGetValue(field.Name, out var value) ? new[] { value } : ValuesOf(field);
        return Sweep.Pairs(ShieldWire.Fields, ListOf).Select(ShieldWire.Create);
    }
}
