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
        Field.Number(Quantities.Altitude, s => s.Altitude, (s, v) => s with { Altitude = v }),
        Field.Number(Quantities.Voltage, s => s.Voltage, (s, v) => s with { Voltage = v }),
        Field.Number(Quantities.HighestVoltage, s => s.HighestVoltage, (s, v) => s with { HighestVoltage = v }),
    ];

    internal static readonly string[] Required = [];

    /// <summary>For the names of nodes, buses and lines.</summary>
    internal static readonly StringComparer SameName = StringComparer.OrdinalIgnoreCase;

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

    /// <summary>Null counts as sea level.</summary>
    [Column(Unit.Metre)]
    public double? Altitude { get; internal init; }

    [Column(Unit.Kilovolt)]
    public double? Voltage { get; internal init; }

    /// <summary>Where none was given, the next standard value above the Voltage.</summary>
    [Column(Unit.Kilovolt)]
    public double? HighestVoltage { get; internal init; }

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
    public ValueList<Bus> Buses { get; internal init; } = new([]);
    public ValueList<IncomingLine> IncomingLines { get; internal init; } = new([]);

    /// <summary>The files that it was read from, for a report.</summary>
    [Carried]
    internal ValueList<InputFile>? Files
    {
        get => _files.Value;
        init => _files = new(value);
    }

    /// <summary>Those that stand in the plan.</summary>
    internal IEnumerable<YardPart> Parts => AllParts.Where(part => part.IsPlaced);

    private IEnumerable<YardPart> AllParts =>
        [.. Equipment, .. Masts, .. ShieldWires, .. Obstacles, .. Buses, .. IncomingLines];

    public override string ToString() => Name;

    void IChecked.Check() => Create(new(Fields, field => field.Get(this))).Adding(AllParts);

    internal static Substation Create(FieldValues<Substation> values)
    {
        var yard = values.ApplyTo(new());
        if (yard.HighestVoltage < yard.Voltage)
        {
            throw InputException.Conflict(
                nameof(HighestVoltage),
                $"HighestVoltage is {yard.HighestVoltage} kV, below the Voltage of {yard.Voltage} kV."
            );
        }

        return yard is { HighestVoltage: null, Voltage: { } nominal }
            ? yard with
            {
                HighestVoltage = SystemVoltage.StandardHighest(nominal),
            }
            : yard;
    }

    /// <summary>A study of direct strokes must look at every piece, so each needs its place.</summary>
    internal void RequirePlan()
    {
        RequireEquipment();
        if (Equipment.FirstOrDefault(piece => !piece.IsPlaced) is { } unplaced)
        {
            throw new InputException(
                ErrorIds.MissingValue,
                nameof(Model.Equipment.X),
                $"Equipment '{unplaced}' of substation '{Name}' has no place in the plan, which direct strokes need. "
                    + "Give its X, Y, Length, Width and Height."
            );
        }
    }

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
        var parts = AllParts.Concat(added).Take(MostParts + 1).ToList();
        if (parts.Count > MostParts)
        {
            throw new InputException(
                ErrorIds.TooLarge,
                nameof(Substation),
                Invariant($"A substation may have {MostParts:N0} parts at most.")
            );
        }

        var placed = parts.FindAll(part => part.IsPlaced);
        var across = placed.Count == 0 ? 0 : Plot.Around(placed.Select(part => part.Plot)).LongerSide;
        if (across > WidestYard)
        {
            throw InputException.Geometry(
                "X",
                $"Substation '{Name}' would be {across:N0} m across, and {WidestYard:N0} m is the most allowed. "
                    + $"Check that every X and Y is in metres from the same origin."
            );
        }

        var pieces = Named<Equipment>(parts, "Equipment");
        var lines = Named<IncomingLine>(parts, "Line");
        if (lines.GroupBy(line => line.Name, SameName).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw InputException.Conflict(
                nameof(Name),
                $"Substation '{Name}' would have two lines named '{twice.Key}'."
            );
        }

        return this with
        {
            Buses = new(parts.OfType<Bus>().Select(bus => bus.Between(pieces))),
            IncomingLines = lines,
            Equipment = pieces,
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
