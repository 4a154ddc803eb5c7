using Field = LineShield.Model.Field<LineShield.Model.ShieldWire>;

namespace LineShield.Model;

/// <summary>One span of earthed wire over a yard, or of a line that comes into it.</summary>
public sealed record ShieldWire : YardPart, IChecked
{
    internal static readonly IReadOnlyList<Field> Fields =
    [
        NameField<ShieldWire>(),
        Field.Number(Quantities.FromX, w => w.FromX, (w, v) => w with { FromX = v }),
        Field.Number(Quantities.FromY, w => w.FromY, (w, v) => w with { FromY = v }),
        Field.Number(Quantities.ToX, w => w.ToX, (w, v) => w with { ToX = v }),
        Field.Number(Quantities.ToY, w => w.ToY, (w, v) => w with { ToY = v }),
        Field.Number(Quantities.TopHeight, w => w.Height, (w, v) => w with { Height = v }),
        Field.Number(Quantities.ToHeight, w => w.ToHeight, (w, v) => w with { ToHeight = v }),
        Field.Number(Quantities.Sag, w => w.Sag, (w, v) => w with { Sag = v }),
        Field.Of<bool>(nameof(New), w => w.New ? true : null, (w, v) => w with { New = v }),
    ];

    internal static readonly string[] Required =
    [
        nameof(FromX),
        nameof(FromY),
        nameof(ToX),
        nameof(ToY),
        nameof(Height),
    ];

    private const double Shortest = 0.01; // m

    [Column(Unit.Metre, Main = true)]
    public double FromX { get; internal init; }

    [Column(Unit.Metre, Main = true)]
    public double FromY { get; internal init; }

    [Column(Unit.Metre, Main = true)]
    public double ToX { get; internal init; }

    [Column(Unit.Metre, Main = true)]
    public double ToY { get; internal init; }

    /// <summary>At the From end.</summary>
    [Column(Unit.Metre, Main = true)]
    public double Height { get; internal init; }

    [Column(Unit.Metre, Main = true)]
    public double ToHeight { get; internal init; }

    [Column(Unit.Metre, Main = true)]
    public double Sag { get; internal init; }

    /// <summary>Whether it is still to be built. Drawings tell it from the existing ones.</summary>
    public bool New { get; internal init; }

    internal override Plot Plot => Plot.Around([Plot.Centred(FromX, FromY), Plot.Centred(ToX, ToY)]);

    void IChecked.Check() => Create(new(Fields, field => field.Get(this)));

    internal static ShieldWire Create(FieldValues<ShieldWire> values)
    {
        var wire = values.Require(Required).ApplyTo(new());
        if (!values.Has(nameof(ToHeight)))
            wire = wire with { ToHeight = wire.Height };
        if (wire.Plot.LongerSide < Shortest)
        {
            throw InputException.Geometry(
                "To",
                $"The wire has no length: From and To are both ({wire.FromX}, {wire.FromY}). "
                    + $"For an upright rod, use Add-Mast."
            );
        }

        if (wire.Sag > 0 && wire.LowestBetween(0, 1) <= 0)
        {
            throw InputException.Geometry(
                nameof(Sag),
                $"A Sag of {wire.Sag} m takes the wire to the ground from a Height of {wire.Height} m."
            );
        }

        return wire;
    }

    /// <summary>The point of its parabola at a part of the way from From to To.</summary>
    internal (double X, double Y, double Z) At(double t)
    {
        var x = FromX + t * (ToX - FromX);
        var y = FromY + t * (ToY - FromY);
        var z = Height + t * (ToHeight - Height) - 4 * Sag * t * (1 - t);
        return (x, y, z);
    }

    /// <summary>Its least height between two parts of the way: at its parabola's vertex, or at the nearer of them.</summary>
    internal double LowestBetween(double first, double last)
    {
        if (Sag == 0)
            return Min(At(first).Z, At(last).Z);
        var vertex = 0.5 + (Height - ToHeight) / (8 * Sag);
        return At(Max(first, Min(last, vertex))).Z;
    }
}
