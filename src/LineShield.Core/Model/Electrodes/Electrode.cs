using Field = LineShield.Model.Field<LineShield.Model.Electrode>;

namespace LineShield.Model;

/// <summary>
/// Buried metal that is bonded to a tower. X is across the line and Y along it, from the centre of the base. What is
/// null follows from the tower.
/// </summary>
public sealed record Electrode : IChecked
{
    internal static readonly IReadOnlyList<Field> Fields =
    [
        Field.Of<ElectrodeShape>(nameof(Shape), e => e.Shape, (e, v) => e with { Shape = v }),
        Field.Number(Quantities.ElectrodeCount, e => e.Count, (e, v) => e with { Count = (int)v }),
        Field.Number(Quantities.ElectrodeLength, e => e.Length, (e, v) => e with { Length = v }),
        Field.Number(Quantities.ElectrodeSpacing, e => e.Spacing, (e, v) => e with { Spacing = v }),
        Field.Number(Quantities.ElectrodeDepth, e => e.Depth, (e, v) => e with { Depth = v }),
        Field.Number(Quantities.ElectrodeDiameter, e => e.Diameter, (e, v) => e with { Diameter = v }),
        Field.Number(Quantities.ElectrodePlace with { Name = nameof(X) }, e => e.X, (e, v) => e with { X = v }),
        Field.Number(Quantities.ElectrodePlace with { Name = nameof(Y) }, e => e.Y, (e, v) => e with { Y = v }),
        Field.Number(Quantities.ElectrodePlace with { Name = nameof(ToX) }, e => e.ToX, (e, v) => e with { ToX = v }),
        Field.Number(Quantities.ElectrodePlace with { Name = nameof(ToY) }, e => e.ToY, (e, v) => e with { ToY = v }),
        Field.Number(
            Quantities.ElectrodeDepth with
            {
                Name = nameof(ToDepth),
            },
            e => e.ToDepth,
            (e, v) => e with { ToDepth = v }
        ),
        Field.Of<bool>(nameof(Assumed), e => e.Assumed ? true : null, (e, v) => e with { Assumed = v }),
    ];

    internal static readonly string[] Required = [nameof(Shape)];

    private const double WireDepth = 0.6; // m
    private const double WireDiameter = 10; // mm
    private const double RodDiameter = 16; // mm
    private const double RodLength = 3; // m
    private const double RingSpacing = 1; // m
    private const double CounterpoiseSpacing = 20; // m

    private Electrode() { }

    [Column(Main = true)]
    public ElectrodeShape Shape { get; internal init; }

    /// <summary>The wires of a counterpoise, or the legs that get a rod or a foundation.</summary>
    [Column(Main = true)]
    public int? Count { get; internal init; }

    /// <summary>Of each.</summary>
    [Column(Unit.Metre, Main = true)]
    public double? Length { get; internal init; }

    /// <summary>Between the wires of a counterpoise, or from the base to a ring.</summary>
    [Column(Unit.Metre, Main = true)]
    public double? Spacing { get; internal init; }

    /// <summary>Of its top, or of the start of a wire.</summary>
    [Column(Unit.Metre, Main = true)]
    public double? Depth { get; internal init; }

    [Column(Unit.Millimetre, Main = true)]
    public double? Diameter { get; internal init; }

    /// <summary>Of a single rod, or of the start of a wire.</summary>
    [Column(Unit.Metre)]
    public double? X { get; internal init; }

    [Column(Unit.Metre)]
    public double? Y { get; internal init; }

    [Column(Unit.Metre)]
    public double? ToX { get; internal init; }

    [Column(Unit.Metre)]
    public double? ToY { get; internal init; }

    [Column(Unit.Metre)]
    public double? ToDepth { get; internal init; }

    /// <summary>Whether it is the plain foundation of a tower that was given none. A given one replaces it.</summary>
    public bool Assumed { get; internal init; }

    internal static Electrode PlainFoundation { get; } = new() { Depth = 0, Assumed = true };

    internal bool IsFoundation => Shape == ElectrodeShape.Foundation;

    /// <summary>What it is, in short.</summary>
    internal Message Words =>
        Shape switch
        {
            ElectrodeShape.Counterpoise => $"counterpoise of {Count} × {Length.In(Unit.Metre)}",
            ElectrodeShape.Ring => $"ring {Spacing.In(Unit.Metre)} from the base",
            ElectrodeShape.Rod when X is null => $"rods of {Length.In(Unit.Metre)} at the legs",
            ElectrodeShape.Rod => $"rod of {Length.In(Unit.Metre)} at {Position.Of(X, Y)}",
            ElectrodeShape.Wire => $"wire from {Position.Of(X, Y)} to {Position.Of(ToX, ToY)}",
            _ => $"foundation",
        };

    public override string ToString() => Words.ToString();

    void IChecked.Check() => Create(new(Fields, field => field.Get(this)));

    internal static Electrode Counterpoise(double length) =>
        new Electrode { Shape = ElectrodeShape.Counterpoise, Length = length }.WithDefaults();

    internal static Electrode Create(FieldValues<Electrode> values)
    {
        var given = values.Require(Required).ApplyTo(new());
        var (needed, optional) = given.Keys();
        values.Require(needed);
        string[] allowed = [nameof(Shape), nameof(Depth), nameof(Diameter), .. needed, .. optional];
        if (values.Keys.FirstOrDefault(field => !allowed.Contains(field.Name)) is { Name: var other })
        {
            throw InputException.Conflict(
                other,
                $"A {given.Shape} takes no {other}. It takes {string.Join(", ", allowed.Skip(1))}."
            );
        }

        var electrode = given.WithDefaults();
        electrode.CheckSize();
        return electrode;
    }

    private (string[] Needed, string[] Optional) Keys() =>
        Shape switch
        {
            ElectrodeShape.Foundation => ([], [nameof(Length), nameof(Count), nameof(Assumed)]),
            ElectrodeShape.Rod when (X ?? Y) is not null && Count is null or 1 => (
                [],
                [nameof(Length), nameof(X), nameof(Y), nameof(Count)]
            ),
            ElectrodeShape.Rod => ([], [nameof(Length), nameof(Count)]),
            ElectrodeShape.Ring => ([], [nameof(Spacing)]),
            ElectrodeShape.Counterpoise => ([nameof(Length)], [nameof(Count), nameof(Spacing)]),
            _ => ([nameof(X), nameof(Y), nameof(ToX), nameof(ToY)], [nameof(ToDepth)]),
        };

    private Electrode WithDefaults()
    {
        var wire = this with { Depth = Depth ?? WireDepth, Diameter = Diameter ?? WireDiameter };
        var rod = this with { Depth = Depth ?? 0, Diameter = Diameter ?? RodDiameter, Length = Length ?? RodLength };
        return Shape switch
        {
            ElectrodeShape.Foundation => this with { Depth = Depth ?? 0 },
            ElectrodeShape.Rod => (X ?? Y) is null ? rod : rod with { X = X ?? 0, Y = Y ?? 0 },
            ElectrodeShape.Ring => wire with { Spacing = Spacing ?? RingSpacing },
            ElectrodeShape.Counterpoise => wire with { Count = Count ?? 4, Spacing = Spacing ?? CounterpoiseSpacing },
            _ => wire with { ToDepth = ToDepth ?? wire.Depth },
        };
    }

    private void CheckSize()
    {
        if (Shape == ElectrodeShape.Counterpoise && Count == 3)
            throw InputException.Conflict(nameof(Count), $"Count is 3, but a counterpoise has 1, 2 or 4 wires.");
        if (
            Shape == ElectrodeShape.Wire
            && Abs((ToX - X)!.Value) + Abs((ToY - Y)!.Value) + Abs((ToDepth - Depth)!.Value)
                < Quantities.ElectrodeLength.Minimum
        )
        {
            throw InputException.Geometry("To", $"The {this} has no length. From and To must differ.");
        }

        var liesFlat = Shape is ElectrodeShape.Ring or ElectrodeShape.Counterpoise or ElectrodeShape.Wire;
        if (liesFlat && Max(Depth!.Value, ToDepth ?? 0) < Diameter / 2000)
        {
            throw InputException.Geometry(
                nameof(Depth),
                $"The {this} lies above ground at a Depth of {Depth} m. Bury it by at least its radius."
            );
        }
    }
}
