using Field = LineShield.Model.Field<LineShield.Model.Substation>;

namespace LineShield.Model;

/// <summary>
/// A yard on level ground, with its equipment and what shields it. It is immutable, and valid once built.
/// </summary>
public sealed record Substation : IChecked
{
    internal static readonly IReadOnlyList<Field> Fields =
    [
        Field.Of<string>(nameof(Name), s => s.Name, (s, v) => s with { Name = v }),
        Field.Number(
            Quantities.GroundFlashDensity,
            s => s.GroundFlashDensity,
            (s, v) => s with { GroundFlashDensity = v }
        ),
        Field.Number(Quantities.ThunderDays, s => s.ThunderDays, (s, v) => s with { ThunderDays = v }),
    ];

    internal static readonly string[] Required = [];

    internal const int MostParts = 10_000;
    private const double WidestYard = 20_000; // m

    private readonly Aside<ValueList<InputFile>> _files;

    private Substation() { }

    [Column(Main = true)]
    public string Name { get; internal init; } = "Substation";

    [Column(Unit.FlashDensity, Main = true)]
    public double? GroundFlashDensity { get; internal init; }

    [Column(Unit.DaysPerYear)]
    public double? ThunderDays { get; internal init; }

    [Column(Main = true)]
    public int EquipmentCount => Equipment.Count;

    [Column(Main = true)]
    public int MastCount => Masts.Count;

    [Column(Main = true)]
    public int WireCount => ShieldWires.Count;

    [Column(Main = true)]
    public int ObstacleCount => Obstacles.Count;
    public ValueList<Equipment> Equipment { get; internal init; } = new([]);
    public ValueList<Mast> Masts { get; internal init; } = new([]);
    public ValueList<ShieldWire> ShieldWires { get; internal init; } = new([]);
    public ValueList<Obstacle> Obstacles { get; internal init; } = new([]);

    /// <summary>The files that it was read from, for a report.</summary>
    [Carried]
    internal ValueList<InputFile>? Files
    {
        get => _files.Value;
        init => _files = new(value);
    }

    internal IEnumerable<YardPart> Parts => [.. Equipment, .. Masts, .. ShieldWires, .. Obstacles];

    public override string ToString() => Name;

    void IChecked.Check() => Create(new(Fields, field => field.Get(this))).Adding(Parts);

    internal static Substation Create(FieldValues<Substation> values) => values.ApplyTo(new());

    /// <summary>Every study needs something to protect.</summary>
    internal void RequireEquipment()
    {
        if (Equipment.Count == 0)
        {
            throw new InputException(
                ErrorIds.MissingValue,
                nameof(Equipment),
                $"Substation '{Name}' has no equipment to protect. Add some with Add-Equipment."
            );
        }
    }

    /// <summary>A copy with more parts. One with no name is numbered.</summary>
    internal Substation Adding(IEnumerable<YardPart> added)
    {
        var parts = Parts.Concat(added).Take(MostParts + 1).ToList();
        if (parts.Count > MostParts)
        {
            throw new InputException(
                ErrorIds.TooLarge,
                nameof(Substation),
                Invariant($"A substation may have {MostParts:N0} parts at most.")
            );
        }

        var across = parts.Count == 0 ? 0 : Plot.Around(parts.Select(part => part.Plot)).LongerSide;
        if (across > WidestYard)
        {
            throw InputException.Geometry(
                "X",
                $"Substation '{Name}' would be {across:N0} m across, and {WidestYard:N0} m is the most allowed. "
                    + $"Check that every X and Y is in metres from the same origin."
            );
        }

        return this with
        {
            Equipment = Named<Equipment>(parts, "Equipment"),
            Masts = Named<Mast>(parts, "Mast"),
            ShieldWires = Named<ShieldWire>(parts, "Wire"),
            Obstacles = Named<Obstacle>(parts, "Obstacle"),
        };
    }

    private static ValueList<T> Named<T>(List<YardPart> parts, string kind)
        where T : YardPart
    {
        T WithName(T part, int i) => part.Name.Length > 0 ? part : part with { Name = $"{kind} {i + 1}" };
        return new(parts.OfType<T>().Select(WithName));
    }
}
