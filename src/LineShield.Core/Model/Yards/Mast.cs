using Field = LineShield.Model.Field<LineShield.Model.Mast>;

namespace LineShield.Model;

/// <summary>An earthed mast or spike.</summary>
public sealed record Mast : YardPart, IChecked
{
    internal static readonly IReadOnlyList<Field> Fields =
    [
        NameField<Mast>(),
        Field.Number(Quantities.PlanX, m => m.X, (m, v) => m with { X = v }),
        Field.Number(Quantities.PlanY, m => m.Y, (m, v) => m with { Y = v }),
        Field.Number(Quantities.TopHeight, m => m.Height, (m, v) => m with { Height = v }),
        Field.Of<bool>(nameof(New), m => m.New ? true : null, (m, v) => m with { New = v }),
    ];

    internal static readonly string[] Required = [nameof(X), nameof(Y), nameof(Height)];

    [Column(Unit.Metre, Main = true)]
    public double X { get; internal init; }

    [Column(Unit.Metre, Main = true)]
    public double Y { get; internal init; }

    [Column(Unit.Metre, Main = true)]
    public double Height { get; internal init; }

    /// <summary>Whether it is still to be built. Drawings tell it from the existing ones.</summary>
    public bool New { get; internal init; }

    internal override Plot Plot => Plot.Centred(X, Y);

    void IChecked.Check() => Create(new(Fields, field => field.Get(this)));

    internal static Mast Create(FieldValues<Mast> values) => values.Require(Required).ApplyTo(new());
}
