using Field = LineShield.Model.Field<LineShield.Model.Bus>;

namespace LineShield.Model;

/// <summary>A conductor, cable or gas-insulated duct between two nodes of a yard's circuit.</summary>
public sealed record Bus : YardPart, IChecked
{
    internal static readonly IReadOnlyList<Field> Fields =
    [
        NameField<Bus>(),
        Field.Of<string>(nameof(From), b => b.From, (b, v) => b with { From = v.Trim() }),
        Field.Of<string>(nameof(To), b => b.To, (b, v) => b with { To = v.Trim() }),
        Field.Number(Quantities.BusLength, b => b.Length, (b, v) => b with { Length = v }),
        Field.Number(Quantities.SurgeImpedance, b => b.SurgeImpedance, (b, v) => b with { SurgeImpedance = v }),
        Field.Number(Quantities.Velocity, b => b.Velocity, (b, v) => b with { Velocity = v }),
    ];

    internal static readonly string[] Required = [nameof(From), nameof(To)];

    private const double Shortest = 0.01; // m

    [Column(Main = true)]
    public string From { get; internal init; } = "";

    [Column(Main = true)]
    public string To { get; internal init; } = "";

    /// <summary>In a yard it is never null: where none was given, it is that between its pieces in plan.</summary>
    [Column(Unit.Metre, Main = true)]
    public double? Length { get; internal init; }

    [Column(Unit.Ohm, Main = true)]
    public double SurgeImpedance { get; internal init; } = 350;

    /// <summary>Of its waves, over that of light.</summary>
    [Column(Main = true)]
    public double Velocity { get; internal init; } = 1;

    internal override bool IsPlaced => false;

    internal override Plot Plot => default;

    void IChecked.Check() => Create(new(Fields, field => field.Get(this)));

    internal static Bus Create(FieldValues<Bus> values)
    {
        var bus = values.Require(Required).ApplyTo(new());
        if (bus.From.Length == 0 || bus.To.Length == 0)
            throw InputException.Missing(bus.From.Length == 0 ? nameof(From) : nameof(To));
        if (bus.Name.Length == 0)
            bus = bus with { Name = $"{bus.From}-{bus.To}" };
        if (Substation.SameName.Equals(bus.From, bus.To))
            throw InputException.Conflict(nameof(To), $"Bus '{bus}' starts and ends at the node '{bus.From}'.");
        return bus.Length is null ? bus : bus.WithLength(bus.Length.Value);
    }

    /// <summary>With no length of its own, it runs straight between the centres of its nodes' pieces.</summary>
    internal Bus Between(IReadOnlyList<Equipment> pieces)
    {
        (double X, double Y) PlaceOf(string node)
        {
            var there = pieces
                .Where(piece => piece.IsPlaced && Substation.SameName.Equals(piece.OwnNode, node))
                .ToList();
            return there.Count > 0
                ? (there.Average(piece => piece.X), there.Average(piece => piece.Y))
                : throw new InputException(
                    ErrorIds.MissingValue,
                    nameof(Length),
                    $"Bus '{Name}' has no Length, and no piece stands in the plan at its node '{node}'. "
                        + "Give -Length, or add that piece first."
                );
        }

        if (Length is not null)
            return this;

        var (from, to) = (PlaceOf(From), PlaceOf(To));
        return WithLength(Round(Sqrt(Pow(to.X - from.X, 2) + Pow(to.Y - from.Y, 2)), 6));
    }

    private Bus WithLength(double metres) =>
        metres >= Shortest
            ? this with
            {
                Length = metres,
            }
            : throw InputException.Geometry(
                nameof(Length),
                $"Bus '{Name}' has no Length, or one under {Shortest} m. Give a longer one, or put both pieces at one -Node."
            );
}
