using Field = LineShield.Model.Field<LineShield.Model.IncomingLine>;

namespace LineShield.Model;

/// <summary>An overhead line that ends at a node of a yard's circuit, and brings its lightning surges there.</summary>
public sealed record IncomingLine : YardPart, IChecked
{
    internal static readonly IReadOnlyList<Field> Fields =
    [
        NameField<IncomingLine>(),
        Field.Of<string>(nameof(Node), l => l.Node, (l, v) => l with { Node = v.Trim() }),
        Field.Number(Quantities.SurgeImpedance, l => l.SurgeImpedance, (l, v) => l with { SurgeImpedance = v }),
        Field.Number(Quantities.LineCfo, l => l.Cfo, (l, v) => l with { Cfo = v }),
        Field.Number(Quantities.OutageRate, l => l.OutageRate, (l, v) => l with { OutageRate = v }),
        Field.Number(Quantities.Span, l => l.Span, (l, v) => l with { Span = v }),
        Field.Number(Quantities.BundleCount, l => l.BundleCount, (l, v) => l with { BundleCount = (int)v }),
        Field.Of<LineKind>(nameof(LineKind), l => l.LineKind, (l, v) => l with { LineKind = v }),
        Field.Number(Quantities.HighestVoltage, l => l.HighestVoltage, (l, v) => l with { HighestVoltage = v }),
        Field.Of<bool>(nameof(Unshielded), l => l.Unshielded ? true : null, (l, v) => l with { Unshielded = v }),
    ];

    internal static readonly string[] Required = [nameof(Node), nameof(SurgeImpedance)];

    [Column(Main = true)]
    public string Node { get; internal init; } = "";

    [Column(Unit.Ohm, Main = true)]
    public double SurgeImpedance { get; internal init; }

    /// <summary>Of its insulation, in the site's air.</summary>
    [Column(Unit.Kilovolt, Main = true)]
    public double? Cfo { get; internal init; }

    /// <summary>From lightning, near the yard.</summary>
    [Column(Unit.LineRate, Main = true)]
    public double? OutageRate { get; internal init; }

    [Column(Unit.Metre, Main = true)]
    public double? Span { get; internal init; }

    public int BundleCount { get; internal init; } = 1;

    public LineKind LineKind { get; internal init; }

    /// <summary>Null where it is the yard's.</summary>
    [Column(Unit.Kilovolt)]
    public double? HighestVoltage { get; internal init; }

    /// <summary>Whether it has no shield wire up to the yard.</summary>
    public bool Unshielded { get; internal init; }

    internal override bool IsPlaced => false;

    internal override Plot Plot => default;

    void IChecked.Check() => Create(new(Fields, field => field.Get(this)));

    internal static IncomingLine Create(FieldValues<IncomingLine> values)
    {
        var line = values.Require(Required).ApplyTo(new());
        return line.Node.Length > 0 ? line : throw InputException.Missing(nameof(Node));
    }
}
